// /src/languages/readers/delimited.ts
//
// See /LICENSE for Copyright information

import { matchAt } from '../../text/lines.js';
import { CLOSING_BRACKET, type Cursor, type Reader, type RegionKind } from '../syntax.js';
import { expectsOperand } from './operand.js';

/** The offset after the partner of the delimiter at `start`, or -1. Brackets nest. */
function skipDelimited(text: string, start: number): number {
  const open = text[start];
  const close = CLOSING_BRACKET.get(open) ?? open;
  let depth = 0;
  for (let at = start + 1; at < text.length; at++) {
    if (text[at] === '\\') at++;
    else if (text[at] === close && depth-- === 0) return at + 1;
    else if (text[at] === open) depth++;
  }
  return -1;
}

function finish(cursor: Cursor, start: number, end: number): number | undefined {
  if (end < 0) return cursor.giveUp(start, cursor.text.length);
  cursor.add('string', start, end);
  return end;
}

/** A literal whose opening ends in a delimiter of the writer's choice: `%w[a b]`, `q{a}`, `~r/a/`. */
export function readDelimited(cursor: Cursor, opening: RegExpExecArray): number | undefined {
  return finish(cursor, opening.index, skipDelimited(cursor.text, opening.index + opening[0].length - 1));
}

/** Ruby's `%(a)`, which is a remainder where no value is expected. */
export function readPercentLiteral(cursor: Cursor, opening: RegExpExecArray): number | undefined {
  const isArgument = cursor.text[opening.index - 1] === ' ' && /[a-z({[]/i.test(opening[0]);
  return isArgument || expectsOperand(cursor, opening.index) ? readDelimited(cursor, opening) : undefined;
}

/** Perl's `s/a/b/` and `tr{a}{b}`. */
export function readSubstitution(cursor: Cursor, opening: RegExpExecArray): number | undefined {
  const { text } = cursor;
  const first = opening.index + opening[0].length - 1;
  const middle = skipDelimited(text, first);
  if (middle < 0) return finish(cursor, opening.index, middle);
  const gap = matchAt(/\s*/y, text, middle)?.[0].length ?? 0;
  const second = CLOSING_BRACKET.has(text[first]) ? middle + gap : middle - 1;
  return finish(cursor, opening.index, skipDelimited(text, second));
}

/** Reads up to the end of a global pattern's next match, or to the end of the text. */
export function until(kind: RegionKind, closing: RegExp): Reader {
  return (cursor, opening) => {
    const match = matchAt(closing, cursor.text, opening.index + opening[0].length);
    const end = match ? match.index + match[0].length : cursor.text.length;
    cursor.add(kind, opening.index, end);
    return end;
  };
}
