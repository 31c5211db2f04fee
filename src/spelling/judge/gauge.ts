// /src/spelling/judge/gauge.ts
//
// See /LICENSE for Copyright information

import type { Locale } from '../dictionary/dialects.js';
import { fold, type Lexicon, WordKind } from '../dictionary/lexicon.js';
import type { Usage, Vocabulary } from '../words/vocabulary.js';
import { Clue, measureClues } from './clues.js';
import { derive } from './derived.js';
import { FACTORS, type Factor, type Measures, REPORT_FROM, scoreOf } from './factors.js';
import { americanised, isFreeVariation } from './forms.js';
import { type Candidate, Suggester } from './suggester.js';

/** What is known of a word wherever it stands. */
export interface WordEvidence {
  candidates: Candidate[];
  measures: Measures;
  score: number;
}

export const LEAST_TYPO_LENGTH = 3;
const TYPICAL_SLIP = 4;
const CHEAP_SLIP = 4.7;
const LEAST_RECURRENCE = 0.4;
/** About the most that a suggestion and a place can add to a word's own evidence. */
const BEST_CASE = scoreOf({ unknown: true, commonTarget: 4, usedTarget: 3, inSentence: true });
const ENDING = /(?:e?s|e?d|e?ly|e|y|ing|ers?|(?:ed)?ness|ion|al)$/;
const UNCOMMON_STEM = -13;
const TYPICAL_PROSE_LENGTH = 200_000;

function clamp(value: number, least: number, most: number): number {
  return Math.min(most, Math.max(least, value));
}

/** Measures how much of each factor a word has, for the judge to weigh. */
export class Gauge {
  readonly suggester: Suggester;

  constructor(
    private readonly lexicon: Lexicon,
    private readonly vocabulary: Vocabulary,
    allowed: ReadonlySet<string>,
    private readonly thorough: boolean,
    locale?: Locale,
  ) {
    this.suggester = new Suggester(lexicon, vocabulary, allowed, locale);
  }

  /** What clears a word whatever else is known. */
  alibi(word: string, clues: number): Factor | undefined {
    const { lexicon } = this;
    const kind = lexicon.kindOf(word);
    if (kind & WordKind.Common) return 'known';
    if (word.length < LEAST_TYPO_LENGTH) return 'tooShort';
    // Names with a plain slip are only weighed. Any other name may come from outside, and clears the word.
    const isInCode =
      !(clues & Clue.Identifier) && this.vocabulary.inCode(word) > 0 && this.vocabulary.inNames(word) === 0;
    if (isInCode && !this.lacksApostrophe(word)) return 'inCode';
    return kind & WordKind.British || lexicon.isCommon(americanised(word)) ? 'british' : undefined;
  }

  /** A name can hold no apostrophe, so `dont_wait` says nothing for the word without one. */
  private lacksApostrophe(word: string): boolean {
    return word.endsWith('nt') && this.lexicon.isCommon(`${word.slice(0, -1)}'t`);
  }

  gatherEvidence(word: string): WordEvidence {
    const usage = this.vocabulary.usageOf(word);
    const own = this.measureWord(word, usage);
    // Most suspects are near no word that could outweigh what speaks for them, and a short search shows it.
    const most = scoreOf(own) + BEST_CASE + Math.log(usage.unpasted || 1) * LEAST_RECURRENCE * FACTORS.recurs[0];
    const affordable = TYPICAL_SLIP + (most - REPORT_FROM) / -FACTORS.slipCost[0];
    const limit = this.thorough ? 15 : Math.min(13, 5.5 + word.length * 0.8);
    const isHopeless = !this.thorough && affordable < limit && this.suggester.suggest(word, affordable).length === 0;
    const candidates = isHopeless ? [] : this.suggester.suggest(word, limit).slice(0, 20);
    const [best] = candidates;
    const measures: Measures = !best
      ? { farFromAll: true }
      : word.includes("'") && !best.word.includes("'")
        ? { contraction: true }
        : Object.assign(own, this.measureSlip(word, best), this.measureRecurrence(usage, best));
    return { candidates, measures, score: scoreOf(measures) };
  }

  measurePlace(written: string, clues: number): Measures {
    const isCapitalised = written[0] !== written[0].toLowerCase();
    const isInCapitals = isCapitalised && written[1] !== written[1].toLowerCase();
    const measures = measureClues(clues);
    measures.capitals = isInCapitals && clamp((8 - written.length) / 3, 0.1, 1.5);
    measures.knownName = isCapitalised && !isInCapitals && (this.lexicon.kindOf(fold(written)) & WordKind.Name) !== 0;
    return measures;
  }

  private measureSlip(word: string, best: Candidate): Measures {
    const isDoubling = /^(.)\1|(.)\2$/.test(word) && word.length === best.word.length + 1;
    const derived = derive(
      word,
      (part) => Math.max(this.suggester.likelihood(part), this.asUncommonStem(part)),
      best.word,
    );
    const isValid = this.lexicon.isListed(word) || this.lexicon.isAmerican(word);
    const isInflected = /^-(?:s|ed|ing)$/.test(derived?.parts.at(-1) ?? '');
    return {
      unknown: !this.lexicon.isCommon(word),
      derived: derived !== undefined && clamp(derived.likelihood - best.score + 6, 0, 12),
      commonTarget: clamp(best.score + best.cost, -17, -5) + 11,
      slipCost: best.cost - TYPICAL_SLIP,
      projectTarget: !best.word.includes(' ') && !this.lexicon.isCommon(best.word),
      extendsTarget: (word.startsWith(best.word) || word.endsWith(best.word)) && !isDoubling,
      otherEnding: (isValid || isInflected) && word.replace(ENDING, '') === best.word.replace(ENDING, ''),
      validAndFar: isValid && (best.cost > CHEAP_SLIP || isFreeVariation(word, best.word)),
      clipsTarget: best.word.startsWith(word),
      otherStart: word[0] !== best.word[0],
      lostApostrophe: best.word.replace("'", '') === word,
      swap: best.word.length === word.length && [...word].sort().join('') === [...best.word].sort().join(''),
      twoWords: best.word.includes(' '),
    };
  }

  private measureWord(word: string, { quoted, names, code }: Usage): Measures {
    const kind = this.lexicon.kindOf(word);
    return {
      length: Math.log(Math.min(word.length, 12) / 7),
      noVowel: !/[aeiouy]/.test(word),
      quoted: !this.lacksApostrophe(word) && Math.log(1 + quoted),
      inNames: Math.log(1 + names),
      inFiles: names > 0 && Math.log(code / names),
      listed: this.lexicon.isListed(word),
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
  private measureRecurrence(usage: Usage, best: Candidate): Measures {
    // One false alarm in a pasted line would be many, so only a cheap slip is spared its copies.
    const prose = best.cost < CHEAP_SLIP ? usage.unpasted : usage.prose;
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
