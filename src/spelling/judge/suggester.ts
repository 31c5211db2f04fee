// /src/spelling/judge/suggester.ts
//
// See /LICENSE for Copyright information

import { compareText } from '../../text/lines.js';
import { inLocale, type Locale, MARKERS } from '../dictionary/dialects.js';
import { type Lexicon, WordKind } from '../dictionary/lexicon.js';
import { LooseShelves } from '../dictionary/shelf.js';
import { isEstablished, type Vocabulary } from '../words/vocabulary.js';
import { irregularForm } from './forms.js';

export interface Candidate {
  word: string;
  /** What the slips from this word to the typed one cost. */
  cost: number;
  /** The log probability that the writer meant this word and typed the other. */
  score: number;
}

/** The project's own counts weigh as much as the general ones once it has this many words of prose. */
const GENERAL_WEIGHT = 20_000;
const WRONG_RULE_COST = 2;
const REPEATED_SYLLABLE_COST = 4.5;
const LOST_SPACE_COST = 3.5;

/** Ranks the words that a typed word may stand for, by the slips needed and by how common each is. */
export class Suggester {
  private projectWords: LooseShelves | undefined;

  constructor(
    private readonly lexicon: Lexicon,
    private readonly vocabulary: Vocabulary,
    private readonly allowed: ReadonlySet<string>,
    private readonly locale?: Locale,
  ) {}

  /** The log probability of a word in this project's prose. Minus infinity for one that is not known. */
  likelihood(word: string): number {
    const general = Math.exp(this.lexicon.likelihood(word));
    if (general === 0 && !this.isProjectWord(word)) return Number.NEGATIVE_INFINITY;
    const { vocabulary } = this;
    const weight =
      vocabulary.inProse(word) + Math.min(vocabulary.inCode(word), 10) / 2 + Number(this.allowed.has(word));
    const own = weight / (vocabulary.proseLength + GENERAL_WEIGHT);
    return Math.log((general + own) / 2);
  }

  /** Best first. `limit` is the most that the slips may cost. */
  suggest(word: string, limit: number, mostEdits?: number): Candidate[] {
    this.projectWords ??= new LooseShelves((first, length) => this.projectWordsOn(first, length));
    this.vocabulary.noteSearch(word);
    const search = this.lexicon.nearWords(word, limit, mostEdits);
    search.searchShelves(this.projectWords);
    const { costs } = search;
    const irregular = irregularForm(word);
    if (irregular && this.lexicon.isCommon(irregular)) costs.set(irregular, WRONG_RULE_COST);
    // A hand that loses its place types a syllable twice.
    const once = word.replace(/([a-z]{2,3})\1/, '$1');
    if (once !== word && once.length > 6 && this.lexicon.isCommon(once)) costs.set(once, REPEATED_SYLLABLE_COST);
    const candidates: Candidate[] = [];
    costs.forEach((cost, near) => {
      const score = this.likelihood(near) - cost;
      if (score > Number.NEGATIVE_INFINITY) candidates.push({ word: near, cost, score });
    });
    if (limit >= LOST_SPACE_COST) candidates.push(...this.splits(word));
    candidates.sort((a, b) => b.score - a.score || compareText(a.word, b.word));
    const hasDialect = candidates.some((each) => this.lexicon.is(each.word, WordKind.British | WordKind.American));
    const locale = hasDialect ? (this.locale ?? this.habit()) : undefined;
    if (!locale) return candidates;
    const respelled = candidates.map((each) => ({
      ...each,
      word: inLocale(each.word, locale, this.lexicon) ?? each.word,
    }));
    return respelled.filter((each, at) => respelled.findIndex((other) => other.word === each.word) === at);
  }

  /** Code is mostly American wherever it is written, so a little British prose outweighs it. */
  private habit(): Locale | undefined {
    const [american, british] = [0, 1].map((side) =>
      MARKERS.reduce((sum, pair) => sum + this.vocabulary.inProse(pair[side]), 0),
    );
    return british > american ? 'en-GB' : american > british * 10 ? 'en-US' : undefined;
  }

  /** Two words without their space. One must be a function word, or "filename" would count. */
  private splits(word: string): Candidate[] {
    const splits: Candidate[] = [];
    for (let cut = 1; cut < word.length; cut++) {
      if (cut > 5 && word.length - cut > 5) continue;
      const halves = [word.slice(0, cut), word.slice(cut)];
      if (this.lexicon.likelihood(halves[0]) < -10.5) continue;
      const [first, second] = halves.map((half) =>
        half.length > 1 || (half === 'a' && cut === 1) ? this.lexicon.likelihood(half) : -99,
      );
      if (Math.max(first, second) < -5.7 || Math.min(first, second) < -10.5) continue;
      // Two letters at the end are more often a suffix than a word.
      const cost = LOST_SPACE_COST + (halves[1].length === 2 ? 3 : 0);
      splits.push({ word: halves.join(' '), cost, score: first + second - cost });
    }
    return splits;
  }

  forgetShelves(): void {
    this.projectWords = undefined;
  }

  private isProjectWord(word: string): boolean {
    return (
      isEstablished(word.length, this.vocabulary.inCode(word), this.vocabulary.inProse(word)) || this.allowed.has(word)
    );
  }

  private projectWordsOn(first: number, length: number): string[] {
    const allowed = [...this.allowed].filter((word) => word.length === length && word.charCodeAt(0) === first);
    return [...this.vocabulary.projectWords.shelf(first, length), ...allowed].filter(
      (word) => !this.lexicon.isCommon(word),
    );
  }
}

/** Writes a suggestion the way the typed word was written. */
export function inStyleOf(typed: string, suggestion: string): string {
  const text = (typed.includes('’') ? suggestion.replaceAll("'", '’') : suggestion).replace(/^i(?=['’ ])/, 'I');
  const isCapital = (at: number): boolean => typed.charAt(at) !== typed.charAt(at).toLowerCase();
  if (isCapital(0) && isCapital(1)) return text.toUpperCase();
  return isCapital(0) ? text.charAt(0).toUpperCase() + text.slice(1) : text;
}
