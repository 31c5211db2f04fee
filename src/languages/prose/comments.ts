// /src/languages/prose/comments.ts
//
// See /LICENSE for Copyright information

import { LINE_FEED, matchAt, skipBlanks } from '../../text/lines.js';
import { hideAll, Mask, passageAmongLiterals } from '../../text/passage.js';
import type { Range } from '../../text/range.js';
import type { Layout, ReadingOptions } from '../layout.js';
import { scan } from '../scan.js';
import type { Region } from '../syntax.js';
import { EXAMPLE_RULES } from './example-syntax.js';
import { readFreeText } from './free-text.js';

/** What extends an opening mark, as in `///`, `/**`, `//!`, `#'`, `#:` and `-- |`. */
const MARK_EXTENSION = /[/*!#;%<:'-]{1,9}(?=\s|$)|[/!#;%]{1,9}| ?[|^](?= )/y;
const BLOCK_MARGIN = /(?<=\n)[ \t]*\*+(?=\s|$)/g;
/** A backslash escape in a docstring is no part of the next word. */
const ESCAPE = /\\(?:[nrt](?=[A-Z\s])|\n)/g;

function isLineComment(region: Region): boolean {
  return region.kind === 'comment' && region.bodyEnd === region.end;
}

export function shifted({ kind, start, end, bodyStart, bodyEnd }: Region, base: number): Region {
  return { kind, start: start + base, end: end + base, bodyStart: bodyStart + base, bodyEnd: bodyEnd + base };
}

function continues(text: string, previous: Region, next: Region): boolean {
  return (
    isLineComment(previous) &&
    isLineComment(next) &&
    text.charCodeAt(previous.end) === LINE_FEED &&
    skipBlanks(text, previous.end + 1) === next.start
  );
}

/** The text of a run of comments, with spaces in place of their marks. */
function withoutMarks(text: string, run: readonly Region[]): string {
  const [{ start, kind }] = run;
  const last = run[run.length - 1];
  const mask = new Mask(text.slice(start, last.bodyEnd));
  for (const region of run) {
    const extension = kind === 'comment' ? matchAt(MARK_EXTENSION, text, region.bodyStart) : null;
    const bodyStart = Math.min(region.bodyStart + (extension?.[0].length ?? 0), region.bodyEnd);
    mask.hide(region.start - start, bodyStart - start, ' ');
  }
  if (isLineComment(last)) return mask.toString();
  return kind === 'comment' ? hideAll(mask.toString(), BLOCK_MARGIN, ' ') : hideAll(mask.toString(), ESCAPE);
}

/** Line comments on neighbouring lines make one passage, so that a sentence may run over them. */
function* runsOf(text: string, comments: readonly Region[]): Generator<[start: number, body: string]> {
  for (let first = 0, next = 1; first < comments.length; first = next++) {
    while (next < comments.length && continues(text, comments[next - 1], comments[next])) next++;
    yield [comments[first].start, withoutMarks(text, comments.slice(first, next))];
  }
}

/** Reads the comments and strings in a piece of code that a document or another comment shows. */
function readExample(code: string, base: number, layout: Layout, options: ReadingOptions): void {
  if (!options.readsAll) return;
  const { regions } = scan(code, { rules: EXAMPLE_RULES });
  const comments = regions.filter(({ kind }) => kind === 'comment' || kind === 'docstring');
  for (const region of regions) if (region.kind === 'string') layout.strings.push(shifted(region, base));
  for (const [start, body] of runsOf(code, comments)) {
    const { text, spans } = readFreeText(body, base + start, options).passage;
    layout.passages.push(passageAmongLiterals(base + start, text, spans));
  }
}

export function readComments(
  text: string,
  base: number,
  comments: readonly Region[],
  layout: Layout,
  options: ReadingOptions,
): void {
  for (const comment of comments) layout.comments.push(base === 0 ? comment : shifted(comment, base));
  if (options.skipsProse) return;
  for (const [offset, body] of runsOf(text, comments)) {
    const start = base + offset;
    const { passage, examples, messages } = readFreeText(body, start, options);
    layout.passages.push(passage);
    for (const message of messages) {
      layout.examples.push(message);
      layout.strings.push(message);
    }
    for (const example of examples) {
      layout.examples.push(example);
      readExample(body.slice(example.start - start, example.end - start), example.start, layout, options);
    }
  }
}

/** Adds a block of code in a document. The range is into `text`, which starts at the offset `base` of its file. */
export function addExample(
  text: string,
  base: number,
  { start, end }: Range,
  layout: Layout,
  options: ReadingOptions,
): void {
  const placed = { start: base + start, end: base + end };
  layout.literals.push(placed);
  layout.examples.push(placed);
  readExample(text.slice(start, end), placed.start, layout, options);
}
