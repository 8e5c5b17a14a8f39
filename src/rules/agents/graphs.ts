import {
  CALLS,
  FUNCTIONS,
  argumentsOf,
  calleeOf,
  callsTo,
  childrenOf,
  closest,
  field,
  findAll,
  lineOf,
  optionsOf,
} from '../../syntax/nodes.js';
import type { Node } from '../../syntax/parse.js';
import { END, commandedBy, functionIn, listedIn, nameIn, routedBy } from './routes.js';

export interface Graph {
  edges: { from: string; to: string; line: number }[];
  /** It stops to wait for a person, who may never resume it. */
  pauses: boolean;
}

interface Step {
  /** In lower case with no underscores, which makes both languages read alike. */
  method: string;
  call: Node;
  line: number;
}

/** The LangGraph graphs that the file builds from start to finish. */
export function graphsIn(root: Node): Graph[] {
  return callsTo(root, /\b(State|Message)Graph\b/g, /^([\w.]+\.)?(State|Message)Graph(\[.*\])?$/).flatMap(
    (creation) => {
      const steps = stepsOf(root, creation);
      return (steps && graphOf(root, steps)) ?? [];
    },
  );
}

function chainFrom(start: Node): { steps: Step[]; end: Node } {
  const steps: Step[] = [];
  let end = start;
  for (;;) {
    const member = end.parent ?? undefined;
    const method = field(member, 'attribute') ?? field(member, 'property');
    const call = member?.parent;
    if (end.parent?.type === 'parenthesized_expression') end = end.parent;
    else if (!method || !call || !CALLS.includes(call.type)) return { steps, end };
    else {
      steps.push({ method: method.text.replaceAll('_', '').toLowerCase(), call, line: lineOf(method) });
      end = call;
    }
  }
}

/** Undefined when the unfinished graph is handed to other code, which may add the missing edge. */
function stepsOf(root: Node, creation: Node): Step[] | undefined {
  const isCompiled = (steps: Step[]): boolean => steps.some(({ method }) => method === 'compile');
  const { steps, end } = chainFrom(creation);
  if (isCompiled(steps)) return steps;
  const holder =
    end.parent && /^(assignment|variable_declarator|assignment_expression)$/.test(end.parent.type)
      ? childrenOf(end.parent)[0]
      : undefined;
  if (holder?.type !== 'identifier') return undefined;

  const uses = findAll(closest(creation, FUNCTIONS) ?? root, ['identifier']).filter(
    (use) => use.text === holder.text && use.startIndex > end.endIndex,
  );
  for (const use of uses) {
    if (isCompiled(steps)) break;
    const chain = chainFrom(use);
    const isRebound = use.parent?.type.startsWith('assignment') && childrenOf(use.parent)[0]?.id === use.id;
    if (
      isRebound &&
      !childrenOf(use.parent ?? undefined)
        .at(-1)
        ?.text.startsWith(`${holder.text}.`)
    )
      return undefined;
    if (
      !isRebound &&
      (chain.steps.length === 0 || (chain.end.parent?.type === 'return_statement' && !isCompiled(chain.steps)))
    )
      return undefined;
    steps.push(...chain.steps);
  }
  return steps;
}

function graphOf(root: Node, steps: readonly Step[]): Graph | undefined {
  const graph: Graph = { edges: [], pauses: false };
  for (const { method, call, line } of steps) {
    const positional = argumentsOf(call).filter(({ type }) => type !== 'keyword_argument');
    const options = optionsOf(call, positional);
    const argument = (index: number, ...names: string[]): Node | undefined =>
      names.map((name) => options.get(name)).find(Boolean) ?? positional[index];
    const first = argument(0, 'source', 'start_key', 'node', 'key');
    if (method === 'compile') graph.pauses ||= /interrupt/i.test(call.text.slice(calleeOf(call).length));
    if (method === 'addsequence' || (method === 'addnode' && /^(object|array)$/.test(first?.type ?? '')))
      return undefined;
    if (!first || !/^(add(node|edge|conditionaledges)|setfinishpoint)$/.test(method)) continue;

    const sources = listedIn(root, first) ?? [nameIn(root, first)];
    // A name that a loop or a caller supplies may be any node's.
    if (method !== 'addnode' && sources.includes(first.text) && !/^[A-Z][\w.]*$/.test(first.text)) return undefined;
    let targets: string[] | undefined = [END];
    if (method === 'addedge') targets = [argument(1, 'end_key')].map((each) => (each ? nameIn(root, each) : END));
    if (method === 'addconditionaledges') {
      const map = argument(2, 'path_map', 'pathMap');
      targets = map ? listedIn(root, map) : routedBy(root, argument(1, 'path'));
    }
    if (method === 'addnode') {
      const fn = functionIn(root, argument(1, 'action') ?? first);
      const declared = options.get('destinations') ?? options.get('ends');
      graph.pauses ||= /\b(interrupt|input)\(|\b(raise|throw)\b/.test(fn?.text ?? '');
      targets = [...(declared ? (listedIn(root, declared) ?? [END]) : []), ...(fn ? commandedBy(root, fn) : [])];
    }
    for (const from of sources) graph.edges.push(...(targets ?? [END]).map((to) => ({ from, to, line })));
  }
  return graph;
}
