// /checks/spelling/places.ts
//
// See /LICENSE for Copyright information

import { Clue } from '../../src/spelling/judge/clues.js';
import { rangeAt } from '../../src/text/range.js';
import type { SourceFile } from '../check.js';

const CREDITS = /(?:^|\/)(?:authors|contributors|credits|maintainers|thanks)(?:\.(?:md|rst|txt))?$/i;

/** Gives the clues that come from the file's name and from its layout at an offset. */
export function placeClues({ document, layout }: SourceFile): (offset: number) => number {
  const everywhere = CREDITS.test(document.path) ? Clue.Credit : 0;
  return (offset) => everywhere | (rangeAt(layout.headings, offset) ? Clue.Heading : 0);
}
