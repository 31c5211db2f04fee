// /src/spelling/other-languages/letter-model.ts
//
// How likely a run of letters is in a language, by the trigrams of its dictionary's stems.
//
// See /LICENSE for Copyright information

import { withoutAccents } from '../dictionary/lexicon.js';

/** So many letters before one decide how likely it is. */
export const MARGIN = 2;
const TABLE_BITS = 18;
/** Each estimate leans on the shorter context as if that had been seen so often. */
const SMOOTHING = 4;
const MAX_LETTERS = 45;

/** Collisions only blur the counts. A context has zero as its last unit, and a bigram as its first. */
function slotOf(first: number, second: number, third: number): number {
  return Math.imul(Math.imul(first * 65_599 + second, 65_599) + third, 0x9e3779b1) >>> (32 - TABLE_BITS);
}

/** A word as the model takes it. Its first letter has the offset `MARGIN`. */
export function padded(word: string): string {
  return `  ${word} `;
}

function forEachTrigram(text: string, visit: (first: number, second: number, third: number) => void): void {
  for (let at = MARGIN; at < text.length; at++)
    visit(text.charCodeAt(at - 2), text.charCodeAt(at - 1), text.charCodeAt(at));
}

export class LetterModel {
  /** The letters of the language in lower case, each with its form without accents. */
  readonly bareLetters: ReadonlyMap<string, string>;
  private readonly counts = new Int32Array(2 ** TABLE_BITS);

  constructor(stems: readonly string[]) {
    const { counts } = this;
    const units = new Map<number, number>();
    for (const stem of stems) {
      forEachTrigram(padded(stem.toLowerCase()), (first, second, third) => {
        units.set(third, (units.get(third) ?? 0) + 1);
        counts[slotOf(first, second, third)]++;
        counts[slotOf(first, second, 0)]++;
        counts[slotOf(0, second, third)]++;
        counts[slotOf(0, second, 0)]++;
      });
    }
    const alphabet = [...units]
      .sort((a, b) => b[1] - a[1])
      .map(([unit]) => String.fromCharCode(unit))
      .filter((letter) => /[\p{L}\p{M}]/u.test(letter))
      .slice(0, MAX_LETTERS);
    this.bareLetters = new Map(alphabet.map((letter) => [letter, withoutAccents(letter)]));
  }

  /** The log probability of a piece of a padded word in lower case, given its first two letters. */
  likelihoodOf(piece: string): number {
    const { counts } = this;
    let product = 1;
    forEachTrigram(piece, (first, second, third) => {
      const bigram =
        (counts[slotOf(0, second, third)] + SMOOTHING / MAX_LETTERS) / (counts[slotOf(0, second, 0)] + SMOOTHING);
      product *=
        (counts[slotOf(first, second, third)] + SMOOTHING * bigram) / (counts[slotOf(first, second, 0)] + SMOOTHING);
    });
    return Math.log(product);
  }
}
