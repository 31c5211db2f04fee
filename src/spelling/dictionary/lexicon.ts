// /src/spelling/dictionary/lexicon.ts
//
// See /LICENSE for Copyright information

import { NearWords } from './near-words.js';
import { PublicWords } from './public-words.js';
import { WordTable } from './word-table.js';

/** What the word lists say of a word. One word may be several of these. */
export const WordKind = {
  /** American English or a common programming word, or a word of the user's dictionaries. */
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

/** The form in which words are looked up. */
export function fold(word: string): string {
  const lower = word.toLowerCase();
  return /[^\0-\x7f]/.test(lower) ? lower.replaceAll('’', "'").normalize() : lower;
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

/** The compiled dictionary, and the user's Hunspell dictionaries. All words are passed in folded. */
export class Lexicon {
  /** The tables with words that may be suggested, and all common words. */
  private offered: readonly WordTable[] | undefined;
  private rest: readonly [others: WordTable, grammar: WordTable] | undefined;
  private shared: PublicWords | undefined;

  /**
   * `compiled` gives the table of common and offered words, that of the others, that of word classes, the context
   * model and the public words. It is called on first use, so a run that replays stamps never reads it.
   */
  constructor(
    private readonly compiled: () => Uint8Array,
    private readonly extra: readonly Uint8Array[] = [],
  ) {}

  /** English has no accents, so only another dictionary can know a word that has one. */
  get readsAccents(): boolean {
    return this.extra.length > 0;
  }

  /** The data of the context model. It lies after the tables, behind its length. */
  get contextBytes(): Uint8Array {
    const { buffer, byteOffset } = this.compiled();
    const start = [this.tables()[0], ...this.otherTables()].reduce((sum, table) => sum + table.byteLength, byteOffset);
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
    return this.offeredKindOf(word) || flagsIn(this.otherTables()[0], word) & ~LISTED;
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
    return (this.offeredKindOf(word) & kinds) !== 0;
  }

  isCommon(word: string): boolean {
    return this.is(word, WordKind.Common);
  }

  /** In either dialect. */
  isEnglish(word: string): boolean {
    return this.is(word, WordKind.Common | WordKind.British);
  }

  /** Whether one of the user's dictionaries has the word. */
  isUsers(word: string): boolean {
    return this.tables().some((table, at) => at > 0 && table.find(word) >= 0);
  }

  isAmerican(word: string): boolean {
    return (this.kindOf(word) & AMERICAN) !== 0;
  }

  /** The log probability of the word in technical writing. Minus infinity if it is never suggested. */
  likelihood(word: string): number {
    const tables = this.tables();
    for (let at = 0; at < tables.length; at++) {
      const table = tables[at];
      const id = table.find(word);
      if (id >= 0 && table.frequencies[id] > 0) return fromFrequency(table.frequencies[id]);
    }
    return Number.NEGATIVE_INFINITY;
  }

  /** `limit` is the most that the edits may cost. */
  nearWords(word: string, limit: number, maxEdits?: number): NearWords {
    const search = new NearWords(word, limit, maxEdits);
    for (const table of this.tables()) search.searchTable(table);
    return search;
  }

  /** A quick search, among the words with the same first letter. Gives each with what its edits cost. */
  nearWordsAlike(word: string, limit: number, maxEdits: number): ReadonlyMap<string, number> {
    const search = new NearWords(word, limit, maxEdits);
    search.searchBuckets(this.tables()[0], [word.charCodeAt(0)]);
    return search.costs;
  }

  private tables(): readonly WordTable[] {
    this.offered ??= [this.compiled(), ...this.extra].map((buffer) => new WordTable(buffer));
    return this.offered;
  }

  private otherTables(): readonly [WordTable, WordTable] {
    if (this.rest) return this.rest;
    const after = this.compiled().subarray(this.tables()[0].byteLength);
    const others = new WordTable(after);
    this.rest = [others, new WordTable(after.subarray(others.byteLength))];
    return this.rest;
  }

  private offeredKindOf(word: string): number {
    let kind = 0;
    const tables = this.tables();
    for (let at = 0; at < tables.length; at++) kind |= flagsIn(tables[at], word);
    return kind;
  }
}
