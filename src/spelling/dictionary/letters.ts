// /src/spelling/dictionary/letters.ts
//
// The alphabet of the tables that are fitted letter by letter.
//
// See /LICENSE for Copyright information

/** Stands before the first letter of a word and after its last. The letters a to z follow, as 1 to 26. */
export const EDGE = 0;
const APOSTROPHE = 27;
export const OTHER_LETTER = 28;
export const ALPHABET_SIZE = 29;

export function letterOf(unit: number): number {
  return unit >= 97 && unit <= 122 ? unit - 96 : unit === 39 ? APOSTROPHE : OTHER_LETTER;
}

/** Visits the index of each run of three letters in a word, with its edges. */
export function forEachTrigram(word: string, visit: (index: number) => void): void {
  for (let at = 0, pair = EDGE; at <= word.length; at++) {
    const index = pair * ALPHABET_SIZE + (at < word.length ? letterOf(word.charCodeAt(at)) : EDGE);
    visit(index);
    pair = index % ALPHABET_SIZE ** 2;
  }
}
