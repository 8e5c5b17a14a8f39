import { posix } from 'node:path';
import { foldersAbove } from '../change/file-types.js';
import type { Change, GrepMatch, Tree } from '../change/types.js';
import { memoize, once } from '../support/async.js';
import { globMatcher } from '../support/globs.js';
import { decodeText, splitLines } from '../support/text.js';

/** Questions about the rest of the repository, on one side of the change. Nothing is read until it is asked for. */
export class Project {
  private readonly tree: Tree;
  /** The changed files' text on this side, or undefined where this side lacks the file. */
  private readonly changed = new Map<string, string | undefined>();
  /** For one file, reading a few paths is quicker than listing them all. */
  private readonly prefersListing: boolean;
  private readonly facts = new Map<unknown, unknown>();

  constructor(change: Change, side: 'base' | 'head') {
    this.tree = change.trees[side];
    this.prefersListing = change.files.length > 1;
    for (const { path, basePath, status, kind, before, after } of change.files) {
      if (kind !== 'text') continue;
      if (side === 'head') this.changed.set(path, status === 'deleted' ? undefined : after);
      else this.changed.set(basePath, status === 'added' ? undefined : before);
    }
  }

  readonly read = memoize(async (path): Promise<string | undefined> => {
    if (this.changed.has(path)) return this.changed.get(path);
    const bytes = path.startsWith('../') ? undefined : await this.tree.read(path);
    return bytes && decodeText(bytes);
  });

  /** Every path. Slow in a large repository, so it is for confirming a suspicion. */
  readonly paths = once(async (): Promise<ReadonlySet<string>> => {
    const paths = new Set((await this.tree.entries()).keys());
    for (const [path, text] of this.changed) if (text !== undefined) paths.add(path);
    return paths;
  });

  /** Every folder, with its closing slash. As slow as `paths`. */
  readonly folders = once(
    async (): Promise<ReadonlySet<string>> => new Set([...(await this.paths())].flatMap(foldersAbove)),
  );

  /** Lines that hold one of the whole words. As slow as `paths`. */
  grep(words: readonly string[]): Promise<GrepMatch[]> {
    return this.tree.grep(words);
  }

  /** The text files that the change touches. */
  touched(): string[] {
    return [...this.changed.keys()];
  }

  async hasAny(paths: readonly string[]): Promise<boolean> {
    if (this.prefersListing) {
      const listed = await this.paths();
      return paths.some((path) => listed.has(path));
    }
    for (const path of paths) if ((await this.read(path)) !== undefined) return true;
    return false;
  }

  /** As slow as `paths`. */
  async hasAnyStartingWith(starts: readonly string[]): Promise<boolean> {
    for (const path of await this.paths()) if (starts.some((start) => path.startsWith(start))) return true;
    return false;
  }

  /** Files of these names in the folders that hold the path, nearest first. */
  async above(path: string, names: readonly string[]): Promise<{ path: string; text: string }[]> {
    const found = [];
    for (const candidate of foldersAbove(path)
      .reverse()
      .flatMap((folder) => names.map((name) => folder + name))) {
      const text = await this.read(candidate);
      if (text !== undefined) found.push({ path: candidate, text });
    }
    return found;
  }

  /** Every file whose path matches. As slow as `paths`. */
  async all(pattern: RegExp): Promise<{ path: string; text: string }[]> {
    const entries = await this.tree.entries();
    const texts = new Map([...this.changed].filter(([path]) => pattern.test(path)));
    const unread = [...entries].filter(([path]) => pattern.test(path) && !texts.has(path));
    await this.tree.each(unread, (path, bytes) => texts.set(path, decodeText(bytes)));
    return [...texts].flatMap(([path, text]) => (text === undefined ? [] : { path, text }));
  }

  /** Works something out once for this project. The function itself is the key. */
  fact<T>(learn: (project: Project) => T): T {
    if (!this.facts.has(learn)) this.facts.set(learn, learn(this));
    return this.facts.get(learn) as T;
  }

  /** Whether git may not show one of these paths: it is ignored, so made by a build, or behind a link or a submodule. */
  async mayHide(paths: readonly string[]): Promise<boolean> {
    const [first = ''] = paths;
    const listed = await this.paths();
    if (first.startsWith('../') || foldersAbove(first).some((folder) => listed.has(folder.slice(0, -1)))) return true;
    return (await this.above(first, ['.gitignore'])).some(({ path, text }) => {
      const isIgnored = globMatcher(
        splitLines(text)
          .map((line) => line.trim())
          .filter((line) => /^[^#]/.test(line)),
      );
      return paths.some((each) => each !== '' && isIgnored(posix.relative(posix.dirname(path), each) || each));
    });
  }
}
