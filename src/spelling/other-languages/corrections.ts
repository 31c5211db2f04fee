// /src/spelling/other-languages/corrections.ts
//
// Finds the words of a dictionary that are one edit away from an unknown word. Hunspell's own suggestions take about
// 0.1 s a word, so the edits are ranked by their letters, and only the likeliest are looked up.
//
// See /LICENSE for Copyright information

import { MARGIN, padded } from './letter-model.js';
import { capitalised, type Speller } from './speller.js';

/** What the writer did wrong, with how unlikely each single such edit is, as a negative log probability. */
const EDIT_COSTS = { swap: 0, doubling: 0.5, accent: 0.5, omission: 2, insertion: 3, replacement: 4 } as const;
export type EditKind = keyof typeof EDIT_COSTS;

export interface Correction {
  /** In lower case. */
  word: string;
  kind: EditKind;
  /** The offset of the edit. */
  at: number;
  /** How much likelier its letters are than those of the typed word, as a log ratio. */
  gain: number;
}

/** The letter model is too crude to be trusted in full. */
const GAIN_WEIGHT = 0.5;

export function rankOf({ kind, gain }: Pick<Correction, 'kind' | 'gain'>): number {
  return gain * GAIN_WEIGHT - EDIT_COSTS[kind];
}

function editsOf(word: string, { letters }: Speller, minRank: number): Correction[] {
  const edits: Correction[] = [];
  const whole = padded(word);
  const editsAt = (at: number, removed: number): ((kind: EditKind, text: string) => void) => {
    // Only the trigrams that touch the edit differ between the two words.
    const head = whole.slice(at, at + MARGIN);
    const tail = whole.slice(at + MARGIN + removed, at + 2 * MARGIN + removed);
    const old = word.slice(at, at + removed);
    const own = letters.likelihoodOf(head + old + tail);
    return (kind, text) => {
      const gain = letters.likelihoodOf(head + text + tail) - own;
      if (text !== old && rankOf({ kind, gain }) >= minRank)
        edits.push({ word: word.slice(0, at) + text + word.slice(at + removed), kind, at, gain });
    };
  };
  for (let at = 0; at <= word.length; at++) {
    const [insert, replace] = [editsAt(at, 0), editsAt(at, 1)];
    const bare = letters.bareLetters.get(word[at]);
    if (at + 1 < word.length) editsAt(at, 2)('swap', word[at + 1] + word[at]);
    // Next to the same letter, an edit on either side gives the same word.
    if (at < word.length && word[at] !== word[at + 1])
      replace(word[at] === word[at - 1] ? 'doubling' : 'insertion', '');
    for (const [letter, itsBare] of letters.bareLetters) {
      if (letter !== word[at]) insert(letter === word[at - 1] ? 'doubling' : 'omission', letter);
      if (at < word.length) replace(itsBare === bare ? 'accent' : 'replacement', letter);
    }
  }
  return edits.sort((a, b) => rankOf(b) - rankOf(a));
}

/** How many edits are looked up at most, and the rank that they need. */
export interface Search {
  tries: number;
  minRank: number;
}

/** Best first. */
export function correctionsOf(typed: string, speller: Speller, { tries, minRank }: Search): Correction[] {
  const lower = typed.toLowerCase().replaceAll('’', "'");
  const edits = editsOf(lower, speller, minRank).slice(0, tries);
  const written = edits.map(({ word }) => (typed[0] === lower[0] ? word : capitalised(word)));
  const valid = new Set(speller.validAmong(written));
  return edits.filter((_, at) => valid.has(written[at]));
}
