// /src/engine/finding.ts
//
// See /LICENSE for Copyright information

import type { Place } from '../text/document.js';
import type { Edit } from '../text/edits.js';

export interface Finding extends Place {
  check: string;
  message: string;
  word?: string;
  suggestions?: string[];
  /** Present only if it is safe to apply. */
  fix?: Edit;
  fixed?: true;
}

/** Chooses the findings that count, such as those outside a baseline. `read` gives the file's text. */
export type Selection = (path: string, findings: Finding[], read: () => string | undefined) => Finding[];
