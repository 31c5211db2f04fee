// /checks/conflict-marker.ts
//
// See /LICENSE for Copyright information

import { allMatches } from '../src/text/lines.js';
import { mergeRanges, type Range, rangeAt, rangeOf } from '../src/text/range.js';
import type { Check, Diagnostic, SourceFile } from './check.js';

const MARKER = /^(?:([<>])\1{6}(?: .*)?|={7}[ \t]*)$/gm;

/** The first line of each conflict, unless it lies whole in an example or a string, where it is only shown. */
export function conflictsIn(file: SourceFile): Range[] {
  const { text } = file.document;
  if (!text.includes('<<<<<<<')) return [];
  const { examples, strings, verbatim } = file.layout;
  const shown = mergeRanges([...examples, ...strings, ...verbatim]);
  const conflicts: Range[] = [];
  let [opening, isDivided]: [Range | undefined, boolean] = [undefined, false];
  for (const marker of allMatches(MARKER, text)) {
    if (marker[1] === '<') [opening, isDivided] = [rangeOf(marker), false];
    else if (marker[1] !== '>') isDivided = true;
    else if (opening && isDivided) {
      const around = rangeAt(shown, opening.start);
      if (!around || around.end < marker.index) conflicts.push(opening);
      opening = undefined;
    }
  }
  return conflicts;
}

export const conflictMarker: Check = {
  name: 'file/conflict_marker',
  purpose: 'No merge conflict is left in a file. Nothing is fixed in a file that has one.',
  reason: 'In a document or a data file no compiler notices it.',
  example: { path: 'tides.py', text: '<<<<<<< HEAD\nx = 1\n=======\nx = 2\n>>>>>>> spring\n' },
  presets: ['recommended'],
  inspect(file): Diagnostic[] {
    return conflictsIn(file).map((range) => ({ ...range, message: 'Unresolved merge conflict' }));
  },
};
