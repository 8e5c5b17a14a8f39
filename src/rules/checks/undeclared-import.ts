import { posix } from 'node:path';
import type { ChangedFile } from '../../change/types.js';
import { importsIn } from '../../syntax/imports.js';
import { HANDLERS, contains, enclosing, field } from '../../syntax/nodes.js';
import { languageOf, type Node } from '../../syntax/parse.js';
import { checkGoImport, namesInGoMod } from '../dependencies/go.js';
import { checkJavascriptImport, namesInPackageJson } from '../dependencies/javascript.js';
import { PUBLISHED_AS } from '../dependencies/python-names.js';
import { PYTHON_MANIFEST, checkPythonImport, namesInPythonManifest } from '../dependencies/python.js';
import { isFixture } from '../paths.js';
import type { Alarm, Code, Rule } from '../rule.js';

const TOP_LEVEL_IMPORT =
  /^(?:import\b.{0,200}|\} from |const .{1,200}require\()['"]((?:@[\w.-]+\/)?[\w.-]+)[^'"]*['"]|^(?:from|import) (\w+)[\w., *()]*$/;
const CHECKS = { javascript: checkJavascriptImport, python: checkPythonImport, go: checkGoImport };

export const undeclaredImport: Rule = {
  severity: 'high',
  category: 'bug',

  async code(code) {
    // A template's imports are for the project that is made from it.
    if (isFixture(code.path) || /(^|\/)templates?\//.test(code.path)) return [];
    const alarms = new Map<string, Alarm>();
    const blamed = new Set<string>();
    for (const found of importsIn(code.root, code.language)) {
      if (blamed.has(found.specifier) || isOptional(found.node)) continue;
      const alarm = await CHECKS[code.language](code, found);
      if (alarm && !alarm.unsure) blamed.add(found.specifier);
      // One comment for each name is enough.
      if (alarm && (alarms.get(alarm.title)?.unsure ?? !alarms.has(alarm.title))) alarms.set(alarm.title, alarm);
    }
    return doubtPrecedents([...alarms.values()], code);
  },

  removedNames: ({ files }) => [
    ...new Set(files.flatMap((file) => [...removedModule(file), ...removedPackages(file)])),
  ],
};

/** A package that untouched code imports too gets installed somehow, unless this change took it away. */
async function doubtPrecedents(alarms: Alarm[], { path, language, project }: Code): Promise<Alarm[]> {
  const names = alarms.flatMap(({ key, unsure }) => (key && !unsure ? key : []));
  const touched = new Set(names.length > 0 ? project.touched() : []);
  if (names.length === 0 || [...touched].some(namesReader)) return alarms;
  const imports = (await project.grep(names)).filter(
    (match) =>
      !touched.has(match.path) && match.path !== path && languageOf(match.path) === language && !isFixture(match.path),
  );
  const imported = new Set(imports.map(({ text }) => TOP_LEVEL_IMPORT.exec(text)?.slice(1).find(Boolean)));
  return alarms.map((alarm) => (alarm.key && imported.has(alarm.key) ? { ...alarm, unsure: true } : alarm));
}

/** Its failure is caught, or is what a test expects. */
function isOptional(node: Node): boolean {
  if (node.type === 'import_spec' || node.parent?.parent === null) return false;
  if ([node.parent, node.parent?.parent?.parent].some((each) => field(each ?? undefined, 'property')?.text === 'catch'))
    return true;
  return enclosing(node).some((each) =>
    each.type === 'try_statement'
      ? each.namedChildren.some(({ type }) => HANDLERS.includes(type))
      : each.type === 'with_statement' &&
        contains(field(each, 'body'), node) &&
        /^with [\w.]*(suppress|raises)\(/.test(each.text),
  );
}

function removedModule({ status, basePath }: ChangedFile): string[] {
  if (
    (status !== 'deleted' && status !== 'renamed') ||
    !(languageOf(basePath) || /\.(json|s?css|vue|svelte|svg)$/.test(basePath))
  )
    return [];
  const { dir, name } = posix.parse(basePath);
  const isKnownByFolder = /^(index|__init__)$/.test(name) || basePath.endsWith('.go');
  return [isKnownByFolder ? posix.basename(dir) || name : name.replace(/\.d$/, '')];
}

/** Undefined for a file that is no manifest. */
function namesReader(path: string): ((text: string) => string[] | undefined) | undefined {
  const name = posix.basename(path);
  if (name === 'package.json') return namesInPackageJson;
  if (name === 'go.mod') return namesInGoMod;
  return PYTHON_MANIFEST.test(path) ? namesInPythonManifest : undefined;
}

function removedPackages({ basePath, before, after, status }: ChangedFile): string[] {
  const namesIn = namesReader(basePath);
  if (!namesIn || status !== 'modified') return [];
  const kept = new Set(namesIn(after));
  const removed = (namesIn(before) ?? []).filter((each) => each && !kept.has(each));
  if (namesIn !== namesInPythonManifest) return removed;
  const importedAs = [...PUBLISHED_AS].filter(([, parts]) =>
    parts.some((part) => removed.some((each) => each.includes(part))),
  );
  return [
    ...removed,
    ...removed.map((each) => each.replace(/^py(thon_)?/, '')),
    ...importedAs.map(([module]) => module),
  ].filter(Boolean);
}
