import { posix } from 'node:path';
import { memoize } from '../../support/async.js';
import type { Import } from '../../syntax/imports.js';
import { FUNCTIONS, closest, isConditional } from '../../syntax/nodes.js';
import { importCandidates } from '../../syntax/resolve.js';
import { isExample } from '../paths.js';
import type { Project } from '../project.js';
import type { Alarm, Code } from '../rule.js';
import { COMES_WITH, EVER_PRESENT, PUBLISHED_AS, STANDARD_LIBRARY } from './python-names.js';
import { borrowed, missing, undeclared } from './verdict.js';

const USUAL_MANIFESTS = ['pyproject.toml', 'requirements.txt', 'setup.py', 'setup.cfg', 'Pipfile', 'environment.yml'];
export const PYTHON_MANIFEST =
  /(^|\/)(pyproject\.toml|setup\.(py|cfg)|Pipfile|environment[\w.-]*\.ya?ml|tox\.ini|Dockerfile|[\w.-]*requirements[\w.-]*(\/[\w.-]+)?\.(txt|in))$/;
const LOCK_FILES = ['uv.lock', 'poetry.lock', 'pdm.lock', 'Pipfile.lock'];

const normal = (name: string): string => name.toLowerCase().replace(/[-_.]+/g, '_');

/**
 * Every word that may name a package. There are a dozen formats, one of them a program, and a word too many costs only
 * a miss.
 */
export function namesInPythonManifest(text: string): string[] {
  const content = text.replace(/(^|\s)#.*|^[ \t]*(description|summary|keywords)\s*=.*/gm, '');
  return [...new Set(content.match(/[A-Za-z][\w.-]*/g)?.map(normal))];
}

/** A `pyproject.toml` that only configures tools says nothing about packages. */
function listsPackages({ path, text }: { path: string; text: string }): boolean {
  return (
    !/(pyproject\.toml|setup\.\w+|tox\.ini|Dockerfile)$/.test(path) ||
    /dependenc(ies|y-groups)|install_requires/.test(text)
  );
}

/** `dateutil` is in `python-dateutil`, `yaml` in `PyYAML`, `google` in `google-auth` and `agents` in `openai-agents`. */
function provides(packages: readonly string[], module: string): boolean {
  const forms = [
    module,
    `py${module}`,
    `${module}py`,
    `${module}lib`,
    module.replaceAll('_', ''),
    ...(PUBLISHED_AS.get(module) ?? []),
  ];
  const pattern = new RegExp(`(^|_)(${forms.join('|')})\\d*(_|$)`);
  return packages.some((name) => pattern.test(name) || name.replace(/_python$|^python_|_/g, '') === module);
}

const namesAbove = (project: Project): ((folder: string) => Promise<(module: string) => boolean>) =>
  memoize(async (folder) => {
    const names = (await project.above(posix.join(folder, '_'), USUAL_MANIFESTS)).flatMap(({ text }) =>
      namesInPythonManifest(text),
    );
    return memoize((module) => provides(names, module));
  });

async function survey(
  project: Project,
): Promise<{ manifests: string[]; has: (module: string) => boolean; local: Set<string> }> {
  const manifests = await project.all(PYTHON_MANIFEST);
  const names = [...new Set(manifests.flatMap(({ text }) => namesInPythonManifest(text)))];
  // Any folder may be on the search path.
  const modules = [...(await project.paths())].filter((path) => /\.(py[ixd]?|so|proto)$/.test(path));
  return {
    manifests: manifests.filter(listsPackages).map(({ path }) => path),
    has: memoize((module) => provides(names, module)),
    local: new Set(modules.flatMap((path) => path.split('/').map((part) => normal(part.replace(/\..*/, ''))))),
  };
}

export async function checkPythonImport(code: Code, { specifier, node }: Import): Promise<Alarm | undefined> {
  const { path, project, text } = code;
  const [top = ''] = specifier.split('.');
  const module = normal(top);
  if (
    STANDARD_LIBRARY.has(top) ||
    EVER_PRESENT.has(top) ||
    /^_|_pb2(_grpc)?$/.test(top) ||
    /^\.+$|_pb2/.test(specifier)
  )
    return undefined;
  const isNearby = await project.fact(namesAbove)(posix.dirname(path));
  if ((top && isNearby(module)) || (await project.hasAny(importCandidates(path, top || specifier)))) return undefined;

  const { manifests, has, local } = await project.fact(survey);
  const manifest = manifests.findLast((each) => path.startsWith(each.replace(/(requirements\/)?[^/]*$/, '')));
  if (!manifest) return undefined;
  const isLazy = isConditional(node) || closest(node, FUNCTIONS) !== undefined;
  if (!top)
    return (await exists(code, specifier))
      ? undefined
      : { ...missing(node, specifier), severity: 'medium', unsure: isLazy };

  const inline = /^# \/\/\/ script$([^]*?)^# \/\/\/$/m.exec(text)?.[1]?.replaceAll('#', '') ?? '';
  if (local.has(module) || has(module) || provides(namesInPythonManifest(inline), module)) return undefined;
  if (COMES_WITH.get(module)?.some(has)) return undefined;
  const locks = await project.above(path, LOCK_FILES);
  const locked = locks.flatMap((lock) => lock.text.match(/(?<=^name = ")[^"]+|(?<=^ {8}")[^"]+(?=": \{)/gm) ?? []);
  if (provides(locked.map(normal), module)) return borrowed(node, top, manifest);
  const isSample = isExample(posix.relative(posix.dirname(manifest), path));
  return { ...undeclared(node, top, manifest), severity: 'medium', unsure: isLazy || isSample };
}

async function exists({ path, project }: Code, specifier: string): Promise<boolean> {
  const candidates = importCandidates(path, specifier);
  const stem = candidates[0]?.replace(/\.py$/, '') ?? '';
  // A private module is often compiled, or written by the build, as `_version` is.
  if (/\._\w+$/.test(specifier) || (await project.mayHide(candidates))) return true;
  return project.hasAnyStartingWith([`${stem}.`, `${stem}/`]);
}
