// Small questions about a tree, asked the same way in every language.
import type { Node } from './parse.js';
import { timed } from './time-limit.js';

export const FUNCTIONS = [
  'function_declaration',
  'function_expression',
  'generator_function',
  'generator_function_declaration',
  'arrow_function',
  'method_definition',
  'function_definition',
  'lambda',
  'method_declaration',
  'func_literal',
];
export const CLASSES = ['class', 'class_declaration', 'abstract_class_declaration', 'class_definition'];
export const CALLS = ['call', 'call_expression', 'new_expression'];
export const HANDLERS = ['catch_clause', 'except_clause'];

const QUOTED = /^[a-z]{0,2}("""|'''|["'`])(.*)\1$/is;

export function lineOf(node: Node): number {
  return node.startPosition.row + 1;
}

export function endLineOf(node: Node): number {
  return node.endPosition.row + 1;
}

export function field(node: Node | undefined, name: string): Node | undefined {
  return node?.childForFieldName(name) ?? undefined;
}

/** Named children, without comments. */
export function childrenOf(node: Node | undefined): Node[] {
  return node?.namedChildren.filter((child) => child.type !== 'comment') ?? [];
}

/** Keywords such as `class` share a type name with the construct they open, so only named nodes count. */
export function findAll(node: Node, types: readonly string[]): Node[] {
  return timed(node, () => node.descendantsOfType([...types]).filter((found) => found.isNamed));
}

function* ancestorsOf(node: Node): Generator<Node> {
  for (let parent = node.parent; parent; parent = parentOf(parent)) yield parent;
}

function parentOf(node: Node): Node | null {
  return timed(node, () => node.parent);
}

export function closest(node: Node, types: readonly string[]): Node | undefined {
  for (const ancestor of ancestorsOf(node)) if (types.includes(ancestor.type)) return ancestor;
  return undefined;
}

/** What a call names, such as `graph.add_edge`. */
export function calleeOf(call: Node): string {
  return (field(call, 'function') ?? field(call, 'constructor'))?.text ?? '';
}

export function argumentsOf(call: Node): Node[] {
  return childrenOf(field(call, 'arguments'));
}

/** The content of a string literal that interpolates nothing. Escapes stay as written. */
export function stringValue(node: Node | undefined): string | undefined {
  if (!node || !/^(template_)?string$|^(interpreted|raw)_string_literal$/.test(node.type)) return undefined;
  if (node.namedChildren.some(({ type }) => type === 'interpolation' || type === 'template_substitution'))
    return undefined;
  return QUOTED.exec(node.text)?.[2];
}

/** A string literal's text without its prefix and quotes. Any other text stays as it is. */
export function unquoted(text: string): string {
  return text.replace(QUOTED, '$2');
}

export function isText(node: Node): boolean {
  return /string|comment|^regex|^jsx_text$/.test(node.type);
}

export function nodeAt(root: Node, offset: number): Node {
  return timed(root, () => root.namedDescendantForIndex(offset, offset + 1)) ?? root;
}

/**
 * The innermost node of one of the types around each match that is code, not a comment or a string. Searching the text
 * is many times faster than walking the tree.
 */
export function openedBy(root: Node, pattern: RegExp, types: readonly string[]): Node[] {
  const found = new Map<number, Node>();
  const start = root.startIndex;
  for (const { index } of timed(root, () => [...root.text.matchAll(pattern)])) {
    const node = nodeAt(root, start + index);
    const match = types.includes(node.type) ? node : isText(node) ? undefined : closest(node, types);
    if (match && match.startIndex >= start) found.set(match.id, match);
  }
  return [...found.values()];
}

/** Calls whose callee, as written, matches. `word` finds them in the text. */
export function callsTo(root: Node, word: RegExp, callee: RegExp): Node[] {
  return openedBy(root, word, CALLS).filter((call) => callee.test(calleeOf(call)));
}

/** Descendants that run as part of the node itself, so not those in a function that it defines. */
export function findOwn(node: Node, types: readonly string[]): Node[] {
  const inner = findAll(node, FUNCTIONS).filter(({ id }) => id !== node.id);
  return findAll(node, types).filter((found) => !inner.some((each) => each.id !== found.id && contains(each, found)));
}

export function contains(outer: Node | undefined, inner: Node): boolean {
  return !!outer && outer.startIndex <= inner.startIndex && inner.endIndex <= outer.endIndex;
}

/** The ancestors inside the node's own function, innermost first. */
export function enclosing(node: Node): Node[] {
  const found: Node[] = [];
  for (const ancestor of ancestorsOf(node)) {
    if (FUNCTIONS.includes(ancestor.type)) break;
    found.push(ancestor);
  }
  return found;
}

const BRANCH =
  /^(if_statement|ternary_expression|conditional_expression|\w*(switch|match|select)_statement|catch_clause|except_clause)$/;

/** It runs only under some condition of its own function, or of `within`. */
export function isConditional(node: Node, within?: Node): boolean {
  return enclosing(node).some(
    (each) =>
      (!within || (each.id !== within.id && contains(within, each))) &&
      (BRANCH.test(each.type) || /^(&&|\|\||\?\?|and|or)$/.test(field(each, 'operator')?.text ?? '')),
  );
}

/** The statements of a block, or the one statement that stands in for a block. */
export function statementsOf(block: Node | undefined): Node[] {
  if (!block) return [];
  return /^(block|statement_block|statement_list)$/.test(block.type)
    ? childrenOf(block).flatMap(statementsOf)
    : [block];
}

/** A function's own name, or that of the variable or property that holds it. */
export function nameOf(fn: Node): string | undefined {
  const holder = fn.parent && /declarator$|field_definition$/.test(fn.parent.type) ? fn.parent : undefined;
  return (field(fn, 'name') ?? field(holder, 'name') ?? field(holder, 'property'))?.text;
}

/** The keyword arguments of a call, or the entries of an object or dict. A spread is listed under `...`. */
export function entriesOf(node: Node | undefined): Map<string, Node> {
  const entries = new Map<string, Node>();
  for (const child of childrenOf(field(node, 'arguments') ?? node)) {
    const key = field(child, child.type === 'pair' ? 'key' : 'name');
    if (/splat|spread/.test(child.type)) entries.set('...', child);
    else if (child.type === 'shorthand_property_identifier') entries.set(child.text, child);
    else if (key && /^(pair|keyword_argument|method_definition)$/.test(child.type))
      entries.set(stringValue(key) ?? key.text, field(child, 'value') ?? child);
  }
  return entries;
}

/** A call's keyword arguments, with the entries of the objects among `values`. */
export function optionsOf(call: Node, values: readonly Node[]): Map<string, Node> {
  const objects = values.filter(({ type }) => type === 'object');
  return new Map([call, ...objects].flatMap((each) => [...entriesOf(each)]));
}

/** What the file assigns to a plain name, if it does so exactly once. Any other node stands for itself. */
export function resolveName(root: Node, node: Node): Node {
  if (!/^(shorthand_property_)?identifier$/.test(node.type)) return node;
  const name = node.text.replaceAll('$', '\\$');
  const written = new RegExp(`(?<![\\w.$])${name}(?=\\s*[:=(<]|\\s*\\+=)`, 'g');
  const types = [
    'assignment',
    'augmented_assignment',
    'variable_declarator',
    'function_definition',
    'function_declaration',
  ];
  const [only, ...others] = openedBy(root, written, types).filter(
    (each) => (field(each, 'left') ?? field(each, 'name'))?.text === node.text,
  );
  if (!only || others.length > 0) return node;
  return FUNCTIONS.includes(only.type) ? only : (field(only, 'right') ?? field(only, 'value') ?? node);
}
