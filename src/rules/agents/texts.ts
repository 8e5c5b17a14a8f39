import { childrenOf, field, resolveName, unquoted } from '../../syntax/nodes.js';
import type { Node } from '../../syntax/parse.js';

export const STRINGS = ['string', 'template_string', 'interpreted_string_literal', 'raw_string_literal'];
const JOINS =
  /^(concatenated_string|binary_operator|binary_expression|parenthesized_expression|array|list|expression_list|literal_element)$/;
const RESHAPES = /(^|\.)(dedent|cleandoc|strip|lstrip|trim|format|join|Sprintf|TrimSpace)$/;

/** The literals that an expression puts together, through `+`, `dedent()`, `.join()` and the file's constants. */
export function literalsOf(root: Node, node: Node | undefined, depth = 0): Node[] {
  if (!node || depth > 200) return [];
  if (STRINGS.includes(node.type)) return [node];
  const callee = field(node, 'function');
  const resolved = resolveName(root, node);
  // A name costs more depth than a join, which ends a circle of names soon.
  if (resolved.id !== node.id) return literalsOf(root, resolved, depth + 70);
  const parts = JOINS.test(node.type)
    ? childrenOf(node)
    : callee && RESHAPES.test(callee.text.slice(-20))
      ? [
          field(callee, 'object'),
          ...[field(node, 'arguments')].flatMap((each) => (each?.type === 'template_string' ? each : childrenOf(each))),
        ]
      : [];
  return parts.flatMap((part) => literalsOf(root, part, depth + 1));
}

/** Without quotes and without the indentation of its lines, which is usually stripped. */
export function contentOf(literals: readonly Node[]): string {
  return literals.map(({ text }) => unquoted(text).replace(/\n[ \t]+/g, '\n')).join('');
}
