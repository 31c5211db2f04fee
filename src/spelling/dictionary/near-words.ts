// /src/spelling/dictionary/near-words.ts
//
// See /LICENSE for Copyright information

import { type Bucket, fromBytes, letterSetOf, MAX_WORD_BYTES, toBytes } from './bucket.js';
import { EditMeter } from './edit-costs.js';
import { EditCounter } from './edit-counter.js';
import type { WordTable } from './word-table.js';

/** Edits that cost less than this each are too rare in a series to search for. */
const COST_PER_EDIT = 3;
/** First letters that sound alike, or that are silent, as the k of "knowledge" is. */
const OTHER_STARTS: ReadonlyMap<string, string> = new Map(
  Object.entries({ a: 'e', e: 'ai', i: 'eu', u: 'i', c: 'k', k: 'c', s: 'c', f: 'p', n: 'k', r: 'w' }),
);

/** The index of the next letter set that lacks at most `maxGone` of the typed letters and adds at most `maxNew`. */
function nextAlike(sets: Int32Array, from: number, typed: number, maxGone: number, maxNew: number): number {
  // A step with 1 clears the lowest bit, and one with 0 does nothing.
  const firstNew = Math.min(maxNew, 1);
  const firstGone = Math.min(maxGone, 1);
  for (let at = from; at < sets.length; at++) {
    let added = sets[at] & ~typed;
    let gone = typed & ~sets[at];
    added &= added - firstNew;
    gone &= gone - firstGone;
    if (((added & (added - maxNew + firstNew)) | (gone & (gone - maxGone + firstGone))) === 0) return at;
  }
  return -1;
}

function maxEditsFor({ length }: string): number {
  return length < 5 ? 1 : length < 9 ? 2 : 3;
}

/** Whether a search for the typed word could find the other. */
export function isInReach(typed: string, word: string): boolean {
  const edits = maxEditsFor(typed);
  return (
    Math.abs(word.length - typed.length) <= edits &&
    new EditCounter(toBytes(typed)).count(toBytes(word), 0, word.length) <= edits
  );
}

/** A search for the words that a few edits would turn into one typed word. */
export class NearWords {
  /** Each word that was found, with what its edits cost. */
  readonly costs = new Map<string, number>();
  private readonly typed: Uint8Array;
  private readonly edits: number;
  private counter: EditCounter | undefined;
  private meter: EditMeter | undefined;

  /** `limit` is the most that the edits may cost. */
  constructor(
    private readonly word: string,
    private readonly limit: number,
    maxEdits = maxEditsFor(word),
  ) {
    const typed = toBytes(word);
    this.typed = typed.length > MAX_WORD_BYTES - 3 ? new Uint8Array() : typed;
    this.edits = Math.min(maxEdits, Math.floor(limit / COST_PER_EDIT) || 1);
  }

  searchBuckets(source: { bucket(firstByte: number, length: number): Bucket }, firstBytes?: readonly number[]): void {
    const { typed, edits } = this;
    if (typed.length < 2 || this.limit <= 0) return;
    const reach = Math.min(edits, 2);
    const typedSet = letterSetOf(typed, 0, typed.length);
    for (const first of firstBytes ?? new Set([typed[0], typed[1], ...toBytes(OTHER_STARTS.get(this.word[0]) ?? '')])) {
      // An edit in the first letter is costly, and leaves room for one more at the most.
      const most = first === typed[0] ? edits : reach;
      for (let length = typed.length - reach; length <= typed.length + most; length++) {
        const { letters, letterSets } = source.bucket(first, length);
        // A word that is shorter by the whole reach has no edit left with which to bring in a letter.
        const maxNew = Math.min(reach, reach + length - typed.length);
        const maxGone = Math.min(reach, reach + typed.length - length);
        let at = nextAlike(letterSets, 0, typedSet, maxGone, maxNew);
        for (; at >= 0; at = nextAlike(letterSets, at + 1, typedSet, maxGone, maxNew)) {
          const start = at * length;
          this.counter ??= new EditCounter(typed);
          if (this.counter.count(letters, start, start + length) <= most)
            this.consider(letters.subarray(start, start + length));
        }
      }
    }
  }

  /** An edit of the first letter may lead to any bucket, so each possible one is looked up. */
  searchFirstLetters(table: WordTable): void {
    const { typed } = this;
    if (typed.length < 2 || this.limit < COST_PER_EDIT) return;
    const lookUp = (meant: Uint8Array): void => {
      const id = table.findBytes(meant, meant.length);
      if (id >= 0 && table.frequencies[id] > 0) this.consider(meant);
    };
    const meant = new Uint8Array(typed.length + 1);
    meant.set(typed, 1);
    const replaced = meant.subarray(1);
    for (const word of [meant, replaced]) for (word[0] = 97; word[0] <= 122; word[0]++) lookUp(word);
    lookUp(typed.subarray(1));
    replaced.set([typed[1], typed[0]]);
    lookUp(replaced);
  }

  private consider(meant: Uint8Array): void {
    this.meter ??= new EditMeter(this.typed);
    const cost = this.meter.cost(meant, this.limit);
    if (cost > 0 && cost <= this.limit) this.costs.set(fromBytes(meant), cost);
  }
}
