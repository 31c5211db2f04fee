// /src/spelling/dictionary/public-words.ts
//
// What public repositories show of a word: how many use it, and how many corrected it.
//
// See /LICENSE for Copyright information

import { hashOfWord } from '../../text/hash.js';
import { countBefore } from '../../text/range.js';
import { ALPHABET_SIZE, forEachTrigram } from './letters.js';

export interface PublicUse {
  /** The projects that have the word anywhere. */
  projects: number;
  /** Those that have it in several files. A typo seldom gets so far. */
  regulars: number;
}

export interface PublicCorrection {
  /** What it was most often corrected to. */
  right: string;
  /** The projects that corrected it, and those of them that chose `right`. */
  projects: number;
  agreeing: number;
}

const UNUSED: PublicUse = { projects: 0, regulars: 0 };
const TRIGRAMS = ALPHABET_SIZE ** 3;
const HEADER_INTS = 3;
const MAX_COUNT = 255;
/** A count of uses is rounded down to one of these, so that two fit in a byte. */
const USE_STEPS = [0, 1, 2, 3, 4, 5, 6, 8, 11, 15, 21, 30, 45, 70, 110, 170];
/** A trigram's byte counts tenths of a nat. */
const STEPS_PER_NAT = 10;
/** The count of a trigram that was never seen. */
const SMOOTHING = 0.05;

/** The words themselves would take twice the room, and one lookup in 20,000 meets another word's hash. */
function indexIn(hashes: Int32Array, word: string): number {
  const hash = hashOfWord(word);
  const index = countBefore(hashes, (other) => other < hash);
  return hashes[index] === hash ? index : -1;
}

function stepOf(count: number): number {
  return USE_STEPS.findLastIndex((step) => step <= count);
}

function byHash<Value>(entries: ReadonlyMap<string, Value>): [hash: number, value: Value][] {
  return [...entries].map(([word, value]): [number, Value] => [hashOfWord(word), value]).sort((a, b) => a[0] - b[0]);
}

/** The cost of each letter after each two, among some words. */
function trigramCosts(words: Iterable<string>): Uint8Array {
  const counts = new Float64Array(TRIGRAMS).fill(SMOOTHING);
  for (const word of words) forEachTrigram(word, (index) => counts[index]++);
  return Uint8Array.from(counts, (count, index) => {
    const first = index - (index % ALPHABET_SIZE);
    const total = counts.subarray(first, first + ALPHABET_SIZE).reduce((sum, each) => sum + each);
    return Math.min(MAX_COUNT, Math.round(Math.log(total / count) * STEPS_PER_NAT));
  });
}

/** Is used straight from its buffer, which must start at a multiple of four bytes. All words are passed in folded. */
export class PublicWords {
  private readonly used: Int32Array;
  private readonly corrected: Int32Array;
  /** For each corrected word, the offset of its right word in `rightWords`. A line feed ends each. */
  private readonly rightOffsets: Int32Array;
  /** Two counts in one byte for each used word, and two bytes for each corrected one. */
  private readonly useCounts: Uint8Array;
  private readonly correctionCounts: Uint8Array;
  private readonly termTrigrams: Uint8Array;
  private readonly typoTrigrams: Uint8Array;
  private readonly rightWords: Uint8Array;

  constructor({ buffer, byteOffset }: Uint8Array) {
    const [used, corrected, rightBytes] = new Int32Array(buffer, byteOffset, HEADER_INTS);
    let end = byteOffset + HEADER_INTS * 4;
    const skip = (bytes: number): number => {
      end += bytes;
      return end - bytes;
    };
    this.used = new Int32Array(buffer, skip(used * 4), used);
    this.corrected = new Int32Array(buffer, skip(corrected * 4), corrected);
    this.rightOffsets = new Int32Array(buffer, skip(corrected * 4), corrected);
    this.useCounts = new Uint8Array(buffer, skip(used), used);
    this.correctionCounts = new Uint8Array(buffer, skip(corrected * 2), corrected * 2);
    this.termTrigrams = new Uint8Array(buffer, skip(TRIGRAMS), TRIGRAMS);
    this.typoTrigrams = new Uint8Array(buffer, skip(TRIGRAMS), TRIGRAMS);
    this.rightWords = new Uint8Array(buffer, skip(rightBytes), rightBytes);
  }

  /** `terms` are words outside the dictionary that people write on purpose. */
  static pack(
    usage: ReadonlyMap<string, PublicUse>,
    corrections: ReadonlyMap<string, PublicCorrection>,
    terms: readonly string[],
  ): Uint8Array[] {
    const [used, corrected] = [byHash(usage), byHash(corrections)];
    const offsets = new Map<string, number>();
    let rightWords = '';
    for (const right of new Set([...corrections.values()].map((each) => each.right))) {
      offsets.set(right, rightWords.length);
      rightWords += `${right}\n`;
    }
    const ints = [
      [used.length, corrected.length, rightWords.length],
      used.map(([hash]) => hash),
      corrected.map(([hash]) => hash),
      corrected.map(([, { right }]) => offsets.get(right) ?? 0),
    ];
    const counts = [
      used.map(([, { projects, regulars }]) => (stepOf(projects) << 4) | stepOf(regulars)),
      corrected.flatMap(([, { projects, agreeing }]) => [projects, agreeing]),
    ];
    return [
      new Uint8Array(Int32Array.from(ints.flat()).buffer),
      Uint8Array.from(counts.flat(), (count) => Math.min(count, MAX_COUNT)),
      trigramCosts(terms),
      trigramCosts(corrections.keys()),
      new TextEncoder().encode(rightWords),
    ];
  }

  useOf(word: string): PublicUse {
    const index = indexIn(this.used, word);
    if (index < 0) return UNUSED;
    return { projects: USE_STEPS[this.useCounts[index] >> 4], regulars: USE_STEPS[this.useCounts[index] & 15] };
  }

  correctionOf(word: string): PublicCorrection | undefined {
    const index = indexIn(this.corrected, word);
    if (index < 0) return undefined;
    const { rightWords, correctionCounts: counts } = this;
    const start = this.rightOffsets[index];
    const right = String.fromCharCode(...rightWords.subarray(start, rightWords.indexOf(10, start)));
    return { right, projects: counts[index * 2], agreeing: counts[index * 2 + 1] };
  }

  /** The log probability of a word's letters among the terms that people coin, or among their typos. */
  letterLikelihood(word: string, among: 'terms' | 'typos'): number {
    const costs = among === 'terms' ? this.termTrigrams : this.typoTrigrams;
    let sum = 0;
    forEachTrigram(word, (index) => {
      sum += costs[index];
    });
    return -sum / STEPS_PER_NAT;
  }
}
