// /src/engine/ignored-text.ts
//
// See /LICENSE for Copyright information

import type { SourceFile } from '../../checks/check.js';
import type { Layout } from '../languages/layout.js';
import type { Region } from '../languages/syntax.js';
import type { Guard, UserPattern } from '../settings/patterns.js';
import type { Document } from '../text/document.js';
import { allMatches, type Line, matchAt, splitLines } from '../text/lines.js';
import { GLUE, Mask } from '../text/passage.js';
import { countBefore, mergeRanges, type Range, rangeAt, rangeOf } from '../text/range.js';
import type { LineNotice } from './analysis.js';
import type { Profile } from './profile.js';

/** Each line, and each comment line without its mark, with and without the blanks after the mark. */
function linesToTry(text: string, comments: readonly Region[]): Pick<Line, 'start' | 'text'>[] {
  const lines: Pick<Line, 'start' | 'text'>[] = splitLines(text);
  for (const { bodyStart, bodyEnd } of comments) {
    for (const line of splitLines(text.slice(bodyStart, bodyEnd))) {
      const margin = /^(?:[ \t]*\*+(?!\S)|[/!#;%]+)?[ \t]*/.exec(line.text)?.[0].length ?? 0;
      for (const cut of new Set([0, margin]))
        lines.push({ start: bodyStart + line.start + cut, text: line.text.slice(cut) });
    }
  }
  return lines;
}

function findBlocks(
  document: Document,
  { open, close }: Profile['ignoreBlocks'][number],
  notices: LineNotice[],
): Range[] {
  const { text } = document;
  const blocks: Range[] = [];
  for (let opening = matchAt(open.regex, text, 0); opening; ) {
    const closing = matchAt(close.regex, text, rangeOf(opening).end);
    if (!closing) {
      const message = `the block that ${open.text} opens is never closed by ${close.text}, so it hides nothing`;
      notices.push({ line: document.lineAt(opening.index), message });
      break;
    }
    blocks.push({ start: opening.index, end: rangeOf(closing).end });
    opening = matchAt(open.regex, text, Math.max(rangeOf(closing).end, opening.index + 1));
  }
  return blocks;
}

/** What `blockRegexps`, `ignoreBlocks` and `spelling.ignoreRegexps` hide in one file. */
export class IgnoredText {
  readonly notices: LineNotice[] = [];
  private readonly ranges: Range[];
  private readonly forWords: Range[];

  private readonly document: Document;

  constructor(file: SourceFile, profile: Profile, guard: Guard) {
    const { document } = file;
    this.document = document;
    const lines = profile.blockRegexps.length > 0 ? linesToTry(document.text, file.regions.comments) : [];
    const matchesOf = ({ regex }: UserPattern): Range[] =>
      lines.flatMap(({ start, text }) => allMatches(regex, text).map((match) => rangeOf(match, start)));
    const inText = (pattern: UserPattern): Range[] =>
      guard(pattern, () => allMatches(pattern.regex, document.text).map((match) => rangeOf(match)));
    this.forWords = mergeRanges(profile.ignoreRegexps.flatMap(inText));
    this.ranges = mergeRanges([
      ...profile.blockRegexps.flatMap((pattern) => guard(pattern, () => matchesOf(pattern))),
      ...profile.ignoreBlocks.flatMap((block) =>
        guard({ ...block.open, text: `${block.open.text} or ${block.close.text}` }, () =>
          guard(block.close, () => findBlocks(document, block, this.notices)),
        ),
      ),
    ]);
  }

  /** Takes the hidden text out of the prose. A word that is hidden in part is not read at all. */
  mask(layout: Layout): void {
    const { ranges } = this;
    for (const passage of ranges.length > 0 ? layout.passages : []) {
      const end = passage.start + passage.text.length;
      const mask = new Mask(passage.text);
      for (let at = countBefore(ranges, (range) => range.end <= passage.start); ranges[at]?.start < end; at++) {
        mask.hide(ranges[at].start - passage.start, Math.min(ranges[at].end, end) - passage.start, GLUE);
      }
      passage.text = mask.toString();
    }
  }

  hidesWord({ start, end }: Range): boolean {
    return this.forWords.length > 0 && Boolean(rangeAt(this.forWords, start) ?? rangeAt(this.forWords, end - 1));
  }

  hides({ start, end }: Range, word: string | undefined): boolean {
    if (this.ranges.length === 0) return false;
    if (word !== undefined) return Boolean(rangeAt(this.ranges, start) ?? rangeAt(this.ranges, end - 1));
    const last = rangeAt(this.ranges, end - 1);
    // A match on a comment's text hides a finding about its whole line, mark and all.
    return last !== undefined && !/[\p{L}\d]/u.test(this.document.text.slice(start, last.start));
  }
}
