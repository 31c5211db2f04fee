// /src/spelling/extract/paths.ts
//
// What a file's path says about its words.
//
// See /LICENSE for Copyright information

import { isSettingsFile } from '../../text/settings-names.js';
import { isLocaleFile, namesLanguage, signsAtGlance } from './english.js';
import { type Occurrence, Trait } from './occurrence.js';

const CREDITS =
  /(?:^|\/)\.?(?:authors|contributors|credits|maintainers|thanks|mailmap|codeowners|citation|all-contributorsrc)(?:\.\w+)?$/i;
const CHANGELOG = /(?:^|\/)[^/]*(?:change(?:log|s)|history|news|release|migrat|upgrad|whats[_-]?new)[^/]*(?:$|\/)/i;
/** The word lists and baselines of spell checkers, and the settings of cspell and codespell. */
const LISTS_MISSPELLINGS =
  /(?:^|\/)(?:DICTIONARY|\.?polysquare-baseline[^/]*|(?:[^/]*[._-])?(?:c|code)spell[^/]*|[^/]*spelling[_-]?(?:word|allow|ignore)[^/]*)$/i;

/** As a percentage. A few typos do not reach it. */
const MIN_UNKNOWN_IN_TRANSLATION = 5;

/** Such files speak of the names of the past. */
export function isChangelog(path: string): boolean {
  return CHANGELOG.test(path);
}

export function listsMisspellings(path: string): boolean {
  return isSettingsFile(path) || LISTS_MISSPELLINGS.test(path);
}

export function traitsOfPath(path: string, isTest: boolean): number {
  return (
    (isTest ? Trait.InTest : 0) |
    (CREDITS.test(path) ? Trait.InCredits : 0) |
    (isChangelog(path) ? Trait.InChangelog : 0) |
    (namesLanguage(path) ? Trait.LanguageInPath : 0)
  );
}

/** In a file of translated messages, a value must show that it is English, as a paragraph of a translated page must. */
export function isTranslatedValue(
  { traits, place, context, shares: [unknown, foreign] }: Occurrence,
  path: string,
): boolean {
  if (traits & Trait.InName) return false;
  if (isLocaleFile(path)) return true;
  if (!(traits & Trait.LanguageInPath)) return false;
  // Programs have names such as `id.js` too, so their strings need a clearer sign.
  const isTranslation =
    place === 'data' ? foreign > 0 || unknown >= MIN_UNKNOWN_IN_TRANSLATION : place === 'string' && foreign > 0;
  return isTranslation && signsAtGlance(context.join(' ')) !== undefined;
}
