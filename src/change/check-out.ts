import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import type { Git } from './git.js';
import type { TreeEntry } from './types.js';

const MAX_WRITERS = 4;
const AS_STORED = '* -text -ident -filter -working-tree-encoding\n';

/** See `Tree.checkOut`. On small files, git's own `checkout.workers` measured slower than one process. */
export async function checkOut(source: Git, files: readonly [string, TreeEntry][], root: string): Promise<boolean> {
  const git = await withNothingButObjects(source, mkdtempSync(`${root}-git-`));
  const size = Math.ceil(files.length / Math.min(availableParallelism(), MAX_WRITERS));
  const writeShare = async (start: number): Promise<boolean> => {
    const share = files.slice(start, start + size);
    try {
      // Git gives up on a folder that another process makes first, and only these lie in two shares.
      mkdirSync(dirname(join(root, share[0]?.[0] ?? '')), { recursive: true });
    } catch {
      return false;
    }
    const writer = git.with({ GIT_WORK_TREE: root, GIT_INDEX_FILE: join(git.cwd, `index-${start}`) });
    const succeeds = async (args: string[], input?: string): Promise<boolean> => {
      const { code, stderr } = await writer.attempt(args, { input });
      // A name that git refuses gets only a warning.
      return code === 0 && stderr === '';
    };
    const listing = share.map(([path, { id }]) => `100644 ${id}\t${path}\0`).join('');
    return (await succeeds(['update-index', '-z', '--index-info'], listing)) && succeeds(['checkout-index', '--all']);
  };

  const starts = Array.from({ length: Math.ceil(files.length / size) }, (_, index) => index * size);
  return (await Promise.all(starts.map(writeShare))).every(Boolean);
}

/** An empty repository that reads the source's objects, so that no filter, hook or setting of anyone's applies. */
async function withNothingButObjects(source: Git, folder: string): Promise<Git> {
  const facts = await source.text('rev-parse', '--show-object-format', '--git-path', 'objects');
  const [format = '', objects = ''] = facts.split('\n');
  const git = source.unconfigured(folder).with({ GIT_DIR: folder });
  await git.text('init', '--bare', '--quiet', '--template=', `--object-format=${format}`);
  mkdirSync(join(folder, 'info'), { recursive: true });
  writeFileSync(join(folder, 'info', 'attributes'), AS_STORED);
  return git.with({ GIT_OBJECT_DIRECTORY: resolve(source.cwd, objects) });
}
