import {
  CALLS,
  argumentsOf,
  calleeOf,
  childrenOf,
  closest,
  entriesOf,
  field,
  findAll,
  lineOf,
  openedBy,
  optionsOf,
  resolveName,
  statementsOf,
  stringValue,
} from '../../syntax/nodes.js';
import type { Node } from '../../syntax/parse.js';
import type { Code } from '../rule.js';
import { contentOf, literalsOf } from './texts.js';

export interface Tool {
  name: string;
  line: number;
  /** Empty when it has none, and undefined when it is worked out at run time. */
  description?: string;
}

const DECORATOR =
  /^@([\w.]+\.)?(tool|tool_plain|function_tool|beta_(async_)?tool|kernel_function|ai_function|register_for_llm)\b(?!\.)/;
const FACTORY =
  /(^|\.)(tool|Tool|registerTool|createTool|defineTool|addTool|NewTool|betaZodTool|zodFunction|(Dynamic)?(Structured|Function)?Tool(\.from_\w+)?|FunctionDeclaration)$/;
const SCHEMA_KEYS = ['parameters', 'input_schema', 'inputSchema'];

/** Tools defined by a decorator, by an SDK's constructor or as a schema. */
export function toolsIn({ root, text }: Code): Tool[] {
  if (!/tool|function_?declaration|kernel_function|input_?schema|["']function["']/i.test(text)) return [];
  const describe = (node: Node | undefined): string | undefined => {
    const literals = literalsOf(root, node);
    return node && literals.length === 0 ? undefined : contentOf(literals).trim();
  };

  const decorated = openedBy(root, /@[\w.]*(tool|function|llm)/g, ['decorator']).flatMap((decorator) => {
    const fn = field(decorator.parent ?? undefined, 'definition');
    if (!fn || !DECORATOR.test(decorator.text)) return [];
    const options = entriesOf(childrenOf(decorator)[0]);
    const description = options.get('description') ?? options.get('description_override') ?? docstringOf(fn);
    return { name: field(fn, 'name')?.text ?? '', line: lineOf(decorator), description: describe(description) };
  });

  const calls = openedBy(root, /(tool|Tool|Function|Declaration)(\.from_\w+)?[(<]/g, CALLS).filter(
    (call) => FACTORY.test(calleeOf(call)) && call.parent?.type !== 'decorator',
  );
  const constructed = calls.flatMap((call) => {
    const values = argumentsOf(call).map((each) => resolveName(root, each));
    const options = optionsOf(call, values);
    const holder =
      call.parent && /^(pair|variable_declarator)$/.test(call.parent.type) ? childrenOf(call.parent)[0] : undefined;
    const name =
      stringValue(options.get('name') ?? options.get('id')) ??
      stringValue(values[0]) ??
      (options.size > 0 ? holder?.text : undefined);
    const goOption = findAll(call, CALLS).find((each) => calleeOf(each).endsWith('.WithDescription'));
    const second =
      values.length > 2 && stringValue(values[0]) && literalsOf(root, values[1]).length > 0 ? values[1] : undefined;
    const given = options.get('description') ?? (goOption && argumentsOf(goOption)[0]) ?? second;
    // Python's SDKs fall back on the function's docstring.
    const isOpaque =
      !given && (options.has('...') || call.type === 'call' || values.some(({ type }) => type === 'identifier'));
    return name ? { name, line: lineOf(call), description: isOpaque ? undefined : describe(given) } : [];
  });

  const schemas = openedBy(root, /[{,](?=\s*["']?(parameters|input_schema|inputSchema)\b)/g, [
    'object',
    'dictionary',
  ]).flatMap((object) => {
    const entries = entriesOf(object);
    const name = stringValue(entries.get('name'));
    const isArgument = calls.some(({ id }) => id === closest(object, CALLS)?.id);
    if (!name || isArgument || !SCHEMA_KEYS.some((key) => entries.has(key))) return [];
    return {
      name,
      line: lineOf(object),
      description: entries.has('...') ? undefined : describe(entries.get('description')),
    };
  });

  const classes = openedBy(root, /\((Base)?Tool\):/g, ['class_definition']).flatMap((definition) => {
    const assigned = statementsOf(field(definition, 'body')).map((statement) => childrenOf(statement)[0]);
    const attribute = (key: string): Node | undefined =>
      field(
        assigned.find((each) => field(each, 'left')?.text === key),
        'right',
      );
    const name = stringValue(attribute('name'));
    return name
      ? { name, line: lineOf(definition), description: describe(attribute('description') ?? docstringOf(definition)) }
      : [];
  });

  return [...decorated, ...constructed, ...schemas, ...classes].sort((a, b) => a.line - b.line);
}

function docstringOf(definition: Node): Node | undefined {
  const [first] = statementsOf(field(definition, 'body'));
  return first?.type === 'expression_statement'
    ? childrenOf(first).find(({ type }) => type.endsWith('string'))
    : undefined;
}
