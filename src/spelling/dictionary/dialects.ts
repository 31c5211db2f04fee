// /src/spelling/dictionary/dialects.ts
//
// See /LICENSE for Copyright information

import { type Lexicon, WordKind } from './lexicon.js';

export type Locale = 'en-US' | 'en-GB';

/** Each American spelling with its British one. Only the word lists tell where a row applies. */
const DIFFERENCES: readonly (readonly [american: string, british: string])[] = [
  ['or', 'our'],
  ['iz', 'is'],
  ['yz', 'ys'],
  ['er', 're'],
  ['ered', 'red'],
  ['ering', 'ring'],
  ['l', 'll'],
  ['ll', 'l'],
  ['og', 'ogue'],
  ['oged', 'ogued'],
  ['ense', 'ence'],
  ['e', 'ae'],
  ['e', 'oe'],
  ['gray', 'grey'],
  ['old', 'ould'],
  ['skep', 'scep'],
  ['artif', 'artef'],
  ['inum', 'inium'],
  ['gm', 'gem'],
  ['ging', 'geing'],
  ['euver', 'oeuvre'],
];

/** Frequent words in each dialect, by which a project's habit is told. */
export const MARKERS: readonly (readonly [american: string, british: string])[] = [
  ...['color', 'colors', 'behavior', 'favor', 'honor', 'neighbor', 'flavor'].map(
    (word) => [word, word.replace('or', 'our')] as const,
  ),
  ...['initialize', 'organize', 'recognize', 'optimize', 'customize', 'normalize', 'serialize']
    .flatMap((word) => [word, `${word}d`, word.replace(/e$/, 'ation')])
    .map((word) => [word, word.replace(/iz(?=e|at)/, 'is')] as const),
  ['center', 'centre'],
];

/** The words that one difference turns a word into. */
export function respellings(word: string, locale: Locale): string[] {
  const found: string[] = [];
  for (const pair of DIFFERENCES) {
    const [from, to] = locale === 'en-GB' ? pair : [pair[1], pair[0]];
    for (let at = word.indexOf(from); at >= 0; at = word.indexOf(from, at + 1)) {
      found.push(word.slice(0, at) + to + word.slice(at + from.length));
    }
  }
  return found;
}

/** How a locale spells a word of the other dialect. Gives nothing for a word that both have. */
export function inLocale(word: string, locale: Locale, lexicon: Lexicon): string | undefined {
  const [own, other] =
    locale === 'en-GB' ? [WordKind.British, WordKind.American] : [WordKind.American, WordKind.British];
  return lexicon.is(word, other) ? respellings(word, locale).find((each) => lexicon.is(each, own)) : undefined;
}
