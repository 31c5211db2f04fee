// /src/engine/analysis.ts
//
// What the checks find in one file by itself. It is plain data, which a stamp can hold.
//
// See /LICENSE for Copyright information

import type { Reason } from '../../checks/reasons.js';
import type { HeaderStyle } from '../languages/syntax.js';
import type { Banner } from '../ownership/banner.js';
import type { Occurrence } from '../spelling/extract/occurrence.js';
import type { WordLists } from '../spelling/usage/word-lists.js';
import type { Change } from '../text/plain-form.js';
import type { LocatedDiagnostic } from './finding.js';

export interface LocatedOccurrence extends Occurrence {
  check: string;
  line: number;
  column: number;
  /** What its place says against an edit. */
  reasons?: Reason[];
  /** Where the file differs near it from the plain form, to which its offsets refer. */
  changes?: Change[];
}

/** An occurrence becomes a diagnostic, or nothing, once the rest of the project is known. */
export type CheckResult = LocatedDiagnostic | LocatedOccurrence;

export function isOccurrence(result: CheckResult): result is LocatedOccurrence {
  return 'traits' in result;
}

/** A directive, which is reported as unused unless one of the results that it hides proves to be a fault. */
export interface Ignore {
  whenUnused: LocatedDiagnostic;
  hides: CheckResult[];
}

/** Something to tell the user about a line, which is no finding. */
export interface LineNotice {
  line: number;
  message: string;
}

export interface FileAnalysis {
  /** What the file's path and content say against any edit. */
  reasons: Reason[];
  banner?: Banner;
  /** The style in which it has the notice. */
  headerStyle?: [language: string, style: HeaderStyle];
  /** Set where there is no reader for the file's text. */
  isUnread?: boolean;
  /** Set where it is written in a language for which no dictionary is set. */
  isPassedOver?: boolean;
  /** The failures of the user's own checks. */
  errors?: string[];
  results: CheckResult[];
  ignores: Ignore[];
  notices: LineNotice[];
  /** Kept only where the file is checked against its own words alone, or its symbols are logged. */
  words?: WordLists;
}

/** The part of an analysis that every run needs, and that a stamp therefore holds unpacked. */
export interface Summary
  extends Pick<FileAnalysis, 'reasons' | 'banner' | 'headerStyle' | 'isUnread' | 'isPassedOver' | 'errors'> {
  notices?: LineNotice[];
  hasResults?: true;
  hasOccurrences?: true;
  hasNewHeader?: true;
}

export function summaryOf({
  reasons,
  banner,
  headerStyle,
  isUnread,
  isPassedOver,
  errors,
  notices,
  results,
  ignores,
}: FileAnalysis): Summary {
  return {
    reasons,
    banner,
    headerStyle,
    isUnread,
    isPassedOver,
    errors,
    notices: notices.length > 0 ? notices : undefined,
    hasResults: results.length + ignores.length > 0 || undefined,
    hasNewHeader: results.some((result) => 'newHeader' in result) || undefined,
    hasOccurrences: ignores.length > 0 || results.some(isOccurrence) || undefined,
  };
}
