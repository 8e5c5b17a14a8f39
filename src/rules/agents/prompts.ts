import {
  argumentsOf,
  calleeOf,
  childrenOf,
  field,
  lineOf,
  openedBy,
  stringValue,
  entriesOf,
  CALLS,
  FUNCTIONS,
  findOwn,
  nameOf,
} from '../../syntax/nodes.js';
import type { Node } from '../../syntax/parse.js';
import type { Source } from '../rule.js';
import { contentOf, literalsOf } from './texts.js';

export interface Prompt {
  line: number;
  content: string;
  isSystem: boolean;
  /** As written, each with the line where it starts. */
  pieces: { line: number; text: string }[];
}

const PROMPT_FILE =
  /\.prompt(\.(txt|md))?$|(^|\/)(prompts?\/(.*\/)?[^/]+|[^/]*system[-_.]?prompt[^/]*)\.(txt|md|j2|jinja2?)$/i;
/** Skills, docs and the guidance of coding agents are read on demand, or by people. */
const NOT_A_PROMPT = /(^|\/)(docs?|skills?|\.github|\.claude)\/|(^|\/)(README|SKILL|CLAUDE|AGENTS|CHANGELOG)[^/]*$/i;
const SYSTEM_NAME = /system_?(prompt|message|instruction|template)|sys_?prompt|^system$|instructions?$|^backstory$/i;
const WORD = /prompt|instruction|system|backstory/gi;
const HOLDERS = [
  'assignment',
  'assignment_expression',
  'variable_declarator',
  'public_field_definition',
  'field_definition',
  'keyword_argument',
  'pair',
  'const_spec',
  'var_spec',
  'short_var_declaration',
  'keyed_element',
  ...CALLS,
  ...FUNCTIONS,
];

export function promptsIn({ path, text, root }: Source): Prompt[] {
  if (!root) {
    if (!PROMPT_FILE.test(path) || NOT_A_PROMPT.test(path)) return [];
    const isSystem = /system/i.test(path) || /^\W*You are\b/im.test(text.slice(0, 300));
    return [{ line: 1, content: text, isSystem, pieces: [{ line: 1, text }] }];
  }
  const candidates = [...openedBy(root, WORD, HOLDERS).flatMap(namedValues), ...systemMessages(root)];
  const prompts = new Map<number, Prompt>();
  for (const [name, value] of candidates) {
    const literals = literalsOf(root, value);
    const [first] = literals;
    if (!first) continue;
    const content = contentOf(literals);
    const known = prompts.get(first.id);
    const isSystem = SYSTEM_NAME.test(name) || /^\W*You are\b/.test(content) || (known?.isSystem ?? false);
    const pieces = literals.map((each) => ({ line: lineOf(each), text: each.text }));
    prompts.set(first.id, known ? { ...known, isSystem } : { line: lineOf(first), content, isSystem, pieces });
  }
  return [...prompts.values()];
}

function namedValues(holder: Node): [string, Node | undefined][] {
  if (CALLS.includes(holder.type)) {
    const name = calleeOf(holder);
    return /^[\w.]*(System(Message|Prompt)\w*|PromptTemplate)(\.\w+)?$/.test(name)
      ? [[name, entriesOf(holder).get('content') ?? argumentsOf(holder)[0]]]
      : [];
  }
  const isFunction = FUNCTIONS.includes(holder.type);
  const [first, ...rest] = childrenOf(holder);
  const name = (isFunction ? nameOf(holder) : first?.text) ?? '';
  if (name.length > 80 || !(/prompt/i.test(name) || SYSTEM_NAME.test(name))) return [];
  const value = isFunction ? holder : rest.at(-1);
  if (!value || !FUNCTIONS.includes(value.type)) return [[name, value]];
  const returned = findOwn(value, ['return_statement']).map((each) => childrenOf(each)[0]);
  return [field(value, 'body'), ...returned].map((each) => [name, each]);
}

/** `{ role: 'system', content }`, `{ "system": text }` and `('system', text)`. */
function systemMessages(root: Node): [string, Node | undefined][] {
  return openedBy(root, /[:,([{]\s*(?=["'](system|developer)["'])/g, ['object', 'dictionary', 'tuple', 'array']).map(
    (node) => {
      const [role, content] = childrenOf(node);
      const entries = entriesOf(node);
      const value =
        stringValue(role) === 'system'
          ? content
          : (entries.get('system') ?? (entries.has('role') ? entries.get('content') : undefined));
      return ['system', value];
    },
  );
}
