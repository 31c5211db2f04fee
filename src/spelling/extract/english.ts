// /src/spelling/extract/english.ts
//
// See /LICENSE for Copyright information

import { wordsOf } from '../../text/lines.js';
import { mergeRanges, type Range } from '../../text/range.js';
import { type Lexicon, WordKind } from '../dictionary/lexicon.js';

/** What one word says about the language around it. */
export const Sign = { None: 0, English: 1, Unknown: 2, Foreign: 3 } as const;

/** The signs in a paragraph, or in a whole file. */
export interface Tally extends Range {
  /** A count for each kind of sign. */
  signs: [number, number, number, number];
}

export interface Foreign {
  /** The paragraphs that are not English, sorted. */
  ranges: Range[];
  /** Whether the file as a whole is not. */
  isTranslation: boolean;
}

/** English function words that no other language has many of. */
const ENGLISH = new Set(
  wordsOf(`the and of that with this which you are from have when it not be by or can should if your they has there
    these would into only must does its`),
);
const ENGLISH_WORD = new RegExp(`\\b(?:${[...ENGLISH].join('|')})\\b`, 'gi');
const LETTERS_PER_SIGN = 20;
/** A word of another language's function words counts as foreign only if English hardly uses it. */
const RARE_IN_ENGLISH = -11;

/** Letters of scripts that have no case, and so give no words to count. Three of them count as one. */
export const CASELESS_LETTERS = /[\u0590-\u1cff\u3040-\u9fff\uac00-\ud7af]{1,3}/g;

/** Chinese and Japanese, with their punctuation. The words in Latin letters among them are English. */
export const IDEOGRAPHS = /[\u3000-\u30ff\u3400-\u9fff\uff00-\uffef]+/g;

const LANGUAGE_CODES =
  'af|ar|az|bg|bn|bs|ca|cs|cy|da|de|el|eo|es|et|eu|fa|fi|fr|ga|gl|he|hi|hr|hu|id|is|it|ko|lt|lv|ms|nb|nl|nn|no|pl|pt|ro|ru|sk|sl|sq|sr|sv|sw|ta|th|tl|tr|uk|uz|vi';
const NAMES_LANGUAGE = new RegExp(`(?:^|[/._-])(?:${LANGUAGE_CODES})(?:[-_][A-Za-z]{2,4})?(?:/|\\.\\w+$)`);

/** These have a script of their own, or are common in names, so they count only where frameworks keep translations. */
const FURTHER_CODES =
  'am|an|be|br|co|fo|fy|gd|gu|hy|ja|ka|kk|km|kn|ku|ky|la|lb|lo|mg|mi|mk|ml|mn|mr|mt|my|ne|oc|pa|sc|si|te|tg|tk|tt|ug|ur|wa|xh|yo|zh|zu|ast|ceb|ckb|fil|fur|hsb|kab|nds|szl';
const LOCALE = `(?:${LANGUAGE_CODES}|${FURTHER_CODES})(?:[-_+]r?[A-Za-z]{2,4})*`;
/** Where frameworks keep their translations. A language's code alone shows nothing, as `hr/config.yml` is English. */
const LOCALE_FILE = new RegExp(
  [
    String.raw`(?:^|/)_?(?:[lL]ang(?:uage)?s?|[lL]ocale(?:s|i[sz]ations?)?|i18n|l10n|intl|[tT]ranslations?|po)/(?:[^/]+[/._-])?${LOCALE}(?:/|\.\w+$)`,
    String.raw`(?:^|/)(?:${LOCALE}\.lproj|values-${LOCALE})/`,
    String.raw`[._]${LOCALE}\.(?:properties|resx|arb|ftl)$`,
  ].join('|'),
);
/** In the path of these, such a code is the name of a package or of a programming language. */
const PROGRAM = /\.(?:c|cc|cpp|h|rs|go|java|kt|cs|swift)$/;

export function isLocaleFile(path: string): boolean {
  return LOCALE_FILE.test(path) && !PROGRAM.test(path);
}

/** Takes the sign of each word. */
export function isEnglishSentence(signs: readonly number[]): boolean {
  const countOf = (sign: number): number => signs.filter((each) => each === sign).length;
  return countOf(Sign.Foreign) + countOf(Sign.Unknown) <= countOf(Sign.English);
}

export function isEnglishFunctionWord(folded: string): boolean {
  return ENGLISH.has(folded);
}

export function namesLanguage(path: string): boolean {
  return NAMES_LANGUAGE.test(path) && !PROGRAM.test(path);
}

/** Names and acronyms are the same in every language, so only a word in lower case counts as unknown. */
export function signOf(word: string, folded: string, lexicon: Lexicon): number {
  if (ENGLISH.has(folded)) return Sign.English;
  if (word !== folded || word.length < 2) return Sign.None;
  const kind = lexicon.kindOf(folded);
  const isKnown = (kind & ~WordKind.Foreign & ~WordKind.Name) !== 0;
  if (!isKnown && /[^\0-\x7f]/.test(folded)) return lexicon.isLoanWord(folded) ? Sign.None : Sign.Foreign;
  if (kind & WordKind.Foreign && lexicon.likelihood(folded) < RARE_IN_ENGLISH) return Sign.Foreign;
  if (isKnown || word.length < 4 || word.includes("'")) return Sign.None;
  return lexicon.publicWords.correctionOf(folded) ? Sign.None : Sign.Unknown;
}

function isForeignParagraph([plain, english, unknown, foreign]: Tally['signs']): boolean {
  const words = plain + english + unknown + foreign;
  const isMarked = foreign >= 2 && foreign > english * 2 && (foreign + unknown) * 5 > words * 2;
  return isMarked || (english === 0 && unknown >= 5 && (foreign + unknown) * 5 > words * 3);
}

function isSurelyEnglish([plain, english, unknown, foreign]: Tally['signs']): boolean {
  return foreign === 0 && english >= 2 && unknown * 10 < plain + english + 5;
}

function isForeignFile([plain, english, unknown, foreign]: Tally['signs'], path: string): boolean {
  const words = plain + english + unknown + foreign;
  const unknownShare = (foreign + unknown) / words;
  // A language that is close to English shows in its function words alone.
  if (foreign >= 20 && foreign * 20 > words && foreign * 2 > english) return true;
  if (namesLanguage(path) && foreign + unknown > english * 2 && unknownShare > 0.2) return true;
  return foreign >= 3 && foreign * (foreign < 10 ? 1 : 2) > english && foreign * 10 > unknown && unknownShare > 0.2;
}

export function totalOf(paragraphs: readonly Tally[]): Tally['signs'] {
  const total: Tally['signs'] = [0, 0, 0, 0];
  for (const { signs } of paragraphs) for (let sign = 0; sign < 4; sign++) total[sign] += signs[sign];
  return total;
}

export function opensAsTranslation(paragraphs: readonly Tally[], path: string): boolean {
  return isForeignFile(totalOf(paragraphs), path);
}

/** The signs of a paragraph of a translation, if a glance shows that it is not English. Its words then need no reading. */
export function signsAtGlance(paragraph: string): Tally['signs'] | undefined {
  return (paragraph.match(ENGLISH_WORD)?.length ?? 0) < 2
    ? [0, 0, 0, Math.ceil(paragraph.length / LETTERS_PER_SIGN)]
    : undefined;
}

/**
 * The paragraphs that are not English. Short lines carry too few signs of their own, so in a translation every
 * paragraph must prove that it is English, and elsewhere that it is not.
 */
export function foreignAmong(paragraphs: readonly Tally[], path: string): Foreign {
  const total = totalOf(paragraphs);
  const isTranslation = isLocaleFile(path) || isForeignFile(total, path);
  if (!isTranslation && total[Sign.Foreign] + total[Sign.Unknown] === 0) return { ranges: [], isTranslation };
  const ranges = paragraphs.filter(({ signs }) =>
    isTranslation ? !isSurelyEnglish(signs) : isForeignParagraph(signs),
  );
  return { ranges: mergeRanges(ranges), isTranslation };
}
