// /checks/spelling/identifier-spelling.ts
//
// See /LICENSE for Copyright information

import { Clue } from '../../src/spelling/judge/clues.js';
import { collectSymbols, SYMBOL_PART } from '../../src/spelling/words/symbols.js';
import { allMatches } from '../../src/text/lines.js';
import { rangeOf } from '../../src/text/range.js';
import type { Check, Suspect, Verdict } from '../check.js';

/** Shorter parts are mostly abbreviations. */
const MIN_PART_LENGTH = 4;

export const identifierSpelling: Check = {
  name: 'file/identifier_spelling',
  purpose: 'The parts of camelCase and snake_case names have no likely typos. Each name is reported once a file.',
  reason: 'A typo in a name spreads to every caller. Renaming is for a tool that knows the language.',
  example: { path: 'tides.js', text: 'const highestLevle = 4;\n' },
  presets: [],
  inspect({ document: { text }, layout, lexicon, settings: { allowed } }): Suspect[] {
    const firstPlaces = new Map<string, number>();
    const add = (_text: string, start: number, end: number): void => {
      if (!firstPlaces.has(text.slice(start, end))) firstPlaces.set(text.slice(start, end), start);
    };
    for (const range of layout.code) collectSymbols(text, range, { add });
    return [...firstPlaces].flatMap(([symbol, start]) => {
      const parts = allowed.hasSymbol(symbol) ? [] : allMatches(SYMBOL_PART, symbol);
      return parts
        .filter(({ 0: word }) => parts.length > 1 && word.length >= MIN_PART_LENGTH)
        .filter(({ 0: word }) => !lexicon.isCommon(word.toLowerCase()) && !allowed.hasOrdinary(word))
        .map((part) => ({ ...rangeOf(part, start), word: part[0], clues: Clue.Identifier }));
    });
  },
  judge({ word, clues }, { judge, settings }): Verdict | undefined {
    const judgement = judge.judge(word, clues);
    const [best] = judgement.suggestions;
    // Names often run two words together on purpose.
    if (!judgement.isTypo || best.includes(' ') || best.includes("'")) return undefined;
    const suggestions = judgement.suggestions.filter((each) => /^\p{L}+$/u.test(each)).slice(0, settings.suggestions);
    return { message: `Misspelled word ${word} in a name, perhaps you meant ${best}`, suggestions };
  },
};
