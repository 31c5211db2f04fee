// /src/spelling/extract/marked-words.ts
//
// See /LICENSE for Copyright information

import { allMatches } from '../../text/lines.js';
import { type Range, rangeOf } from '../../text/range.js';
import { fold, type Lexicon, stemOf } from '../dictionary/lexicon.js';
import { mayBeTypo, mayBeTypoInCode } from './screen.js';

const MARKED = /(?<=[\s"'])(?:[A-Z]?[a-z]*&[A-Za-z][a-z]*|[A-Za-z][a-z]+\\?'n[a-z])(?=[.,:!?]*[\s"'])/g;
const HAS_MARK = /&[A-Za-z]|[a-z]\\?'n/;
const MAX_LENGTH = 500;

/** The possible typos in a string that have a misplaced apostrophe, or the `&` of a keyboard shortcut, which the word lacks. */
export function markedWordsIn(text: string, { start, end }: Range, lexicon: Lexicon): (Range & { word: string })[] {
  const literal = end - start > MAX_LENGTH ? '' : text.slice(start, end);
  if (!HAS_MARK.test(literal)) return [];
  return allMatches(MARKED, literal).flatMap((match) => {
    const word = match[0].replace(/[&\\]/, '');
    // In "black&white" the mark is a word of its own.
    const isPair = match[0].split('&').every((half) => lexicon.isCommon(fold(half)));
    const screen = word.includes("'") ? mayBeTypo : mayBeTypoInCode;
    return !isPair && screen(stemOf(word), lexicon) ? { ...rangeOf(match, start), word } : [];
  });
}
