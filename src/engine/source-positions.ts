// /src/engine/source-positions.ts
//
// Takes what a check found in the plain form of a text back to the file.
//
// See /LICENSE for Copyright information

import type { Diagnostic } from '../../checks/check.js';
import { type Change, changesIn } from '../text/plain-form.js';
import { countBefore, type Range } from '../text/range.js';

/** Gives the offset in the file for an offset in its plain form. */
export function sourceOffsets(changes: readonly Change[]): (offset: number) => number {
  const sums = [0];
  for (const { extra } of changes) sums.push(sums[sums.length - 1] + extra);
  return (offset) => offset + sums[countBefore(changes, ({ end }) => end <= offset)];
}

function sharedLength(a: readonly string[], b: readonly string[]): number {
  const at = a.findIndex((unit, index) => unit !== b[index]);
  return at < 0 ? a.length : at;
}

/**
 * Cuts an edit down to the letters that differ, so that an entity or a soft hyphen in the rest of the word stays. One
 * that still replaces such a spelling is unsafe. `plainAt` gives the plain text of a range.
 */
export function sparingChanges(
  diagnostic: Diagnostic,
  changes: readonly Change[],
  plainAt: (range: Range) => string,
): Diagnostic {
  const { edit } = diagnostic;
  if (!edit || changesIn(changes, edit).length === 0) return diagnostic;
  const [old, text] = [plainAt(edit).split(''), edit.text.split('')];
  const head = sharedLength(old, text);
  const tail = sharedLength(old.slice(head).reverse(), text.slice(head).reverse());
  const narrow = { start: edit.start + head, end: edit.end - tail, text: edit.text.slice(head, text.length - tail) };
  const isEncoded = changesIn(changes, narrow).length > 0;
  return { ...diagnostic, edit: narrow, reason: diagnostic.reason ?? (isEncoded ? 'encoded' : undefined) };
}
