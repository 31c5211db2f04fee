// /src/spelling/extract/screen.ts
//
// Sets aside the words that could not be reported wherever they stood, so that the full model sees few. A large
// project has hundreds of thousands of distinct parts in its names.
//
// See /LICENSE for Copyright information

import { americanised, withoutRepeatedSyllable } from '../dictionary/forms.js';
import type { Lexicon } from '../dictionary/lexicon.js';

export const MIN_TYPO_LENGTH = 3;
/** Outside prose, a shorter word is near too many others, unless maintainers have corrected it. */
const MIN_SEARCHED_LENGTH = 5;
/** How likely a typo must be, as a log probability, for a word of the least length. Each further letter allows less. */
const MIN_TYPO_LIKELIHOOD = -16.5;
const LIKELIHOOD_PER_LETTER = 1.5;
const MAX_COST = 11;
const MIN_LENGTH_FOR_TWO_EDITS = 8;

/** Whether a folded word is neither English nor a term that many projects use and hardly any correct. */
export function mayBeTypo(word: string, lexicon: Lexicon): boolean {
  if (word.length < MIN_TYPO_LENGTH || lexicon.isEnglish(word)) return false;
  return !lexicon.isTerm(word) && !lexicon.isCommon(americanised(word));
}

/** The same for a word outside prose, which must also be a known misspelling or near a word of the dictionary. */
export function mayBeTypoInCode(word: string, lexicon: Lexicon): boolean {
  if (!mayBeTypo(word, lexicon)) return false;
  if (lexicon.publicWords.correctionOf(word)) return true;
  if (word.length < MIN_SEARCHED_LENGTH || !/^[a-z]+$/.test(word)) return false;
  if (lexicon.isCommon(withoutRepeatedSyllable(word) ?? word)) return true;
  const floor = MIN_TYPO_LIKELIHOOD - (word.length - MIN_SEARCHED_LENGTH) * LIKELIHOOD_PER_LETTER;
  const near = lexicon.nearWordsAlike(word, MAX_COST, word.length < MIN_LENGTH_FOR_TWO_EDITS ? 1 : 2);
  return [...near].some(([meant, cost]) => lexicon.likelihood(meant) - cost >= floor);
}
