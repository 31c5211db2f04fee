// /src/spelling/dictionary/edit-costs.ts
//
// What each edit costs: minus the log of the chance that a misspelling of a word is this very edit. The costs are
// counted in maintainers' corrections, as in the noisy channel model of Kernighan, Church and Gale.
//
// See /LICENSE for Copyright information

import COSTS from '../../../data/edit-costs.json' with { type: 'json' };
import { EDGE, letterOf } from './letters.js';

const { omit, insertAfter, insertBefore, replace, swap, atStart, atEnd, swapOverOne } = COSTS;

function letterAt(word: Uint8Array, at: number): number {
  return at < 0 || at >= word.length ? EDGE : letterOf(word[at]);
}

function omissionCost(meant: Uint8Array, at: number): number {
  return omit[letterAt(meant, at - 1)][letterOf(meant[at])] + (at === meant.length - 1 ? atEnd.omit : 0);
}

function insertionCost(typed: Uint8Array, at: number): number {
  const letter = letterOf(typed[at]);
  return insertAfter[letterAt(typed, at - 1)][letter] + insertBefore[letterAt(typed, at + 1)][letter];
}

/** Prices the cheapest series of edits from many intended words to one typed word. */
export class EditMeter {
  private readonly insertions: number[] = [];
  private readonly letters: number[] = [];
  /** The cells of the dynamic programme, row by row. Every measurement fills them anew. */
  private readonly cells: number[] = [];

  constructor(private readonly typed: Uint8Array) {
    for (let at = 0; at < typed.length; at++) {
      this.insertions.push(insertionCost(typed, at));
      this.letters.push(letterOf(typed[at]));
    }
  }

  /** Gives infinity as soon as the cost must pass the limit. */
  cost(meant: Uint8Array, limit: number): number {
    const { typed, insertions, letters, cells } = this;
    const width = typed.length + 1;
    cells[0] = 0;
    for (let column = 1; column < width; column++) cells[column] = cells[column - 1] + insertions[column - 1];
    let rowsOverLimit = 0;
    for (let row = 1; row <= meant.length; row++) {
      const letter = meant[row - 1];
      const omission = omissionCost(meant, row - 1);
      const replacements = replace[letterOf(letter)];
      const edge = row === 1 ? atStart.replace : row === meant.length ? atEnd.replace : 0;
      let cell = row * width;
      let least = cells[cell - width] + omission;
      cells[cell] = least;
      for (let column = 1; column < width; column++) {
        const diagonal = cells[++cell - width - 1];
        let best = Math.min(cells[cell - width] + omission, cells[cell - 1] + insertions[column - 1]);
        if (typed[column - 1] === letter) best = Math.min(best, diagonal);
        else
          best = Math.min(best, diagonal + edge + replacements[letters[column - 1]], this.swapCost(meant, row, column));
        cells[cell] = best;
        if (best < least) least = best;
      }
      // A swap reaches back over rows, so one row over the limit is not yet the end.
      rowsOverLimit = least > limit ? rowsOverLimit + 1 : 0;
      if (rowsOverLimit === 2) return Number.POSITIVE_INFINITY;
    }
    return cells[meant.length * width + typed.length];
  }

  private swapCost(meant: Uint8Array, row: number, column: number): number {
    const { typed, cells } = this;
    const step = typed.length + 2;
    const cell = row * (typed.length + 1) + column;
    const letter = meant[row - 1];
    const key = typed[column - 1];
    if (row < 2 || column < 2) return Number.POSITIVE_INFINITY;
    if (typed[column - 2] === letter && meant[row - 2] === key) {
      return cells[cell - 2 * step] + swap[letterOf(key)][letterOf(letter)] + (row === 2 ? atStart.swap : 0);
    }
    const isOverOne =
      row > 3 &&
      column > 3 &&
      typed[column - 3] === letter &&
      meant[row - 3] === key &&
      typed[column - 2] === meant[row - 2];
    return isOverOne ? cells[cell - 3 * step] + swapOverOne : Number.POSITIVE_INFINITY;
  }
}
