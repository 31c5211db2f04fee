// /src/languages/prose/markdown.ts
//
// See /LICENSE for Copyright information

import { allMatches, skipBlanksBack } from '../../text/lines.js';
import { type Range, rangeOf } from '../../text/range.js';
import type { Layout, ReadingOptions } from '../layout.js';
import { addExample } from './comments.js';
import { readHtml } from './html.js';
import { readTitles } from './labels.js';
import { type Block, parseBlocks } from './markdown-blocks.js';
import { normaliseLabel, readDefinitions, readInline } from './markdown-inline.js';
import { parseForgivingly } from './markdown-strays.js';

export const FRONT_MATTER =
  /^(?:---[ \t]*\n(?:(?=\s*(?:[\w"'-][^\n:]*:|#))[\s\S]*?\n)??(?:---|\.\.\.)|\+\+\+[ \t]*\n[\s\S]*?\n\+\+\+)[ \t]*(?:\n|$)/;
const TABLE_RULE = /^(?=.*\|)[ \t]*[|:]?[ \t:]*-[ \t:|-]*$/m;
const MODULE_STATEMENT = /^(?:import (?:.* from )?["'{]|export (?:const|default|function) )/;

function extentOf({ lines }: Block): Range {
  return { start: lines[0].start, end: lines[lines.length - 1].end };
}

/** The text of a block, with spaces in place of the marks of the quotes around it. */
function contentOf(text: string, { lines }: Block): string {
  let content = text.slice(lines[0].start, lines[0].end);
  for (let index = 1; index < lines.length; index++) {
    const { start, end } = lines[index];
    content += `\n${' '.repeat(start - lines[index - 1].end - 1)}${text.slice(start, end)}`;
  }
  return content;
}

function readParagraph(text: string, block: Block, layout: Layout, options: ReadingOptions, labels: Set<string>): void {
  const { start } = block.lines[0];
  const content = contentOf(text, block);
  if (block.lines.length > 1 && content.includes('|') && TABLE_RULE.test(content)) {
    for (const row of block.lines) readInline(text.slice(row.start, row.end), row.start, layout, options);
    return;
  }
  const from = content[0] === '[' ? readDefinitions(content, start, layout, labels) : 0;
  readInline(content.slice(from), start + from, layout, options);
  for (const { end } of block.lines.slice(0, -1)) {
    if (text.startsWith('  ', end - 2)) layout.hardBreaks.push({ start: skipBlanksBack(text, end), end });
  }
}

export function readMarkdown(text: string, layout: Layout, options: ReadingOptions): void {
  const bodyStart = FRONT_MATTER.exec(text)?.[0].length ?? 0;
  const labels = new Set<string>();
  layout.literals.push({ start: 0, end: bodyStart });
  if (/[|>][+-]?[ \t]*\n/.test(text.slice(0, bodyStart))) layout.verbatim.push({ start: 0, end: bodyStart });
  if (options.readsAll) readTitles(text.slice(0, bodyStart), 0, layout);
  for (const block of (options.readsAll ? parseForgivingly : parseBlocks)(text, bodyStart)) {
    const extent = extentOf(block);
    const isCode = block.kind === 'fence' || block.kind === 'indented';
    if (isCode || MODULE_STATEMENT.test(text.slice(extent.start, block.lines[0].end)))
      addExample(text, 0, extent, layout, options);
    else if (block.kind === 'html') readHtml(contentOf(text, block), extent.start, layout, options);
    else readParagraph(text, block, layout, options, labels);
    if (block.isStray) layout.unclosed.push({ start: extent.start, end: text.length });
    if (block.kind === 'heading') layout.headings.push(extent);
  }
  if (labels.size === 0) return;
  for (const link of allMatches(/\[([^\][]{1,999})\](?!\(|\[[^\]])/g, text)) {
    if (labels.has(normaliseLabel(link[1]))) layout.referenced.push(rangeOf(link));
  }
}
