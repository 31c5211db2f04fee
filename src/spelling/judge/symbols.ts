import { editDistance } from '../../text/distance.js';
import { compareText } from '../../text/lines.js';
import type { Vocabulary } from '../words/vocabulary.js';

const KEY_LENGTH = 3;
const MAX_DISTANCE = 2;
/** Generated code may have thousands of names that start alike. So many near names tell nothing. */
const MAX_SHELF = 2000;

/** A memo of a pure function: the symbols of each vocabulary, by length and by how they start or end. */
const SHELVES = new WeakMap<Vocabulary, Map<string, string[]>>();

function keysOf(symbol: string, length: number): string[] {
  return [
    `${length}<${symbol.slice(0, KEY_LENGTH)}`.toLowerCase(),
    `${length}>${symbol.slice(-KEY_LENGTH)}`.toLowerCase(),
  ];
}

function shelvesOf(vocabulary: Vocabulary): Map<string, string[]> {
  let shelves = SHELVES.get(vocabulary);
  if (shelves) return shelves;
  shelves = new Map();
  for (const symbol of vocabulary.symbols.words()) {
    for (const key of symbol.length > KEY_LENGTH ? keysOf(symbol, symbol.length) : []) {
      const shelf = shelves.get(key);
      if (shelf) shelf.push(symbol);
      else shelves.set(key, [symbol]);
    }
  }
  SHELVES.set(vocabulary, shelves);
  return shelves;
}

function letterSet(symbol: string): number {
  let set = 0;
  for (let at = 0; at < symbol.length; at++) set |= 1 << (symbol.charCodeAt(at) & 31);
  return set;
}

function countBits(set: number): number {
  let count = 0;
  for (let rest = set; rest !== 0; rest &= rest - 1) count++;
  return count;
}

/** The symbols of the code that are at most two edits from a name, nearest first. */
export function nearSymbols(name: string, vocabulary: Vocabulary): string[] {
  const shelves = shelvesOf(vocabulary);
  const letters = letterSet(name);
  const distances = new Map<string, number>();
  for (let length = name.length - MAX_DISTANCE; length <= name.length + MAX_DISTANCE; length++) {
    for (const key of keysOf(name, length)) {
      const shelf = shelves.get(key) ?? [];
      for (const symbol of shelf.length > MAX_SHELF ? [] : shelf) {
        if (countBits(letters ^ letterSet(symbol)) > MAX_DISTANCE || distances.has(symbol)) continue;
        distances.set(symbol, editDistance(name, symbol));
      }
    }
  }
  return [...distances]
    .filter(([, distance]) => distance > 0 && distance <= MAX_DISTANCE)
    .sort(([a, first], [b, second]) => first - second || compareText(a, b))
    .map(([symbol]) => symbol);
}
