import {
  CALLS,
  HANDLERS,
  calleeOf,
  contains,
  enclosing,
  field,
  findOwn,
  isConditional,
  openedBy,
  statementsOf,
} from '../../syntax/nodes.js';
import type { Node } from '../../syntax/parse.js';
import type { Code } from '../rule.js';
import { LOOPS, endlessLoops, exitsOf, handlersOf, isEndedFromOutside, targetOf } from './loops.js';
import { recursionsIn } from './recursion.js';

export interface Retry {
  node: Node;
  unsure: boolean;
}

/** Failures that mean "not yet", and loops that ask a person again. */
const NOT_A_FAILURE =
  /\b(input|question|prompt|ask|getpass|Scan\w*|ReadString)\(|EINTR|EAGAIN|EEXIST|Is(Not)?Exist|\b(Interrupted|BlockingIO|FileExists|Key|Index|Cancelled|SSLWant\w+)Error|\b(Empty|Full|WouldBlock|Stop\w*Iteration|KeyboardInterrupt)\b/;
/** Calls that surely do not give up by throwing. */
const LOGS_OR_WAITS =
  /(^|\.)_?(log|logger|logging|console|Math|math|random|rand|fmt|time|traceback)\.|sleep|delay|wait|pause|print|^(setTimeout|Promise|min|max|str|int|float|String|repr|isinstance)$/i;
const SUCCEEDED =
  /^\(?(\w+\.ok|\w+\.(status|status_code|statusCode|StatusCode) ={2,3} (200|http\.StatusOK)|\w+\.(status|status_code|statusCode|StatusCode) !==? 429|err == nil)\)?$/;
const KIND_OF_FAILURE =
  /^[(!]*(not )?([\w.?]+\.(status\w*|code) [!=]==? [\w'"]+|\w+ instanceof [\w.]+|isinstance\(\w+, [\w.]+\))\)*$/;
const COUNTS = /attempt|tries|retr(y|ies)|count|deadline|elapsed|timeout|max|limit|abort|cancel|ctx|\+\+|[+-]=/i;

/** Loops and recursion that try again after every failure, and never give up. */
export function handMadeRetries(code: Code): Retry[] {
  const loops = [
    ...endlessLoops(code.root).map((loop) => ({ loop, exits: exitsOf(loop) })),
    ...untilFlagLoops(code.root),
  ].filter(({ loop, exits }) => exits.length > 0 && !NOT_A_FAILURE.test(loop.text) && !isEndedFromOutside(loop));
  return [
    ...loops.flatMap(({ loop, exits }) => afterCatch(loop, exits) ?? afterCheck(loop, exits) ?? []),
    ...recursiveRetries(code),
  ];
}

/** In `while not done`, setting the flag is the way out. */
function untilFlagLoops(root: Node): { loop: Node; exits: Node[] }[] {
  return openedBy(root, /\bwhile\s*\(?(!|not )\w+\)?\s*[:{]/g, ['while_statement']).flatMap((loop) => {
    const flag = /^\(?(?:!|not )(\w+)\)?$/.exec(field(loop, 'condition')?.text ?? '')?.[1];
    const sets = findOwn(loop, ['assignment', 'assignment_expression']).filter(
      (each) => field(each, 'left')?.text === flag,
    );
    return sets.length > 0 ? { loop, exits: [...exitsOf(loop), ...sets] } : [];
  });
}

function callsUnknown(nodes: readonly Node[]): boolean {
  return nodes.some((node) => findOwn(node, CALLS).some((call) => !LOGS_OR_WAITS.test(calleeOf(call))));
}

/** The loop ends when its `try` succeeds, and a handler goes round again. */
function afterCatch(loop: Node, exits: readonly Node[]): Retry | undefined {
  const statements = statementsOf(field(loop, 'body'));
  const attempt = statements.find(({ type }) => type === 'try_statement');
  if (!attempt) return undefined;
  const handlers = handlersOf(attempt);
  const isByKind = (node: Node): boolean => KIND_OF_FAILURE.test(guardOf(node, loop)?.text ?? '');
  const continuesIn = (handler: Node): Node[] => findOwn(handler, ['continue_statement']);
  const givesUp = (handler: Node): boolean =>
    exits.some((exit) => contains(handler, exit) && !isConditional(exit, handler)) &&
    !continuesIn(handler).some(isByKind);
  const retrying = handlers.filter((handler) => !givesUp(handler));
  if (retrying.length === 0) return undefined;

  const onSuccess = exits.filter((exit) => !handlers.some((handler) => contains(handler, exit)));
  const continues = retrying.some((handler) => continuesIn(handler).length > 0);
  const follows = (exit: Node): boolean => contains(attempt, exit) || (continues && exit.startIndex > attempt.endIndex);
  const isSuccess = (exit: Node): boolean =>
    !/^(yield|assert)/.test(exit.type) &&
    enclosing(exit).find(({ type }) => LOOPS.includes(type))?.id === loop.id &&
    (!isConditional(exit, loop) || SUCCEEDED.test(guardOf(exit, loop)?.text ?? ''));
  if (!onSuccess.every(follows) || !onSuccess.some(isSuccess)) return undefined;

  // Giving up on other kinds of failure puts no limit on the kind that is retried.
  const mayLimit = (exit: Node): boolean =>
    retrying.some((each) => contains(each, exit) && isConditional(exit, each)) && !isByKind(exit);
  if (exits.some(mayLimit) || !onSuccess.every(isSuccess))
    return COUNTS.test(loop.text) ? undefined : { node: loop, unsure: true };
  const others = statements.filter(({ id }) => id !== attempt.id);
  return { node: loop, unsure: callsUnknown([...retrying, ...others]) || /\bsignal\b/.test(loop.text) };
}

/** The condition of the `if` that holds the exit, when that `if` is the only one. */
function guardOf(exit: Node, loop: Node): Node | undefined {
  const [guard, ...others] = enclosing(exit).filter((each) => each.type === 'if_statement' && contains(loop, each));
  return others.length === 0 && contains(field(guard, 'consequence'), exit) ? field(guard, 'condition') : undefined;
}

/** No exception: the loop looks at a status or at Go's `err`, and leaves only on success. */
function afterCheck(loop: Node, exits: readonly Node[]): Retry | undefined {
  const [exit, ...others] = exits;
  if (!exit || others.length > 0 || !/^(return|break)_statement$/.test(exit.type)) return undefined;
  const again = findOwn(loop, ['continue_statement']).find(
    (jump) =>
      targetOf(jump)?.id === loop.id &&
      /^\(?(err != nil|!\w+\.ok|not \w+\.ok|\w+\.[sS]tatus\w* (={2,3} 429|>= 500))\)?$/.test(
        guardOf(jump, loop)?.text ?? '',
      ),
  );
  const guard = guardOf(exit, loop);
  if (guard ? !SUCCEEDED.test(guard.text) : !again || isConditional(exit, loop)) return undefined;
  const afterFailure = guard
    ? statementsOf(field(loop, 'body')).filter((each) => each.startIndex > exit.endIndex)
    : [again?.parent ?? loop];
  return { node: loop, unsure: callsUnknown(afterFailure) || /\b(signal|raise_for_status)\b/.test(loop.text) };
}

/** A handler that calls its own function again, with no condition anywhere in it. */
function recursiveRetries(code: Code): Retry[] {
  if (code.language === 'go' || !/\b(catch|except)\b/.test(code.text)) return [];
  return recursionsIn(code).flatMap(({ fn, calls }) => {
    if (findOwn(fn, ['if_statement', 'assert_statement', ...LOOPS]).length > 0 || NOT_A_FAILURE.test(fn.text))
      return [];
    return calls.flatMap((call) => {
      const handler = enclosing(call).find(({ type }) => HANDLERS.includes(type));
      if (!handler || isConditional(call, handler)) return [];
      // With other arguments it is a fallback, not a retry.
      const names = (node: Node | undefined): string => (node?.text.match(/\w+/g) ?? []).join(' ');
      const isSame = names(field(call, 'arguments'))
        .split(' ')
        .every((word) => /^\d*$/.test(word) || names(field(fn, 'parameters')).split(' ').includes(word));
      const others = findOwn(handler, CALLS).filter(
        (each) => each.id !== call.id && !LOGS_OR_WAITS.test(calleeOf(each)),
      );
      return isSame ? { node: call, unsure: others.length > 0 } : [];
    });
  });
}
