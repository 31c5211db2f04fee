// /src/languages/prose/fences.ts
//
// See /LICENSE for Copyright information

import { allMatches, endsLine, lineEndAt, matchAt, startsLine } from '../../text/lines.js';
import { type Range, rangeOf } from '../../text/range.js';

/** The end of the paragraph at `from`, and `least` if it ends before that. */
export function paragraphEndAt(text: string, from: number, least = from): number {
  return Math.max(least, matchAt(/\n[ \t]*\n/g, text, Math.max(0, from))?.index ?? text.length);
}

/** Code between runs of backticks in free text. A run without a partner hides nothing past its paragraph. */
export function findFences(text: string): Range[] {
  const runs = allMatches(/`{3,}/g, text).map((run) => rangeOf(run));
  const fences: Range[] = [];
  let paragraphEnd = -1;
  for (let at = 0; at < runs.length; at++) {
    const [{ start, end }, next] = [runs[at], runs.at(at + 1)];
    if (start > paragraphEnd) paragraphEnd = paragraphEndAt(text, start);
    const opensBlock = startsLine(text, start) || matchAt(/\w*[ \t]*\n/y, text, end) !== null;
    const closesBlock = next && startsLine(text, next.start) && endsLine(text, next.end);
    if (next && (next.start < paragraphEnd || (opensBlock && closesBlock))) fences.push({ start, end: runs[++at].end });
    else fences.push({ start, end: opensBlock ? Math.max(paragraphEnd, lineEndAt(text, end)) : end });
  }
  return fences;
}
