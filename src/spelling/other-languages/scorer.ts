// /src/spelling/other-languages/scorer.ts
//
// Scores the unknown words of other languages. No public counts exist for those, so this is a small logistic model,
// which is the same for every language.
//
// See /LICENSE for Copyright information

import WEIGHTS from '../../../data/other-languages.json' with { type: 'json' };
import { fold, type Lexicon, stemOf } from '../dictionary/lexicon.js';
import type { Occurrence } from '../extract/occurrence.js';
import { logisticOf, type NamedFeatures } from '../score/logistic.js';
import type { WordReason } from '../score/policy.js';
import type { ProjectUsage } from '../usage/project-usage.js';
import { type Correction, correctionsOf, rankOf } from './corrections.js';
import type { Speller } from './speller.js';

export interface OtherScore {
  confidence: number;
  features: NamedFeatures;
  /** Best first. */
  corrections: Correction[];
}

/** The searches for a score, and to make sure that a word has one candidate only. */
const SEARCHES = { score: { tries: 12, minRank: -2.5 }, thorough: { tries: 120, minRank: -8 } };
const MIN_LENGTH = 4;
const MAX_LENGTH = 40;
/** A word in more different sentences could reach no threshold, so no corrections are sought for it. */
const MAX_CONTEXTS = 3;
const USE_WEIGHT = 1.5;
/** The first suggestion must lead by so much, as a log ratio, to be an unsafe fix. */
const MIN_UNSAFE_CONFIDENCE = 0.8;
const MIN_SAFE_CONFIDENCE = 0.9;
const MIN_LEAD = 2;
const NO_SCORE: OtherScore = { confidence: 0, features: {}, corrections: [] };

function rankIn(project: ProjectUsage, correction: Correction): number {
  return rankOf(correction) + USE_WEIGHT * Math.log1p(project.inProse(correction.word));
}

export class OtherScorer {
  private readonly found = new Map<string, Correction[]>();

  constructor(
    readonly speller: Speller,
    private readonly lexicon: Lexicon,
  ) {}

  /** Best first, by their letters and by how often the project has each. */
  corrections(word: string, project: ProjectUsage, search: keyof typeof SEARCHES): Correction[] {
    const key = `${search} ${word}`;
    const all =
      this.found.get(key) ?? (word.length > MAX_LENGTH ? [] : correctionsOf(word, this.speller, SEARCHES[search]));
    this.found.set(key, all);
    return all.toSorted((a, b) => rankIn(project, b) - rankIn(project, a));
  }

  score(occurrence: Occurrence, project: ProjectUsage): OtherScore {
    const { word } = occurrence;
    if (word.length < MIN_LENGTH || project.usageOf(stemOf(word)).contexts > MAX_CONTEXTS) return NO_SCORE;
    const corrections = this.corrections(word, project, 'score');
    if (corrections.length === 0) return NO_SCORE;
    const features = this.featuresOf(occurrence, corrections[0], project);
    return { confidence: logisticOf(features, WEIGHTS), features, corrections };
  }

  /** A fix is safe only for a swap or a doubling that leads to the word's one candidate. */
  unsafeReasonOf(word: string, score: OtherScore, project: ProjectUsage): WordReason | undefined {
    const { confidence, features, corrections } = score;
    const [first, second] = corrections;
    if (confidence < MIN_UNSAFE_CONFIDENCE) return 'lowConfidence';
    if (second && rankIn(project, first) - rankIn(project, second) < MIN_LEAD) return 'noClearWord';
    if (features.quoted || features.mayBeName || features.capitals || features.inCode) return 'spokenOf';
    const isPlain = confidence >= MIN_SAFE_CONFIDENCE && (first.kind === 'swap' || first.kind === 'doubling');
    return isPlain && !second && this.corrections(word, project, 'thorough').length === 1 ? undefined : 'weakEvidence';
  }

  private featuresOf(
    { word, context: [before, after] }: Occurrence,
    meant: Correction,
    project: ProjectUsage,
  ): NamedFeatures {
    const { speller, lexicon } = this;
    const folded = fold(word);
    const { contexts, code, quoted } = project.usageOf(stemOf(word));
    const isCapitalised = word[0] !== folded[0];
    return {
      base: 1,
      [meant.kind]: 1,
      length: Math.log(Math.min(word.length, 12) / 8),
      letterGain: Math.max(-5, Math.min(12, meant.gain)) / 5,
      atStart: meant.at === 0,
      atEnd: meant.at >= word.length - 1,
      capitalised: isCapitalised,
      capitals: word.slice(1) !== word.slice(1).toLowerCase(),
      // A German noun has a capital in the dictionary too.
      mayBeName: isCapitalised && /[^\s.!?:#*-] $/.test(before) && speller.validAmong([meant.word]).length > 0,
      hyphenated: before.endsWith('-') || after.startsWith('-'),
      quoted: /["'«»„“‘]\s?$/.test(before) && /^\s?["'«»“”’]/.test(after),
      otherContexts: Math.log(Math.max(1, contexts)),
      inCode: code + quoted > 0,
      meantUsed: project.inProse(meant.word) > 0,
      publicUse: lexicon.kindOf(folded) !== 0 || lexicon.publicWords.useOf(folded).projects > 0,
    };
  }
}
