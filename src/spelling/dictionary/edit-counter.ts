// /src/spelling/dictionary/edit-counter.ts
//
// See /LICENSE for Copyright information

import { editDistance } from '../../text/distance.js';

/** One bit stands for each letter of the typed word. */
const MAX_TYPED_BYTES = 32;

/**
 * Counts the insertions, deletions, replacements and swaps from many words to one typed word, by Myers' bit-parallel
 * algorithm with Hyyrö's extension for swaps.
 */
export class EditCounter {
  /** For each byte, the places at which the typed word has it. */
  private readonly places: number[] = new Array(256).fill(0);

  constructor(private readonly typed: Uint8Array) {
    for (let at = 0; at < typed.length; at++) this.places[typed[at]] |= 1 << at;
  }

  /** The other word is a stretch of `letters`. */
  count(letters: Uint8Array, start: number, end: number): number {
    const { typed, places } = this;
    if (typed.length > MAX_TYPED_BYTES)
      return editDistance(String.fromCharCode(...typed), String.fromCharCode(...letters.subarray(start, end)));
    const last = typed.length - 1;
    let edits = typed.length;
    // The rows of the current column that are one more, or one less, than the row above, or equal to their diagonal.
    let more = -1;
    let less = 0;
    let level = 0;
    let before = 0;
    for (let at = start; at < end; at++) {
      const same = places[letters[at]];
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
}
