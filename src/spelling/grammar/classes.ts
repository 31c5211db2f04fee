// /src/spelling/grammar/classes.ts
//
// See /LICENSE for Copyright information

import { IRREGULAR_VERBS, withS } from '../dictionary/forms.js';
import type { Lexicon } from '../dictionary/lexicon.js';

/** How technical writing uses a word. A class holds only where the counts leave little doubt. */
export const WordClass = {
  /** The plain form of a verb. It may be a noun too. */
  Verb: 1,
  /** The same, of one that is hardly ever a noun or an adjective. */
  OnlyVerb: 2,
  /** A plain form that does not follow "be", as its participle often does. */
  NeedsEnding: 4,
  /** As in "allows". It may be a plural too. */
  ThirdPerson: 8,
  OnlyThirdPerson: 16,
  /** A past form that differs from the plain one. */
  Past: 32,
  /** A noun that is hardly ever a verb, in the singular and in the plural. */
  Noun: 64,
  Plural: 128,
  /** A rare word that one likely edit makes of a frequent one. */
  Lookalike: 256,
  HasLookalike: 512,
} as const;

/** The forms that a verb's participle may have. The word lists tell which is right. */
export function pastForms(verb: string): string[] {
  const irregular = IRREGULAR_VERBS.get(verb);
  if (irregular) return [irregular];
  if (verb.endsWith('e')) return [`${verb}d`];
  return /[^aeiou]y$/.test(verb) ? [`${verb.slice(0, -1)}ied`] : [`${verb}ed`, `${verb}${verb.at(-1)}ed`];
}

export function participleOf(verb: string, lexicon: Lexicon): string | undefined {
  return pastForms(verb).find((form) => lexicon.classOf(form) & WordClass.Past);
}

/** The plain form of a verb, or the singular of a noun. */
export function plainFormOf(word: string, lexicon: Lexicon): string | undefined {
  const stems = [1, 2, 3].flatMap((cut) => [word.slice(0, -cut), `${word.slice(0, -cut)}y`]);
  return [...stems, ...IRREGULAR_VERBS.keys()].find(
    (stem) =>
      stem !== word &&
      lexicon.isCommon(stem) &&
      lexicon.classOf(stem) !== 0 &&
      [withS(stem), ...pastForms(stem)].includes(word),
  );
}
