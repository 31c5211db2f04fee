// /src/languages/readers/fortran.ts
//
// Text in fixed-form Fortran, which runs over the end of its line without any mark.
//
// See /LICENSE for Copyright information

import { lineEndAt, matchAt } from '../../text/lines.js';
import type { Cursor } from '../syntax.js';

/** Any comment lines, and then the margin of a line that continues the statement. */
const CONTINUATION = /\n(?:(?:[c*!].*|[ \t]*)\n){0,20}(?: {5}[^\s0]|\t[1-9])/iy;

export function readFixedFormString(cursor: Cursor, { index, 0: quote }: RegExpExecArray): number {
  const { text } = cursor;
  let at = index + 1;
  while (at < text.length && (text[at] !== quote || text[at + 1] === quote)) {
    const step = text[at] === '\n' ? matchAt(CONTINUATION, text, at)?.[0].length : 1 + Number(text[at] === quote);
    if (step === undefined) break;
    at += step;
  }
  const end = text[at] === quote ? at + 1 : at;
  cursor.add('string', index, end);
  return end;
}

/** `5HHELLO` gives its length and has no closing mark. Where it is longer than its line, it takes the whole statement. */
export function readHollerith(cursor: Cursor, { index, 1: length }: RegExpExecArray): number {
  const { text } = cursor;
  const wanted = index + 1 + Number(length);
  let end = Math.min(wanted, lineEndAt(text, index));
  if (end < wanted) {
    for (let next = matchAt(CONTINUATION, text, end); next; next = matchAt(CONTINUATION, text, end))
      end = lineEndAt(text, end + next[0].length);
  }
  cursor.add('string', index, end);
  return end;
}
