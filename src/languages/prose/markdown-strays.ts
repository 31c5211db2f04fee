// /src/languages/prose/markdown-strays.ts
//
// By CommonMark, a fence that is left open takes in the rest of the file. We end it with its paragraph.
//
// See /LICENSE for Copyright information

import { lineEndAt } from '../../text/lines.js';
import { type Block, parseBlocks } from './markdown-blocks.js';

/** After so many readings, every block from the last stray on ends with its paragraph. That keeps the time linear. */
const MAX_READINGS = 12;

function linesOf(text: string, { lines }: Block): string[] {
  return lines.map(({ start, end }) => text.slice(start, end).trim());
}

function isLeftOpen(text: string, block: Block): boolean {
  if (!block.closing || block.isStray || block.lines.length < 3) return false;
  const [first, ...rest] = linesOf(text, block);
  const gap = rest.indexOf('');
  if (gap < 0 || !block.isClosed) return gap >= 0 && rest.slice(gap).some(Boolean);
  // A fence that names its language closes nothing, so it opens the next block.
  const fence = /^(?:`+|~+)/.exec(first)?.[0];
  const showsMarkdown = /\b(?:md|mdx|markdown)\b/.test(first);
  return (
    !showsMarkdown &&
    rest.slice(gap).some((line) => fence && line.startsWith(fence) && /^ ?\w\S*$/.test(line.slice(fence.length)))
  );
}

/** A stray fence turns those after it inside out. The one that seems to close it has a gap above, and code below. */
function isClosedByOpening(text: string, block: Block): boolean {
  const after = block.lines[block.lines.length - 1].end + 1;
  const hasGapAbove = block.kind === 'fence' && !block.isStray && linesOf(text, block).at(-2) === '';
  return hasGapAbove && text.slice(after, lineEndAt(text, after)).trim() !== '';
}

function firstStray(text: string, blocks: readonly Block[]): Block | undefined {
  const last = blocks.at(-1);
  const endsInFence = last?.kind === 'fence' && !last.isClosed && !last.isStray;
  return blocks.find((block) => isLeftOpen(text, block) || (endsInFence && isClosedByOpening(text, block)));
}

export function parseForgivingly(text: string, from: number): Block[] {
  const strays = new Set<number>();
  for (;;) {
    const blocks = parseBlocks(text, from, (start) => strays.has(start));
    const start = firstStray(text, blocks)?.lines[0].start;
    if (start === undefined) return blocks;
    if (strays.add(start).size === MAX_READINGS)
      return parseBlocks(text, from, (each) => each > start || strays.has(each));
  }
}
