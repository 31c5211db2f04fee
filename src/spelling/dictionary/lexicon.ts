// /src/spelling/dictionary/lexicon.ts
//
// See /LICENSE for Copyright information

import { NearWords } from './near-words.js';
import { WordTable } from './word-table.js';

/** What the word lists say of a word. One word may be several of these. */
export const WordKind = {
  /** American English or a common programming word, or a word of the user's dictionaries. */
  Common: 1,
  /** In the dictionary with capitals only. */
  Proper: 2,
  /** Valid American English that few people write. */
  Rare: 4,
  British: 8,
  /** The name of a tool, a package or a function. */
  Jargon: 16,
  /** The name of a person or a company. */
  Name: 32,
  /** A function word of another language, or Latin filler. */
  Foreign: 64,
} as const;

const AMERICAN = WordKind.Common | WordKind.Proper | WordKind.Rare;
/** A frequency byte counts tenths of a nat up from this log probability. */
const LEAST_LIKELIHOOD = -25;

export function toFrequency(likelihood: number): number {
  return Math.min(255, Math.max(1, Math.round((likelihood - LEAST_LIKELIHOOD) * 10)));
}

function fromFrequency(frequency: number): number {
  return LEAST_LIKELIHOOD + frequency / 10;
}

/** The form in which words are looked up. */
export function fold(word: string): string {
  const lower = word.toLowerCase();
  return /[^\0-\x7f]/.test(lower) ? lower.replaceAll('’', "'").normalize() : lower;
}

/** Drops what an apostrophe adds to any word, as in `user's` and `grep'd`. */
export function withoutClitic(word: string): string {
  return word.replace(/['’](?:s|d|ed|ing|ll)$/i, '');
}

/** The compiled dictionary, and the user's Hunspell dictionaries. All words are passed in folded. */
export class Lexicon {
  /** The tables with words that may be suggested, and all common words. */
  private offered: readonly WordTable[] | undefined;
  private others: WordTable | undefined;

  /**
   * `compiled` gives the table of common and offered words, and then the table of the others. It is called
   * on first use, so a run that replays stamps never reads it.
   */
  constructor(
    private readonly compiled: () => Uint8Array,
    private readonly extra: readonly Uint8Array[] = [],
  ) {}

  /** English has no accents, so only another dictionary can judge a word that has one. */
  get readsAccents(): boolean {
    return this.extra.length > 0;
  }

  kindOf(word: string): number {
    const offered = this.offeredKindOf(word);
    this.others ??= new WordTable(this.compiled().subarray(this.tables()[0].byteLength));
    const id = offered === 0 ? this.others.find(word) : -1;
    return id < 0 ? offered : this.others.flags[id];
  }

  /** `kinds` may hold Common, Proper and British, which need no look at the wider lists. */
  is(word: string, kinds: number): boolean {
    return (this.offeredKindOf(word) & kinds) !== 0;
  }

  isCommon(word: string): boolean {
    return this.is(word, WordKind.Common);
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

  /** `limit` is the most that the slips may cost. */
  nearWords(word: string, limit: number): NearWords {
    const search = new NearWords(word, limit);
    for (const table of this.tables()) search.searchTable(table);
    return search;
  }

  private tables(): readonly WordTable[] {
    this.offered ??= [this.compiled(), ...this.extra].map((buffer) => new WordTable(buffer));
    return this.offered;
  }

  private offeredKindOf(word: string): number {
    let kind = 0;
    const tables = this.tables();
    for (let at = 0; at < tables.length; at++) {
      const id = tables[at].find(word);
      if (id >= 0) kind |= tables[at].flags[id];
    }
    return kind;
  }
}
