// /src/spelling/score/usage-features.ts
//
// The features that come from the rest of the project. No occurrence counts as a use of its own word.
//
// See /LICENSE for Copyright information

import type { Candidate } from '../dictionary/suggester.js';
import { copyKeyOf } from '../extract/counts.js';
import { type Occurrence, Trait } from '../extract/occurrence.js';
import type { ProjectUsage, Usage } from '../usage/project-usage.js';
import type { Features } from './features.js';

/** That a small project lacks a word says nothing, so its prose is padded to this length with general text. */
const TYPICAL_PROSE_LENGTH = 200_000;

/** The number of files that have the same name, or the word in the same sentence. */
export function copiesOf(occurrence: Occurrence, project: ProjectUsage): number {
  return project.copiesOf(copyKeyOf(occurrence), occurrence.traits & Trait.InName ? 'names' : 'contexts');
}

/** A name or a message is misspelled in all its places alike, so its own copies are no evidence for it. */
export function withoutCopies(occurrence: Occurrence, usage: Usage, project: ProjectUsage): Usage {
  const { place, traits } = occurrence;
  const isProse = place === 'comment' || place === 'document';
  const isName = (traits & Trait.InName) !== 0;
  const copies = isProse && !isName ? 0 : copiesOf(occurrence, project);
  const isCode = isName || (traits & Trait.Echoed) !== 0;
  return {
    contexts: Math.max(0, usage.contexts - Number(!isName)),
    names: Math.max(0, usage.names - Number(isName)),
    prose: Math.max(0, usage.prose - Number(isProse)),
    code: Math.max(0, usage.code - (isCode ? copies : 0)),
    quoted: Math.max(0, usage.quoted - copies),
  };
}

/** Compares the word's other uses with those of its likeliest correction. */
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
    outnumbers: Math.log((1 + prose + code + quoted) / (meantUses + 1)),
  };
}

/** Takes the word's other uses. */
export function usageFeatures({ contexts, names, prose, code, quoted }: Usage): Features {
  return {
    otherContexts: Math.log1p(contexts),
    otherNames: Math.log1p(names),
    inProse: Math.log1p(prose),
    inCode: Math.log1p(code),
    inLiterals: Math.log1p(quoted),
  };
}
