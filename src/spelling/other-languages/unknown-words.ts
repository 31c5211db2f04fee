// /src/spelling/other-languages/unknown-words.ts
//
// Finds the words that the dictionary of their paragraph lacks.
//
// See /LICENSE for Copyright information

import { contextOf } from '../extract/occurrence.js';
import type { OtherLanguages, Word } from './detect.js';
import type { Speller } from './speller.js';

const MIN_LENGTH = 3;
/** A short word that has lost its vowel to the next, as in the French `l'option`. */
const ELISION = /^[^'’]{1,6}['’](?=[^'’]{3,}$)/;

function withoutElision(word: Word): Word {
  const { length } = ELISION.exec(word.word)?.[0] ?? '';
  return { ...word, start: word.start + length, word: word.word.slice(length) };
}

/** A part may be no word by itself, as in the Portuguese `usá-lo`, or where a line ends in a hyphen. */
function isKnownWithNeighbour(word: Word, speller: Speller): boolean {
  const [before, after] = contextOf(word);
  const head = before.trimEnd().endsWith('-') ? /\p{L}+-\s*$/u.exec(before)?.[0] : '';
  const tail = after[0] === '-' ? /^-\s*\p{L}+/u.exec(after)?.[0] : '';
  const whole = `${head ?? ''}${word.word}${tail ?? ''}`;
  return whole !== word.word && !/\p{Lu}/u.test(whole.slice(1)) && speller.has(whole.replace(/-\s+/g, ''));
}

/** English words pass in every language, and so do those of the other dictionaries that are only lists. */
export function unknownWordsIn(
  { paragraphs }: OtherLanguages,
  spellers: readonly Speller[],
  isEnglish: (word: string) => boolean,
): (Word & { speller: Speller })[] {
  return paragraphs.flatMap(({ words, speller }) => {
    const isKnown = ({ word }: Word): boolean =>
      word.length < MIN_LENGTH ||
      isEnglish(word) ||
      spellers.some((each) => (each === speller || each.kind !== 'language') && each.has(word));
    return words
      .filter((word) => !isKnown(word))
      .map(withoutElision)
      .filter((word) => !isKnown(word) && !isKnownWithNeighbour(word, speller))
      .map((word) => ({ ...word, speller }));
  });
}
