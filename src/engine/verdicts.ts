// /src/engine/verdicts.ts
//
// Turns what a file shows by itself into proposals, with the evidence of the project.
//
// See /LICENSE for Copyright information

import type { Evidence } from '../../checks/check.js';
import { comparePositions } from '../text/document.js';
import type { Facts, Observation, PlacedOccurrence } from './facts.js';
import type { Proposal } from './finding.js';
import type { Profile } from './profile.js';

/** Where two checks find the same word, the later one here knows more of it. */
const BY_RANK = ['file/identifier_spelling', 'file/stale_reference', 'file/spelling_error', 'file/wrong_word'];

function conclude(occurrence: PlacedOccurrence, profile: Profile, evidence: Evidence): Proposal | undefined {
  const { line, endLine, check: name, doubts = [] } = occurrence;
  const check = profile.checks.find((each) => each.name === name);
  const verdict = check?.judge?.(occurrence, evidence);
  if (!verdict) return undefined;
  const { message, suggestions, replacement, doubt, wider } = verdict;
  const word = wider?.written ?? occurrence.word;
  const column = occurrence.column - (wider?.lead ?? 0);
  const place = { line, column, endLine, endColumn: wider ? column + word.length : occurrence.endColumn };
  return {
    ...place,
    check: name,
    message,
    word,
    suggestions,
    confidence: verdict.confidence ?? check?.confidence,
    edit: replacement === undefined ? undefined : { ...place, text: replacement },
    editKind: check?.edits,
    doubts: doubt ? [...doubts, doubt] : doubts,
  };
}

/** A verdict on two words takes the place of the verdicts on each, and one with a sure edit that of any other. */
function rankOf({ check, word, edit, doubts }: Proposal): number {
  return (
    BY_RANK.indexOf(check) + BY_RANK.length * (word?.includes(' ') ? 2 : Number(edit !== undefined && !doubts?.length))
  );
}

function withoutRepeats(findings: Proposal[]): Proposal[] {
  const dropped = new Set<Proposal>();
  let last: Proposal | undefined;
  for (const finding of findings.filter(({ check }) => BY_RANK.includes(check)).sort(comparePositions)) {
    const overlaps = last?.line === finding.line && finding.column < Math.min(last.endColumn, finding.endColumn);
    const wins = !last || !overlaps || rankOf(finding) > rankOf(last);
    if (last && overlaps) dropped.add(wins ? last : finding);
    if (wins) last = finding;
  }
  return findings.filter((finding) => !dropped.has(finding));
}

/** Sorted by line and column. `evidenceOn` is called just before each verdict. */
export function drawVerdicts(facts: Facts, profile: Profile, evidenceOn: (word: string) => Evidence): Proposal[] {
  const findingOf = (seen: Observation): Proposal | undefined =>
    'traits' in seen ? conclude(seen, profile, evidenceOn(seen.word)) : seen;
  const idle = facts.ignores.filter(({ hides }) => !hides.some(findingOf)).map(({ whenIdle }) => whenIdle);
  const findings = facts.observations.map(findingOf).filter((finding) => finding !== undefined);
  return withoutRepeats(findings).concat(idle).sort(comparePositions);
}
