// /src/engine/finding.ts
//
// See /LICENSE for Copyright information

import type { NewHeader, Wording } from '../../checks/check.js';
import type { EditKind, Reason } from '../../checks/reasons.js';
import { hasTag } from '../../checks/registry.js';
import type { Severity } from '../settings/settings.js';
import { withoutClitic } from '../spelling/dictionary/lexicon.js';
import type { Place } from '../text/document.js';
import type { Edit } from '../text/edits.js';
import type { Rename } from './renames/rename.js';

export interface Finding extends Place {
  check: string;
  message: string;
  /** For our own reports. No output format has it. */
  wording?: Wording;
  /** Present wherever the settings have a `severity`. A finding without one is an error. */
  severity?: Severity;
  word?: string;
  suggestions?: string[];
  /** For a finding on words: the probability that it is a real error, from 0 to 1. */
  confidence?: number;
  /** Present only if it is safe to apply. */
  fix?: Edit;
  fixed?: true;
  /** Why there is no `fix`. */
  noFixReason?: string;
  /** The edit that `--unsafe-fixes` would apply. */
  unsafeFix?: Edit;
  /** The change in all its places that mends it. It is planned only where unsafe fixes are asked for. */
  rename?: Rename;
}

/** A check's diagnostic with lines and columns in place of offsets, and all that its place says against its edit. */
export interface LocatedDiagnostic extends Omit<Finding, 'fix' | 'fixed' | 'noFixReason' | 'unsafeFix' | 'rename'> {
  edit?: Edit;
  editKind?: EditKind;
  reasons?: Reason[];
  newHeader?: NewHeader & { language: string; lineEnd: string };
}

/** A finding as programs get it. */
export type PublicFinding = Omit<Finding, 'wording'>;

export function toPublic({ wording: _wording, ...finding }: Finding): PublicFinding {
  return finding;
}

/** Chooses the findings that count, such as those outside a baseline. `read` gives the file's text. */
export type Selection = (path: string, findings: Finding[], read: () => string | undefined) => Finding[];

/** What DICTIONARY needs in order to allow a finding's word, if it can. */
export function allowableWordOf({ check, word }: Finding): string | undefined {
  return word !== undefined && hasTag(check, 'unknownWord') ? withoutClitic(word) : undefined;
}
