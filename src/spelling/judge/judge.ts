// /src/spelling/judge/judge.ts
//
// See /LICENSE for Copyright information

import { fold, type Lexicon, withoutClitic } from '../dictionary/lexicon.js';
import { ESTABLISHED_IN_PROSE, type Vocabulary } from '../words/vocabulary.js';
import { Clue, type Context, cluesIn } from './clues.js';
import {
  FACTORS,
  type Measures,
  REPORT_FROM,
  REWRITE_FROM,
  REWRITE_LEAD,
  REWRITE_PLAIN_SLIP_FROM,
  scoreOf,
} from './factors.js';
import { Gauge, type WordEvidence } from './gauge.js';
import { type Candidate, inStyleOf } from './suggester.js';

export interface Judgement {
  action: 'accept' | 'report' | 'rewrite';
  /** The sum of each measure times its factor's points. */
  score: number;
  measures: Measures;
  /** Best first, written like the word. Only a thorough judge has some for a word that it accepts. */
  suggestions: string[];
}

const NEVER_REWRITTEN =
  Clue.Identifier | Clue.Pinned | Clue.InQuotes | Clue.AboutTypos | Clue.BesideName | Clue.LinkName;
const COMMON_LIKELIHOOD = -11.5;
/** A swap, a doubled or halved letter, and a lost apostrophe each cost less than this. */
const PLAIN_SLIP = 3.45;
const DEAREST_REWRITE = 9.5;
/** Decides whether a suspect word is accepted, reported or rewritten. */
export class Judge {
  private readonly gauge: Gauge;
  private readonly evidence = new Map<string, WordEvidence>();

  /** A `thorough` judge looks further for suggestions, and has some for the words that it accepts. */
  constructor(
    private readonly lexicon: Lexicon,
    private readonly vocabulary: Vocabulary,
    allowed: ReadonlySet<string>,
    private readonly thorough: boolean,
  ) {
    this.gauge = new Gauge(lexicon, vocabulary, allowed, thorough);
  }

  /** `placed` holds the clues that are known already. More are read from `context` if they can matter. */
  judge(written: string, placed: number, context?: Context): Judgement {
    const stem = written.includes("'") || written.includes('’') ? withoutClitic(written) : written;
    const word = fold(stem);
    const alibi = this.gauge.alibi(word, placed);
    if (alibi && !this.thorough)
      return { action: 'accept', score: FACTORS[alibi][0], measures: { [alibi]: true }, suggestions: [] };
    const evidence = this.evidence.get(word) ?? this.gauge.gatherEvidence(word);
    this.evidence.set(word, evidence);
    const hasChance = !alibi && scoreOf(evidence.measures) + FACTORS.inSentence[0] >= REPORT_FROM;
    const clues = context && hasChance ? placed | cluesIn(written, context, this.lexicon) : placed;
    const measures: Measures = {
      ...evidence.measures,
      ...(alibi && { [alibi]: true }),
      ...(hasChance && this.gauge.measurePlace(stem, clues)),
    };
    const score = scoreOf(measures);
    const [best] = evidence.candidates;
    // A link may point at a heading by its words.
    const isSafe =
      (clues & NEVER_REWRITTEN) === 0 && !(clues & Clue.Heading && this.vocabulary.usageOf(word).quoted > 0);
    const isSure =
      score >= (best?.cost < PLAIN_SLIP ? REWRITE_PLAIN_SLIP_FROM : REWRITE_FROM) &&
      !measures.rare &&
      this.isClearWinner(word, evidence.candidates);
    return {
      action: score < REPORT_FROM ? 'accept' : isSafe && isSure ? 'rewrite' : 'report',
      score,
      measures,
      suggestions: (score < REPORT_FROM && !this.thorough ? [] : evidence.candidates).map(
        (each) => inStyleOf(stem, each.word) + written.slice(stem.length),
      ),
    };
  }

  /** Frequency alone must not choose between two common words that are equally near, or between two endings. */
  private isClearWinner(word: string, [best, ...rivals]: readonly Candidate[]): boolean {
    const isWord =
      best.word.includes(' ') ||
      this.lexicon.isCommon(best.word) ||
      this.vocabulary.inProse(best.word) >= ESTABLISHED_IN_PROSE;
    const stem = word.slice(0, -1);
    const isSerious = (rival: Candidate): boolean =>
      rival.score + rival.cost > COMMON_LIKELIHOOD &&
      (rival.cost < best.cost + 0.5 || (rival.word.startsWith(stem) && best.word.startsWith(stem) && word.length > 4));
    return (
      isWord &&
      best.cost < DEAREST_REWRITE &&
      rivals.every((rival) => best.score - rival.score >= REWRITE_LEAD * (isSerious(rival) ? 2 : 1))
    );
  }
}
