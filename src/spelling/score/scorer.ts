// /src/spelling/score/scorer.ts
//
// See /LICENSE for Copyright information

import type { LazyBuckets } from '../dictionary/bucket.js';
import type { Locale } from '../dictionary/dialects.js';
import { fold, type Lexicon, stemOf, withoutClitic } from '../dictionary/lexicon.js';
import { findMisplacedSpace } from '../dictionary/spaces.js';
import { bucketsOfOwnWords, type Candidate, inStyleOf, Suggester } from '../dictionary/suggester.js';
import { type Occurrence, restOfName, Trait } from '../extract/occurrence.js';
import { MIN_TYPO_LENGTH, mayBeTypo } from '../extract/screen.js';
import type { ProjectUsage, Usage } from '../usage/project-usage.js';
import { contextFeatures, placeFeatures } from './context-features.js';
import { type Features, type FeatureVector, vectorOf, withFeatures } from './features.js';
import { fittedModel, type Model } from './model.js';
import { exceptionFor, isCommonMisspelling } from './policy.js';
import { rankedInContext } from './ranking.js';
import type { Score } from './score.js';
import { suggestionFeatures } from './suggestion-features.js';
import { relativeUsageFeatures, usageFeatures, withoutCopies } from './usage-features.js';
import { wordFeatures } from './word-features.js';

interface Correction {
  candidates: Candidate[];
  features: Features[];
}

/** What is known of a word wherever it stands. */
interface WordEvidence {
  features: FeatureVector;
  usage: Usage;
  /** Sought when an occurrence first needs it. */
  correction?: Correction;
}

const MAX_CANDIDATES = 20;
/** The evidence on a word takes a few kilobytes, and most words of a huge project are met in one place only. */
const MAX_REMEMBERED = 30_000;
/** A longer word may be further from the one that was meant, up to a limit. */
const BASE_COST = 7.5;
const COST_PER_LETTER = 0.8;
const MAX_COST = 18;
const MIN_CONFIDENCE_TO_RANK = 0.1;
const NO_SCORE: Score = { confidence: 0, features: vectorOf([]), candidates: [] };

/** Gives each occurrence the probability that it is a typo. */
export class Scorer {
  private readonly evidence = new Map<string, WordEvidence>();
  private projectWords: LazyBuckets | undefined;

  /** Every call must pass the same project, or else follow `forget`, because what is learned of a word is kept. */
  constructor(
    private readonly lexicon: Lexicon,
    private readonly allowed: ReadonlySet<string>,
    private readonly locale?: Locale,
  ) {}

  suggesterFor(project: ProjectUsage): Suggester {
    const { lexicon, allowed, locale } = this;
    this.projectWords ??= bucketsOfOwnWords(lexicon, project, allowed);
    return new Suggester(lexicon, project, { allowed, buckets: this.projectWords }, locale);
  }

  /** Drops what it has learned about some words, and about the project's own words. */
  forget(isStale: (word: string) => boolean): void {
    for (const word of this.evidence.keys()) if (isStale(word)) this.evidence.delete(word);
    this.projectWords = undefined;
  }

  score(occurrence: Occurrence, project: ProjectUsage, model: Model = fittedModel()): Score {
    const { word, context, traits } = occurrence;
    const stem = stemOf(word);
    const isPossibleTypo = mayBeTypo(stem, this.lexicon);
    const mayBeHalf = !(traits & Trait.InName) && (isPossibleTypo || stem.length < MIN_TYPO_LENGTH);
    const respacing = mayBeHalf ? findMisplacedSpace(word, context, this.lexicon) : undefined;
    if (!isPossibleTypo && !respacing) return NO_SCORE;
    const evidence = this.evidenceOn(stem, project);
    const others = withoutCopies(occurrence, evidence.usage, project);
    const features = withFeatures(evidence.features.slice(), [
      { misplacedSpace: respacing !== undefined, neighbourLoss: respacing?.neighbourLoss ?? 0 },
      usageFeatures(others),
      placeFeatures(occurrence),
    ]);
    if (model.rulesOut(features) && !isCommonMisspelling(features))
      return { confidence: model.probabilityOf(features), features, candidates: [] };
    const correction = respacing
      ? this.compare(stem, [respacing.candidate], project)
      : this.correctionOf(stem, project);
    if (correction.candidates.length === 0) return NO_SCORE;
    const first = this.complete(occurrence, features, correction, others, project, model);
    // Ranking takes time, so it is left out for a word that no suggestion would make a typo.
    if (first.confidence < MIN_CONFIDENCE_TO_RANK || traits & Trait.InName) return { ...first, respacing };
    const { ranked, features: ofFit } = rankedInContext(occurrence, correction.candidates, this.lexicon);
    const final = ranked === correction.candidates ? correction : this.compare(stem, ranked, project);
    const score = this.complete(occurrence, withFeatures(features, [ofFit]), final, others, project, model);
    return { ...score, respacing };
  }

  /** Looks further than a score does, for a word that is reported whatever its score. */
  suggest(word: string, project: ProjectUsage): Candidate[] {
    return this.suggesterFor(project)
      .suggest(fold(withoutClitic(word)), MAX_COST)
      .slice(0, MAX_CANDIDATES);
  }

  /** Adds the features that need a suggestion to those in `known`. */
  private complete(
    occurrence: Occurrence,
    known: FeatureVector,
    { candidates, features: ofCorrection }: Correction,
    others: Usage,
    project: ProjectUsage,
    model: Model,
  ): Score {
    const { word, context, traits } = occurrence;
    const meant = candidates[0].word;
    const rightName = traits & Trait.InName ? restOfName(context).join(inStyleOf(word, meant)) : '';
    const features = withFeatures(known.slice(), [
      ...ofCorrection,
      relativeUsageFeatures(others, candidates[0], project),
      ...contextFeatures(occurrence, meant, this.lexicon, this.allowed),
      { rightName: rightName !== '' && project.hasSymbol(rightName) },
    ]);
    const exception = exceptionFor(occurrence, meant, project);
    return { confidence: model.probabilityOf(features), features, candidates, exception };
  }

  private evidenceOn(word: string, project: ProjectUsage): WordEvidence {
    let evidence = this.evidence.get(word);
    if (!evidence) {
      evidence = { features: vectorOf(wordFeatures(word, this.lexicon)), usage: project.usageOf(word) };
      if (this.evidence.size >= MAX_REMEMBERED) this.evidence.clear();
      this.evidence.set(word, evidence);
    }
    return evidence;
  }

  private correctionOf(word: string, project: ProjectUsage): Correction {
    const evidence = this.evidenceOn(word, project);
    const limit = Math.min(MAX_COST, BASE_COST + word.length * COST_PER_LETTER);
    evidence.correction ??= this.compare(
      word,
      this.suggesterFor(project).suggest(word, limit).slice(0, MAX_CANDIDATES),
      project,
    );
    return evidence.correction;
  }

  private compare(word: string, candidates: Candidate[], project: ProjectUsage): Correction {
    if (candidates.length === 0) return { candidates, features: [] };
    const suggester = this.suggesterFor(project);
    const features = suggestionFeatures(word, candidates, this.lexicon, (part) => suggester.likelihood(part));
    return { candidates, features };
  }
}
