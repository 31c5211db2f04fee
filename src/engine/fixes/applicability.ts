// /src/engine/fixes/applicability.ts
//
// See /LICENSE for Copyright information

import { type EditKind, REASONS, type Reason, type ReasonInfo } from '../../../checks/reasons.js';
import type { Owner } from '../../ownership/legal.js';
import type { Finding, LocatedDiagnostic } from '../finding.js';

/** What is known of a file from outside it: from the user, from git, and from the folders around it. */
export interface FileAttributes {
  /** Whether the user asked for this very file, or for the foreign folder that holds it. */
  isNamed: boolean;
  reasons: readonly Reason[];
  /** The reasons that `.gitattributes` rules out, whatever the path and the content suggest. */
  denied: readonly Reason[];
  /** The holders and licences of the project that the file lies in. */
  owner?: Owner;
}

export const NAMED: FileAttributes = { isNamed: true, reasons: [], denied: [] };

export interface Policy {
  fixesWhatIsNamed: boolean;
  unsafeFixes: boolean;
}

const IN_ORDER = Object.keys(REASONS) as Reason[];

function applying(reasons: readonly Reason[], attributes: FileAttributes, kind: EditKind | undefined): ReasonInfo[] {
  return reasons
    .filter((reason) => !attributes.denied.includes(reason))
    .concat(attributes.reasons)
    .sort((a, b) => IN_ORDER.indexOf(a) - IN_ORDER.indexOf(b))
    .map((reason): ReasonInfo => REASONS[reason])
    .filter(({ against }) => !against || (kind !== undefined && against.includes(kind)));
}

function isHidden({ hides }: ReasonInfo, { isNamed }: FileAttributes): boolean {
  return hides === 'always' || (hides !== undefined && !isNamed);
}

/** Why nothing in a file with these reasons is reported, if that is so. */
export function reasonToSkip(reasons: readonly Reason[], attributes: FileAttributes): string | undefined {
  if (reasons.length + attributes.reasons.length === 0) return undefined;
  return applying(reasons, attributes, undefined).find((info) => isHidden(info, attributes))?.text;
}

/** A rename reaches files in which nobody has asked for a change, so it needs no doubt about whose they are. */
export function reasonToLeave(reasons: readonly Reason[], attributes: FileAttributes): string | undefined {
  return applying(reasons, attributes, undefined).find((info) => info.hides || info.isFinal || info.mayBeOthers)?.text;
}

function findingFrom(diagnostic: LocatedDiagnostic): Finding {
  const { line, column, endLine, endColumn, check, message, wording, word, suggestions, confidence } = diagnostic;
  const finding: Finding = { line, column, endLine, endColumn, check, message };
  if (wording) finding.wording = wording;
  if (word !== undefined) finding.word = word;
  if (suggestions) finding.suggestions = suggestions;
  if (confidence !== undefined) finding.confidence = Math.floor(confidence * 100) / 100;
  return finding;
}

/**
 * The one place where an edit becomes a fix. It is safe if nothing speaks against its file, its place and its word, and
 * otherwise the finding says why not. Gives nothing for a diagnostic that is not the project's to mend.
 */
export function toFinding(
  diagnostic: LocatedDiagnostic,
  fileReasons: readonly Reason[],
  attributes: FileAttributes,
  policy: Policy,
): Finding | undefined {
  const { edit, editKind, reasons = [] } = diagnostic;
  const all = applying(fileReasons.concat(reasons), attributes, editKind);
  if (all.some((info) => isHidden(info, attributes))) return undefined;
  const against = all.filter(({ yieldsToOriginal }) => !(yieldsToOriginal && policy.fixesWhatIsNamed));
  // The original fixes white space wherever it stands, which its commands still do with `--unsafe-fixes`.
  const final = against.find(
    ({ isFinal, finalFor, mayBeOthers }) =>
      isFinal ||
      (mayBeOthers && !attributes.isNamed) ||
      (editKind && !policy.fixesWhatIsNamed && finalFor?.includes(editKind)),
  );
  const finding = findingFrom(diagnostic);
  if (final || !edit) finding.noFixReason = (final ?? REASONS.noReplacement).text;
  else if (against.length === 0 || policy.unsafeFixes) finding.fix = edit;
  else Object.assign(finding, { unsafeFix: edit, noFixReason: against[0].text });
  return finding;
}
