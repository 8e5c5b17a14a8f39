import { readFile } from 'node:fs/promises';
import { dirname, isAbsolute, relative, resolve, sep } from 'node:path';
import { glob } from 'tinyglobby';
import { addedLines } from './added-lines.js';
import type { Change, ChangedFile } from '../change/types.js';
import { messageOf } from '../support/errors.js';
import { parseJson } from '../support/json.js';
import { decodeText, oneLine, plural, splitLines, truncate } from '../support/text.js';
import type { Imported, RuleFinding } from './contract.js';
import { readSarif, type SarifResult, type SarifRun } from './sarif-results.js';

const KIND = 'import-sarif';

/** Other tools' results on the lines that the change adds. `cwd` is the repository's root. */
export async function importSarif(globs: readonly string[], cwd: string, change: Change): Promise<Imported> {
  const imported: Imported = { findings: [], notes: [], problems: [] };
  const names = new Set<string>();
  for (const pattern of globs) {
    const matched = await glob(pattern, { cwd, dot: true, followSymbolicLinks: false, expandDirectories: false });
    for (const name of matched.sort()) names.add(name);
    if (matched.length > 0) continue;
    imported.problems.push({
      message: `import-sarif: no file matches "${pattern}".`,
      fix: 'Run the tool that writes it before the review, even when that tool fails, or correct the glob.',
    });
  }

  const files = new Map(change.files.map((file) => [file.path, file]));
  const distinct = new Map<string, RuleFinding>();
  for (const name of names) {
    const runs = await readRuns(resolve(cwd, name));
    if (typeof runs === 'string') {
      const fix = 'Have the tool write SARIF 2.1.0, or narrow the glob.';
      imported.problems.push({ message: `import-sarif: ${name} ${runs}.`, fix });
      continue;
    }
    for (const { tool, finished, results } of runs) {
      const open = results.filter(({ suppressed }) => !suppressed || (suppressed === 'inSource' && change.fromFork));
      const findings = open.flatMap((result) => {
        const file = locate(result.file, cwd, dirname(name), files);
        return (file && findingOf(result, file)) ?? [];
      });
      for (const each of findings) distinct.set([each.rule, each.path, each.line, each.body].join('\0'), each);
      if (!finished) imported.notes.push({ kind: KIND, message: `${tool} says in ${name} that it did not finish.` });
      const lineless = open.filter(({ endLine }) => endLine === 0).length;
      const leftOut = {
        'no line is given': lineless,
        'not on a changed line': open.length - findings.length - lineless,
      };
      for (const [reason, count] of Object.entries(leftOut)) {
        if (count === 0) continue;
        imported.notes.push({ kind: KIND, message: `Left out ${plural(count, 'result')} of ${tool}: ${reason}.` });
      }
    }
  }
  return { ...imported, findings: [...distinct.values()] };
}

/** The runs, or what is wrong with the file. */
async function readRuns(path: string): Promise<SarifRun[] | string> {
  try {
    const log = parseJson(decodeText(await readFile(path)));
    if (log === undefined) return 'is not SARIF: it is not valid JSON';
    return readSarif(log) ?? 'is not SARIF: it has no list of runs that each name a tool';
  } catch (error) {
    return `cannot be read (${messageOf(error)})`;
  }
}

function locate(
  written: string,
  cwd: string,
  sarifFolder: string,
  files: ReadonlyMap<string, ChangedFile>,
): ChangedFile | undefined {
  const fromRoot = (...parts: string[]): string => relative(cwd, resolve(cwd, ...parts)).replaceAll(sep, '/');
  const isElsewhere = isAbsolute(written) ? fromRoot(written).startsWith('../') : /^[A-Za-z]:\//.test(written);
  // A tool that ran in a container, or in another job, had the repository under another root.
  const candidates = isElsewhere
    ? written.split('/').map((_, index, parts) => parts.slice(index).join('/'))
    : [fromRoot(written), fromRoot(sarifFolder, written)];
  return candidates.map((path) => files.get(path)).find(Boolean);
}

function findingOf(result: SarifResult, file: ChangedFile): RuleFinding | undefined {
  const line = [...addedLines(file)].find((added) => added >= result.line && added <= result.endLine);
  if (line === undefined) return undefined;
  const { rule, severity, category, message } = result;
  const title = truncate(oneLine(message.split(/(?<=\.)\s|\n/)[0] ?? message), 79);
  const quote = splitLines(file.after)[line - 1] ?? '';
  return { rule, path: file.path, line, quote, severity, confidence: 'high', category, title, body: message };
}
