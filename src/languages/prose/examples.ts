// /src/languages/prose/examples.ts
//
// See /LICENSE for Copyright information

import { type Line, splitLines } from '../../text/lines.js';
import type { Range } from '../../text/range.js';
import { looksLikeCode } from './commented-code.js';

const MAY_HOLD_EXAMPLE = /::|>>>|~~~|[@\\](?:example|code|verbatim)|\n[ \t]*\n(?: {2}|\t)|^ *[>@](?: |$)|:\n/m;
/** Directives of reStructuredText whose content is no prose. */
const CODE_DIRECTIVE =
  /^\.\. +(?:\|[^|]+\| +)?(?:\w+:)?(?:code|code-block|sourcecode|literalinclude|parsed-literal|doctest|test\w+|math|raw|toctree|autosummary|graphviz|digraph|uml|mermaid|ipython|plot|productionlist|csv-table|highlight|index|image|include)::/;

const MAX_EXAMPLE_LINES = 1000;

/** Gives the index of the line after the example that starts at `first`, if one does. Past the last line, it never closes. */
type ExampleReader = (lines: readonly Line[], first: number, content: string) => number | undefined;

function firstWhere(lines: readonly Line[], from: number, stops: (line: Line) => boolean): number {
  let index = from;
  while (index < lines.length && !stops(lines[index])) index++;
  return index;
}

function endOfIndented(lines: readonly Line[], from: number, indent: number): number {
  return firstWhere(lines, from, (line) => line.indent >= 0 && line.indent <= indent);
}

const doctest: ExampleReader = (lines, first, content) =>
  /^>>>(?: |$)/.test(content) ? firstWhere(lines, first, (line) => line.indent < 0) : undefined;

const exampleTag: ExampleReader = (lines, first, content) =>
  /^@examples?\b/.test(content) ? firstWhere(lines, first + 1, (line) => /^\s*@\w/.test(line.text)) : undefined;

const codeDirective: ExampleReader = (lines, first, content) =>
  CODE_DIRECTIVE.test(content) ? endOfIndented(lines, first + 1, lines[first].indent) : undefined;

/** Doxygen's `@code`, Haddock's lone `@`, and a fence of tildes, which unlike an underline follows no title. */
const delimited: ExampleReader = (lines, first, content) => {
  const followsGap = first === 0 || lines[first - 1].indent < 0 || /:\s*$/.test(lines[first - 1].text.slice(-9));
  const isFence = followsGap && /^~~~~?(?!~)/.test(content) && lines[first + 2]?.text.trim() !== content;
  if (!isFence && !/^(?:[@\\](?:code|verbatim)\b|@$)/.test(content)) return undefined;
  const closing = isFence ? /^\s*~~~/ : /[@\\]end(?:code|verbatim)\b|^\s*@\s*$/;
  const from = first + Number(!closing.test(content) || content === '@' || isFence);
  const last = from + firstWhere(lines.slice(from, from + MAX_EXAMPLE_LINES), 0, (line) => closing.test(line.text));
  return closing.test(lines[last]?.text ?? '') ? last + 1 : lines.length + 1;
};

const birdTrack: ExampleReader = (_lines, first, content) =>
  content.startsWith('> ') && looksLikeCode(content.slice(2)) ? first + 1 : undefined;

/** Indented lines are an example after `::`, or where most of them look like code. */
function endOfIndentedExample(lines: readonly Line[], first: number, lead: Line): number | undefined {
  const introduction = lead.text.trim();
  // The first line of a docstring has its quotes where the others have indentation.
  const leadIndent = lead.start === 0 ? Math.min(lead.indent, lines[first].indent - 1) : lead.indent;
  if (lines[first].indent <= leadIndent) return undefined;
  const isSetOff = lines[first - 1].indent < 0;
  const end = endOfIndented(lines, first + 1, lines[first].indent - 1);
  if (introduction.endsWith('::') && !introduction.startsWith('.. ')) return end;
  if (!isSetOff && !introduction.endsWith(':')) return undefined;
  const sample = lines.slice(first, Math.min(end, first + 12)).filter((line) => line.indent >= 0);
  return sample.filter((line) => looksLikeCode(line.text.trim())).length * 3 > sample.length * 2 ? end : undefined;
}

const READERS = [doctest, exampleTag, codeDirective, delimited, birdTrack];
const MAX_NESTING_CHECKS = 50;

/** The code blocks of a comment or a plain document, other than those in triple backticks. */
export function findExamples(text: string, endsUnclosed: boolean): Range[] {
  if (!MAY_HOLD_EXAMPLE.test(text)) return [];
  const lines = splitLines(text);
  const examples: Range[] = [];
  let lead: Line | undefined;
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index];
    if (line.indent < 0) continue;
    const content = line.text.trim();
    let end: number | undefined;
    if (/^[>@\\~.]/.test(content)) for (const read of READERS) end ??= read(lines, index, content);
    if (end !== undefined && end > lines.length)
      end = endsUnclosed ? firstWhere(lines, index, ({ indent }) => indent < 0) : lines.length;
    if (lead && line.indent < MAX_NESTING_CHECKS) end ??= endOfIndentedExample(lines, index, lead);
    lead = end === undefined ? line : undefined;
    if (end === undefined) continue;
    index = lines.slice(index, end).findLastIndex(({ indent }) => indent >= 0) + index;
    examples.push({ start: line.start, end: lines[index].end });
  }
  return examples;
}
