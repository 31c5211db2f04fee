// /src/engine/resolve.ts
//
// Turns a file's occurrences into diagnostics, with the evidence of the project.
//
// See /LICENSE for Copyright information

import type { Evidence } from '../../checks/check.js';
import { comparePositions, type Place } from '../text/document.js';
import { sourceDistance } from '../text/plain-form.js';
import type { Range } from '../text/range.js';
import { type CheckResult, type FileAnalysis, isOccurrence, type LocatedOccurrence } from './analysis.js';
import type { LocatedDiagnostic } from './finding.js';
import type { Profile } from './profile.js';
import { sparingChanges } from './source-positions.js';

/** These outweigh any check's precedence. */
const RANK = { twoWords: 200, safeEdit: 100 };

function resolveOccurrence(
  occurrence: LocatedOccurrence,
  profile: Profile,
  evidence: Evidence,
): LocatedDiagnostic | undefined {
  const { line, column, reasons = [], changes = [] } = occurrence;
  const check = profile.checks.find(({ name }) => name === occurrence.check);
  const diagnostic = check?.resolve?.(occurrence, evidence);
  if (!check || !diagnostic) return undefined;
  const columnOf = (offset: number): number => column + sourceDistance(changes, occurrence.start, offset);
  const placeOf = ({ start, end }: Range): Place => ({
    line,
    column: columnOf(start),
    endLine: line,
    endColumn: columnOf(end),
  });
  const spared = sparingChanges(diagnostic, changes, () => diagnostic.word ?? '');
  const { message, wording, word, suggestions, confidence = check.confidence, edit, reason } = spared;
  return {
    ...placeOf(diagnostic),
    check: check.name,
    message,
    wording,
    word,
    suggestions,
    confidence,
    edit: edit && { ...placeOf(edit), text: edit.text },
    editKind: check.edits,
    reasons: reason ? [...reasons, reason] : reasons,
  };
}

/** Of the diagnostics on one word, keeps one on two words, else one with a safe edit, else that with the highest precedence. */
function withoutOverlaps(all: LocatedDiagnostic[], { checks }: Profile): LocatedDiagnostic[] {
  const precedenceOf = ({ check }: LocatedDiagnostic): number =>
    checks.find(({ name }) => name === check)?.precedence ?? 0;
  const rankOf = (each: LocatedDiagnostic): number =>
    precedenceOf(each) +
    (each.word?.includes(' ') ? RANK.twoWords : each.edit && !each.reasons?.length ? RANK.safeEdit : 0);
  const dropped = new Set<LocatedDiagnostic>();
  let last: LocatedDiagnostic | undefined;
  for (const each of all.filter(precedenceOf).sort(comparePositions)) {
    const overlaps = last?.line === each.line && each.column < Math.min(last.endColumn, each.endColumn);
    const wins = !last || !overlaps || rankOf(each) > rankOf(last);
    if (last && overlaps) dropped.add(wins ? last : each);
    if (wins) last = each;
  }
  return all.filter((each) => !dropped.has(each));
}

/** Sorted by line and column. */
export function resolveResults(
  { results, ignores }: FileAnalysis,
  profile: Profile,
  evidenceOn: (word: string) => Evidence,
): LocatedDiagnostic[] {
  const resolve = (result: CheckResult): LocatedDiagnostic | undefined =>
    isOccurrence(result) ? resolveOccurrence(result, profile, evidenceOn(result.word)) : result;
  const unused = ignores.filter(({ hides }) => !hides.some(resolve)).map(({ whenUnused }) => whenUnused);
  const diagnostics = results.map(resolve).filter((each) => each !== undefined);
  return withoutOverlaps(diagnostics, profile).concat(unused).sort(comparePositions);
}
