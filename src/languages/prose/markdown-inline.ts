// /src/languages/prose/markdown-inline.ts
//
// See /LICENSE for Copyright information

import { allMatches, matchAt } from '../../text/lines.js';
import { BREAK, Mask, passageOf } from '../../text/passage.js';
import { countBefore, type Range, rangeOf } from '../../text/range.js';
import type { Layout, ReadingOptions } from '../layout.js';
import { readComments } from './comments.js';
import { ENTITY_OR_TEMPLATE, fillerFor, INLINE_CODE } from './html.js';
import { readAttributes, readLinkTitle } from './labels.js';
import { HTML_TAG } from './markdown-blocks.js';

const DESTINATION = String.raw`(?:<[^<>\n]*>|(?:[^\s()\\]|\\.|\([^\s()]*\)){0,4000})`;
const TITLE = String.raw`(?:"[^"]{0,500}"|'[^']{0,500}'|\([^()]{0,500}\))`;
const INLINE = new RegExp(
  [
    HTML_TAG,
    '`+',
    String.raw`\\[!-/:-@[-\x60{-~]`,
    String.raw`<!--(?:-?>|(?:(?!<!--)[\s\S]){0,5000}?-->)`,
    String.raw`<[a-zA-Z][\w+.-]{1,31}:[^\s<>]*>`,
    String.raw`\]\(\s{0,99}${DESTINATION}(?:\s{1,99}${TITLE})?\s{0,99}\)`,
    String.raw`\]\[[^\][\x60]{1,200}\]|\[[!^][\w-]{1,80}\]`,
    String.raw`(?<![\w$])\$\$?[^\s$\x60\d](?:[^$\n\x60]{0,200}[^\s$\x60])?\$\$?(?!\w)`,
    String.raw`(?<![\w:]):[a-z_]{2,40}:(?![\w:])`,
    ENTITY_OR_TEMPLATE,
  ].join('|'),
  'g',
);
const DEFINITION = new RegExp(
  String.raw`[ \t]*\[(?!\^)((?:[^\][\\]|\\.){1,999})\]:\s*(?:<[^<>\n]*>|\S+)(?:\s+${TITLE})?[ \t]*(?:\n|$)`,
  'y',
);

export function normaliseLabel(label: string): string {
  return label.trim().toLowerCase().replace(/\s+/g, ' ');
}

/** Reads the link definitions that open a paragraph. Gives the offset after them. */
export function readDefinitions(text: string, base: number, layout: Layout, labels: Set<string>): number {
  let at = 0;
  for (let match = matchAt(DEFINITION, text, 0); match; match = matchAt(DEFINITION, text, at)) {
    const range = rangeOf(match, base);
    labels.add(normaliseLabel(match[1]));
    layout.literals.push(range);
    // `[//]: # (note)` is the usual stand-in for a comment.
    if (/\]: +(?:#|<>) /.test(match[0])) {
      layout.comments.push({ kind: 'text', ...range, bodyStart: range.start, bodyEnd: range.end });
    }
    at += match[0].length;
  }
  return at;
}

/** Where the backtick runs of each length start, so that finding a span's end needs no new search. */
function indexBackticks(text: string): Map<number, number[]> {
  const runs = new Map<number, number[]>();
  for (const { 0: run, index } of allMatches(/`+/g, text)) {
    const starts = runs.get(run.length);
    if (starts) starts.push(index);
    else runs.set(run.length, [index]);
  }
  return runs;
}

/** Reads the text of a paragraph, a heading or a table row, which starts at the offset `base`. */
export function readInline(text: string, base: number, layout: Layout, options: ReadingOptions): void {
  const mask = new Mask(text);
  const spans: Range[] = [];
  let backticks: Map<number, number[]> | undefined;
  let at = 0;
  for (let match = matchAt(INLINE, text, 0); match; match = matchAt(INLINE, text, at)) {
    const { 0: token, 1: openedTag, 2: closedTag, index: start } = match;
    let filler = BREAK;
    at = start + token.length;
    if (token[0] === '`') {
      backticks ??= indexBackticks(text);
      const starts = backticks.get(token.length) ?? [];
      const closing = starts.at(countBefore(starts, (each) => each <= start));
      if (closing !== undefined) at = closing + token.length;
      if (closing !== undefined && token.length < 3) spans.push({ start: base + start, end: base + at });
      if (closing !== undefined) layout.verbatim.push({ start: base + start, end: base + at });
    } else if (token.startsWith('<!--')) {
      const comment = { start, end: at, bodyStart: Math.min(start + 4, at - 3), bodyEnd: at - 3 };
      readComments(text, base, [{ kind: 'comment', ...comment }], layout, options);
    } else if (openedTag && INLINE_CODE.test(openedTag)) {
      at += matchAt(/[^<]*/y, text, at)?.[0].length ?? 0;
    } else if (token[0] === ']') {
      if (token.includes('#')) layout.literals.push({ start: base + start + token.indexOf('#'), end: base + at });
    } else if ('<&{\\'.includes(token[0])) {
      filler = fillerFor(token, openedTag ?? closedTag);
    }
    if (options.readsAll && token.length > 9) (openedTag ? readAttributes : readLinkTitle)(token, base + start, layout);
    mask.hide(start, at, filler);
  }
  layout.passages.push(passageOf(base, mask.toString(), spans));
}
