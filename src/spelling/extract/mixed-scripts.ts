// /src/spelling/extract/mixed-scripts.ts
//
// Finds English words in which a Cyrillic or Greek letter stands for the Latin one that it looks like.
//
// See /LICENSE for Copyright information

import { allMatches } from '../../text/lines.js';
import { type Range, rangeOf } from '../../text/range.js';
import { fold, type Lexicon } from '../dictionary/lexicon.js';
import { partsOf } from '../tokens/names.js';

export interface MixedWord extends Range {
  word: string;
  meant: string;
}

/** Cyrillic letters, then Greek ones, each above its Latin twin. */
const LOOKALIKES = 'аеорсухіјѕԁАВЕКМНОРСТХІЈЅονΑΒΕΖΗΙΚΜΝΟΡΤΥΧ';
const LATIN_TWIN = 'aeopcyxijsdABEKMHOPCTXIJSovABEZHIKMNOPTYX';
const OTHER_LETTER = /[\u0370-\u052f]/g;
const SCRIPTS_MEET = /[\u0370-\u052f](?:[A-Za-z]|(?<=[A-Za-z].))/;
const WORD = /(?<![\\%])[A-Za-z\u0370-\u052f]{3,60}/g;

export function mixedWordsIn(text: string, lexicon: Lexicon): MixedWord[] {
  if (!SCRIPTS_MEET.test(text)) return [];
  return allMatches(WORD, text).flatMap((match) => {
    const [word] = match;
    const others = word.match(OTHER_LETTER)?.length ?? 0;
    if (others === 0 || others * 2 >= word.length) return [];
    const meant = word.replace(OTHER_LETTER, (letter) => LATIN_TWIN[LOOKALIKES.indexOf(letter)] ?? letter);
    const isEnglish = /^\w+$/.test(meant) && partsOf(meant).every((part) => lexicon.kindOf(fold(part)) !== 0);
    return isEnglish ? [{ ...rangeOf(match), word, meant }] : [];
  });
}
