import { mkdirSync, writeFileSync } from 'node:fs';
import { isBinaryName } from './file-types.js';
import { MODE } from './tree.js';
import type { Change, TreeEntry } from './types.js';

/** Where the review keeps its own files inside the snapshot. */
export const NOTES_FOLDER = '.agent-review';

/** Whatever configures an agent CLI or hides files from its search, in any folder and any case. */
const AGENT_CONFIG =
  /(^|\/)(\.(git|agent-review|claude|claude-plugin|codex|agents|gemini|cursor|copilot|vscode)|\.(mcp|claude)\.json|\.env|\.cursorrules|\.\w*ignore|\.gitattributes|\.ripgreprc|(CLAUDE|AGENTS|GEMINI)(\.\w+)?\.md|\.github\/(copilot[^/]*|instructions|agents|skills|hooks|prompts|extensions|plugin|allowed_models\.txt|(lsp|mcp)\.json))[. ]*(\/|$)/i;

/** Git can store names that no checkout accepts, and that would lead out of the folder. */
const ESCAPES = /(^|\/)\.{0,2}(\/|$)/;
const ESCAPES_ON_WINDOWS = /[\\:]|~\d/;
const escapes = (path: string): boolean =>
  ESCAPES.test(path) || (process.platform === 'win32' && ESCAPES_ON_WINDOWS.test(path));

/** From this many files on, git's speed makes up for starting it several times. */
const MANY_FILES = 2000;

/**
 * Writes the head's files as plain data: no `.git`, filter, executable bit or live link (a link becomes a file that
 * holds its target). Changed files are written decoded, as their diffs show them. `notes` go under NOTES_FOLDER.
 */
export async function writeSnapshot(root: string, change: Change, notes: Iterable<[string, string]>): Promise<void> {
  const folders = new Set<string>();
  const write = (path: string, content: string | Buffer): void => {
    if (escapes(path)) return;
    const file = `${root}/${path}`;
    const folder = file.slice(0, file.lastIndexOf('/'));
    try {
      if (!folders.has(folder)) mkdirSync(folder, { recursive: true });
      folders.add(folder);
      writeFileSync(file, content);
    } catch (error) {
      // This file system cannot hold the name. The file's diff is in its prompt all the same.
      if (
        !/^(ENAMETOOLONG|ENOTDIR|EISDIR|EEXIST|EINVAL|EILSEQ|ENOENT)$/.test((error as NodeJS.ErrnoException).code ?? '')
      )
        throw error;
    }
  };

  mkdirSync(root, { recursive: true });
  const { head } = change.trees;
  const changed = new Map(change.files.map((file) => [file.path, file]));
  const stored: [string, TreeEntry][] = [];
  for (const listed of await head.entries()) {
    const [path, { mode }] = listed;
    if (AGENT_CONFIG.test(path) || escapes(path) || mode === MODE.submodule) continue;
    const file = changed.get(path);
    if (file?.kind === 'text') write(path, (file.view ?? file).after.replaceAll('\r\n', '\n'));
    else if (file?.kind !== 'oversized' && !isBinaryName(path)) stored.push(listed);
  }
  // Git refuses some names, and here it cannot fetch what a partial clone lacks.
  const isWritten = stored.length >= MANY_FILES && (await head.checkOut?.(stored, root));
  if (!isWritten) await head.each(stored, write);
  for (const [name, text] of notes) write(`${NOTES_FOLDER}/${name}`, text);
}
