// /src/spelling/other-languages/speller.ts
//
// One of the user's Hunspell dictionaries, with what has been looked up in it.
//
// See /LICENSE for Copyright information

import { fold, type Lexicon, WordKind } from '../dictionary/lexicon.js';
import { LetterModel } from './letter-model.js';

/** What the host provides for a dictionary, because the engine does no I/O. */
export interface Hunspell {
  /** Takes many words at once, so that one time limit covers them all. It respects case. */
  test(words: readonly string[]): boolean[];
  /** An even sample of its stems. */
  stems(): readonly string[];
}

/** `english` and `list` only add words to English text. A `list` is a team's own terms, or those of a trade. */
type Kind = 'language' | 'english' | 'list';

const ENGLISH_SAMPLE = ['the', 'with', 'which', 'should', 'would'];
const MIN_FUNCTION_WORDS = 3;
/** No list of terms is so long, and the sample of a long one may lack the function words. */
const MIN_STEMS_OF_LANGUAGE = 10_000;

export function capitalised(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

export class Speller {
  private readonly answers = new Map<string, boolean>();
  private readonly derived: { kind?: Kind; letters?: LetterModel } = {};

  constructor(
    readonly name: string,
    private readonly hunspell: Hunspell,
    private readonly lexicon: Lexicon,
  ) {}

  get kind(): Kind {
    this.derived.kind ??= this.findKind();
    return this.derived.kind;
  }

  get letters(): LetterModel {
    this.derived.letters ??= new LetterModel(this.hunspell.stems());
    return this.derived.letters;
  }

  /** Those of the words that it has in exactly this case. Nothing is remembered. */
  validAmong(words: readonly string[]): string[] {
    const answers = this.hunspell.test(words);
    return words.filter((_, at) => answers[at]);
  }

  /** Prepares the answers of `has`. */
  lookUp(words: Iterable<string>): void {
    const fresh = [...new Set(words)].filter((word) => !this.answers.has(word));
    if (fresh.length === 0) return;
    const answers = this.hunspell.test(fresh.map((word) => word.replaceAll('’', "'")));
    for (const [at, word] of fresh.entries()) this.answers.set(word, answers[at]);
    // Case is never an error. Capitals match every entry with these letters, but are slow where there are compounds.
    const otherCase = this.kind === 'language' ? capitalised : (word: string): string => word.toUpperCase();
    const missed = fresh.filter((word, at) => !answers[at] && otherCase(word) !== word);
    const again = this.hunspell.test(missed.map((word) => otherCase(word).replaceAll('’', "'")));
    for (const [at, word] of missed.entries()) this.answers.set(word, again[at]);
  }

  /** In any case. */
  has(word: string): boolean {
    if (!this.answers.has(word)) this.lookUp([word]);
    return this.answers.get(word) === true;
  }

  private findKind(): Kind {
    if (this.validAmong(ENGLISH_SAMPLE).length === ENGLISH_SAMPLE.length) return 'english';
    const stems = this.hunspell.stems();
    if (stems.length >= MIN_STEMS_OF_LANGUAGE) return 'language';
    const functionWords = stems.filter((stem) => this.lexicon.kindOf(fold(stem)) & WordKind.Foreign);
    return functionWords.length >= MIN_FUNCTION_WORDS ? 'language' : 'list';
  }
}
