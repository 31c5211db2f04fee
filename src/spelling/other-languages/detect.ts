// /src/spelling/other-languages/detect.ts
//
// Gives each paragraph of a file a language, among English and the user's dictionaries.
//
// See /LICENSE for Copyright information

import { allMatches } from '../../text/lines.js';
import { type Passage, paragraphsOf } from '../../text/passage.js';
import { type Range, rangeOf } from '../../text/range.js';
import { fold, type Lexicon, stemOf, withoutClitic } from '../dictionary/lexicon.js';
import { isEnglishFunctionWord } from '../extract/english.js';
import { forEachToken } from '../tokens/chunks.js';
import type { Speller } from './speller.js';

/** Its offsets are into the file. */
export interface Word extends Range {
  word: string;
  passage: Passage;
  isEnglish: boolean;
}

interface Paragraph extends Range {
  words: Word[];
}

export interface OtherLanguages {
  /** The paragraphs that are in the language of a dictionary, sorted. */
  paragraphs: readonly (Paragraph & { speller: Speller })[];
  /** The words of the other paragraphs that a dictionary allows. */
  listed: ReadonlySet<string>;
}

const NO_OTHER_LANGUAGES: OtherLanguages = { paragraphs: [], listed: new Set() };

/** Words of scripts without case, such as Hebrew, Arabic and Korean. Chinese and Japanese have no spaces to find them by. */
const CASELESS_WORD = /[\u05d0-\u05ea\u0620-\u065f\u066e-\u06d3\u0900-\u0963\u0980-\u0dff\u10d0-\u10ff\uac00-\ud7a3]+/g;
/** By so many words a dictionary must beat English, except in a file that is mostly in its language. */
const MIN_LEAD = 2;
const FUNCTION_WORD_WEIGHT = 2;
const BORROWED_WEIGHT = 0.15;
/** A related language shares many words with the dictionary's. So many may be unknown: a few, and a share of all. */
const MAX_UNKNOWN = { few: 2, inParagraph: 0.25, inFile: 0.14 };

function paragraphsIn(passage: Passage, lexicon: Lexicon): Paragraph[] {
  const { text, start: base } = passage;
  return paragraphsOf(text).map(({ start, end }) => {
    const ranges = allMatches(CASELESS_WORD, text.slice(start, end)).map((match) => rangeOf(match, start));
    forEachToken(text, (from, to, kind) => kind === 'ordinary' && ranges.push({ start: from, end: to }), start, end);
    const words = ranges.map((range) => {
      const word = text.slice(range.start, range.end);
      const isEnglish = lexicon.isEnglish(stemOf(word)) || lexicon.isEnglish(fold(word));
      return { start: base + range.start, end: base + range.end, word, passage, isEnglish };
    });
    return { start: base + start, end: base + end, words: words.filter(({ word }) => word.length > 1) };
  });
}

/** Other English words say little, because technical text borrows them in any language. They are not looked up. */
function isTelling({ word, isEnglish }: Word): boolean {
  return !isEnglish || isEnglishFunctionWord(fold(word));
}

/** The words that only the dictionary has, less the signs of English. */
function leadOf({ words }: Paragraph, speller: Speller): number {
  return words.reduce((lead, each) => {
    if (!isTelling(each)) return lead - BORROWED_WEIGHT;
    if (speller.has(each.word)) return lead + Number(!each.isEnglish);
    return each.isEnglish ? lead - FUNCTION_WORD_WEIGHT : lead;
  }, 0);
}

function isCovered(words: readonly Word[], speller: Speller, maxShare: number): boolean {
  // Names are unknown in every language.
  const lowerCase = words.filter(({ word }) => word === word.toLowerCase());
  const unknown = lowerCase.filter(({ word, isEnglish }) => !isEnglish && !speller.has(word));
  return unknown.length <= MAX_UNKNOWN.few + maxShare * lowerCase.length;
}

function inLanguages(paragraphs: readonly Paragraph[], spellers: readonly Speller[]): OtherLanguages['paragraphs'] {
  const leads = spellers.map((speller) => paragraphs.map((paragraph) => leadOf(paragraph, speller)));
  const totals = leads.map((each) => each.reduce((sum, lead) => sum + lead, 0));
  const main = totals.findIndex((total) => total >= MIN_LEAD && total === Math.max(...totals));
  const chosen = paragraphs.map((_, at) => {
    const scores = leads.map((each, index) => each[at] + (index === main ? MIN_LEAD : 0));
    const best = Math.max(...scores);
    return best >= MIN_LEAD ? spellers[scores.indexOf(best)] : undefined;
  });
  return spellers.flatMap((speller) => {
    const own = paragraphs.filter((_, at) => chosen[at] === speller);
    const all = own.flatMap(({ words }) => words);
    return (isCovered(all, speller, MAX_UNKNOWN.inFile) ? own : [])
      .filter(({ words }) => isCovered(words, speller, MAX_UNKNOWN.inParagraph))
      .map((paragraph) => ({ ...paragraph, speller }));
  });
}

/** A common misspelling of English is none the less one for being a word of French, unless spelling is strict. */
export function isListed(word: string, spellers: readonly Speller[], lexicon: Lexicon, isStrict: boolean): boolean {
  const isMisspelling = !isStrict && lexicon.publicWords.correctionOf(stemOf(word)) !== undefined;
  return spellers.some(
    (speller) =>
      (speller.has(word) || speller.has(withoutClitic(word))) && !(isMisspelling && speller.kind === 'language'),
  );
}

export function findOtherLanguages(
  passages: readonly Passage[],
  spellers: readonly Speller[],
  lexicon: Lexicon,
  isStrict: boolean,
): OtherLanguages {
  if (spellers.length === 0) return NO_OTHER_LANGUAGES;
  const all = passages.flatMap((passage) => paragraphsIn(passage, lexicon));
  const mixed = all.filter(({ words }) => words.some(({ isEnglish }) => !isEnglish));
  const words = mixed.flatMap((paragraph) => paragraph.words.filter(isTelling));
  if (words.length === 0) return NO_OTHER_LANGUAGES;
  for (const speller of spellers) speller.lookUp(words.map(({ word }) => word));
  // A short list may be a language too, in a script of which we know no function words.
  const languages = spellers.filter(({ kind }) => kind !== 'english');
  const paragraphs = inLanguages(mixed, languages).toSorted((a, b) => a.start - b.start);
  const inLanguage = new Set(paragraphs.flatMap((paragraph) => paragraph.words));
  const others = new Set(words.filter((each) => !each.isEnglish && !inLanguage.has(each)).map(({ word }) => word));
  return { paragraphs, listed: new Set([...others].filter((word) => isListed(word, spellers, lexicon, isStrict))) };
}
