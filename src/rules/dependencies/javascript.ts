import { isBuiltin } from 'node:module';
import { posix } from 'node:path';
import { memoize } from '../../support/async.js';
import { dig, isRecord, parseJson, stringAt } from '../../support/json.js';
import type { Import } from '../../syntax/imports.js';
import { isConditional } from '../../syntax/nodes.js';
import { importCandidates, isRelative } from '../../syntax/resolve.js';
import { isExample } from '../paths.js';
import type { Project } from '../project.js';
import type { Alarm, Code } from '../rule.js';
import { isAnyAlias, isNearbyAlias, mergesFolders } from './aliases.js';
import { borrowed, missing, undeclared } from './verdict.js';

/** What is not of this form is a URL, a `#` subpath import, or an alias such as `@/`, `~/` or `$lib`. */
const PACKAGE = /^((?:@[a-z0-9][\w.-]*\/)?[a-z0-9][\w.-]*)(?:\/[^!:]*)?$/i;
/** Supplied by the program or framework that runs the code. */
const FROM_THE_HOST =
  /^(vscode|electron|atom|bun|k6|meteor|pnpapi|server-only|client-only|aws-sdk|@(aws-sdk|theme|theme-original|site|generated|docusaurus|ember|glimmer|salesforce|jest)\/.*)$/;
const MADE_BY_A_BUILD = /(^|[/._-])(dist|build|out|generated|gen|node_modules)([/._-]|$)|\/[$+]types\b|\.(node|wasm)$/;
const SECTIONS = [
  'dependencies',
  'devDependencies',
  'peerDependencies',
  'optionalDependencies',
  'peerDependenciesMeta',
  'browser',
];
const LOCK_FILES = ['package-lock.json', 'pnpm-lock.yaml', 'yarn.lock', 'bun.lock'];

/** Its own name and those it declares. Undefined when it is not JSON. */
export function namesInPackageJson(text: string): string[] | undefined {
  const manifest = parseJson(text);
  if (!isRecord(manifest)) return undefined;
  const tables = [...SECTIONS, 'alias', '_moduleAliases'].map((section) => manifest[section]).filter(isRecord);
  const typed = (name: string): string => name.replace(/^@types\/(.+)__/, '@$1/').replace(/^@types\//, '');
  return [stringAt(manifest, 'name') ?? '', ...tables.flatMap(Object.keys).flatMap((name) => [name, typed(name)])];
}

const manifestsAbove = (
  project: Project,
): ((folder: string) => Promise<{ path: string; names: Set<string> } | undefined>) =>
  memoize(async (folder) => {
    const found = await project.above(posix.join(folder, '_'), ['package.json', 'deno.json', 'deno.jsonc']);
    const lists = found.map(({ path, text }) => (path.endsWith('package.json') ? namesInPackageJson(text) : undefined));
    // One that holds only `{ "type": "module" }` manages no packages.
    const nearest =
      found.find((_, index) => lists[index]?.some(Boolean)) ??
      found.find(({ text }) => !text.includes('"type"') || /"(scripts|private)"/.test(text));
    return nearest && !lists.includes(undefined)
      ? { path: nearest.path, names: new Set(lists.flatMap((list) => list ?? [])) }
      : undefined;
  });

async function everyManifest(project: Project): Promise<{ own: Set<unknown>; declared: Set<string> }> {
  const texts = (await project.all(/(^|\/)package\.json$/)).map(({ text }) => text);
  return {
    own: new Set(texts.map((text) => dig(parseJson(text), 'name'))),
    declared: new Set(texts.flatMap((text) => namesInPackageJson(text) ?? [])),
  };
}

export async function checkJavascriptImport(code: Code, { specifier, node }: Import): Promise<Alarm | undefined> {
  const { path, project, text } = code;
  const name = PACKAGE.exec(specifier.replace(/\?.*/, ''))?.[1];
  if (!isRelative(specifier) && (!name || isBuiltin(specifier) || isBuiltin(name) || FROM_THE_HOST.test(name)))
    return undefined;
  const manifest = await project.fact(manifestsAbove)(posix.dirname(path));
  if (!manifest) return undefined;
  // The author knows that it may not resolve.
  const isDoubted = (): boolean =>
    (node.type === 'call_expression' && isConditional(node)) ||
    /@ts-(ignore|expect-error)|no-unresolved|(vite-ignore|webpackIgnore)/.test(
      text
        .slice(Math.max(0, node.startIndex - 200), node.endIndex)
        .split('\n')
        .slice(-2 - (node.endPosition.row - node.startPosition.row))
        .join(),
    );

  const isRemapped = (): boolean => [...manifest.names].some((each) => isRelative(each) && each.startsWith(specifier));
  if (!name)
    return isRemapped() || (await exists(code, specifier))
      ? undefined
      : { ...missing(node, specifier), unsure: isDoubted() };
  if (manifest.names.has(name) || (await isNearbyAlias(project, path, specifier))) return undefined;
  const { own, declared } = await project.fact(everyManifest);
  if (own.has(name) || (await isAnyAlias(project, path, specifier, name))) return undefined;

  const forms = [name, `@types/${name.replace(/^@(.*)\//, '$1__')}`].flatMap((each) => [
    `node_modules/${each}"`,
    ...[' ', '\n', '"', "'", '/'].map((start) => `${start}${each}@`),
  ]);
  const isLocked = (await project.above(path, LOCK_FILES)).some((lock) =>
    forms.some((form) => lock.text.includes(form)),
  );
  if (isLocked || declared.has(name)) return borrowed(node, name, manifest.path);
  // A sample that shares the library's manifest tells its reader what to install.
  const isSample = isExample(posix.relative(posix.dirname(manifest.path), path));
  return { ...undeclared(node, name, manifest.path), unsure: isSample || isDoubted() };
}

async function exists({ path, project }: Code, specifier: string): Promise<boolean> {
  const candidates = importCandidates(path, specifier.replace(/#.*/, ''));
  const [target = ''] = candidates;
  if (await project.hasAny(candidates)) return true;
  if (MADE_BY_A_BUILD.test(specifier) || (await project.mayHide(candidates)) || (await mergesFolders(project, path)))
    return true;
  // Bundlers add endings of their own, such as `.ios.js` or `.scss`, and a folder may name its main file.
  const folder = target.replace(/\/$/, '');
  const starts = [`${folder}.`, ...['index.', 'package.json'].map((name) => posix.join(folder, name))];
  return project.hasAnyStartingWith(starts);
}
