import { unquoted } from '../../syntax/nodes.js';
import type { Prompt } from './prompts.js';

const NAME = String.raw`[A-Za-z][\w-]{2,60}`;
const QUOTE = String.raw`\\?(?:\*\*\x60?|\x60\*\*|[\x60'"])`;
/** Set off by quotes, or spelled as only a program's names are. */
const MARKED = String.raw`(?:${QUOTE}(${NAME})(?:\(\))?${QUOTE}|\b([a-z]+(?:_[a-z0-9]+|[A-Z][a-z0-9]+)+)\b)`;
const VERB = String.raw`\b(?:[Uu]se|[Uu]sing|[Cc]all|[Cc]alling|[Ii]nvoke|[Rr]un|with|via|have|access to)`;
const IN_A_SENTENCE = new RegExp(
  String.raw`${VERB} (?:the |your |an? )?(?:${MARKED} tool\b(?! (?:call|result|output|param|arg))|tool ${MARKED})`,
  'g',
);
const HEADING =
  /\b(?:(?:available|following|these|your) tools|tools (?:available|you (?:have|can use)))\b[^:.\n]{0,40}(?::|\.?\s*$)|^\W*Tools\W*$|\bTools:/i;
const ITEM = new RegExp(String.raw`^(\s*)(?:[-*•]|\d+[.)])\s+(?:${MARKED}|([a-z]{3,30}))\s*(?:[:(]|[-–—] |\W*$)`);
const HEDGED = /\b(not|never|no|don't|if (you have|available|present)|e\.g\.|example|such as)(?!\w)/i;

/** The tools that a prompt tells the model it has. */
export function offersIn({ pieces }: Prompt): { name: string; line: number }[] {
  const lines = pieces.flatMap(({ line, text }) =>
    unquoted(text)
      .split('\n')
      .flatMap((written, offset) =>
        written.split('\\n').map((content) => ({ content: content.slice(0, 2000), line: line + offset })),
      ),
  );
  const offers: { name: string; line: number }[] = [];
  const offer = (groups: (string | undefined)[], line: number): void => {
    offers.push(...groups.flatMap((name) => (name ? { name, line } : [])));
  };
  /** The indentation of the list's items, once the first is seen. Deeper ones are a tool's parameters. */
  let list: { indent?: number } | undefined;
  for (const { content, line } of lines) {
    for (const match of content.matchAll(IN_A_SENTENCE)) {
      if (!HEDGED.test(content.slice(0, match.index).replace(/.*[.;] /, ''))) offer(match.slice(1), line);
    }
    const [, indent, ...names] = (list && ITEM.exec(content)) ?? [];
    const heading = HEADING.exec(content);
    if (list && indent !== undefined) {
      if (indent.length <= (list.indent ??= indent.length)) offer(names, line);
    } else if (heading && !HEDGED.test(content)) {
      const items = content
        .slice(heading.index + heading[0].length)
        .replace(/\. .*|\.$/, '')
        .split(/,? and |, /);
      const found = items.map((item) => new RegExp(`^\\s*${MARKED}\\s*$`).exec(item)?.slice(1) ?? []);
      offer(found.flat(), line);
      list = {};
    } else if (content.trim() && content.search(/\S/) <= (list?.indent ?? Infinity) && !/^\s*[-*•]\s/.test(content))
      list = undefined;
  }
  return offers;
}
