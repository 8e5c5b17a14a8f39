import {
  CALLS,
  HANDLERS,
  calleeOf,
  childrenOf,
  contains,
  enclosing,
  field,
  findOwn,
  openedBy,
} from '../../syntax/nodes.js';
import type { Node } from '../../syntax/parse.js';

export const LOOPS = ['while_statement', 'do_statement', 'for_statement', 'for_in_statement'];
const SWITCHES = ['switch_statement', 'expression_switch_statement', 'type_switch_statement', 'select_statement'];
const ALWAYS = /\bwhile\s*\(?\s*(true|True|1)\b|\bfor\s*(\{|true\b|\(?[^;\n]{0,80};\s*;)/g;
const ENDS_THE_PROGRAM =
  /^(panic|exit|quit|(process|sys|os|Deno)\.(_?[eE]xit|abort)|runtime\.Goexit|pytest\.(fail|skip)|.*\.(Fatal|Panic|FailNow|fail)\w*)$/;

/** Loops whose own condition never ends them. */
export function endlessLoops(root: Node): Node[] {
  return openedBy(root, ALWAYS, LOOPS).filter((loop) => {
    if (loop.type === 'for_in_statement' || field(loop, 'right')) return false;
    const [first] = childrenOf(loop);
    // Go's loop names no condition field: it has a clause, a bare condition or only its body.
    const goCondition =
      first?.type === 'for_clause' ? field(first, 'condition') : first?.type === 'block' ? undefined : first;
    return /^\(?\s*(true|True|1|;|)\s*\)?;?$/.test((field(loop, 'condition') ?? goCondition)?.text ?? '');
  });
}

/** The statements in the loop that leave it, or pause it as `yield` does. */
export function exitsOf(loop: Node): Node[] {
  const types = [
    'break_statement',
    'continue_statement',
    'return_statement',
    'goto_statement',
    'throw_statement',
    'raise_statement',
    'assert_statement',
    'yield',
    'yield_expression',
    ...CALLS,
  ];
  return findOwn(field(loop, 'body') ?? loop, types).filter((node) => {
    if (CALLS.includes(node.type)) return ENDS_THE_PROGRAM.test(calleeOf(node));
    if (/^(throw|raise|assert)/.test(node.type)) return !isSwallowed(node, loop);
    if (!/^(break|continue)/.test(node.type)) return true;
    const target = targetOf(node);
    return target?.id === loop.id ? node.type === 'break_statement' : !target || contains(target, loop);
  });
}

/** The loop, switch or labelled statement that a `break` or `continue` refers to. */
export function targetOf(jump: Node): Node | undefined {
  const label = childrenOf(jump)[0]?.text;
  const types = jump.type === 'break_statement' ? [...LOOPS, ...SWITCHES] : LOOPS;
  // In Python, the `else` of a loop lies outside it.
  if (!label)
    return enclosing(jump).find((each) => types.includes(each.type) && !contains(field(each, 'alternative'), jump));
  const labelled = enclosing(jump).find(
    (each) => each.type === 'labeled_statement' && field(each, 'label')?.text === label,
  );
  return childrenOf(labelled).at(-1);
}

export function handlersOf(attempt: Node): Node[] {
  return childrenOf(attempt).filter(({ type }) => HANDLERS.includes(type));
}

function isSwallowed(thrown: Node, loop: Node): boolean {
  return enclosing(thrown).some(
    (each) =>
      each.type === 'try_statement' &&
      contains(loop, each) &&
      contains(field(each, 'body'), thrown) &&
      handlersOf(each).some(({ text }) => /^(catch|except\s*(:|(Base)?Exception\b))/.test(text)),
  );
}

/** Something around the loop expects it to end by an exception or a deadline. */
export function isEndedFromOutside(loop: Node): boolean {
  return enclosing(loop).some((each) =>
    each.type === 'try_statement'
      ? contains(field(each, 'body'), loop)
      : each.type === 'with_statement' &&
        /suppress|raises|timeout|_after|cancel/i.test(childrenOf(each)[0]?.text ?? ''),
  );
}
