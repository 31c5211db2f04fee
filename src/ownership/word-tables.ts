// /src/ownership/word-tables.ts
//
// Word lists, word counts, lexicons and lists of misspellings. Their words are data, whether or not they are English.
//
// See /LICENSE for Copyright information

import type { Language } from '../languages/syntax.js';
import { lineEndAt } from '../text/lines.js';

const SAMPLED_LINES = 200;
const MIN_ROW_SHARE = 0.9;
const MIN_WORDS = 20;
/** Settings have short rows too, so a format with a syntax of its own needs more of them. */
const MIN_WORDS_IN_SETTINGS = 100;
const MAX_ROW_LENGTH = 2000;

/** An empty line, a rule, a bracket, a comment or a heading. */
const NO_ENTRY = /^[\s|:=*_~+,[\]{}-]*$|^\s*(?:[#;%]|\/\/)/;
/** A row starts with its word, after a bullet, a rank or a count. */
const ROW_START = /^[\s|*+"'-]{0,20}(?:\d[\d.]{0,20}[\s,;|)]{1,20})?["']?[\p{L}'][\p{L}\p{M}'’.-]*(?:$|[\s/,;:|=">→])/u;
/** Three words in a row are a phrase, unless a count follows them. Tags and phonemes are in capitals. */
const PHRASE = /\p{Ll} \p{Ll}+ \p{L}(?![\p{L}']*[\s,]+[\d.]+$)/u;
/** What code, links, keys and the end of a sentence have. */
const NOT_TABULAR = /[{}<`]|;$|\w\(\D|\]\(|:\/\/|[\w+/]{50}|\p{L} \p{L}+[.!?]$/u;
/** In JSON, YAML and the like: a word in lower case, alone or with a word, a tag or a number. */
const ENTRY =
  /^[\s-]*["']?\p{Ll}[\p{Ll}'-]*["']?(?: ?[:=,] ?\[?["']?(?:[\p{Ll}' -]{1,30}|[A-Z$]+|-?[\d.]+)["']?\]?)?,?$/u;
const WORD = /\p{L}[\p{L}\p{M}']+/gu;

function isRow(line: string): boolean {
  return ROW_START.test(line) && !PHRASE.test(line) && !NOT_TABULAR.test(line);
}

function isEntry(line: string): boolean {
  return ENTRY.test(line) && !PHRASE.test(line);
}

/** Lines from all parts of the text, so that a long preface does not decide. */
function* sampleLines(text: string): Generator<string> {
  const step = Math.floor(text.length / SAMPLED_LINES);
  for (let at = 0; at < text.length; at = lineEndAt(text, at + step) + 1) {
    yield text.slice(at, Math.min(lineEndAt(text, at), at + MAX_ROW_LENGTH)).trimEnd();
  }
}

/** Whether nearly every line is a word with a few short fields. */
export function isWordTable(text: string, { name, rules, data, template, exact }: Language): boolean {
  // The project's own DICTIONARY is checked for words that it no longer needs.
  if ((rules && !data) || template || exact || name === 'Word list') return false;
  const fits = rules ? isEntry : isRow;
  const rows: string[] = [];
  let others = 0;
  for (const line of sampleLines(text)) {
    if (NO_ENTRY.test(line)) continue;
    if (fits(line)) rows.push(line);
    else if (++others > SAMPLED_LINES * (1 - MIN_ROW_SHARE)) return false;
  }
  if (rows.length < (rows.length + others) * MIN_ROW_SHARE) return false;
  // A log, a program or a list of records says the same few words again and again.
  const firstWords = new Set(rows.map((row) => row.match(WORD)?.[0]));
  const count = rows.length === 1 ? (rows[0].match(WORD)?.length ?? 0) : firstWords.size;
  return firstWords.size * 2 > rows.length && count >= (rules ? MIN_WORDS_IN_SETTINGS : MIN_WORDS);
}
