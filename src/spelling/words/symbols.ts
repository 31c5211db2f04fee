import type { Range } from '../../text/range.js';
import { Tally } from './tally.js';

const LETTER = 1;
const DIGIT = 2;
const BACKSLASH = 92;
/** Longer runs are encoded data. */
const MAX_SYMBOL_LENGTH = 100;
const CLASSES = Uint8Array.from({ length: 0x530 }, (_, unit) => {
  const isLetter = (unit | 32) >= 97 && (unit | 32) <= 122;
  if (unit >= 48 && unit <= 57) return DIGIT;
  return isLetter || unit === 95 || (unit >= 0xc0 && unit !== 0xd7 && unit !== 0xf7) ? LETTER : 0;
});

function classOf(unit: number): number {
  return unit < 0x530 ? CLASSES[unit] : 0;
}

function addSymbols(tally: Tally, text: string, from: number, end: number): void {
  for (let at = from; at < end; at++) {
    const first = classOf(text.charCodeAt(at));
    if (first === 0) continue;
    const start = at;
    for (at++; at < end && classOf(text.charCodeAt(at)) !== 0; ) at++;
    if (first === DIGIT || at - start > MAX_SYMBOL_LENGTH) continue;
    tally.add(start, at);
    const followsEscape = start > 0 && text.charCodeAt(start - 1) === BACKSLASH && 'nrt'.includes(text[start]);
    if (followsEscape && at - start > 2 && classOf(text.charCodeAt(start + 1)) === LETTER) tally.add(start + 1, at);
  }
}

/** The identifiers in some ranges of a text. */
export function tallySymbols(text: string, ranges: readonly Range[] = [{ start: 0, end: text.length }]): Tally {
  const tally = new Tally(text);
  for (const { start, end } of ranges) addSymbols(tally, text, start, end);
  return tally;
}

export const SYMBOL_PART = /[A-Z]{2,}s(?![a-z])|[A-Z]+(?![a-z])|[A-Z]?[a-z\xdf-\u024f]+/g;

/** Splits `parseHTMLTag` and `parse_html_tag` alike. */
export function partsOf(symbol: string): string[] {
  return symbol.match(SYMBOL_PART) ?? [];
}
