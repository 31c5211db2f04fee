// /src/spelling/judge/judge.ts
//
// See /LICENSE for Copyright information

import { editDistance } from '../../text/distance.js';
import type { Locale } from '../dictionary/dialects.js';
import { fold, type Lexicon, stemOf, withoutClitic } from '../dictionary/lexicon.js';
import type { Vocabulary } from '../words/vocabulary.js';
import { doubtAbout, type WordDoubt } from './certainty.js';
import { Clue, type Context, cluesIn } from './clues.js';
import { FACTORS, type Measures, REPORT_FROM, scoreOf } from './factors.js';
import { Gauge, type WordEvidence } from './gauge.js';
import { inStyleOf } from './suggester.js';

export interface Judgement {
  isTypo: boolean;
  /** What speaks against putting the first suggestion in its place. */
  doubt?: WordDoubt;
  /** The sum of each measure times its factor's points. */
  score: number;
  measures: Measures;
  /** Best first, written like the word. Only a thorough judge has some for a word that it accepts. */
  suggestions: string[];
}

const DEAREST_SLIP = 11;

/** For a measure that is the log of one more than a count. */
function withoutOne(measure: number | boolean = 0): number {
  return Math.log(Math.max(1, Math.exp(Number(measure)) - 1));
}

/** Decides whether a suspect word is a typo, and how sure its correction is. */
export class Judge {
  private readonly gauge: Gauge;
  private readonly evidence = new Map<string, WordEvidence>();
  private readonly meantNames = new Map<string, string | undefined>();

  /** A `thorough` judge looks further for suggestions, and has some for the words that it accepts. */
  constructor(
    private readonly lexicon: Lexicon,
    private readonly vocabulary: Vocabulary,
    allowed: ReadonlySet<string>,
    private readonly thorough: boolean,
    locale?: Locale,
  ) {
    this.gauge = new Gauge(lexicon, vocabulary, allowed, thorough, locale);
  }

  /** Drops what it has learned about some words, and about the project's own words. */
  forget(isStale: (word: string) => boolean): void {
    for (const word of this.evidence.keys()) if (isStale(word)) this.evidence.delete(word);
    for (const name of this.meantNames.keys()) if (isStale(stemOf(name))) this.meantNames.delete(name);
    this.gauge.suggester.forgetShelves();
  }

  /** The name that was meant by another. It is sought once for all places. */
  recall(name: string, seek: () => string | undefined): string | undefined {
    if (!this.meantNames.has(name)) this.meantNames.set(name, seek());
    return this.meantNames.get(name);
  }

  /** Likeliest first. */
  wordsOneSlipFrom(word: string): string[] {
    return this.gauge.suggester
      .suggest(word, DEAREST_SLIP, 1)
      .map((each) => each.word)
      .filter((near) => editDistance(word, near) === 1);
  }

  /** `placed` holds the clues that are known already. More are read from `context` if they can matter. */
  judge(written: string, placed: number, context?: Context): Judgement {
    const stem = withoutClitic(written);
    const word = fold(stem);
    const alibi = this.gauge.alibi(word, placed);
    if (alibi && !this.thorough)
      return { isTypo: false, score: FACTORS[alibi][0], measures: { [alibi]: true }, suggestions: [] };
    const evidence = this.evidenceOn(word);
    const hasChance = !alibi && (this.thorough || evidence.score + FACTORS.inSentence[0] >= REPORT_FROM);
    // For most words the place changes nothing.
    if (!hasChance && !alibi && !(placed & (Clue.Defined | Clue.Mention)))
      return { isTypo: false, score: evidence.score, measures: evidence.measures, suggestions: [] };
    const clues = context && hasChance ? placed | cluesIn(written, context, this.lexicon) : placed;
    const measures: Measures = Object.assign(
      {},
      evidence.measures,
      alibi && { [alibi]: true },
      hasChance && this.gauge.measurePlace(stem, clues),
    );
    // A name does not vouch for itself, and nor does a mention.
    if (placed & Clue.Defined) measures.inNames = withoutOne(measures.inNames);
    if (placed & Clue.Mention) measures.quoted = withoutOne(measures.quoted);
    const score = scoreOf(measures);
    const isTypo = score >= REPORT_FROM;
    const { candidates } = evidence;
    const suggestions = isTypo || this.thorough ? candidates : [];
    return {
      isTypo,
      doubt: isTypo
        ? doubtAbout({ word, candidates, score, measures, clues }, this.lexicon, this.vocabulary)
        : 'noClearWord',
      score,
      measures,
      suggestions: suggestions.map((each) => inStyleOf(stem, each.word) + written.slice(stem.length)),
    };
  }

  private evidenceOn(word: string): WordEvidence {
    const known = this.evidence.get(word);
    if (known) return known;
    const evidence = this.gauge.gatherEvidence(word);
    this.evidence.set(word, evidence);
    return evidence;
  }
}
