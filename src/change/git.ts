import { childEnvironment, type Environment } from '../support/environment.js';
import { ActionableError } from '../support/errors.js';
import { run, type RunOptions, type RunResult } from '../support/process.js';
import { oneLine, truncate } from '../support/text.js';

type Streams = Pick<RunOptions, 'input' | 'onStdout'>;

export class Git {
  constructor(
    readonly cwd: string,
    private readonly env: Environment,
    private readonly signal?: AbortSignal,
  ) {}

  with(env: Environment): Git {
    return new Git(this.cwd, { ...this.env, ...env }, this.signal);
  }

  /** Git in another folder, with no config from the system, the user or the environment. */
  unconfigured(folder: string): Git {
    const basics = childEnvironment(this.env, /^GIT_ALTERNATE_OBJECT_DIRECTORIES$/);
    return new Git(folder, { ...basics, HOME: folder, GIT_CONFIG_NOSYSTEM: '1' }, this.signal);
  }

  /** Gives any exit code back to the caller. */
  async attempt(args: readonly string[], streams: Streams = {}): Promise<RunResult> {
    const result = await run('git', args, { cwd: this.cwd, env: this.env, signal: this.signal, ...streams });
    if (result.ended === 'not-started')
      throw new ActionableError('git could not be started.', 'Install git and put it on PATH.');
    if (result.ended === 'aborted')
      throw new ActionableError('The run was stopped while git was working.', 'Run it again.');
    return result;
  }

  async bytes(args: readonly string[], streams: Streams = {}, okCodes: readonly number[] = [0]): Promise<Buffer> {
    const { code, stdout, stderr } = await this.attempt(args, streams);
    if (code !== null && okCodes.includes(code)) return stdout;
    throw new ActionableError(
      `git ${args[0] ?? ''} failed: ${truncate(oneLine(stderr), 500)}`,
      'Mend what git reports and run it again.',
    );
  }

  async text(...args: string[]): Promise<string> {
    return (await this.bytes(args)).toString().trim();
  }

  /** Its id depends on the repository's hash function. */
  async emptyTree(): Promise<string> {
    return (await this.bytes(['hash-object', '-t', 'tree', '--stdin'], { input: '' })).toString().trim();
  }

  /** For questions whose answer may be no. */
  async tryText(...args: string[]): Promise<string | undefined> {
    const { code, stdout } = await this.attempt(args);
    return code === 0 ? stdout.toString().trim() : undefined;
  }
}

/** Config as environment variables, which keeps it off the disk and out of the process list. */
export function gitConfig(pairs: readonly (readonly [string, string])[]): Environment {
  const env: Record<string, string> = { GIT_CONFIG_COUNT: String(pairs.length) };
  pairs.forEach(([key, value], index) => {
    env[`GIT_CONFIG_KEY_${index}`] = key;
    env[`GIT_CONFIG_VALUE_${index}`] = value;
  });
  return env;
}

/**
 * Splits git's NUL-separated output. A name that is not UTF-8 has its high bytes percent-encoded: decoding them all
 * to U+FFFD would let one file hide behind another.
 */
export function splitRecords(output: Buffer): string[] {
  const records = output.toString().split('\0').slice(0, -1);
  if (!records.some((record) => record.includes('\uFFFD'))) return records;
  const raw = output.toString('latin1').split('\0');
  const escape = (byte: string): string => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`;
  return records.map((record, index) =>
    record.includes('\uFFFD') ? (raw[index] ?? '').replace(/[\x80-\xff]/g, escape) : record,
  );
}
