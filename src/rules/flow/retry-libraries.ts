// Each library's defaults are listed in docs/rules.md, with the version they were read from.
import { qualifier } from '../../syntax/imports.js';
import {
  CALLS,
  FUNCTIONS,
  argumentsOf,
  calleeOf,
  childrenOf,
  closest,
  findAll,
  optionsOf,
  resolveName,
} from '../../syntax/nodes.js';
import type { Node } from '../../syntax/parse.js';
import type { Code } from '../rule.js';

interface Use {
  /** The text of an option's value. */
  option: (name: string) => string | undefined;
  positional: string[];
  /** The text of the function around the call. */
  around: string;
}

interface Library {
  callee: RegExp;
  isEndless: (use: Use) => boolean;
  /** A callback or a context may give up. */
  mayGiveUp?: (use: Use) => boolean;
  fix: string;
}

const INFINITE = /^(Infinity|Number\.(POSITIVE_INFINITY|MAX_SAFE_INTEGER|MAX_VALUE)|math\.inf|float\(.inf\w*.\))$/;
const isInfinite = (value = ''): boolean => INFINITE.test(value);
const noLimit = (...values: (string | undefined)[]): boolean =>
  values.every((value = 'None') => value === 'None' || isInfinite(value));
const hasAny =
  (...names: string[]) =>
  ({ option }: Use): boolean =>
    names.some(option);

const LIBRARIES: Library[] = [
  {
    callee: /^tenacity\.(asyncio\.)?(retry|Retrying|AsyncRetrying)$/,
    isEndless: ({ option }) => /\bstop_never$/.test(option('stop') ?? 'stop_never'),
    mayGiveUp: ({ option }) => !/^([\s(|&]*(\w+\.)?retry_(if|unless)_\w+\([^]*)?$/.test(option('retry') ?? ''),
    fix: 'tenacity never stops unless told to. Add `stop=stop_after_attempt(5)`.',
  },
  {
    callee: /^backoff\.on_(exception|predicate)$/,
    isEndless: ({ option }) => noLimit(option('max_tries'), option('max_time')),
    mayGiveUp: hasAny('giveup'),
    fix: 'backoff never stops unless told to. Add `max_tries` or `max_time`.',
  },
  {
    callee: /^retrying\.(retry|Retrying)$/,
    isEndless: ({ option }) =>
      noLimit(...['stop', 'stop_func', 'stop_max_attempt_number', 'stop_max_delay'].map(option)),
    fix: 'retrying never stops unless told to. Add `stop_max_attempt_number`.',
  },
  {
    callee: /^retry\.(api\.)?retry$/,
    isEndless: ({ option, positional }) => noLimit((option('tries') ?? positional[1])?.replace(/^-1$/, 'None')),
    fix: 'retry never stops unless told to. Add `tries`.',
  },
  {
    callee: /^stamina\.(retry|retry_context|(Async)?RetryingCaller)$/,
    isEndless: ({ option }) => noLimit(option('attempts') ?? '10', option('timeout') ?? '45'),
    fix: 'Both of its limits are off. Set `attempts` or `timeout`.',
  },
  {
    callee: /^(urllib3|requests)\.([\w.]+\.)?Retry$/,
    isEndless: ({ option, positional }) =>
      noLimit(
        option('total') ?? positional[0] ?? '10',
        ...positional.slice(1),
        ...['connect', 'read', 'status', 'other'].map(option),
      ),
    fix: 'With no `total` and no other count, nothing stops it. Give `total` a number.',
  },
  {
    callee: /^(p-retry|async-retry|promise-retry|axios-retry|retry\.operation)(\.(default|makeRetriable))?$/,
    isEndless: ({ option }) =>
      (isInfinite(option('retries')) || option('forever') === 'true') && noLimit(option('maxRetryTime')),
    mayGiveUp: hasAny('signal', 'shouldRetry', 'retryCondition'),
    fix: 'Give `retries` a number, and drop `forever`.',
  },
  {
    callee: /^exponential-backoff(\.backOff)?$/,
    isEndless: ({ option }) => isInfinite(option('numOfAttempts')),
    mayGiveUp: hasAny('retry'),
    fix: 'Give `numOfAttempts` a number.',
  },
  {
    callee: /^github\.com\/avast\/retry-go\.(Attempts|UntilSucceeded)$/,
    isEndless: ({ positional: [attempts = '0'] }) => attempts === '0',
    mayGiveUp: ({ around }) => /\.(Context|RetryIf)\(/.test(around),
    fix: 'In retry-go, no attempts means no limit. Give `Attempts` a number above 0.',
  },
  {
    callee: /^github\.com\/cenkalti\/backoff\.Retry\w*$/,
    isEndless: ({ around }) =>
      /MaxElapsedTime( = 0\b|: 0\b|\(0\))/.test(around) && !/WithMax(Retries|Tries)\(/.test(around),
    mayGiveUp: ({ around }) => /WithContext\(|\bctx\b/.test(around),
    fix: 'A `MaxElapsedTime` of 0 means no limit. Set one, or use `WithMaxRetries`.',
  },
];

const IMPORTS_ONE =
  /^[ \t]*(from|import) (tenacity|backoff|retry(ing)?|stamina|urllib3|requests\.)|['"](\w+-)?retry['"]|exponential-backoff|avast\/retry-go|cenkalti\/backoff/m;

export function endlessLibraryRetries({ root, language, text }: Code): { node: Node; fix: string; unsure: boolean }[] {
  if (!IMPORTS_ONE.test(text)) return [];
  const qualify = qualifier(root, language);
  return findAll(root, [...CALLS, 'decorator']).flatMap((node) => {
    // A decorator with arguments is also found as a call.
    const callee = qualify(node.type === 'decorator' ? (childrenOf(node)[0]?.text ?? '') : calleeOf(node)) ?? '';
    const library = LIBRARIES.find((each) => each.callee.test(callee));
    if (!library) return [];
    const values = argumentsOf(node).map((each) => resolveName(root, each));
    const options = optionsOf(node, values);
    const use: Use = {
      option: (name) => [options.get(name)].map((value) => value && resolveName(root, value).text)[0],
      positional: values.filter(({ type }) => type !== 'keyword_argument').map((each) => each.text),
      around: (closest(node, FUNCTIONS) ?? node).text,
    };
    if (options.has('...') || !library.isEndless(use)) return [];
    // tenacity can be given its limit later.
    return {
      node,
      fix: library.fix,
      unsure: (library.mayGiveUp?.(use) ?? false) || /retry_with\(|\.stop = /.test(text),
    };
  });
}
