// Runs the Action or the recipe once. A run that left work undone would look fast, so it is an error.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { answers, faults } from '../test/rig/index.js';
import { Machine } from '../test/rig/runner/machine.js';

export const CONCURRENCY = 8;

/** Limits that would cut a large change short. */
const UNLIMITED = { 'max-files': '5000', 'max-cost-usd': '1000', 'max-pr-cost-usd': '1000', timeout: '180m' };

function measured({ seconds, sessions }, startedAt) {
  const since = (time) => (time - startedAt) / 1000;
  return {
    seconds,
    bytes: sessions.reduce((total, { bytes }) => total + bytes, 0),
    sessions: sessions.map(({ start, end }) => ({ start: since(start), end: since(end) })),
  };
}

/** `delayOf(path)` is the model's time for a session in ms. The integration session has no path. */
export async function runAction(pr, { delayOf, checkout } = {}) {
  if (delayOf)
    for (const pass of ['file', 'integration'])
      pr.model.on(pass, ({ path }) => answers[pass]({ delay: delayOf(path) }));
  const probe = join(pr.folder(), 'used.json');
  const env = { NODE_OPTIONS: `--import=${new URL('probe.js', import.meta.url).href}`, BENCH_PROBE: probe };
  const { done } = pr.startAction({ env, checkout, inputs: { ...UNLIMITED, concurrency: String(CONCURRENCY) } });
  const startedAt = performance.now();
  const run = await done;
  const { problems, files } = run.report ?? {};
  if (problems?.length !== 0 || !files.every(({ status }) => ['reviewed', 'reused'].includes(status)))
    throw new Error(`The Action did not review every file:\n${run.log.slice(-2000)}`);
  if (!pr.github.brief()) throw new Error(`The Action published nothing:\n${run.log.slice(-2000)}`);
  return { ...measured(run, startedAt), ...JSON.parse(readFileSync(probe, 'utf8')), requests: run.requests };
}

export async function runRecipe(pr, delayOf = () => 0) {
  const checkout = pr.clone();
  const machine = await Machine.start({});
  machine.model.on('chat', ({ path }) => faults.prose('[]', { delay: delayOf(path) }));
  const args = [fileURLToPath(new URL('recipe.js', import.meta.url)), pr.base, String(CONCURRENCY)];
  const { done } = machine.spawn(args, { cwd: checkout.dir, env: { ANTHROPIC_API_KEY: machine.model.key } });
  const startedAt = performance.now();
  const run = await done;
  const expected = checkout.git('diff', '--name-only', pr.base).split('\n').length + 1;
  if (run.code !== 0 || run.sessions.length !== expected)
    throw new Error(`The recipe ran ${run.sessions.length} of ${expected} sessions:\n${run.log.slice(-2000)}`);
  return measured(run, startedAt);
}
