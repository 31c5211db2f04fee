// /src/spelling/words/symbols.ts
//
// See /LICENSE for Copyright information

import type { Range } from '../../text/range.js';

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
  add(text: string, start: number, end: number): unknown;
}

/** Adds each identifier in a range of a text to the sink. In `\nname` it adds `name` too. */
export function collectSymbols(text: string, { start: from, end }: Range, sink: SymbolSink): void {
  const classes = CLASSES;
  for (let at = from; at < end; at++) {
    let unit = text.charCodeAt(at);
    if (unit >= 0x530 || classes[unit] === 0) continue;
    const start = at;
    const first = unit;
    do {
      unit = ++at < end ? text.charCodeAt(at) : 0;
    } while (unit < 0x530 && classes[unit] !== 0);
    if (classes[first] === DIGIT || at - start > MAX_SYMBOL_LENGTH) continue;
    sink.add(text, start, at);
    const mayBeEscape = (first === 110 || first === 114 || first === 116) && start > from && at - start > 2;
    if (mayBeEscape && text.charCodeAt(start - 1) === BACKSLASH) at = start;
  }
}

export const SYMBOL_PART = /[A-Z]{2,}s(?![a-z])|[A-Z]+(?![a-z])|[A-Z]?[a-z\xdf-\u024f]+/g;

/** Splits `parseHTMLTag` and `parse_html_tag` alike. */
export function partsOf(symbol: string): string[] {
  return symbol.match(SYMBOL_PART) ?? [];
}

/** Whether a name is long and specific enough that prose which has it means that very symbol. */
export function isCompoundName(name: string): boolean {
  return name.length >= 7 && /[a-z\d][A-Z]|[A-Z]{2}[a-z]{2}|[a-zA-Z]_[a-zA-Z]/.test(name);
}
