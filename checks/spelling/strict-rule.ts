import { fold, withoutClitic } from '../../src/spelling/dictionary/lexicon.js';
import type { Token } from '../../src/spelling/words/word-reader.js';
import type { SourceFile } from '../check.js';

/** The original's rule: a word is English, allowed, or a symbol of its file. */
export function passesStrictRule({ word, kind }: Token, { settings, words, lexicon }: SourceFile): boolean {
  const { allowed, wholeFile } = settings;
  if (kind === 'technical') {
    return allowed.hasSymbol(word) || (wholeFile ? (wholeFile.terms?.hasSymbol(word) ?? true) : words.hasSymbol(word));
  }
  const stem = withoutClitic(fold(word));
  const isForeign = !lexicon.readsAccents && /[^\0-\x7f]/.test(stem);
  const forms = /^\p{Lu}{2,}s$/u.test(word) ? [stem, stem.slice(0, -1)] : [fold(word), stem];
  const isSymbol = (form: string): boolean =>
    wholeFile ? (wholeFile.terms?.hasOrdinary(form) ?? false) : words.hasSymbolInAnyCase(form);
  return (
    stem.length < 2 ||
    isForeign ||
    forms.some((form) => lexicon.isAmerican(form) || allowed.hasOrdinary(form) || isSymbol(form))
  );
}
