// /checks/spelling/strict-rule.ts
//
// See /LICENSE for Copyright information

import { fold, stemOf, WordKind } from '../../src/spelling/dictionary/lexicon.js';
import { isFragment } from '../../src/spelling/extract/fragments.js';
import { NO_CONTEXT, NO_SHARES, type Occurrence, Trait } from '../../src/spelling/extract/occurrence.js';
import type { Token } from '../../src/spelling/extract/prose-reader.js';
import type { SourceFile } from '../check.js';

/** The original passes over all between two spaces if that holds a slash, and so over the text of many links. */
function touchesPath({ start, end }: Token, text: string): boolean {
  return /\/\S*$/.test(text.slice(Math.max(0, start - 200), start)) || /^\S*\//.test(text.slice(end, end + 200));
}

/** The original's rule: a word is English, allowed, or a symbol of its file. */
function passesStrictRule({ word, kind }: Token, { settings, words, lexicon }: SourceFile): boolean {
  const { allowed, wholeFile, otherScorers } = settings;
  if (kind === 'technical') {
    return allowed.hasSymbol(word) || (wholeFile ? (wholeFile.terms?.hasSymbol(word) ?? true) : words.hasSymbol(word));
  }
  const stem = stemOf(word);
  const isForeign = otherScorers.length === 0 && /[^\0-\x7f]/.test(stem);
  const forms = /^\p{Lu}{2,}s$/u.test(word) ? [stem, stem.slice(0, -1)] : [fold(word), stem];
  const isSymbol = (form: string): boolean =>
    wholeFile ? (wholeFile.terms?.hasOrdinary(form) ?? false) : words.hasSymbolInAnyCase(form);
  return (
    stem.length < 3 ||
    isForeign ||
    forms.some((form) => lexicon.isAmerican(form) || allowed.hasOrdinary(form) || isSymbol(form)) ||
    otherScorers.some(({ speller }) => speller.has(word))
  );
}

/** The words of prose and inline code that the original's rule does not accept. */
export function strictOccurrences(file: SourceFile): Occurrence[] {
  const { words, settings, lexicon, document } = file;
  const inOtherLanguages = words.occurrences.inOtherLanguages.filter(
    ({ word }) => !settings.allowed.hasOrdinary(word) && !words.hasSymbolInAnyCase(fold(word)),
  );
  const hasBritish = (settings.locale ?? 'en-US') !== 'en-US';
  const inEnglish = words.unusual.concat(words.inlineCodeTokens()).flatMap((token): Occurrence[] => {
    const { start, end, word, kind, isInlineCode } = token;
    if (passesStrictRule(token, file) || (hasBritish && lexicon.is(fold(word), WordKind.British))) return [];
    const isLenient = touchesPath(token, document.text);
    if (kind !== 'ordinary' || isInlineCode) {
      const traits = kind === 'technical' ? Trait.Technical : 0;
      return isLenient ? [] : [{ start, end, word, place: 'example', traits, context: NO_CONTEXT, shares: NO_SHARES }];
    }
    if (isFragment(token, document.text, lexicon)) return [];
    const occurrence = words.occurrences.of(token);
    return [{ ...occurrence, traits: occurrence.traits | (isLenient ? Trait.Lenient : 0) }];
  });
  return inEnglish.concat(inOtherLanguages);
}
