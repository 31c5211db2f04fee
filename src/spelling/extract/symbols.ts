// /src/spelling/extract/symbols.ts
//
// See /LICENSE for Copyright information

import type { Range } from '../../text/range.js';
import { firstHash, secondHash } from './key-table.js';

const LETTER = 1;
const DIGIT = 2;
const BACKSLASH = 92;
/** Longer runs are encoded data. */
const MAX_SYMBOL_LENGTH = 100;
/** Latin, Greek and Cyrillic letters end here. */
const CLASSES = new Uint8Array(0x530)
  .fill(DIGIT, 48, 58)
  .fill(LETTER, 65, 91)
  .fill(LETTER, 95, 96)
  .fill(LETTER, 97, 123)
  .fill(LETTER, 0xc0);

export interface SymbolSink {
  /** `first` and `second` are the hashes of the symbol. */
  add(text: string, start: number, end: number, first: number, second: number): unknown;
}

/** Adds each identifier in a range of a text to the sink. In `\nname` it adds `name` too. */
export function collectSymbols(text: string, { start: from, end }: Range, sink: SymbolSink): void {
  const classes = CLASSES;
  for (let at = from; at < end; at++) {
    let unit = text.charCodeAt(at);
    if (unit >= 0x530 || classes[unit] === 0) continue;
    const start = at;
    const initial = unit;
    let first = 0;
    let second = 0;
    do {
      first = firstHash(first, unit);
      second = secondHash(second, unit);
      unit = ++at < end ? text.charCodeAt(at) : 0;
    } while (unit < 0x530 && classes[unit] !== 0);
    if (classes[initial] === DIGIT || at - start > MAX_SYMBOL_LENGTH) continue;
    sink.add(text, start, at, first, second);
    const mayBeEscape = (initial === 110 || initial === 114 || initial === 116) && start > from && at - start > 2;
    if (mayBeEscape && text.charCodeAt(start - 1) === BACKSLASH) at = start;
  }
}

export const SYMBOL_PART = /[A-Z]{2,}s(?![a-z])|[A-Z]+(?![a-z])|[A-Z]?[a-z\xdf-\u024f]+/g;

/** Where the match of `SYMBOL_PART` at an offset ends, or that offset if there is none. It is many times as fast. */
export function endOfPart(text: string, start: number, end: number): number {
  let at = start;
  let unit = text.charCodeAt(at);
  while (unit >= 65 && unit <= 90) unit = ++at < end ? text.charCodeAt(at) : 0;
  const isLower = unit >= 97 && unit <= 122;
  if (at > start && !isLower) return at;
  if (at > start + 1) {
    const next = at + 1 < end ? text.charCodeAt(at + 1) : 0;
    return unit === 115 && (next < 97 || next > 122) ? at + 1 : at - 1;
  }
  while ((unit >= 97 && unit <= 122) || (unit >= 0xdf && unit <= 0x24f)) unit = ++at < end ? text.charCodeAt(at) : 0;
  return at;
}

/** Splits `parseHTMLTag` and `parse_html_tag` alike. */
export function partsOf(symbol: string): string[] {
  return symbol.match(SYMBOL_PART) ?? [];
}

/** Whether a name is long and specific enough that prose which has it means that very symbol. */
export function isCompoundName(name: string): boolean {
  return name.length >= 7 && /[a-z\d][A-Z]|[A-Z]{2}[a-z]{2}|[a-zA-Z]_[a-zA-Z]/.test(name);
}
