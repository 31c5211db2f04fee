// /src/spelling/score/usage-features.ts
//
// The features that come from the rest of the project. No occurrence counts as a use of its own word.
//
// See /LICENSE for Copyright information

import type { Candidate } from '../dictionary/suggester.js';
import { type Occurrence, Trait } from '../extract/occurrence.js';
import type { ProjectUsage, Usage } from '../usage/project-usage.js';
import type { Features } from './features.js';

/** That a small project lacks a word says nothing, so its prose is padded to this length with general text. */
const TYPICAL_PROSE_LENGTH = 200_000;

/** Compares the word's uses with those of its likeliest correction. */
export function relativeUsageFeatures(
  { prose, code, quoted }: Usage,
  best: Candidate,
  project: ProjectUsage,
): Features {
  const padding = Math.max(0, TYPICAL_PROSE_LENGTH - project.proseLength);
  const meantUses = project.inProse(best.word) + padding * Math.exp(best.likelihood);
  return {
    meantUses: Math.log1p(meantUses),
    meantInCode: Math.log1p(project.inCode(best.word)),
    outnumbers: Math.log(Math.max(1, prose + code + quoted) / (meantUses + 1)),
  };
}

export function usageFeatures({ place, traits }: Pick<Occurrence, 'place' | 'traits'>, usage: Usage): Features {
  const isProse = place === 'comment' || place === 'document';
  const isName = (traits & Trait.InName) !== 0;
  const isCode = place === 'name' || (traits & Trait.Echoed) !== 0;
  const others = (count: number, isOwn: boolean): number => Math.log(Math.max(1, count + Number(!isOwn)));
  return {
    otherContexts: others(usage.contexts, !isName),
    otherNames: others(usage.names, isName),
    inProse: others(usage.prose, isProse),
    inCode: others(usage.code, isCode && !(traits & Trait.FileName)),
    inLiterals: others(usage.quoted, !isProse && !isCode),
  };
}
