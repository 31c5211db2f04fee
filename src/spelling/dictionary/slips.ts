// /src/spelling/dictionary/slips.ts
//
// See /LICENSE for Copyright information

import { MAX_WORD_BYTES } from './shelf.js';

/**
 * What each slip costs: minus the log of the chance that a typo is this very slip. A letter that is left
 * out is cheap because a word has few letters to lose, and a stray one dear because it could be any.
 */
const COST = {
  halvedDouble: 2,
  lostApostrophe: 1.5,
  lostVowel: 3.2,
  lostConsonant: 3.5,
  swap: 3.2,
  swapOverOne: 6,
  doubled: 3.4,
  /** As in `usefull`. */
  doubledLastL: 2,
  /** An ending of -es where -s is right. */
  longPlural: 3.4,
  strayVowel: 5.2,
  strayEcho: 5.4,
  strayNeighbour: 6,
  stray: 7.2,
  vowelForVowel: 4.6,
  soundAlike: 5.2,
  keyNeighbour: 6.2,
  unrelated: 8.2,
  /** Added for a slip in the first letter, which writers rarely get wrong. */
  atStart: 2.2,
  /** Added for a slip in the last letter, where abbreviations and inflections differ too. */
  atEnd: 0.6,
};

const KEYBOARD = ['qwertyuiop', 'asdfghjkl', 'zxcvbnm'];
const SOUND_ALIKE = ['cs', 'ck', 'sz', 'dt', 'mn', 'gj', 'fv', 'bp', 'st', 'ct', 'iy', 'qc', 'xs', 'gq'];
const APOSTROPHE = 39;
const LETTER_A = 97;
const LETTER_E = 101;
const LETTER_L = 108;
const LETTER_S = 115;

function pairIndex(a: string, b: string): number {
  return (a.charCodeAt(0) & 31) * 32 + (b.charCodeAt(0) & 31);
}

function replacementCosts(): Float64Array {
  const costs = new Float64Array(32 * 32).fill(COST.unrelated);
  const set = (a: string, b: string | undefined, cost: number): void => {
    if (b) costs[pairIndex(a, b)] = costs[pairIndex(b, a)] = cost;
  };
  KEYBOARD.forEach((row, rowNumber) => {
    const below = KEYBOARD[rowNumber + 1] ?? '';
    for (const [at, key] of [...row].entries()) {
      for (const other of [row[at + 1], below[at], below[at - 1]]) set(key, other, COST.keyNeighbour);
    }
  });
  for (const [a, b] of SOUND_ALIKE) set(a, b, COST.soundAlike);
  for (const a of 'aeiou')
    for (const b of 'aeiou') set(a, b, COST.vowelForVowel + ('aei'.includes(a) && 'aei'.includes(b) ? 0 : 0.8));
  return costs;
}

const REPLACEMENT = replacementCosts();
/** The table of costs, which every measurement fills anew. */
const CELLS = new Float64Array((MAX_WORD_BYTES + 1) ** 2);

function replacementCost(a: number, b: number): number {
  return a >> 5 === 3 && b >> 5 === 3 ? REPLACEMENT[(a & 31) * 32 + (b & 31)] : COST.unrelated;
}

function isVowel(letter: number): boolean {
  return letter === 97 || letter === 101 || letter === 105 || letter === 111 || letter === 117;
}

function lossCost(meant: Uint8Array, at: number): number {
  const letter = meant[at];
  if (letter === APOSTROPHE) return COST.lostApostrophe;
  if (at > 0 && letter === meant[at - 1]) return COST.halvedDouble;
  const edge = at === 0 ? COST.atStart : at === meant.length - 1 ? COST.atEnd : 0;
  return edge + (isVowel(letter) ? COST.lostVowel : COST.lostConsonant);
}

function strayCost(typed: Uint8Array, at: number): number {
  const letter = typed[at];
  const before = at > 0 ? typed[at - 1] : 0;
  const after = at + 1 < typed.length ? typed[at + 1] : 0;
  if (letter === before)
    return letter === LETTER_L && after === 0 && typed[at - 2] !== LETTER_A ? COST.doubledLastL : COST.doubled;
  if (letter === LETTER_E && after === LETTER_S && at === typed.length - 2) return COST.longPlural;
  const edge = at === 0 ? COST.atStart : after === 0 ? COST.atEnd : 0;
  if (isVowel(letter) || letter === APOSTROPHE) return edge + COST.strayVowel;
  for (let near = Math.max(0, at - 3); near < Math.min(typed.length, at + 4); near++)
    if (near !== at && typed[near] === letter) return edge + COST.strayEcho;
  const closest = Math.min(replacementCost(letter, before), replacementCost(letter, after));
  return edge + (closest < COST.unrelated - 1 ? COST.strayNeighbour : COST.stray);
}

/** Prices the cheapest series of slips from many intended words to one typed word. */
export class SlipMeter {
  private readonly strays: number[] = [];

  constructor(private readonly typed: Uint8Array) {
    for (let at = 0; at < typed.length; at++) this.strays.push(strayCost(typed, at));
  }

  /** Gives infinity as soon as the cost must pass the limit. */
  cost(meant: Uint8Array, limit: number): number {
    const { typed, strays } = this;
    const cells = CELLS;
    const width = typed.length + 1;
    cells[0] = 0;
    for (let column = 1; column < width; column++) cells[column] = cells[column - 1] + strays[column - 1];
    let rowsOverLimit = 0;
    for (let row = 1; row <= meant.length; row++) {
      const letter = meant[row - 1];
      const loss = lossCost(meant, row - 1);
      const start = row === 1 ? COST.atStart : 0;
      let cell = row * width;
      let least = cells[cell - width] + loss;
      cells[cell] = least;
      for (let column = 1; column < width; column++) {
        const key = typed[column - 1];
        const diagonal = cells[++cell - width - 1];
        let best = Math.min(cells[cell - width] + loss, cells[cell - 1] + strays[column - 1]);
        if (key === letter) best = Math.min(best, diagonal);
        else best = Math.min(best, diagonal + start + replacementCost(letter, key), this.swapCost(meant, row, column));
        cells[cell] = best;
        if (best < least) least = best;
      }
      // A swap reaches back over rows, so one dear row is not yet the end.
      rowsOverLimit = least > limit ? rowsOverLimit + 1 : 0;
      if (rowsOverLimit === 2) return Number.POSITIVE_INFINITY;
    }
    return cells[meant.length * width + typed.length];
  }

  private swapCost(meant: Uint8Array, row: number, column: number): number {
    const { typed } = this;
    const cells = CELLS;
    const step = typed.length + 2;
    const cell = row * (typed.length + 1) + column;
    const letter = meant[row - 1];
    const key = typed[column - 1];
    if (row < 2 || column < 2) return Number.POSITIVE_INFINITY;
    if (typed[column - 2] === letter && meant[row - 2] === key) {
      return cells[cell - 2 * step] + COST.swap + (row === 2 ? COST.atStart / 2 : 0);
    }
    const isOverOne =
      row > 3 &&
      column > 3 &&
      typed[column - 3] === letter &&
      meant[row - 3] === key &&
      typed[column - 2] === meant[row - 2];
    return isOverOne ? cells[cell - 3 * step] + COST.swapOverOne : Number.POSITIVE_INFINITY;
  }
}
