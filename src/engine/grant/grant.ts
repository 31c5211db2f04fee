// /src/engine/grant/grant.ts
//
// See /LICENSE for Copyright information

import { DOUBTS, type Doubt, type EditKind, type Terms } from '../../../checks/doubts.js';
import type { Finding, Proposal } from '../finding.js';
import type { Owner } from './legal.js';

/** What is known of a file from outside it: from the user, from git, and from the folders around it. */
export interface Standing {
  /** Whether the user asked for this very file, or for the foreign folder that holds it. */
  isNamed: boolean;
  doubts: readonly Doubt[];
  /** What git denies, whatever the path and the content suggest. */
  denied: readonly Doubt[];
  /** Whose project the file lies in. */
  owner?: Owner;
}

export const NAMED: Standing = { isNamed: true, doubts: [], denied: [] };

export interface Policy {
  /** Set for the original's commands. */
  isOriginal: boolean;
  unsafeFixes: boolean;
}

const IN_ORDER = Object.keys(DOUBTS) as Doubt[];

function holding(doubts: readonly Doubt[], standing: Standing, kind: EditKind | undefined): Terms[] {
  return doubts
    .filter((doubt) => !standing.denied.includes(doubt))
    .concat(standing.doubts)
    .sort((a, b) => IN_ORDER.indexOf(a) - IN_ORDER.indexOf(b))
    .map((doubt): Terms => DOUBTS[doubt])
    .filter(({ against }) => !against || (kind !== undefined && against.includes(kind)));
}

function isHidden({ hides }: Terms, { isNamed }: Standing): boolean {
  return hides === 'always' || (hides !== undefined && !isNamed);
}

/** Why nothing in a file with these doubts is reported, if that is so. */
export function reasonToSkip(doubts: readonly Doubt[], standing: Standing): string | undefined {
  if (doubts.length + standing.doubts.length === 0) return undefined;
  return holding(doubts, standing, undefined).find((terms) => isHidden(terms, standing))?.reason;
}

function findingFrom(proposal: Proposal): Finding {
  const { line, column, endLine, endColumn, check, message, word, suggestions, confidence } = proposal;
  const finding: Finding = { line, column, endLine, endColumn, check, message };
  if (word !== undefined) finding.word = word;
  if (suggestions) finding.suggestions = suggestions;
  if (confidence !== undefined) finding.confidence = Math.floor(confidence * 100) / 100;
  return finding;
}

/**
 * The one place where an edit becomes a fix. Checks only propose: an edit is granted if nothing speaks against
 * its file, its place and its word, and otherwise the finding says why not. Gives nothing for a finding that is
 * not the project's to mend.
 */
export function grant(
  proposal: Proposal,
  fileDoubts: readonly Doubt[],
  standing: Standing,
  policy: Policy,
): Finding | undefined {
  const { edit, editKind, doubts = [] } = proposal;
  const all = holding(fileDoubts.concat(doubts), standing, editKind);
  if (all.some((terms) => isHidden(terms, standing))) return undefined;
  const against = all.filter(({ yieldsToOriginal }) => !(yieldsToOriginal && policy.isOriginal));
  const final = against.find(({ isFinal }) => isFinal);
  const finding = findingFrom(proposal);
  if (!edit || final) finding.noFixReason = (final ?? DOUBTS.noReplacement).reason;
  else if (against.length === 0 || policy.unsafeFixes) finding.fix = edit;
  else Object.assign(finding, { unsafeFix: edit, noFixReason: against[0].reason });
  return finding;
}
