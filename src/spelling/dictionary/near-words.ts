import { SlipMeter } from './slips.js';
import { fromBytes, MAX_WORD_BYTES, toBytes, type WordTable } from './word-table.js';

export interface NearWord {
  word: string;
  /** What the slips from this word to the typed one cost. */
  cost: number;
}

/** First letters that sound alike, as in `fysical` and `nowledge`. */
const OTHER_STARTS: ReadonlyMap<string, string> = new Map(
  Object.entries({ a: 'e', e: 'ai', i: 'eu', u: 'i', c: 'k', k: 'c', s: 'c', f: 'p', n: 'k', r: 'w' }),
);

function letterSet(bytes: Uint8Array, start: number, end: number): number {
  let set = 0;
  for (let at = start; at < end; at++) set |= 1 << (bytes[at] & 31);
  return set;
}

function hasMoreBits(set: number, most: number): boolean {
  let rest = set;
  for (let count = 0; count < most; count++) rest &= rest - 1;
  return rest !== 0;
}

/** Finds the words of a table that a few slips would turn into the typed word. */
export class NearWords {
  /** For each shelf that was read: the place and the letter set of every word that may be suggested. */
  private readonly shelves = new Map<number, number[]>();

  constructor(private readonly table: WordTable) {}

  find(word: string, limit: number): NearWord[] {
    const typed = toBytes(word);
    if (typed.length < 2 || typed.length > MAX_WORD_BYTES - 3) return [];
    const meter = new SlipMeter(typed);
    const found = new Map<string, number>();
    const consider = (meant: Uint8Array): void => {
      const cost = meter.cost(meant, limit);
      if (cost > 0 && cost <= limit) found.set(fromBytes(meant), cost);
    };
    const reach = typed.length < 5 ? 1 : 2;
    const longest = typed.length + (typed.length < 9 ? reach : 3);
    const typedSet = letterSet(typed, 0, typed.length);
    for (const first of new Set([typed[0], typed[1], ...toBytes(OTHER_STARTS.get(word[0]) ?? '')])) {
      for (let length = typed.length - reach; length <= longest; length++) {
        const shelf = this.shelfAt(first, length);
        // A word that is shorter by the whole reach has no slip left with which to bring in a letter.
        const mostNew = Math.min(reach, reach + length - typed.length);
        const mostGone = Math.max(0, Math.min(reach, reach + typed.length - length));
        for (let at = 0; at < shelf.length; at += 2) {
          const set = shelf[at + 1];
          if (hasMoreBits(typedSet & ~set, mostGone) || hasMoreBits(set & ~typedSet, mostNew)) continue;
          if (!hasMoreBits(set ^ typedSet, 3)) consider(this.table.letters.subarray(shelf[at], shelf[at] + length));
        }
      }
    }
    this.tryFirstLetters(typed, consider);
    return [...found].map(([near, cost]) => ({ word: near, cost }));
  }

  /** A wrong or missing first letter leads to another shelf, so each possible one is looked up. */
  private tryFirstLetters(typed: Uint8Array, consider: (meant: Uint8Array) => void): void {
    const longer = new Uint8Array(typed.length + 1);
    longer.set(typed, 1);
    for (const meant of [longer, typed.slice()]) {
      for (meant[0] = 97; meant[0] <= 122; meant[0]++) {
        const id = this.table.findBytes(meant, meant.length);
        if (id >= 0 && this.table.frequencies[id] > 0) consider(meant);
      }
    }
  }

  private shelfAt(first: number, length: number): number[] {
    const known = this.shelves.get(first * 256 + length);
    if (known) return known;
    const { letters, frequencies } = this.table;
    const { firstId, count, offset } = this.table.shelf(first, length);
    const shelf: number[] = [];
    for (let index = 0, start = offset; index < count; index++, start += length) {
      if (frequencies[firstId + index] > 0) shelf.push(start, letterSet(letters, start, start + length));
    }
    this.shelves.set(first * 256 + length, shelf);
    return shelf;
  }
}
