// /src/spelling/dictionary/bucket.ts
//
// See /LICENSE for Copyright information

export const MAX_WORD_BYTES = 47;
const ENCODER = new TextEncoder();
const DECODER = new TextDecoder();

/** Words that start with the same byte and have the same length. */
export interface Bucket {
  /** The words in UTF-8, without separators. */
  letters: Uint8Array;
  letterSets: Int32Array;
}

export function toBytes(word: string): Uint8Array {
  const bytes = new Uint8Array(word.length);
  for (let at = 0; at < word.length; at++) {
    if (word.charCodeAt(at) > 127) return ENCODER.encode(word);
    bytes[at] = word.charCodeAt(at);
  }
  return bytes;
}

export function fromBytes(bytes: Uint8Array): string {
  let word = '';
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at] > 127) return DECODER.decode(bytes);
    word += String.fromCharCode(bytes[at]);
  }
  return word;
}

/** One bit for each letter that a word has. Words whose sets differ much cannot be near each other. */
export function letterSetOf(bytes: Uint8Array, start: number, end: number): number {
  let set = 0;
  for (let at = start; at < end; at++) set |= 1 << ((bytes[at] & 31) % 27);
  return set;
}

/** Buckets for a set of words that is not compiled. Each is packed when it is first read, and holds only words in ASCII. */
export class LazyBuckets {
  private readonly packed = new Map<number, Bucket>();

  constructor(private readonly wordsOn: (firstByte: number, length: number) => string[]) {}

  bucket(firstByte: number, length: number): Bucket {
    const key = firstByte * 256 + length;
    let bucket = this.packed.get(key);
    if (bucket) return bucket;
    const words = this.wordsOn(firstByte, length).filter((word) => /^[a-z']+$/.test(word));
    const letters = toBytes(words.join(''));
    const letterSets = new Int32Array(words.length);
    for (let at = 0; at < words.length; at++) letterSets[at] = letterSetOf(letters, at * length, (at + 1) * length);
    bucket = { letters, letterSets };
    this.packed.set(key, bucket);
    return bucket;
  }
}
