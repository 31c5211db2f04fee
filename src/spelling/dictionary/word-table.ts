export interface WordEntry {
  /** In lower case. */
  word: string;
  flags: number;
  /** From 1 to 255 for words that may be suggested, else 0. */
  frequency: number;
}

export const MAX_WORD_BYTES = 47;
const LENGTHS = MAX_WORD_BYTES + 1;
const SHELVES = 256 * LENGTHS;
const INDEX_BYTES = (SHELVES + 1) * 8;
const ENCODER = new TextEncoder();
const DECODER = new TextDecoder();

/** Words that start with the same byte and have the same length. */
export interface Shelf {
  firstId: number;
  count: number;
  /** Where its first word starts in `letters`. */
  offset: number;
}

export function toBytes(word: string): Uint8Array {
  return ENCODER.encode(word);
}

/**
 * A set of words that is used straight from its buffer. The words stand on shelves, sorted and without
 * separators, so a lookup is a binary search, and a search for near words reads a few shelves only.
 *
 * The buffer holds each shelf's first id and offset, then a flags byte and a frequency byte for each
 * word, then the letters in UTF-8.
 */
export class WordTable {
  readonly letters: Uint8Array;
  readonly flags: Uint8Array;
  readonly frequencies: Uint8Array;
  private readonly index: DataView;
  private readonly scratch = new Uint8Array(LENGTHS * 3);

  constructor(readonly buffer: Uint8Array) {
    this.index = new DataView(buffer.buffer, buffer.byteOffset, INDEX_BYTES);
    const count = this.index.getUint32(SHELVES * 8, true);
    this.flags = buffer.subarray(INDEX_BYTES, INDEX_BYTES + count);
    this.frequencies = buffer.subarray(INDEX_BYTES + count, INDEX_BYTES + count * 2);
    this.letters = buffer.subarray(INDEX_BYTES + count * 2);
  }

  /** The words must be distinct. Those that are too long are left out. */
  static from(entries: readonly WordEntry[]): WordTable {
    const shelves = new Map<number, (WordEntry & { key: string })[]>();
    let count = 0;
    let size = 0;
    for (const { word, flags, frequency } of entries) {
      // One character for each byte, so that the keys sort as the bytes do.
      const key = /^[ -~]*$/.test(word) ? word : String.fromCharCode(...toBytes(word.slice(0, LENGTHS)));
      if (key.length === 0 || key.length > MAX_WORD_BYTES) continue;
      const number = key.charCodeAt(0) * LENGTHS + key.length;
      const shelf = shelves.get(number) ?? [];
      shelves.set(number, shelf);
      shelf.push({ word, flags, frequency, key });
      count++;
      size += key.length;
    }
    const buffer = new Uint8Array(INDEX_BYTES + count * 2 + size);
    const index = new DataView(buffer.buffer);
    const lettersStart = INDEX_BYTES + count * 2;
    for (let number = 0, id = 0, offset = 0; number <= SHELVES; number++) {
      index.setUint32(number * 8, id, true);
      index.setUint32(number * 8 + 4, offset, true);
      const shelf = shelves.get(number);
      if (!shelf) continue;
      for (const { key, flags, frequency } of shelf.sort((a, b) => (a.key < b.key ? -1 : 1))) {
        buffer[INDEX_BYTES + id] = flags;
        buffer[INDEX_BYTES + count + id++] = frequency;
        for (let at = 0; at < key.length; at++) buffer[lettersStart + offset++] = key.charCodeAt(at);
      }
    }
    return new WordTable(buffer);
  }

  shelf(firstByte: number, length: number): Shelf {
    const at = (firstByte * LENGTHS + length) * 8;
    const firstId = this.index.getUint32(at, true);
    return { firstId, count: this.index.getUint32(at + 8, true) - firstId, offset: this.index.getUint32(at + 4, true) };
  }

  /** The id of a word in lower case, or -1. */
  find(word: string): number {
    const { scratch } = this;
    if (word.length > MAX_WORD_BYTES) return -1;
    for (let at = 0; at < word.length; at++) {
      const unit = word.charCodeAt(at);
      if (unit > 127) return this.findBytes(scratch, ENCODER.encodeInto(word, scratch).written);
      scratch[at] = unit;
    }
    return this.findBytes(scratch, word.length);
  }

  findBytes(bytes: Uint8Array, length: number): number {
    if (length === 0 || length > MAX_WORD_BYTES) return -1;
    const { letters } = this;
    const { firstId, count, offset } = this.shelf(bytes[0], length);
    let low = 0;
    let high = count;
    while (low < high) {
      const middle = (low + high) >>> 1;
      const start = offset + middle * length;
      let at = 1;
      while (at < length && letters[start + at] === bytes[at]) at++;
      if (at === length) return firstId + middle;
      if (letters[start + at] < bytes[at]) low = middle + 1;
      else high = middle;
    }
    return -1;
  }
}

export function fromBytes(bytes: Uint8Array): string {
  return DECODER.decode(bytes);
}
