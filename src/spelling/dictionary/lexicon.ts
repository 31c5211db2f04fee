// /src/spelling/dictionary/lexicon.ts
//
// See /LICENSE for Copyright information

import { NearWords } from './near-words.js';
import { PublicWords } from './public-words.js';
import { WordTable } from './word-table.js';

/** What the word lists say of a word. One word may be several of these. */
export const WordKind = {
  /** American English or a common programming word. */
  Common: 1,
  /** In the dictionary with capitals only. */
  Proper: 2,
  /** Valid American English that few people write. */
  Rare: 4,
  /** In the British dictionary and not in the American one. */
  British: 8,
  /** The name of a tool, a package or a function. */
  Jargon: 16,
  /** The name of a person or a company. */
  Name: 32,
  /** A function word of another language, or Latin filler. */
  Foreign: 64,
  /** The reverse of British. */
  American: 128,
  /** A way to say it starts with this sound. */
  VowelFirst: 256,
  ConsonantFirst: 512,
} as const;

/** For a word that only the widest list has. That list holds much that is a typo nearly everywhere, so it is no kind. */
export const LISTED = 1024;
const AMERICAN = WordKind.Common | WordKind.Proper | WordKind.Rare;
/** A term is used regularly by so many projects, and by so many more for each one that corrected it. */
const MIN_REGULARS = 3;
const REGULARS_PER_CORRECTION = 3;
/** A frequency byte counts tenths of a nat up from this log probability. */
const MIN_LIKELIHOOD = -25;

export function toFrequency(likelihood: number): number {
  return Math.min(255, Math.max(1, Math.round((likelihood - MIN_LIKELIHOOD) * 10)));
}

function fromFrequency(frequency: number): number {
  return MIN_LIKELIHOOD + frequency / 10;
}

/** The form in which words are looked up: in lower case, composed, and with straight apostrophes. */
export function fold(word: string): string {
  const lower = word.toLowerCase();
  return /[^\0-\x7f]/.test(lower) ? lower.replaceAll('’', "'").normalize() : lower;
}

export function withoutAccents(word: string): string {
  return word.normalize('NFD').replace(/[\u0300-\u036f]/g, '');
}

/** Drops what an apostrophe adds to any word, as in `user's` and `grep'd`. */
export function withoutClitic(word: string): string {
  return word.includes("'") || word.includes('’') ? word.replace(/['’](?:s|d|ed|ing|ll)$/i, '') : word;
}

/** The form under which a project counts a word, and the scorer remembers it. */
export function stemOf(word: string): string {
  return withoutClitic(fold(word));
}

function flagsIn(table: WordTable, word: string): number {
  const id = table.find(word);
  return id < 0 ? 0 : table.flags[id];
}

/** The compiled English dictionary. All words are passed in folded: see `fold`. */
export class Lexicon {
  /** The table with the words that may be suggested, and all common words. */
  private offered: WordTable | undefined;
  private rest: readonly [others: WordTable, grammar: WordTable] | undefined;
  private shared: PublicWords | undefined;

  /**
   * `compiled` gives the table of common and offered words, that of the others, that of word classes, the context
   * model and the public words. It is called on first use, so a run that replays stamps never reads it.
   */
  constructor(private readonly compiled: () => Uint8Array) {}

  /** The data of the context model. It lies after the tables, behind its length. */
  get contextBytes(): Uint8Array {
    const { buffer, byteOffset } = this.compiled();
    const start = [this.table(), ...this.otherTables()].reduce((sum, table) => sum + table.byteLength, byteOffset);
    return new Uint8Array(buffer, start + 4, new Int32Array(buffer, start, 1)[0]);
  }

  get publicWords(): PublicWords {
    if (this.shared) return this.shared;
    const { buffer, byteOffset, length } = this.contextBytes;
    this.shared = new PublicWords(new Uint8Array(buffer, byteOffset + length));
    return this.shared;
  }

  /** Whether many public projects use the word regularly, and hardly any have corrected it. */
  isTerm(word: string): boolean {
    const { regulars } = this.publicWords.useOf(word);
    return (
      regulars >= MIN_REGULARS &&
      regulars >= MIN_REGULARS + REGULARS_PER_CORRECTION * (this.publicWords.correctionOf(word)?.projects ?? 0)
    );
  }

  kindOf(word: string): number {
    return flagsIn(this.table(), word) || flagsIn(this.otherTables()[0], word) & ~LISTED;
  }

  isListed(word: string): boolean {
    return (flagsIn(this.otherTables()[0], word) & LISTED) !== 0;
  }

  /** The sum of the word's classes. */
  classOf(word: string): number {
    return flagsIn(this.otherTables()[1], word);
  }

  /** Whether manuals often have these two words in a row. It knows only pairs with a word that has a lookalike. */
  isUsualPair(pair: string): boolean {
    return this.otherTables()[1].find(pair) >= 0;
  }

  /** `kinds` may hold Common, Proper, British and American, which need no look at the wider lists. */
  is(word: string, kinds: number): boolean {
    return (flagsIn(this.table(), word) & kinds) !== 0;
  }

  isCommon(word: string): boolean {
    return this.is(word, WordKind.Common);
  }

  /** In either dialect. */
  isEnglish(word: string): boolean {
    return this.is(word, WordKind.Common | WordKind.British);
  }

  /** Whether English has the word without its accents, as it has `cafe`. Such a word shows no other language. */
  isLoanWord(word: string): boolean {
    return this.isEnglish(withoutAccents(word));
  }

  isAmerican(word: string): boolean {
    return (this.kindOf(word) & AMERICAN) !== 0;
  }

  /** The log probability of the word in technical writing. Minus infinity if it is never suggested. */
  likelihood(word: string): number {
    const table = this.table();
    const id = table.find(word);
    return id >= 0 && table.frequencies[id] > 0 ? fromFrequency(table.frequencies[id]) : Number.NEGATIVE_INFINITY;
  }

  /** `limit` is the most that the edits may cost. */
  nearWords(word: string, limit: number, maxEdits?: number): NearWords {
    const search = new NearWords(word, limit, maxEdits);
    search.searchBuckets(this.table());
    search.searchFirstLetters(this.table());
    return search;
  }

  /** A quick search, in which an edit of the first letter is the only edit. Gives each with what its edits cost. */
  nearWordsAlike(word: string, limit: number, maxEdits: number): ReadonlyMap<string, number> {
    const search = new NearWords(word, limit, maxEdits);
    search.searchBuckets(this.table(), [word.charCodeAt(0)]);
    search.searchFirstLetters(this.table());
    return search.costs;
  }

  private table(): WordTable {
    this.offered ??= new WordTable(this.compiled());
    return this.offered;
  }

  private otherTables(): readonly [WordTable, WordTable] {
    if (this.rest) return this.rest;
    const after = this.compiled().subarray(this.table().byteLength);
    const others = new WordTable(after);
    this.rest = [others, new WordTable(after.subarray(others.byteLength))];
    return this.rest;
  }
}
