// /src/spelling/dictionary/suggester.ts
//
// See /LICENSE for Copyright information

import { compareText } from '../../text/lines.js';
import { isEstablished, type ProjectUsage } from '../usage/project-usage.js';
import { LazyBuckets, toBytes } from './bucket.js';
import { inLocale, type Locale, MARKERS } from './dialects.js';
import { EditMeter } from './edit-costs.js';
import { irregularForm, withoutRepeatedSyllable } from './forms.js';
import { type Lexicon, WordKind } from './lexicon.js';

export interface Candidate {
  word: string;
  /** What the edits from this word to the typed one cost. */
  cost: number;
  /** The log probability of the word itself. */
  likelihood: number;
  /** The log probability that the writer meant this word and typed the other, with what maintainers' choices add. */
  score: number;
  /** Of the public projects that corrected the typed word, the share that chose this one. */
  agreement?: number;
}

/** The project's own counts weigh as much as the general ones once it has this many words of prose. */
const GENERAL_WEIGHT = 20_000;
const WRONG_RULE_COST = 2;
const REPEATED_SYLLABLE_COST = 4.5;
const LOST_SPACE_COST = 3.5;
/** The most that a correction costs which maintainers have made. */
const MAX_KNOWN_COST = 9;
/** For a right word that the dictionary lacks. */
const UNLISTED_LIKELIHOOD = -15;
/** Each project that chose a correction multiplies its odds as if by adding this. */
const ODDS_PER_PROJECT = 8;
/** Where fewer maintainers agree on a correction, the word is typed for several others. */
const MIN_AGREEMENT = 0.85;

/** How sure it is that the first candidate was meant, if any was. What maintainers chose counts for half here. */
export function shareOfFirst(candidates: readonly Candidate[]): number {
  const weightOf = ({ score, likelihood, cost }: Candidate): number => Math.exp((score + likelihood - cost) / 2);
  const share = weightOf(candidates[0]) / candidates.reduce((sum, each) => sum + weightOf(each), 0);
  const { agreement = 1 } = candidates[0];
  return agreement >= MIN_AGREEMENT ? share : Math.min(share, agreement);
}

/** Ranks the words that a typed word may stand for, by the edits needed and by how common each is. */
export class Suggester {
  constructor(
    private readonly lexicon: Lexicon,
    private readonly project: ProjectUsage,
    private readonly own: { allowed: ReadonlySet<string>; buckets: LazyBuckets },
    private readonly locale?: Locale,
  ) {}

  /** The log probability of a word in this project's prose. Minus infinity for one that is not known. */
  likelihood(word: string): number {
    const general = Math.exp(this.lexicon.likelihood(word));
    if (general === 0 && !this.isProjectWord(word)) return Number.NEGATIVE_INFINITY;
    const { project } = this;
    const weight = project.inProse(word) + Math.min(project.inCode(word), 10) / 2 + Number(this.own.allowed.has(word));
    const own = weight / (project.proseLength + GENERAL_WEIGHT);
    return Math.log((general + own) / 2);
  }

  /** Best first. `limit` is the most that the edits may cost. */
  suggest(word: string, limit: number, maxEdits?: number): Candidate[] {
    this.project.noteSearch(word);
    const search = this.lexicon.nearWords(word, limit, maxEdits);
    search.searchBuckets(this.own.buckets);
    const { costs } = search;
    const irregular = irregularForm(word);
    if (irregular && this.lexicon.isCommon(irregular)) costs.set(irregular, WRONG_RULE_COST);
    const once = withoutRepeatedSyllable(word);
    if (once && this.lexicon.isCommon(once)) costs.set(once, REPEATED_SYLLABLE_COST);
    const candidates: Candidate[] = [];
    costs.forEach((cost, near) => {
      const likelihood = this.likelihood(near);
      if (likelihood > Number.NEGATIVE_INFINITY)
        candidates.push({ word: near, cost, likelihood, score: likelihood - cost });
    });
    if (limit >= LOST_SPACE_COST) candidates.push(...this.splits(word));
    this.addCorrection(word, candidates);
    candidates.sort((a, b) => b.score - a.score || compareText(a.word, b.word));
    const hasDialect = candidates.some((each) => this.lexicon.is(each.word, WordKind.British | WordKind.American));
    return hasDialect ? this.inOneDialect(candidates) : candidates;
  }

  /** The two spellings of a word are one suggestion. Without a locale or a habit, the likelier one stands for both. */
  private inOneDialect(candidates: readonly Candidate[]): Candidate[] {
    const locale = this.locale ?? this.habit();
    const words = candidates.map(({ word }) => inLocale(word, locale ?? 'en-US', this.lexicon) ?? word);
    return candidates.flatMap((each, at) =>
      words.indexOf(words[at]) < at ? [] : locale ? { ...each, word: words[at] } : each,
    );
  }

  /** Favours the word that maintainers put in this one's place, and adds it if the search has missed it. */
  private addCorrection(word: string, candidates: Candidate[]): void {
    const correction = this.lexicon.publicWords.correctionOf(word);
    if (!correction) return;
    const { right, agreeing, projects } = correction;
    let candidate = candidates.find((each) => each.word === right);
    if (!candidate) {
      const cost = Math.min(MAX_KNOWN_COST, new EditMeter(toBytes(word)).cost(toBytes(right), MAX_KNOWN_COST));
      const likelihood = Math.max(
        UNLISTED_LIKELIHOOD,
        right.split(' ').reduce((sum, half) => sum + this.likelihood(half), 0),
      );
      candidate = { word: right, cost, likelihood, score: likelihood - cost };
      candidates.push(candidate);
    }
    candidate.score += Math.log1p(agreeing * ODDS_PER_PROJECT);
    // The tables do not say what the other maintainers chose, so they are taken to have chosen the best rival.
    const [rival] = candidates.filter((each) => each !== candidate).sort((a, b) => b.score - a.score);
    if (rival) rival.score += Math.log1p((projects - agreeing) * ODDS_PER_PROJECT);
    candidate.agreement = (agreeing + 1) / (projects + 1);
  }

  /** Code is mostly American wherever it is written, so a little British prose outweighs it. */
  private habit(): Locale | undefined {
    const [american, british] = [0, 1].map((side) =>
      MARKERS.reduce((sum, pair) => sum + this.project.inProse(pair[side]), 0),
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
      splits.push({ word: halves.join(' '), cost, likelihood: first + second, score: first + second - cost });
    }
    return splits;
  }

  private isProjectWord(word: string): boolean {
    return (
      isEstablished(word.length, this.project.inCode(word), this.project.inProse(word)) || this.own.allowed.has(word)
    );
  }
}

/** The words that the project uses or allows and the dictionary lacks, for a search. */
export function bucketsOfOwnWords(lexicon: Lexicon, project: ProjectUsage, allowed: ReadonlySet<string>): LazyBuckets {
  return new LazyBuckets((first, length) => {
    const listed = [...allowed].filter((word) => word.length === length && word.charCodeAt(0) === first);
    return [...project.wordsOn(first, length), ...listed].filter((word) => !lexicon.isCommon(word));
  });
}

/** Writes a suggestion the way the typed word was written. */
export function inStyleOf(typed: string, suggestion: string): string {
  const text = (typed.includes('’') ? suggestion.replaceAll("'", '’') : suggestion).replace(/^i(?=['’ ])/, 'I');
  const isCapital = (at: number): boolean => typed.charAt(at) !== typed.charAt(at).toLowerCase();
  if (isCapital(0) && isCapital(1)) return text.toUpperCase();
  return isCapital(0) ? text.charAt(0).toUpperCase() + text.slice(1) : text;
}
