// /scripts/public/edit-costs.ts
//
// Fits the cost of each edit: how often maintainers corrected it, out of all the chances that their words gave for it.
//
// See /LICENSE for Copyright information

import { ALPHABET_SIZE, EDGE, letterOf, OTHER_LETTER } from '../../src/spelling/dictionary/letters.js';
import { editDistance } from '../../src/text/distance.js';

/** A pair of letters starts with the mean rate of its kind of edit, as if that had been seen so many times. */
const PRIOR_EDITS = 1;
/** No edit is free, however often its few chances were taken. */
const MIN_COST = 0.7;
const LETTERS = Array.from({ length: ALPHABET_SIZE }, (_, letter) => letter);

/** How often a kind of edit was made, and could have been made, for each pair of letters. */
class Rates {
  private readonly made = LETTERS.map(() => LETTERS.map(() => 0));
  private readonly chances = LETTERS.map(() => LETTERS.map(() => 0));
  totalMade = 0;
  private totalChances = 0;

  add(first: number, second: number, isMade: boolean): void {
    this.chances[first][second]++;
    this.totalChances++;
    this.made[first][second] += Number(isMade);
    this.totalMade += Number(isMade);
  }

  get mean(): number {
    return this.totalMade / this.totalChances;
  }

  rate(first: number, second: number): number {
    // Other scripts have no corrections, so all of their letters cost the mean.
    if (first === OTHER_LETTER || second === OTHER_LETTER) return this.mean;
    return (this.made[first][second] + PRIOR_EDITS) / (this.chances[first][second] + PRIOR_EDITS / this.mean);
  }

  costs(): number[][] {
    return LETTERS.map((first) => LETTERS.map((second) => Math.max(MIN_COST, costOf(this.rate(first, second)))));
  }
}

function costOf(rate: number): number {
  return Math.round(-Math.log(rate) * 10) / 10;
}

/** `at` is where the two words first differ. Of two equal letters, it is the second that is lost or added. */
function editBetween(wrong: string, right: string): { kind: string; at: number } {
  let at = 0;
  while (wrong[at] === right[at]) at++;
  if (wrong.length !== right.length) return { kind: wrong.length < right.length ? 'omit' : 'insert', at };
  return { kind: wrong.slice(at + 1) === right.slice(at + 1) ? 'replace' : 'swap', at };
}

function isSwapOverOne([wrong, right]: readonly string[]): boolean {
  return [...right].some(
    (letter, at) => wrong === right.slice(0, at) + right[at + 2] + right[at + 1] + letter + right.slice(at + 3),
  );
}

/** Takes distinct pairs of a wrong word and the right one. */
export function fitEditCosts(pairs: readonly (readonly [wrong: string, right: string])[]): object {
  const [omit, insertAfter, insertBefore, inserted, replace, swap] = Array.from({ length: 6 }, () => new Rates());
  const [lastOmitted, firstReplaced, lastReplaced, firstSwapped] = Array.from({ length: 4 }, () => new Rates());
  const single = pairs.filter(([wrong, right]) => !right.includes(' ') && editDistance(wrong, right) === 1);
  for (const [wrong, right] of single) {
    const edit = editBetween(wrong, right);
    const meant = (at: number): number => (at < 0 || at >= right.length ? EDGE : letterOf(right.charCodeAt(at)));
    const typed = letterOf(wrong.charCodeAt(edit.at));
    const is = (kind: string, at: number): boolean => edit.kind === kind && edit.at === at;
    for (let at = 0; at <= right.length; at++) {
      for (let letter = 1; letter < OTHER_LETTER; letter++) {
        const isInserted = is('insert', at) && typed === letter;
        insertAfter.add(meant(at - 1), letter, isInserted);
        insertBefore.add(meant(at), letter, isInserted);
        inserted.add(EDGE, letter, isInserted);
        if (at < right.length) replace.add(meant(at), letter, is('replace', at) && typed === letter);
      }
      if (at < right.length) omit.add(meant(at - 1), meant(at), is('omit', at));
      if (at < right.length - 1) swap.add(meant(at), meant(at + 1), is('swap', at));
    }
    lastOmitted.add(EDGE, EDGE, is('omit', right.length - 1));
    firstReplaced.add(EDGE, EDGE, is('replace', 0));
    lastReplaced.add(EDGE, EDGE, is('replace', right.length - 1));
    firstSwapped.add(EDGE, EDGE, is('swap', 0));
  }
  const replacedPerPlace = replace.mean * (OTHER_LETTER - 1);
  return {
    omit: omit.costs(),
    insertAfter: insertAfter.costs(),
    // The next letter adds only what it tells beyond the inserted letter's own rate.
    insertBefore: LETTERS.map((next) =>
      LETTERS.map((letter) => costOf(Math.min(2, insertBefore.rate(next, letter) / inserted.rate(EDGE, letter)))),
    ),
    replace: replace.costs(),
    swap: swap.costs(),
    atStart: { replace: costOf(firstReplaced.mean / replacedPerPlace), swap: costOf(firstSwapped.mean / swap.mean) },
    atEnd: { omit: costOf(lastOmitted.mean / omit.mean), replace: costOf(lastReplaced.mean / replacedPerPlace) },
    swapOverOne: costOf((swap.mean * pairs.filter(isSwapOverOne).length) / swap.totalMade),
  };
}
