// /src/spelling/dictionary/word-table.ts
//
// See /LICENSE for Copyright information

import { type Bucket, letterSetOf, MAX_WORD_BYTES, toBytes } from './bucket.js';

export interface WordEntry {
  /** In lower case. */
  word: string;
  flags: number;
  /** From 1 to 255 for words that may be suggested, else 0. */
  frequency: number;
}

const LENGTHS = MAX_WORD_BYTES + 1;
const BUCKETS = 256 * LENGTHS;
const INDEX_LENGTH = (BUCKETS + 1) * 2;
const EMPTY: Bucket = { letters: new Uint8Array(), letterSets: new Int32Array() };

/**
 * A set of words that is used straight from its buffer. The words lie in buckets, sorted and without
 * separators, so a lookup is a binary search, and a search for near words reads a few buckets only.
 *
 * The buffer holds each bucket's first id and offset, then for each word its letter set, its flags and its
 * frequency, then the letters in UTF-8. It must start at a multiple of four bytes.
 */
export class WordTable {
  readonly flags: Uint16Array;
  readonly frequencies: Uint8Array;
  readonly byteLength: number;
  private readonly index: Int32Array;
  private readonly letterSets: Int32Array;
  private readonly letters: Uint8Array;
  private readonly buckets = new Map<number, Bucket>();
  private readonly scratch = new Uint8Array(LENGTHS);
  private lastWord = '';
  private lastId = -1;

  constructor({ buffer, byteOffset }: Uint8Array) {
    this.index = new Int32Array(buffer, byteOffset, INDEX_LENGTH);
    const [count, size] = this.index.subarray(-2);
    this.letterSets = new Int32Array(buffer, byteOffset + INDEX_LENGTH * 4, count);
    this.flags = new Uint16Array(buffer, this.letterSets.byteOffset + count * 4, count);
    this.frequencies = new Uint8Array(buffer, this.flags.byteOffset + count * 2, count);
    this.letters = new Uint8Array(buffer, this.frequencies.byteOffset + count, size);
    this.byteLength = byteLengthOf(count, size);
  }

  /** The words must be distinct. Those that are too long are left out. */
  static pack(entries: readonly WordEntry[]): Uint8Array {
    // One character for each byte, so that the keys sort as the bytes do.
    const keyed = entries
      .map((entry) => ({ entry, key: String.fromCharCode(...toBytes(entry.word.slice(0, LENGTHS))) }))
      .filter(({ key }) => key.length > 0 && key.length <= MAX_WORD_BYTES)
      .sort((a, b) => bucketOf(a.key) - bucketOf(b.key) || (a.key < b.key ? -1 : 1));
    const size = keyed.reduce((sum, { key }) => sum + key.length, 0);
    const buffer = new Uint8Array(byteLengthOf(keyed.length, size));
    new Int32Array(buffer.buffer, 0, INDEX_LENGTH).set([keyed.length, size], BUCKETS * 2);
    const { index, letterSets, flags, frequencies, letters } = new WordTable(buffer);
    for (let bucket = 0, id = 0, offset = 0; bucket < BUCKETS; bucket++) {
      index.set([id, offset], bucket * 2);
      for (; id < keyed.length && bucketOf(keyed[id].key) === bucket; id++) {
        const { entry, key } = keyed[id];
        for (let at = 0; at < key.length; at++) letters[offset++] = key.charCodeAt(at);
        // No typed word is near the set of all letters, so a search passes over what is never suggested.
        letterSets[id] = entry.frequency > 0 ? letterSetOf(letters, offset - key.length, offset) : -1;
        flags[id] = entry.flags;
        frequencies[id] = entry.frequency;
      }
    }
    return buffer;
  }

  bucket(firstByte: number, length: number): Bucket {
    const { index } = this;
    const at = (firstByte * LENGTHS + length) * 2;
    if (index[at] === index[at + 2]) return EMPTY;
    const bucket = this.buckets.get(at) ?? {
      letters: this.letters.subarray(index[at + 1], index[at + 3]),
      letterSets: this.letterSets.subarray(index[at], index[at + 2]),
    };
    this.buckets.set(at, bucket);
    return bucket;
  }

  /** The id of a word in lower case, or -1. */
  find(word: string): number {
    // A caller mostly has several questions about one word.
    if (word !== this.lastWord) this.lastId = this.search(word);
    this.lastWord = word;
    return this.lastId;
  }

  private search(word: string): number {
    const { scratch } = this;
    if (word.length > MAX_WORD_BYTES) return -1;
    let highBits = 0;
    for (let at = 0; at < word.length; at++) highBits |= scratch[at] = word.charCodeAt(at);
    const bytes = highBits > 127 ? toBytes(word) : scratch;
    return this.findBytes(bytes, highBits > 127 ? bytes.length : word.length);
  }

  findBytes(bytes: Uint8Array, length: number): number {
    if (length === 0 || length > MAX_WORD_BYTES) return -1;
    const { index, letters } = this;
    const bucket = (bytes[0] * LENGTHS + length) * 2;
    let low = index[bucket];
    let high = index[bucket + 2];
    const base = index[bucket + 1] - low * length;
    while (low < high) {
      const middle = (low + high) >> 1;
      const start = base + middle * length;
      let at = 1;
      while (at < length && letters[start + at] === bytes[at]) at++;
      if (at === length) return middle;
      if (letters[start + at] < bytes[at]) low = middle + 1;
      else high = middle;
    }
    return -1;
  }
}

function bucketOf(key: string): number {
  return key.charCodeAt(0) * LENGTHS + key.length;
}

/** Rounded up, so that another table can follow. */
function byteLengthOf(count: number, size: number): number {
  return Math.ceil((INDEX_LENGTH * 4 + count * 7 + size) / 4) * 4;
}
