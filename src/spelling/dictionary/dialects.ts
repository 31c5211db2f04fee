// /src/spelling/dictionary/dialects.ts
//
// See /LICENSE for Copyright information

import { type Lexicon, WordKind } from './lexicon.js';

export const LOCALES = ['en-US', 'en-GB', 'en-GB-oxendict', 'en-CA', 'en-AU'] as const;
export type Locale = (typeof LOCALES)[number];
type Dialect = 'en-US' | 'en-GB';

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

/** The locales that mix the two are British, but for the rows with these American spellings. */
const MIXED: Partial<Record<Locale, { american: readonly string[]; either: readonly string[] }>> = {
  'en-GB-oxendict': { american: ['iz'], either: [] },
  'en-CA': { american: ['iz', 'yz', 'skep', 'artif', 'inum'], either: ['ll', 'e', 'gm', 'ging'] },
  'en-AU': { american: [], either: ['gm', 'ging'] },
};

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

/** Other tools write a locale in any case, and some with an underscore. */
export function localeNamed(name: string): Locale | undefined {
  return LOCALES.find((locale) => locale.toLowerCase() === name.toLowerCase().replaceAll('_', '-'));
}

/** The words that one difference turns a word into. */
export function respellings(word: string, dialect: Dialect, differences = DIFFERENCES): string[] {
  const found: string[] = [];
  for (const pair of differences) {
    const [from, to] = dialect === 'en-GB' ? pair : [pair[1], pair[0]];
    for (let at = word.indexOf(from); at >= 0; at = word.indexOf(from, at + 1)) {
      found.push(word.slice(0, at) + to + word.slice(at + from.length));
    }
  }
  return found;
}

function differencesTowards(dialect: Dialect, locale: Locale): typeof DIFFERENCES {
  const mixed = MIXED[locale];
  if (!mixed) return locale === dialect ? DIFFERENCES : [];
  const isAmerican = dialect === 'en-US';
  return DIFFERENCES.filter(([row]) => mixed.american.includes(row) === isAmerican && !mixed.either.includes(row));
}

/** How a locale spells a word that it does not have. Gives nothing for a word that both dialects have. */
export function inLocale(word: string, locale: Locale, lexicon: Lexicon): string | undefined {
  const isBritish = lexicon.is(word, WordKind.British);
  if (!isBritish && !lexicon.is(word, WordKind.American)) return undefined;
  const [dialect, kind] = isBritish ? (['en-US', WordKind.American] as const) : (['en-GB', WordKind.British] as const);
  return respellings(word, dialect, differencesTowards(dialect, locale)).find((each) => lexicon.is(each, kind));
}
