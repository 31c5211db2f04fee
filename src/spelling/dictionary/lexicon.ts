import { LETTER_MODEL_BYTES, letterLikelihood } from './letter-model.js';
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
  /** In word-game lists only. */
  Obscure: 128,
} as const;

const AMERICAN = WordKind.Common | WordKind.Proper | WordKind.Rare;
/** A frequency byte counts tenths of a nat up from this log probability. */
const LEAST_LIKELIHOOD = -25;

export function toFrequency(likelihood: number): number {
  return Math.min(255, Math.max(1, Math.round((likelihood - LEAST_LIKELIHOOD) * 10)));
}

export function fromFrequency(frequency: number): number {
  return LEAST_LIKELIHOOD + frequency / 10;
}

/** The form in which words are looked up. */
export function fold(word: string): string {
  const lower = word.toLowerCase();
  return lower.includes('’') ? lower.replaceAll('’', "'") : lower;
}

/** Drops what an apostrophe adds to any word, as in `user's` and `grep'd`. */
export function withoutClitic(word: string): string {
  return word.replace(/['’](?:s|d|ed|ing|ll)$/i, '');
}

/** The compiled dictionary, and the user's Hunspell dictionaries. All words are passed in folded. */
export class Lexicon {
  readonly nearWords: readonly NearWords[];
  private readonly tables: readonly WordTable[];
  private readonly letterModel: Uint8Array;

  /** `compiled` is the letter model followed by the word table. */
  constructor(compiled: Uint8Array, extra: readonly Uint8Array[] = []) {
    this.letterModel = compiled.subarray(0, LETTER_MODEL_BYTES);
    this.tables = [compiled.subarray(LETTER_MODEL_BYTES), ...extra].map((buffer) => new WordTable(buffer));
    this.nearWords = this.tables.map((table) => new NearWords(table));
  }

  /** English has no accents, so only another dictionary can judge a word that has one. */
  get readsAccents(): boolean {
    return this.tables.length > 1;
  }

  kindOf(word: string): number {
    let kind = 0;
    for (const table of this.tables) {
      const id = table.find(word);
      if (id >= 0) kind |= table.flags[id];
    }
    return kind;
  }

  isCommon(word: string): boolean {
    return (this.kindOf(word) & WordKind.Common) !== 0;
  }

  isAmerican(word: string): boolean {
    return (this.kindOf(word) & AMERICAN) !== 0;
  }

  /** The log probability of the word in technical writing. Minus infinity if it is never suggested. */
  likelihood(word: string): number {
    for (const table of this.tables) {
      const id = table.find(word);
      if (id >= 0 && table.frequencies[id] > 0) return fromFrequency(table.frequencies[id]);
    }
    return Number.NEGATIVE_INFINITY;
  }

  letterLikelihood(word: string): number {
    return letterLikelihood(this.letterModel, word);
  }
}
