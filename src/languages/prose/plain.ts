// /src/languages/prose/plain.ts
//
// See /LICENSE for Copyright information

import { allMatches } from '../../text/lines.js';
import { hideAll } from '../../text/passage.js';
import { rangeOf } from '../../text/range.js';
import type { Layout, ReadingOptions } from '../layout.js';
import { addExample } from './comments.js';
import { readFreeText } from './free-text.js';

/** A title is a link target, and must not outgrow its underline. */
const RST_TITLE = /^.+(?=\n([=~^"'`#*+.:_-])\1{2,300}$)/gm;
/** Underlines, options of directives, `|substitutions|`, `references_` and `[citations]_`. */
const RST_MARKUP =
  /^([=~^"'`#*+_-])\1{2,300}$|^ +:(?!param|return|raise|var|ivar)[\w-]+:(?: \S+)?$|\|[\w -]{1,40}(?<! )\|_{0,2}|(?<![\w.-])[a-z\d][a-z\d.-]{0,80}__?(?!\w)|\[[#*\w-]{1,40}\]_/gim;
/** The listings of AsciiDoc and Org, which are often kept as plain text. */
const LISTING =
  /^\[source\b.*\n(-{4,9}|\.{4,9})\n[\s\S]*?(?:\n\1$|$(?![\s\S]))|^#\+begin_src[\s\S]*?(?:\n#\+end_src|$(?![\s\S]))/gim;

const CLOSED_LISTING =
  /^\[source\b.*\n(-{4,9}|\.{4,9})(?:\n(?!\[source).*){0,999}?\n\1$|^#\+begin_src.*(?:\n(?!#\+begin_src).*){0,999}?\n#\+end_src/gim;

/** These formats have no comment mark of their own, so a directive may stand anywhere in them. */
function readWhole(text: string, layout: Layout, options: ReadingOptions): void {
  const { passage, examples } = readFreeText(text, 0, options);
  layout.passages.push(passage);
  let start = 0;
  for (const example of examples.toSorted((a, b) => a.start - b.start)) {
    addExample(text, 0, example, layout, options);
    layout.comments.push({ kind: 'text', start, end: example.start, bodyStart: start, bodyEnd: example.start });
    start = example.end;
  }
  layout.comments.push({ kind: 'text', start, end: text.length, bodyStart: start, bodyEnd: text.length });
}

export function readPlainText(text: string, layout: Layout, options: ReadingOptions): void {
  const listings = options.readsAll ? CLOSED_LISTING : LISTING;
  for (const listing of allMatches(listings, text)) addExample(text, 0, rangeOf(listing), layout, options);
  readWhole(hideAll(text, listings), layout, options);
}

export function readRst(text: string, layout: Layout, options: ReadingOptions): void {
  for (const title of allMatches(RST_TITLE, text)) layout.referenced.push(rangeOf(title));
  readWhole(hideAll(text, RST_MARKUP), layout, { ...options, skipCommentedCode: false });
}
