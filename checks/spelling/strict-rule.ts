// /checks/spelling/strict-rule.ts
//
// See /LICENSE for Copyright information

import { fold, stemOf } from '../../src/spelling/dictionary/lexicon.js';
import type { Token } from '../../src/spelling/words/word-reader.js';
import type { SourceFile } from '../check.js';

/** The original passes over all between two spaces if that holds a slash, and so over the text of many links. */
export function touchesPath({ start, end }: Token, text: string): boolean {
  return /\/\S*$/.test(text.slice(Math.max(0, start - 200), start)) || /^\S*\//.test(text.slice(end, end + 200));
}

/** The original's rule: a word is English, allowed, or a symbol of its file. */
export function passesStrictRule({ word, kind }: Token, { settings, words, lexicon }: SourceFile): boolean {
  const { allowed, wholeFile } = settings;
  if (kind === 'technical') {
    return allowed.hasSymbol(word) || (wholeFile ? (wholeFile.terms?.hasSymbol(word) ?? true) : words.hasSymbol(word));
  }
  const stem = stemOf(word);
  const isForeign = !lexicon.readsAccents && /[^\0-\x7f]/.test(stem);
  const forms = /^\p{Lu}{2,}s$/u.test(word) ? [stem, stem.slice(0, -1)] : [fold(word), stem];
  const isSymbol = (form: string): boolean =>
    wholeFile ? (wholeFile.terms?.hasOrdinary(form) ?? false) : words.hasSymbolInAnyCase(form);
  return (
    stem.length < 3 ||
    isForeign ||
    forms.some((form) => lexicon.isAmerican(form) || allowed.hasOrdinary(form) || isSymbol(form))
  );
}
