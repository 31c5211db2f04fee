// /src/spelling/tokens/word-pool.ts
//
// See /LICENSE for Copyright information

import { firstHash, secondHash } from '../../text/hash.js';

/** A slot holds the two hashes of a word, and its number plus one. */
const SLOT_SIZE = 3;
const MIN_SLOTS = 2 ** 14;
/** A large project has millions of words. Past this many, whoever numbers them starts anew. */
const MAX_WORDS = 100_000;

/** What is known of each word, by its number. It is worked out when a word is first asked about. */
export class WordFacts<Facts> {
  private known: (Facts | undefined)[] = [];

  constructor(private readonly describe: (word: number) => Facts) {}

  of(word: number): Facts {
    const facts = word < this.known.length ? this.known[word] : undefined;
    return facts === undefined ? this.learn(word) : facts;
  }

  forget(): void {
    this.known = [];
  }

  private learn(word: number): Facts {
    const facts = this.describe(word);
    // An array with a wide gap would become a slow dictionary.
    while (this.known.length <= word) this.known.push(undefined);
    this.known[word] = facts;
    return facts;
  }
}

/** Counts the words of one text. */
export class WordCounter {
  private counts = new Int32Array(MIN_SLOTS);
  private found: number[] = [];

  /** Gives the new count. */
  add(word: number, more = 1): number {
    if (word >= this.counts.length) this.counts = grown(this.counts, word * 2);
    if (this.counts[word] === 0) this.found.push(word);
    this.counts[word] += more;
    return this.counts[word];
  }

  has(word: number): boolean {
    return word < this.counts.length && this.counts[word] !== 0;
  }

  /** Ends the text. Gives the words whose count is above zero, in the order in which they came, and their counts. */
  take(): [words: number[], counts: number[]] {
    const words: number[] = [];
    const counts: number[] = [];
    for (const word of this.found) {
      if (this.counts[word] === 0) continue;
      words.push(word);
      counts.push(this.counts[word]);
      this.counts[word] = 0;
    }
    this.found = [];
    return [words, counts];
  }
}

export function grown(old: Int32Array, length: number): Int32Array<ArrayBuffer> {
  const array = new Int32Array(length);
  array.set(old);
  return array;
}

/** Numbers texts in the order in which they come, by 64 bits of hash. It is a hash table with linear probing. */
export class Numbering {
  size = 0;
  private slots = new Int32Array(MIN_SLOTS * SLOT_SIZE);
  private lastSlot = MIN_SLOTS - 1;

  /** A new text gets the size so far. */
  numberOf(first: number, second: number): number {
    const { slots } = this;
    const at = this.slotOf(first, second);
    if (slots[at + 2] !== 0) return slots[at + 2] - 1;
    slots[at] = first;
    slots[at + 1] = second;
    slots[at + 2] = ++this.size;
    if (this.size * 2 > this.lastSlot) this.grow();
    return this.size - 1;
  }

  get isFull(): boolean {
    return this.size > MAX_WORDS;
  }

  clear(): void {
    this.slots.fill(0);
    this.size = 0;
  }

  private slotOf(first: number, second: number): number {
    const { slots, lastSlot } = this;
    for (let slot = (first ^ (first >>> 15)) & lastSlot; ; slot = (slot + 1) & lastSlot) {
      const at = slot * SLOT_SIZE;
      if (slots[at + 2] === 0 || (slots[at] === first && slots[at + 1] === second)) return at;
    }
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Int32Array(old.length * 4);
    this.lastSlot = this.slots.length / SLOT_SIZE - 1;
    for (let from = 0; from < old.length; from += SLOT_SIZE) {
      const to = old[from + 2] === 0 ? -1 : this.slotOf(old[from], old[from + 1]);
      for (let field = 0; to >= 0 && field < SLOT_SIZE; field++) this.slots[to + field] = old[from + field];
    }
  }
}

/** Gives each distinct word of a thread a number. A word is hashed where it lies, so a string is made only for a new one. */
export class WordPool {
  private readonly numbering = new Numbering();
  private words: string[] = [];
  private readonly tables: WordFacts<unknown>[] = [];

  textOf(word: number): string {
    return this.words[word];
  }

  numberOf(text: string, start = 0, end = text.length): number {
    let first = 0;
    let second = 0;
    for (let at = start; at < end; at++) {
      const unit = text.charCodeAt(at);
      first = firstHash(first, unit);
      second = secondHash(second, unit);
    }
    return this.numberByHash(first, second, text, start, end);
  }

  /** For a caller that has hashed the word on its way to the word's end. */
  numberByHash(first: number, second: number, text: string, start: number, end: number): number {
    const word = this.numbering.numberOf(first, second);
    // A long slice would keep the whole text of its file alive. A slice of a new string does not.
    if (word === this.words.length)
      this.words.push(end - start < 13 ? text.slice(start, end) : ` ${text.slice(start, end)}`.slice(1));
    return word;
  }

  factsBy<Facts>(describe: (word: string) => Facts): WordFacts<Facts> {
    const table = new WordFacts((word) => describe(this.words[word]));
    this.tables.push(table);
    return table;
  }

  /** Keeps the memory within bounds. It may void all numbers, so it is called between files. Gives whether it has. */
  trim(): boolean {
    if (!this.numbering.isFull) return false;
    this.numbering.clear();
    this.words = [];
    for (const table of this.tables) table.forget();
    return true;
  }
}
