// /src/languages/prose/free-text.ts
//
// See /LICENSE for Copyright information

import { allMatches } from '../../text/lines.js';
import { BREAK, hideAll, Mask, type Passage, passageOf } from '../../text/passage.js';
import { type Range, rangeOf } from '../../text/range.js';
import type { ReadingOptions } from '../layout.js';
import { hideCommentedCode } from './commented-code.js';
import { hideDirectives, hideDocTags, namesAfterTags } from './doc-tags.js';
import { findExamples } from './examples.js';
import { findFences } from './fences.js';

const FENCE = /(`{3,20})[\s\S]*?(?:\1`*|$)/g;
/** Inline code may cross one line end, but no empty line. The third form is GNU's `quoted' one. */
const INLINE_CODE =
  /``(?:[^`\n]|`(?!`)|\n(?! *\n)){1,300}?``|`[^`\s']{1,80}'(?![^`\n]{0,80}`(?!\w))|`[^`\n]{0,300}(?:\n[^`\n]{1,300})?`/g;
const MESSAGE = /(?<!\w)(["'])[A-Za-z][^"'\n]{0,200} [^"'\n]{1,200}\1/g;
const LINK_WITH_TEXT = /^`([^`<\0]+)[<\0][^`]*`$/;

export interface FreeText {
  passage: Passage;
  /** The code blocks that it holds, as offsets into the file. */
  examples: Range[];
  /** The messages in its commented-out code, in the same way. */
  messages: Range[];
}

function hideInlineCode(text: string, start: number, spans: Range[]): string {
  const mask = new Mask(text);
  for (const match of allMatches(INLINE_CODE, text)) {
    const range = rangeOf(match);
    const isReference = text[range.end] === '_';
    const linkText = isReference ? LINK_WITH_TEXT.exec(match[0])?.[1] : undefined;
    if (linkText) mask.hide(range.start, range.start + 1);
    mask.hide(range.start + (linkText ? linkText.length + 1 : 0), range.end + Number(isReference));
    if (!isReference && !match[0].includes(BREAK)) spans.push(rangeOf(match, start));
  }
  return mask.toString();
}

/**
 * Reads text in which people mix conventions: comments, docstrings, plain text and reStructuredText.
 * `start` is the offset of the text in its file.
 */
export function readFreeText(
  source: string,
  start: number,
  { skipCommentedCode, readsAll = false }: Omit<ReadingOptions, 'strict'>,
): FreeText {
  const examples: Range[] = [];
  const spans: Range[] = [];
  let text = source;
  const hideBlocks = (blocks: readonly Range[]): void => {
    if (blocks.length === 0) return;
    const mask = new Mask(text);
    for (const block of blocks) {
      mask.hide(block.start, block.end);
      examples.push({ start: start + block.start, end: start + block.end });
    }
    text = mask.toString();
  };
  if (text.includes('```'))
    hideBlocks(readsAll ? findFences(text) : allMatches(FENCE, text).map((match) => rangeOf(match)));
  hideBlocks(findExamples(text, readsAll));
  if (readsAll)
    for (const name of namesAfterTags(text)) examples.push({ start: start + name.start, end: start + name.end });
  text = hideDocTags(hideDirectives(text));
  if (text.includes('`')) text = hideInlineCode(text, start, spans);
  if (text.includes('](')) text = hideAll(text, /\]\([^\s()]*\)/g);
  const prose = skipCommentedCode ? hideCommentedCode(text) : text;
  const messages = (readsAll && prose !== text ? allMatches(MESSAGE, text) : []).filter(
    ({ index }) => prose[index] === BREAK,
  );
  return {
    passage: passageOf(start, prose, spans),
    examples,
    messages: messages.map((match) => rangeOf(match, start)),
  };
}
