// /src/spelling/dictionary/edit-counter.ts
//
// See /LICENSE for Copyright information

import { editDistance } from '../../text/distance.js';

/** One bit stands for each letter of the typed word. */
const MOST_TYPED_BYTES = 32;

/** For each byte, the places at which the word that was last loaded has it. */
const PLACES = new Int32Array(256);
let loaded: Uint8Array = new Uint8Array();

function load(typed: Uint8Array): void {
  for (let at = 0; at < loaded.length; at++) PLACES[loaded[at]] = 0;
  for (let at = 0; at < typed.length; at++) PLACES[typed[at]] |= 1 << at;
  loaded = typed;
}

function countByTable(typed: Uint8Array, word: Uint8Array): number {
  return editDistance(String.fromCharCode(...typed), String.fromCharCode(...word));
}

/**
 * The fewest insertions, deletions, replacements and swaps that lead from a stretch of bytes to the typed word. A column
 * of the usual table is kept as bits. It is quickest when one typed word meets many others.
 */
export function countEdits(typed: Uint8Array, letters: Uint8Array, start: number, end: number): number {
  if (typed.length > MOST_TYPED_BYTES) return countByTable(typed, letters.subarray(start, end));
  if (typed !== loaded) load(typed);
  const last = typed.length - 1;
  let edits = typed.length;
  // The rows of the current column that are one more, or one less, than the row above, or equal to their diagonal.
  let more = -1;
  let less = 0;
  let level = 0;
  let before = 0;
  for (let at = start; at < end; at++) {
    const same = PLACES[letters[at]];
    level = (((same & more) + more) ^ more) | same | less | (((~level & same) << 1) & before);
    const rises = less | ~(level | more);
    const falls = level & more;
    edits += ((rises >>> last) & 1) - ((falls >>> last) & 1);
    more = (falls << 1) | ~(level | (rises << 1) | 1);
    less = ((rises << 1) | 1) & level;
    before = same;
  }
  return edits;
}
