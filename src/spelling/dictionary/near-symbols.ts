// /src/spelling/dictionary/near-symbols.ts
//
// See /LICENSE for Copyright information

import { editDistance } from '../../text/distance.js';
import { compareText } from '../../text/lines.js';

const MAX_EDITS = 2;

/** What is left of two names without the start and the end that they share. */
function differingParts(a: string, b: string): [string, string] {
  const most = Math.min(a.length, b.length);
  let head = 0;
  let tail = 0;
  while (head < most && a[head] === b[head]) head++;
  while (head + tail < most && a[a.length - 1 - tail] === b[b.length - 1 - tail]) tail++;
  return [a.slice(head, a.length - tail), b.slice(head, b.length - tail)];
}

/** The symbols that differ from a name in one spot, by at most two edits. Nearest first. */
export function nearSymbols(name: string, symbols: readonly string[]): string[] {
  const [start, end] = [name.slice(0, 3).toLowerCase(), name.slice(-3).toLowerCase()];
  return symbols
    .filter((symbol) => Math.abs(symbol.length - name.length) <= MAX_EDITS && symbol !== name)
    .filter((symbol) => symbol.slice(0, 3).toLowerCase() === start || symbol.slice(-3).toLowerCase() === end)
    .map((symbol) => ({ symbol, parts: differingParts(name, symbol) }))
    .filter(({ parts }) => parts.every(({ length }) => length <= MAX_EDITS + 1))
    .map(({ symbol, parts }) => ({ symbol, distance: editDistance(...parts) }))
    .filter(({ distance }) => distance <= MAX_EDITS)
    .sort((a, b) => a.distance - b.distance || compareText(a.symbol, b.symbol))
    .map(({ symbol }) => symbol);
}
