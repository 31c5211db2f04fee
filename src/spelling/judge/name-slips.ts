// /src/spelling/judge/name-slips.ts
//
// See /LICENSE for Copyright information

import { type Lexicon, WordKind } from '../dictionary/lexicon.js';
import { isEvidentSlip } from './certainty.js';
import { derive } from './derived.js';

const LEAST_LENGTH = 5;
const LEAST_LIKELIHOOD = -13.5;
const JARGON_LIKELIHOOD = -11;
/** How much likelier the slip must be than a word that was put together on purpose. */
const LEAD_OVER_DERIVED = 2;

/** Names drop vowels on purpose, above all the last, and end words early. */
function isAbbreviation(part: string, meant: string, lexicon: Lexicon): boolean {
  const withoutVowels = (word: string): string => word.replace(/(?<=.)[aeiou]/g, '');
  const lacksVowels = part.length < meant.length && withoutVowels(part) === withoutVowels(meant);
  const lacksLast = part === meant.replace(/[aeiou](?=[dnrlt]s?$)/, '');
  return (
    (lacksVowels && (part.length < 7 || part.length < meant.length - 1 || lacksLast)) ||
    lexicon.startsWord(part.replace(/s$/, ''))
  );
}

/** Whether a word is two words, or a word with a letter that marks it, as `isopen` and `nitems` are. */
export function isRunTogether(word: string, lexicon: Lexicon): boolean {
  const isWord = (piece: string): boolean =>
    lexicon.likelihood(piece) > (piece.length > 3 ? LEAST_LIKELIHOOD : piece.length > 2 ? -10.5 : -7.5);
  for (let cut = 1; cut < word.length; cut++) {
    const [head, tail] = [word.slice(0, cut), word.slice(cut)];
    if (
      tail.length === 1
        ? lexicon.isCommon(head) && tail !== head.at(-1)
        : (cut === 1 || isWord(head)) && (isWord(tail) || /^(?:id|[^aeiouy]{2})$/.test(tail))
    )
      return true;
  }
  return false;
}

/**
 * The word that a part of a name is a plain slip for. Names shorten words, run them together, and mark them with a
 * letter at an edge, so far less counts as a slip than in prose. It needs no project, and is asked about every part.
 */
export function meantByNamePart(part: string, lexicon: Lexicon): string | undefined {
  if (part.length < LEAST_LENGTH || !/^[a-z]*[aeiouy][a-z]*$/.test(part) || lexicon.kindOf(part) !== 0)
    return undefined;
  const scored = [
    ...lexicon.nearWordsAlike(part, part.length < 7 ? 3.6 : part.length < 9 ? 6.3 : 8.9, part.length < 9 ? 1 : 2),
  ]
    .map(([word, cost]) => ({ word, likelihood: lexicon.likelihood(word), cost }))
    .sort((a, b) => b.likelihood - b.cost - (a.likelihood - a.cost));
  const best = scored.at(0);
  if (!best || best.likelihood < LEAST_LIKELIHOOD || best.word.includes("'") || lexicon.isListed(part))
    return undefined;
  const swap = [...part].sort().join('') === [...best.word].sort().join('');
  if (!isEvidentSlip(part, best.word, { swap, derived: 0 }) || isAbbreviation(part, best.word, lexicon))
    return undefined;
  const isHalved = best.word.length === part.length + 1 && best.cost < 2.5;
  if (!isHalved && isRunTogether(part, lexicon)) return undefined;
  const asStem = (piece: string): number =>
    Math.max(lexicon.likelihood(piece), lexicon.kindOf(piece) & WordKind.Jargon ? JARGON_LIKELIHOOD : -Infinity);
  const derived = derive(part, asStem, best.word);
  return derived && derived.likelihood + LEAD_OVER_DERIVED > best.likelihood - best.cost ? undefined : best.word;
}
