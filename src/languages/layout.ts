// /src/languages/layout.ts
//
// See /LICENSE for Copyright information

import type { Passage } from '../text/passage.js';
import type { Range } from '../text/range.js';
import type { Region } from './syntax.js';

/** What each part of a file is. All offsets are into the file. */
export class Layout {
  /** Comments and docstrings. */
  readonly comments: Region[] = [];
  readonly passages: Passage[] = [];
  /** Program text. */
  readonly code: Range[] = [];
  /** Strings and data, and the examples and link targets of a document. */
  readonly literals: Range[] = [];
  /** The strings of a program or of an example. */
  readonly strings: Range[] = [];
  /** Where white space is content. */
  readonly verbatim: Range[] = [];
  /** The blanks that make a line break in Markdown. */
  readonly hardBreaks: Range[] = [];
  /** Prose that other text depends on letter for letter, such as the label of a link. */
  readonly referenced: Range[] = [];
  /** Code that a document or a comment shows. */
  readonly examples: Range[] = [];
  /** The code of a template. */
  readonly actions: Range[] = [];
  /** What follows a string that never closes, and so may be a string too. */
  readonly unclosed: Range[] = [];
  /** Links may point at these by their words. */
  readonly headings: Range[] = [];

  /** Set where no reader could make sense of the text. */
  isUnread = false;
}

export interface ReadingOptions {
  /** Set where only the ranges of the comments are wanted, and not their text. */
  skipsProse?: boolean;
  /** Counts every triple-quoted string as a docstring. */
  strict: boolean;
  skipCommentedCode: boolean;
  /** Reads the text that the original never did, too. */
  readsAll?: boolean;
}
