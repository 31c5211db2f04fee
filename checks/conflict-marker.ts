// /checks/conflict-marker.ts
//
// See /LICENSE for Copyright information

import { allMatches, lineEndAt } from '../src/text/lines.js';
import { mergeRanges, type Range, rangeAt, rangeOf } from '../src/text/range.js';
import type { Check, Diagnostic, SourceFile } from './check.js';

/** Git's attribute `conflict-marker-size` sets their length, and a conflict inside another has longer ones. */
const MARKER = /^(?:(<{7,}|>{7,})(?: .*)?|(={7,})[ \t]*)$/gm;
/** What git writes after the last marker: a branch, a commit with its subject, or the stash. A quoted reply has a sentence. */
const LAST_LABEL = /^>+ (?:(?:parent of )?(?:[^\s>]+(?: \(.*\))?|[\da-f]{7,}\.\.\. .*)|Stashed changes)$/;

/** From the start of each conflict's first marker to the end of its last. One that has lost its first starts at its divider. */
export function conflictsIn(text: string): Range[] {
  if (!text.includes('\n>>>>>>>')) return [];
  const conflicts: Range[] = [];
  const open = new Map<number, { start?: number; divider?: number }>();
  for (const marker of allMatches(MARKER, text)) {
    const marks = marker[1] ?? marker[2];
    const { start, divider } = open.get(marks.length) ?? {};
    if (marks[0] === '<') open.set(marks.length, { start: marker.index });
    else if (marks[0] === '=') open.set(marks.length, { start, divider: marker.index });
    else if (divider !== undefined && (start !== undefined || LAST_LABEL.test(marker[0]))) {
      conflicts.push({ start: start ?? divider, end: rangeOf(marker).end });
      open.delete(marks.length);
    }
  }
  return conflicts;
}

/** Manuals and tests show conflicts in examples and strings. An indented docstring would show one indented. */
function isShown({ start, end }: Range, { document, layout }: SourceFile, literal: readonly Range[]): boolean {
  const comment = rangeAt(layout.comments, start);
  if (comment?.kind === 'docstring' && /^\s/.test(document.lineText(document.lineAt(comment.start)))) return false;
  return end <= (rangeAt(literal, start)?.end ?? -1);
}

export const conflictMarker: Check = {
  name: 'file/conflict_marker',
  purpose:
    'No merge conflict is left in a file. One that lies whole in an example or a string is not reported. Nothing is fixed in a file that has either kind.',
  reason: 'In a document or a data file no compiler notices it.',
  example: { path: 'tides.py', text: '<<<<<<< HEAD\nx = 1\n=======\nx = 2\n>>>>>>> spring\n' },
  presets: ['recommended'],
  inspect(file): Diagnostic[] {
    const { text } = file.document;
    const conflicts = conflictsIn(text);
    if (conflicts.length === 0) return [];
    const { examples, strings, verbatim } = file.layout;
    const literal = mergeRanges([...examples, ...strings, ...verbatim]);
    return conflicts
      .filter((conflict) => !isShown(conflict, file, literal))
      .map(({ start }) => ({ start, end: lineEndAt(text, start), message: 'Unresolved merge conflict' }));
  },
};
