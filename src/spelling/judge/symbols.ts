// /src/spelling/judge/symbols.ts
//
// See /LICENSE for Copyright information

import { editDistance } from '../../text/distance.js';
import { compareText } from '../../text/lines.js';
import type { Vocabulary } from '../words/vocabulary.js';

const KEY_LENGTH = 3;
/** Generated code may have thousands of names that start alike. So many near names tell nothing. */
const MAX_SHELF = 2000;

/** A memo of a pure function: the symbols of each vocabulary, by length and by how they start or end. */
const SHELVES = new WeakMap<Vocabulary, Map<number, string[]>>();

/** Keys may collide, which only makes a shelf longer. */
function keyOf(symbol: string, from: number, length: number): number {
  let key = length;
  for (let at = from; at < from + KEY_LENGTH; at++) key = key * 32 + (symbol.charCodeAt(at) & 31);
  return key;
}

function shelvesOf(vocabulary: Vocabulary): Map<number, string[]> {
  const known = SHELVES.get(vocabulary);
  if (known) return known;
  const shelves = new Map<number, string[]>();
  const put = (key: number, symbol: string): void => {
    if (!shelves.get(key)?.push(symbol)) shelves.set(key, [symbol]);
  };
  vocabulary.symbols('codeSymbols').forEach((symbol) => {
    put(keyOf(symbol, 0, symbol.length), symbol);
    put(-keyOf(symbol, symbol.length - KEY_LENGTH, symbol.length), symbol);
  });
  SHELVES.set(vocabulary, shelves);
  return shelves;
}

/** What is left of two names without the start and the end that they share. */
function differingParts(a: string, b: string): [string, string] {
  const most = Math.min(a.length, b.length);
  let head = 0;
  let tail = 0;
  while (head < most && a[head] === b[head]) head++;
  while (head + tail < most && a[a.length - 1 - tail] === b[b.length - 1 - tail]) tail++;
  return [a.slice(head, a.length - tail), b.slice(head, b.length - tail)];
}

/** The symbols of the code that differ from a name in one spot, by at most `reach` edits. Nearest first. */
export function nearSymbols(name: string, vocabulary: Vocabulary, reach: number): string[] {
  const shelves = shelvesOf(vocabulary);
  const distances = new Map<string, number>();
  for (let length = name.length - reach; length <= name.length + reach; length++) {
    for (const key of [keyOf(name, 0, length), -keyOf(name, name.length - KEY_LENGTH, length)]) {
      const shelf = shelves.get(key) ?? [];
      for (let at = 0; at < shelf.length && shelf.length <= MAX_SHELF; at++) {
        const parts = differingParts(name, shelf[at]);
        if (Math.max(parts[0].length, parts[1].length) <= reach + 1) distances.set(shelf[at], editDistance(...parts));
      }
    }
  }
  return [...distances]
    .filter(([, distance]) => distance > 0 && distance <= reach)
    .sort(([a, first], [b, second]) => first - second || compareText(a, b))
    .map(([symbol]) => symbol);
}
