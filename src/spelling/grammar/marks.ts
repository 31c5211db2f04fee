// /src/spelling/grammar/marks.ts
//
// What the context model sees of a text: marks, and the classes that stand in for rarer words.
//
// See /LICENSE for Copyright information

import type { Lexicon } from '../dictionary/lexicon.js';
import { WordClass } from './classes.js';

/** These have the first ids. `other` stands for masked text, numbers and links. The gaps are never read, only predicted. */
export const MARKS = [
  'start',
  'other',
  'code',
  'name',
  'capitals',
  '.',
  ',',
  ';',
  ':',
  '(',
  ')',
  '"',
  '-',
  'be gap',
  'to gap',
] as const;

export type Mark = (typeof MARKS)[number];

const ENDINGS = [
  /'s$/,
  /[^su]s$/,
  /ed$/,
  /ing$/,
  /ly$/,
  /[eo]r$/,
  /(?:ion|ment|ity|ness|nce)$/,
  /(?:ble|ive|al|ous|ic|nt)$/,
  /^.{1,3}$/,
];
/** The first that a word has counts. */
const USES = [
  WordClass.Past,
  WordClass.OnlyThirdPerson,
  WordClass.Plural,
  WordClass.ThirdPerson,
  WordClass.OnlyVerb,
  WordClass.Noun,
  WordClass.Verb,
];
/** Besides those uses, a word may have none, or be no English. */
const KINDS = USES.length + 2;

/** The ids of words follow those of the marks and classes. */
export const FIRST_WORD_ID = MARKS.length + (ENDINGS.length + 1) * KINDS;

/** The class of a folded word, by its ending and by how manuals use it. */
export function classIdOf(word: string, lexicon: Lexicon): number {
  const classes = lexicon.classOf(word);
  const kind = lexicon.isEnglish(word) ? USES.findIndex((use) => classes & use) + 2 : 0;
  return MARKS.length + (ENDINGS.findIndex((ending) => ending.test(word)) + 1) * KINDS + kind;
}
