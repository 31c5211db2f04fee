// /src/spelling/judge/judge.ts
//
// See /LICENSE for Copyright information

import { fold, type Lexicon, WordKind, withoutClitic } from '../dictionary/lexicon.js';
import type { Usage, Vocabulary } from '../words/vocabulary.js';
import { Clue, type Context, cluesIn, measureClues } from './clues.js';
import { derive } from './derived.js';
import {
  FACTORS,
  type Factor,
  type Measures,
  REPORT_FROM,
  REWRITE_FROM,
  REWRITE_LEAD,
  REWRITE_PLAIN_SLIP_FROM,
} from './factors.js';
import { americanised } from './forms.js';
import { type Candidate, inStyleOf, Suggester } from './suggester.js';

export interface Judgement {
  action: 'accept' | 'report' | 'rewrite';
  /** The sum of each measure times its factor's points. */
  score: number;
  measures: Measures;
  /** Best first, written like the word. Only a thorough judge has some for a word that it accepts. */
  suggestions: string[];
}

/** What is known of a word wherever it stands. */
interface Evidence {
  candidates: Candidate[];
  measures: Measures;
}

const NEVER_REWRITTEN =
  Clue.Identifier | Clue.Pinned | Clue.InQuotes | Clue.AboutTypos | Clue.BesideName | Clue.LinkName;
/** A name cannot vouch for itself, but one that the project uses this often is meant. */
const ESTABLISHED_IN_CODE = 5;
const COMMON_LIKELIHOOD = -11.5;
const TYPICAL_SLIP = 4;
/** A swap, a doubled or halved letter, and a lost apostrophe each cost less than this. */
const PLAIN_SLIP = 3.45;
const DEAREST_REWRITE = 9.5;
const LEAST_RECURRENCE = 0.4;
/** About the most that a suggestion and a place can add to a word's own evidence. */
const BEST_CASE: Measures = { unknown: true, commonTarget: 4, usedTarget: 3, inSentence: true };
const UNCOMMON_STEM = -13;
const TYPICAL_PROSE_LENGTH = 200_000;

export function pointsOf(measures: Measures): [Factor, number][] {
  return (Object.keys(measures) as Factor[])
    .filter((factor) => measures[factor])
    .map((factor) => [factor, Number(measures[factor]) * FACTORS[factor][0]]);
}

function scoreOf(measures: Measures): number {
  let score = 0;
  for (const factor in measures) score += Number(measures[factor as Factor]) * FACTORS[factor as Factor][0];
  return score;
}

function clamp(value: number, least: number, most: number): number {
  return Math.min(most, Math.max(least, value));
}

/** Decides whether a suspect word is accepted, reported or rewritten. */
export class Judge {
  private readonly suggester: Suggester;
  private readonly evidence = new Map<string, Evidence>();

  /** A `thorough` judge looks further for suggestions, and has some for the words that it accepts. */
  constructor(
    private readonly lexicon: Lexicon,
    private readonly vocabulary: Vocabulary,
    allowed: ReadonlySet<string>,
    private readonly thorough: boolean,
  ) {
    this.suggester = new Suggester(lexicon, vocabulary, allowed);
  }

  /** `placed` holds the clues that are known already. More are read from `context` if they can matter. */
  judge(written: string, placed: number, context?: Context): Judgement {
    const stem = written.includes("'") || written.includes('’') ? withoutClitic(written) : written;
    const word = fold(stem);
    const alibi = this.alibi(word, placed);
    if (alibi && !this.thorough)
      return { action: 'accept', score: FACTORS[alibi][0], measures: { [alibi]: true }, suggestions: [] };
    const evidence = this.evidence.get(word) ?? this.gatherEvidence(word);
    this.evidence.set(word, evidence);
    const hasChance = !alibi && scoreOf(evidence.measures) + FACTORS.inSentence[0] >= REPORT_FROM;
    const clues = context && hasChance ? placed | cluesIn(written, context, this.lexicon) : placed;
    const measures: Measures = {
      ...evidence.measures,
      ...(alibi && { [alibi]: true }),
      ...(hasChance && this.measurePlace(stem, clues)),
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
      best.word.includes(' ') || this.lexicon.isCommon(best.word) || this.vocabulary.inProse(best.word) > 4;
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

  /** What clears a word whatever else is known. */
  private alibi(word: string, clues: number): Factor | undefined {
    const { lexicon } = this;
    const kind = lexicon.kindOf(word);
    if (kind & WordKind.Common) return 'known';
    if (word.length < 3) return 'tooShort';
    if (
      this.vocabulary.inCode(word) >= (clues & Clue.Identifier ? ESTABLISHED_IN_CODE : 1) &&
      !this.lacksApostrophe(word)
    )
      return 'inCode';
    return kind & WordKind.British || lexicon.isCommon(americanised(word)) ? 'british' : undefined;
  }

  /** A name can hold no apostrophe, so `dont_wait` says nothing for the word without one. */
  private lacksApostrophe(word: string): boolean {
    return word.endsWith('nt') && this.lexicon.isCommon(`${word.slice(0, -1)}'t`);
  }

  private gatherEvidence(word: string): Evidence {
    const usage = this.vocabulary.usageOf(word);
    const own = this.measureWord(word, usage);
    // Most suspects are near no word that could outweigh what speaks for them, and a short search shows it.
    const affordable =
      TYPICAL_SLIP +
      (scoreOf({ ...own, ...BEST_CASE, recurs: Math.log(usage.prose || 1) * LEAST_RECURRENCE }) - REPORT_FROM) /
        -FACTORS.slipCost[0];
    const limit = this.thorough ? 15 : Math.min(13, 5.5 + word.length * 0.8);
    const isHopeless = !this.thorough && affordable < limit && this.suggester.suggest(word, affordable).length === 0;
    const candidates = isHopeless ? [] : this.suggester.suggest(word, limit).slice(0, 20);
    const [best] = candidates;
    if (!best) return { candidates, measures: { farFromAll: true } };
    if (word.includes("'") && !best.word.includes("'")) return { candidates, measures: { contraction: true } };
    return {
      candidates,
      measures: { ...own, ...this.measureSlip(word, best), ...this.measureRecurrence(usage, best) },
    };
  }

  private measurePlace(written: string, clues: number): Measures {
    const isCapitalised = written[0] !== written[0].toLowerCase();
    const isInCapitals = isCapitalised && written[1] !== written[1].toLowerCase();
    return {
      ...measureClues(clues),
      capitals: isInCapitals && clamp((8 - written.length) / 3, 0.1, 1.5),
      knownName: isCapitalised && !isInCapitals && (this.lexicon.kindOf(fold(written)) & WordKind.Name) !== 0,
    };
  }

  private measureSlip(word: string, best: Candidate): Measures {
    const isDoubling = /^(.)\1|(.)\2$/.test(word) && word.length === best.word.length + 1;
    const derived = derive(
      word,
      (part) => Math.max(this.suggester.likelihood(part), this.asUncommonStem(part)),
      best.word,
    );
    return {
      unknown: true,
      derived: derived !== undefined && clamp(derived.likelihood - best.score + 6, 0, 12),
      commonTarget: clamp(best.score + best.cost, -17, -5) + 11,
      slipCost: best.cost - TYPICAL_SLIP,
      projectTarget: !best.word.includes(' ') && !this.lexicon.isCommon(best.word),
      extendsTarget: (word.startsWith(best.word) || word.endsWith(best.word)) && !isDoubling,
      clipsTarget: best.word.startsWith(word),
      otherStart: word[0] !== best.word[0],
      lostApostrophe: best.word.replace("'", '') === word,
      swap: best.word.length === word.length && [...word].sort().join('') === [...best.word].sort().join(''),
      twoWords: best.word.includes(' '),
    };
  }

  private measureWord(word: string, { quoted }: Usage): Measures {
    const kind = this.lexicon.kindOf(word);
    return {
      length: Math.log(Math.min(word.length, 12) / 7),
      noVowel: !/[aeiouy]/.test(word),
      quoted: !this.lacksApostrophe(word) && Math.log(1 + quoted),
      rare: (kind & WordKind.Rare) !== 0,
      foreignWord: (kind & WordKind.Foreign) !== 0,
      jargon: (kind & WordKind.Jargon) !== 0,
      proper: (kind & WordKind.Proper) !== 0,
    };
  }

  /** Jargon is never suggested, but words are built on it all the same. */
  private asUncommonStem(stem: string): number {
    const isUsed =
      stem.length > 3 && ((this.lexicon.kindOf(stem) & WordKind.Jargon) !== 0 || this.vocabulary.inCode(stem) > 1);
    return isUsed ? UNCOMMON_STEM : Number.NEGATIVE_INFINITY;
  }

  /** A typo may be pasted around, but it stays much rarer than the word that it stands for. */
  private measureRecurrence({ prose }: Usage, best: Candidate): Measures {
    // That a small project lacks the suggestion says nothing, so it is padded with general text.
    const padding = Math.max(0, TYPICAL_PROSE_LENGTH - this.vocabulary.proseLength);
    const meant = this.vocabulary.inProse(best.word) + padding * Math.exp(best.score + best.cost);
    const recurs = Math.log(Math.max(1, prose));
    return {
      usedTarget: Math.log(1 + Math.min(meant, 20)),
      // A cheap slip, like a doubled letter, is one that a writer makes again and again.
      recurs: recurs * clamp(best.cost / 5, LEAST_RECURRENCE, 1),
      outnumbers: (recurs * prose) / (prose + meant + 10),
    };
  }
}
