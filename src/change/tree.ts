import { posix } from 'node:path';
import { memoize, once } from '../support/async.js';
import { eachBlob } from './blobs.js';
import { checkOut } from './check-out.js';
import { splitRecords, type Git } from './git.js';
import type { GrepMatch, Tree, TreeEntry } from './types.js';

export const MODE = { absent: '000000', folder: '040000', symlink: '120000', submodule: '160000' };

const MAX_LINK_HOPS = 8;
/** Each costs a process. Past this many, one listing of the whole tree is quicker, even of a very large one. */
const MAX_SINGLE_FOLDERS = 12;
/** Keeps a search for a common word from returning the repository. */
const MAX_GREP_BYTES = 8 * 2 ** 20;

export function gitTree(git: Git, revision: string): Tree {
  let singleFolders = 0;
  const entries = once(() => {
    singleFolders = Infinity;
    return list(git, '-r', revision);
  });
  const inFolder = memoize((id) => {
    singleFolders++;
    return list(git, id);
  });

  const blob = memoize(async (id) => {
    let found: Buffer | undefined;
    await eachBlob(git, [id], (_, bytes) => (found = bytes));
    return found;
  });

  /** The file, link or submodule that a path names or leads through, and how many of its parts that takes. */
  async function firstEntry(parts: readonly string[]): Promise<{ entry: TreeEntry; depth: number } | undefined> {
    let folder = revision;
    for (const [index, name] of parts.entries()) {
      const whole = singleFolders >= MAX_SINGLE_FOLDERS ? await entries() : undefined;
      const entry = whole ? whole.get(parts.slice(0, index + 1).join('/')) : (await inFolder(folder)).get(name);
      if (entry?.mode === MODE.folder) folder = entry.id;
      else if (entry) return { entry, depth: index + 1 };
      else if (!whole) break;
    }
    return undefined;
  }

  async function read(path: string, hops = 0): Promise<Buffer | undefined> {
    const parts = posix.normalize(path).split('/');
    const found = hops < MAX_LINK_HOPS ? await firstEntry(parts) : undefined;
    if (!found || found.entry.mode === MODE.submodule) return undefined;
    const { entry, depth } = found;
    if (entry.mode !== MODE.symlink) return depth === parts.length ? blob(entry.id) : undefined;
    const target = (await blob(entry.id))?.toString() ?? '/';
    if (posix.isAbsolute(target)) return undefined;
    return read(posix.join(...parts.slice(0, depth - 1), target, ...parts.slice(depth)), hops + 1);
  }

  async function grep(words: readonly string[], pathspecs: readonly string[] = []): Promise<GrepMatch[]> {
    if (words.length === 0) return [];
    const chunks: Buffer[] = [];
    let size = 0;
    const onStdout = (chunk: Buffer): void => {
      if ((size += chunk.length) <= MAX_GREP_BYTES) chunks.push(chunk);
    };
    const flags = ['-z', '-n', '-I', '-w', '-F', '--no-color', '--no-column', '--no-recurse-submodules'];
    await git.bytes(
      ['grep', ...flags, '-f', '-', revision, '--', ...pathspecs],
      { input: words.join('\n'), onStdout },
      [0, 1],
    );
    return [
      ...Buffer.concat(chunks)
        .toString()
        .matchAll(/([^\0]+)\0(\d+)\0([^\n]*)\n/gy),
    ].map(([, name = '', line, text = '']) => ({
      path: name.slice(revision.length + 1),
      line: Number(line),
      text,
    }));
  }

  async function each(
    wanted: Iterable<[string, TreeEntry]>,
    visit: (path: string, bytes: Buffer) => void,
  ): Promise<void> {
    const files = [...wanted].filter(([, entry]) => entry.mode !== MODE.submodule);
    const ids = files.map(([, entry]) => entry.id);
    await eachBlob(git, ids, (index, bytes) => {
      const path = files[index]?.[0];
      if (bytes && path !== undefined) visit(path, bytes);
    });
  }

  return { entries, read: (path) => read(path), grep, each, checkOut: (files, root) => checkOut(git, files, root) };
}

async function list(git: Git, ...what: string[]): Promise<Map<string, TreeEntry>> {
  const listed = new Map<string, TreeEntry>();
  for (const record of splitRecords(await git.bytes(['ls-tree', '-z', '--full-tree', ...what]))) {
    const tab = record.indexOf('\t');
    listed.set(record.slice(tab + 1), { mode: record.slice(0, 6), id: record.slice(record.indexOf(' ', 7) + 1, tab) });
  }
  return listed;
}
