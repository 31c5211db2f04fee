// /scripts/dictionary/variants.ts
//
// See /LICENSE for Copyright information

/**
 * Second spellings that American dictionaries list beside the first. The patterns that mark a word as
 * British, such as -our and -ise, are not among them.
 */
const VARIANT_RULES: readonly (readonly [RegExp, string])[] = [
  [/(?<=^.{1,2})y(?=[^aeiou].{2})/, 'i'],
  [/(?<=.{4})or(?=s?$)/, 'er'],
  [/(?<=.{4})er(?=s?$)/, 'or'],
  [/e(?=abl[ey]$|ability$|ments?$|mental$|ing$)/, ''],
  [/(?<=.{3})([lpst])\1(?=ed$|ing$|[eo]rs?$|ous$|es$)/, '$1'],
  [/(?<=.{3})([lpt])(?=ed$|ing$|s?$|ments?$|ful)/, '$1$1'],
  [/(?<=.{3})(?:ey|ie)$/, 'y'],
  [/[ao]e(?=.{3})/, 'e'],
  [/ogue(?=s?$)/, 'og'],
  [/ph/, 'f'],
  [/k/, 'c'],
  [/^in/, 'en'],
  [/^en/, 'in'],
  [/(?<=.{3})ey/, 'ay'],
  [/^grey/, 'gray'],
  [/(?<=.{3})t$/, 'ed'],
  [/oes$/, 'os'],
  [/(?<=.{3})os$/, 'oes'],
  [/ible$/, 'able'],
  [/(?<=.{4})e(?=n(?:t|ce)s?$)/, 'a'],
  [/(?<=.{4})a(?=n(?:t|ce)s?$)/, 'e'],
];

/** `word` must come from a word list: the rules alone would let typos through. */
export function isVariantOf(word: string, isAmerican: (word: string) => boolean): boolean {
  return VARIANT_RULES.some(([pattern, usual]) => pattern.test(word) && isAmerican(word.replace(pattern, usual)));
}
