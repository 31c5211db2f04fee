// /bench/accuracy/decoys.ts
//
// Puts in words that look like typos and are none. Real ones are too few to show that a surname, a translation, an
// abbreviation, a term or a quoted mistake may be spelled in any way.
//
// See /LICENSE for Copyright information

import { largeAmerican } from '../../scripts/dictionary/word-lists.js';
import { publicCorrections } from '../../scripts/public/tables.js';
import type { Lexicon } from '../../src/spelling/dictionary/lexicon.js';
import { inStyleOf } from '../../src/spelling/dictionary/suggester.js';
import { namesLanguage, Sign, signOf } from '../../src/spelling/extract/english.js';
import { mayBeTypo } from '../../src/spelling/extract/screen.js';
import { seededRandom } from './boosting.js';
import { IN_SENTENCE, LETTERS } from './invent.js';
import { drawUses, type Lines, type Planting, type Use } from './planting.js';

/** How many of each kind a repository gets. */
const DECOYS = { surname: 8, translated: 60, quoted: 3, abbreviation: 6, rare: 8, prefixed: 1 };
const SURNAME = /(?<=(?<![\w.])[A-Z][a-z]{2,} )[A-Z][a-z]{3,}\b(?! [A-Z])/g;
const ANY_WORD = /(?<=[\s"'>])[A-Z]?[a-z]{4,}(?=[\s"'<])/g;
const QUOTED_WORD = /(?<=["'`])[a-z]{4,}(?=["'`])/g;
/** A part of a name, or a name after a keyword of SQL. */
const NAME_PART = /(?<=\w_|\b(?:FROM|INTO|TABLE|JOIN|SELECT|WHERE) )[a-z]{3,}/g;
const ABOUT_SPELLING = /typos?\b|misspel|did you mean/i;
const MIN_CORRECTIONS = 2;
/** It would take long to try each letter before every word. */
const PREFIXED_SHARE = 0.05;

const corrections = publicCorrections();
const misspellings = [...corrections].flatMap(([word, { projects }]) =>
  projects >= MIN_CORRECTIONS && /^[a-z]{4,9}$/.test(word) ? word : [],
);
const shortMisspellings = misspellings.filter((word) => word.length < 7);
const abbreviations = [...corrections.keys()].filter((word) => /^[a-z][b-df-hj-np-tv-xz]{2,5}$/.test(word));
const dictionaryWords = largeAmerican().filter((word) => /^[a-z]{6,10}$/.test(word) && !corrections.has(word));

export function decoysIn(files: Lines, lexicon: Lexicon): Planting[] {
  const random = seededRandom(files.size);
  const isUnknown = (word = ''): boolean => mayBeTypo(word.toLowerCase(), lexicon);
  const lineOf = ({ path, line }: Use): string => files.get(path)?.[line - 1] ?? '';
  const plant = (
    pattern: RegExp,
    lots: number,
    words: readonly string[] | ((use: Use) => string[]),
    suits: (use: Use) => boolean,
  ): Planting[] =>
    [...drawUses(files, pattern, (use) => (suits(use) ? Math.floor(random() * lots) : undefined)).values()].map(
      (use) => {
        const choices = typeof words === 'function' ? words(use) : words;
        return { ...use, wrong: inStyleOf(use.right, choices[Math.floor(random() * choices.length)]), origin: 'decoy' };
      },
    );
  const isForeign = (word: string): boolean => signOf(word, word.toLowerCase(), lexicon) === Sign.Foreign;
  const isTranslated = (use: Use): boolean =>
    namesLanguage(use.path) || lineOf(use).split(' ').filter(isForeign).length > 1;
  const followsName = (use: Use): boolean => isUnknown(/\w+(?= $)/.exec(lineOf(use).slice(0, use.column - 1))?.[0]);
  // Terms such as `xrange` have a letter in front, which may happen to make a word of the neighbour before them.
  const prefixed = (use: Use): string[] => {
    const before = /[A-Za-z]+(?= $)/.exec(lineOf(use).slice(0, use.column - 1))?.[0].toLowerCase();
    const letters = LETTERS.filter((letter) => before && lexicon.isCommon(before + letter));
    return letters.map((letter) => letter + use.right).filter(isUnknown);
  };
  return [
    ...plant(SURNAME, DECOYS.surname, shortMisspellings, (use) => isUnknown(use.right) && followsName(use)),
    ...plant(ANY_WORD, DECOYS.translated, misspellings, (use) => isUnknown(use.right) && isTranslated(use)),
    ...plant(QUOTED_WORD, DECOYS.quoted, misspellings, (use) => ABOUT_SPELLING.test(lineOf(use))),
    ...plant(
      NAME_PART,
      DECOYS.abbreviation,
      abbreviations,
      (use) => lineOf(use)[use.column - 2] === ' ' || isUnknown(use.right),
    ),
    ...plant(IN_SENTENCE, DECOYS.rare, dictionaryWords.filter(isUnknown), ({ right }) => right.length > 5),
    ...plant(
      IN_SENTENCE,
      DECOYS.prefixed,
      prefixed,
      (use) => use.right.length > 5 && random() < PREFIXED_SHARE && prefixed(use).length > 0,
    ),
  ];
}
