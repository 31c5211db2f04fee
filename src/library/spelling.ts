// /src/library/spelling.ts
//
// The entry for `polysquare-lint/spelling`: the original's embedding interface. It reads no file.
//
// See /LICENSE for Copyright information

import { Catalogue } from '../languages/catalogue.js';
import { readFreeText } from '../languages/prose/free-text.js';
import { readLayout } from '../languages/read.js';
import { AllowedWords } from '../spelling/dictionary/allowed.js';
import { fold, Lexicon, stemOf } from '../spelling/dictionary/lexicon.js';
import { inStyleOf, type Suggester } from '../spelling/dictionary/suggester.js';
import { Scorer } from '../spelling/score/scorer.js';
import { forEachToken } from '../spelling/tokens/chunks.js';
import { TokenStream } from '../spelling/tokens/stream.js';
import { NO_USAGE } from '../spelling/usage/project-usage.js';
import { editDistance } from '../text/distance.js';
import { Document } from '../text/document.js';
import { compareText } from '../text/lines.js';
import { extentOf, hideAll, Mask } from '../text/passage.js';
import { mergeRanges } from '../text/range.js';
import { embeddedDictionary } from './embedded.js';

const MAX_SUGGESTIONS = 5;
const MAX_EDIT_COST = 15;

/** A text, or its lines with or without their line ends. */
export type Lines = string | readonly string[];

export interface Corrections {
  valid: boolean;
  /** Best first. Empty for a valid word. */
  suggestions: string[];
}

export interface SpellcheckError {
  word: string;
  /** Both offsets count from 0, from the start of the region. */
  lineOffset: number;
  columnOffset: number;
  suggestions: string[];
  errorType: 'InvalidWord' | 'TechnicalWord';
}

/** A stretch of prose, in which comment marks and code are spaces. Its line and column count from 0. */
export interface Chunk {
  line: number;
  column: number;
  data: string[];
}

function toDocument(lines: Lines, path = ''): Document {
  return new Document(
    path,
    typeof lines === 'string' ? lines : lines.map((line) => line.replace(/\r?\n$/, '')).join('\n'),
  );
}

/** A set of words that can suggest its nearest ones. */
export class Dictionary {
  readonly #words: Set<string>;
  #english: { lexicon: Lexicon; suggester: Suggester } | undefined;

  /** Holds these words only. One in lower case is valid in any case. */
  constructor(words: Iterable<string>) {
    this.#words = new Set(words);
  }

  /** American English and common programming words, with any further words. */
  static english(words: Iterable<string> = []): Dictionary {
    const dictionary = new Dictionary(words);
    const lexicon = new Lexicon(embeddedDictionary);
    const suggester = new Scorer(lexicon, new AllowedWords(dictionary.#words).folded).suggesterFor(NO_USAGE);
    dictionary.#english = { lexicon, suggester };
    return dictionary;
  }

  corrections(word: string): Corrections {
    const forms = [word, fold(word), stemOf(word)];
    const valid = forms.some((form) => this.#words.has(form) || this.#english?.lexicon.isAmerican(form));
    return { valid, suggestions: valid ? [] : this.#suggest(word).slice(0, MAX_SUGGESTIONS) };
  }

  #suggest(word: string): string[] {
    if (this.#english)
      return this.#english.suggester.suggest(fold(word), MAX_EDIT_COST).map((each) => inStyleOf(word, each.word));
    return [...this.#words]
      .filter((known) => Math.abs(known.length - word.length) <= 2)
      .map((known) => ({ known, distance: editDistance(fold(word), fold(known)) }))
      .filter(({ distance }) => distance <= 2)
      .sort((a, b) => a.distance - b.distance || compareText(a.known, b.known))
      .map(({ known }) => known);
  }
}

/** Checks prose by the strict rule. A kind of word is checked only if its dictionary is given. */
export function spellcheckRegion(
  region: Lines,
  validWords?: Dictionary,
  technicalWords?: Dictionary,
  userWords: Iterable<string> = [],
): SpellcheckError[] {
  const document = toDocument(region);
  const allowed = new AllowedWords(userWords);
  const { passage } = readFreeText(document.text, 0, { skipCommentedCode: false });
  const pieces = [
    passage,
    ...passage.spans.map(({ start, end }) => ({ start, text: document.text.slice(start, end) })),
  ];
  const errors: SpellcheckError[] = [];
  for (const { start, text } of pieces) {
    forEachToken(text, (from, to, kind) => {
      if (kind === 'path') return;
      const word = text.slice(from, to);
      const isTechnical = kind === 'technical';
      if (isTechnical ? allowed.hasSymbol(word) : word.length === 1 || allowed.hasOrdinary(word)) return;
      const result = (isTechnical ? technicalWords : validWords)?.corrections(word);
      if (!result || result.valid || technicalWords?.corrections(word).valid) return;
      const { line, column } = document.placeOf({ start: start + from, end: start + to });
      const errorType = isTechnical ? 'TechnicalWord' : 'InvalidWord';
      errors.push({ word, lineOffset: line - 1, columnOffset: column - 1, suggestions: result.suggestions, errorType });
    });
  }
  return errors.sort((a, b) => a.lineOffset - b.lineOffset || a.columnOffset - b.columnOffset);
}

/**
 * Splits a file into its prose, and a shadow in which that prose is blank. The language comes from `path`,
 * or else from the first line. Matches of `blockOut` are in neither.
 */
export function spellcheckableAndShadowContents(
  contents: Lines,
  blockOut: readonly (RegExp | string)[] = [],
  path = '',
): [chunks: Chunk[], shadow: string[]] {
  const document = toDocument(contents, path);
  const { text } = document;
  const layout = readLayout(text, new Catalogue().detect(path, text, false), {
    strict: true,
    skipCommentedCode: false,
  });
  const patterns = blockOut.map(
    (each) => new RegExp(each, typeof each === 'string' ? 'g' : `${each.flags.replace(/[gy]/g, '')}g`),
  );
  const visible = (lines: string): string[] =>
    lines.split('\n').map((line) => patterns.reduce((left, pattern) => hideAll(left, pattern, ' '), line));
  const chunks = layout.passages
    .toSorted((a, b) => a.start - b.start)
    .map(({ start, text: prose, spans }) => {
      const { line, column } = document.placeOf({ start, end: start });
      const characters = prose
        .split('')
        .map((each, at) => (text[start + at] === '\n' ? '\n' : each >= ' ' ? each : ' '));
      for (const span of spans) for (let at = span.start; at < span.end; at++) characters[at - start] = text[at];
      return { line: line - 1, column: column - 1, data: visible(characters.join('')) };
    });
  const shadow = new Mask(text);
  const prose = layout.passages.map(extentOf);
  for (const { start, end } of mergeRanges([...prose, ...layout.comments])) {
    for (const row of text.slice(start, end).matchAll(/.+/g))
      shadow.hide(start + row.index, start + row.index + row[0].length, ' ');
  }
  return [chunks, visible(shadow.toString())];
}

/** The identifiers in a shadow, for a dictionary of technical words. */
export function technicalWordsFromShadowContents(shadow: Lines): Set<string> {
  const { text } = toDocument(shadow);
  const stream = new TokenStream();
  stream.readNames(text, [{ start: 0, end: text.length }]);
  return new Set(Array.from({ length: stream.length }, (_, row) => stream.textAt(row)));
}
