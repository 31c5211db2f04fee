// /src/languages/markup/reader.ts
//
// One reader for every markup language that a table of constructs describes.
//
// See /LICENSE for Copyright information

import { allMatches, lineEndAt, matchAt } from '../../text/lines.js';
import { BREAK, GLUE, Mask, passageOf } from '../../text/passage.js';
import type { Range } from '../../text/range.js';
import type { Layout, ReadingOptions } from '../layout.js';
import { addExample, readComments } from '../prose/comments.js';
import { paragraphEndAt } from '../prose/fences.js';
import type { Region } from '../syntax.js';
import { Closings, type Construct, type Markup, type Role } from './constructs.js';

const FILLERS: Partial<Record<Role, string>> = { glue: GLUE, space: ' ' };

/** Gives each construct in turn. Where two start at one place, the earlier row wins. */
class Openings {
  private readonly next: (RegExpExecArray | null)[];

  constructor(
    private readonly text: string,
    private readonly constructs: readonly Construct[],
  ) {
    this.next = constructs.map(({ open }) => matchAt(open, text, 0));
  }

  from(at: number): [Construct, RegExpExecArray] | undefined {
    let first: [Construct, RegExpExecArray] | undefined;
    for (const [row, construct] of this.constructs.entries()) {
      if ((this.next[row]?.index ?? at) < at) this.next[row] = matchAt(construct.open, this.text, at);
      const match = this.next[row];
      if (match && (!first || match.index < first[1].index)) first = [construct, match];
    }
    return first;
  }
}

/** Hides a construct but for the prose inside it, which other text may depend on. */
function hide(mask: Mask, text: string, { start, end }: Range, { role, prose }: Construct): Range[] {
  const kept = prose ? allMatches(prose, text.slice(start, end)) : [];
  const ranges = kept.map(({ index, 0: words }) => ({ start: start + index, end: start + index + words.length }));
  let at = start;
  for (const range of [...ranges, { start: end, end }]) {
    if (role !== 'keep') mask.hide(at, range.start, FILLERS[role] ?? BREAK);
    at = range.end;
  }
  return ranges;
}

/** Reads markup that starts at the offset `base` of its file. What never closes ends with its paragraph. */
export function readMarkup(text: string, base: number, markup: Markup, layout: Layout, options: ReadingOptions): void {
  const mask = new Mask(text);
  const constructs = markup.map((row) => (typeof row === 'function' ? row(text) : row));
  const [openings, closings] = [new Openings(text, constructs), new Closings(text)];
  const spans: Range[] = [];
  const comments: Region[] = [];
  const placed = (start: number, end: number): Range => ({ start: base + start, end: base + end });
  let at = 0;
  for (let found = openings.from(0); found; found = openings.from(at)) {
    const [construct, opening] = found;
    const { role, close } = construct;
    const [start, bodyStart] = [opening.index, opening.index + opening[0].length];
    const closing = close ? close(closings, opening) : { start: bodyStart, end: bodyStart };
    const bodyEnd = closing?.start ?? paragraphEndAt(text, bodyStart - 1, bodyStart);
    at = Math.max(closing?.end ?? bodyEnd, start + 1);
    if (!closing) layout.unclosed.push(placed(start, text.length));
    for (const range of hide(mask, text, { start, end: at }, construct))
      layout.referenced.push(placed(range.start, range.end));
    if (role === 'comment') comments.push({ kind: 'comment', start, end: at, bodyStart, bodyEnd });
    if (role === 'example') addExample(text, base, { start: bodyStart, end: bodyEnd }, layout, options);
    if (role === 'code') spans.push(placed(bodyStart, bodyEnd));
    if (role === 'data' || role === 'target') layout.literals.push(placed(start, at));
    if (role === 'data' || role === 'code') layout.verbatim.push(placed(start, at));
    if (role === 'heading') layout.headings.push(placed(start, lineEndAt(text, at)));
    if (construct.pins) layout.referenced.push(placed(at, at + (matchAt(construct.pins, text, at)?.[0].length ?? 0)));
  }
  layout.passages.push(passageOf(base, mask.toString(), spans));
  readComments(text, base, comments, layout, options);
}
