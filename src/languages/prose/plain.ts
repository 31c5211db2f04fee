// /src/languages/prose/plain.ts
//
// See /LICENSE for Copyright information

import { allMatches } from '../../text/lines.js';
import { hideAll } from '../../text/passage.js';
import { rangeOf } from '../../text/range.js';
import type { Layout, ReadingOptions } from '../layout.js';
import { readFreeText } from './free-text.js';

/** A title is a link target, and must not outgrow its underline. */
const RST_TITLE = /^.+(?=\n([=~^"'`#*+.:_-])\1{2,300}$)/gm;
/** Underlines, options of directives, `|substitutions|`, `references_` and `[citations]_`. */
const RST_MARKUP =
  /^([=~^"'`#*+_-])\1{2,300}$|^ +:(?!param|return|raise|var|ivar)[\w-]+:(?: \S+)?$|\|[\w -]{1,40}(?<! )\|_{0,2}|(?<![\w.-])[a-z\d][a-z\d.-]{0,80}__?(?!\w)|\[[#*\w-]{1,40}\]_/gim;
const ASCIIDOC_LISTING =
  /^\[source\b.*\n(-{4,9}|\.{4,9})\n[\s\S]*?(?:\n\1$|$(?![\s\S]))|^#\+begin_src[\s\S]*?(?:\n#\+end_src|$(?![\s\S]))/gim;

/** These formats have no comment mark of their own, so a directive may stand anywhere in them. */
function readWhole(text: string, layout: Layout, skipCommentedCode: boolean): void {
  const { passage, examples } = readFreeText(text, 0, skipCommentedCode);
  layout.passages.push(passage);
  let start = 0;
  for (const example of examples.toSorted((a, b) => a.start - b.start)) {
    layout.addExample(example);
    layout.comments.push({ kind: 'text', start, end: example.start, bodyStart: start, bodyEnd: example.start });
    start = example.end;
  }
  layout.comments.push({ kind: 'text', start, end: text.length, bodyStart: start, bodyEnd: text.length });
}

export function readPlainText(text: string, layout: Layout, options: ReadingOptions): void {
  for (const listing of allMatches(ASCIIDOC_LISTING, text)) layout.addExample(rangeOf(listing));
  readWhole(hideAll(text, ASCIIDOC_LISTING), layout, options.skipCommentedCode);
}

export function readRst(text: string, layout: Layout): void {
  for (const title of allMatches(RST_TITLE, text)) layout.referenced.push(rangeOf(title));
  readWhole(hideAll(text, RST_MARKUP), layout, false);
}
