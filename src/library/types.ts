// /src/library/types.ts
//
// See /LICENSE for Copyright information

import type { Finding } from '../engine/finding.js';
import type { Settings } from '../settings/settings.js';
import type { Range } from '../text/range.js';

export type { Finding, Settings };

/** What a check of your own may know of a file. Every offset is into `text`. */
export interface CheckedFile {
  /** From the project root, with forward slashes. */
  path: string;
  /** The content, with each line end as a line feed. */
  text: string;
  language: string;
  /** Comments and docstrings, with their marks. */
  comments: Range[];
  /** Prose, in which code and markup are masked so that offsets hold: add `start` to an index. */
  prose: { start: number; text: string }[];
}

export interface Problem extends Range {
  message: string;
  /** Give one only if it is always safe. */
  fix?: Range & { text: string };
}

export interface CustomCheck {
  /** A group and a name, such as `team/no_todo`. */
  name: string;
  inspect(file: CheckedFile): Iterable<Problem>;
}
