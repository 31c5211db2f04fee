// /src/spelling/extract/tokens.ts
//
// See /LICENSE for Copyright information

import { allMatches } from '../../text/lines.js';
import { GLUE } from '../../text/passage.js';

/**
 * An `ordinary` word is English. A `technical` one looks like code. An `option` is made of ordinary words
 * but belongs to a program, like `--dry-run`. A `path` is a whole path.
 */
export type TokenKind = 'ordinary' | 'technical' | 'option' | 'path';
export type TokenVisitor = (start: number, end: number, kind: TokenKind) => void;

const MAX_CHUNK_LENGTH = 200;
const SEPARATOR = /[|\u00a0\u2000-\u200a\u2012-\u2015\u2026\u3000-\u3002\uff0c]|(?<=\w)(?:--+|\.\.\.+)(?=\w)/g;
const GLUE_UNIT = GLUE.charCodeAt(0);
const HASH = 35;
const HYPHEN = 45;
const FULL_STOP = 46;
const OPENS = 1;
const CLOSES = 2;
const MARKS = new Uint8Array(128);
for (const mark of `(["'*~>!#=+^\`${GLUE}`) MARKS[mark.charCodeAt(0)] |= OPENS;
for (const mark of `)]"'*~.,;:!?\`${GLUE}`) MARKS[mark.charCodeAt(0)] |= CLOSES;
/** Letters and apostrophes, in lower case, Capitalised or in UPPER CASE. An acronym may have a plural. */
const ORDINARY = /^(?:\p{Lu}?[\p{Ll}\p{M}]+|[\p{Lu}\p{M}]+s?)(?:['’](?:\p{Lu}?[\p{Ll}\p{M}]+|\p{Lu}+))*$/u;
const IDENTIFIER = /\d[\p{L}\d_]*|([\p{L}_][\p{L}\p{M}\d_]*)(?:['’]s\b)?/gu;
const ONLY_LETTERS = /^_*[A-Za-z][A-Za-z_]*$/;
const FILE_EXTENSIONS =
  'md|rst|txt|json|ya?ml|toml|ini|cfg|conf|lock|xml|html?|s?css|[cm]?[jt]sx?|vue|pyc?|rb|rs|go|[ch](?:pp)?|cc|java|kt|hs|lua|php|pl|sh|bat|cmake|in|sql|csv|log|png|jpe?g|gif|svg|pdf|zip|gz|tar|exe|dll|so|com|org|net|io|dev|edu|gov';
const NEVER_CHECKED_START = new RegExp(
  `^(?:${[
    // Links, paths, placeholders and markup
    String.raw`www\.|(?:mailto|data|urn):|\.\w|[%$&{<]`,
    // Hashes, and abbreviations with full stops
    String.raw`(?:0x)?(?=[a-f]*\d)[\da-f]{6,}$|sha\d+[-:]|(?:[A-Za-z]\.)+[A-Za-z]$`,
  ].join('|')})`,
);
/** Each form starts at its rarest character, so that most places are passed over at once. */
const NEVER_CHECKED = new RegExp(
  [
    // Paths, addresses, escapes and placeholders
    String.raw`[/\\@\x01{}]|\.(?:${FILE_EXTENSIONS})(?:$|[#:?'’])|%[a-z\d(]`,
    // Encoded data
    String.raw`-(?<=[\da-f]{8}-)[\da-f]{4}-|=(?<=\w{16}=)=*$|\d(?<=[A-Za-z]\d)\d*(?:[A-Za-z]+\d+){3}`,
  ].join('|'),
);
const PATH = /^[\w.-]*\/[\w./-]+$/;
const NUMBER = /^(?:[-+~<>=.]*\d|[vV]\d+(?:$|[.x]))/;

export function isOrdinary(word: string): boolean {
  return ORDINARY.test(word);
}

function readPart(part: string, start: number, kind: TokenKind, visit: TokenVisitor): void {
  if (isOrdinary(part)) {
    visit(start, start + part.length, kind);
  } else if (!NUMBER.test(part)) {
    for (const match of allMatches(IDENTIFIER, part)) {
      // Scripts without spaces run whole sentences together, and those are no names.
      if (/^(?=.*[a-z])[\w\xc0-\u052f]+$/i.test(match[1] ?? ''))
        visit(start + match.index, start + match.index + match[1].length, 'technical');
    }
  }
}

function isMark(unit: number, role: number): boolean {
  // Quotes, dashes, arrows and emoji lie in these blocks.
  return unit < 128 ? (MARKS[unit] & role) !== 0 : unit < 0xc0 || (unit >= 0x2000 && unit < 0x3040) || unit >= 0xd800;
}

/** Reads what stands between two spaces or separators. */
function readChunk(text: string, from: number, to: number, visit: TokenVisitor): void {
  let start = from;
  let end = to;
  while (start < end && isMark(text.charCodeAt(start), OPENS)) start++;
  while (end > start && isMark(text.charCodeAt(end - 1), CLOSES)) end--;
  if (start === end || (start > from && text.charCodeAt(start - 1) === HASH)) return;
  const core = text.slice(start, end);
  if (ONLY_LETTERS.test(core)) visit(start, end, isOrdinary(core) ? 'ordinary' : 'technical');
  else readCore(text, start, core.endsWith('s') ? endBeforePlural(text, start, end) : end, visit);
}

/** For `file(s)`, whose last bracket is gone by now. */
function endBeforePlural(text: string, start: number, end: number): number {
  return end - (/\((?<=[a-z]{3}\()(?:e?s|ies)$/.exec(text.slice(start, end))?.[0].length ?? 0);
}

function readCore(text: string, start: number, end: number, visit: TokenVisitor): void {
  const core = text.slice(start, end);
  if (NEVER_CHECKED_START.test(core) || NEVER_CHECKED.test(core)) {
    if (PATH.test(core)) visit(start, end, 'path');
    return;
  }
  // In `a.b-c` the hyphen joins no English words.
  const isCode = /[=.:(<[]/.test(core) && !NUMBER.test(core);
  const kind = isCode ? 'technical' : core[0] === '-' ? 'option' : 'ordinary';
  for (let from = start, at = start; at <= end; at++) {
    if (at < end && text.charCodeAt(at) !== HYPHEN) continue;
    if (at > from) readPart(text.slice(from, at), from, kind, visit);
    from = at + 1;
  }
}

function maySplit(text: string, start: number, end: number): boolean {
  for (let at = start; at < end; at++) {
    const unit = text.charCodeAt(at);
    const isDoubled = (unit === HYPHEN || unit === FULL_STOP) && at > start && text.charCodeAt(at - 1) === unit;
    if (unit === 124 || unit >= 0xa0 || isDoubled) return true;
  }
  return false;
}

function readPieces(text: string, from: number, to: number, visit: TokenVisitor): void {
  const chunk = text.slice(from, to);
  if (chunk.includes('://')) return;
  let start = from;
  for (const separator of allMatches(SEPARATOR, chunk)) {
    readChunk(text, start, from + separator.index, visit);
    start = from + separator.index + separator[0].length;
  }
  readChunk(text, start, to, visit);
}

/** Visits each word of a masked text. Links, numbers and the like hold no words. */
export function forEachToken(text: string, visit: TokenVisitor, from = 0, to = text.length): void {
  for (let at = from; at < to; at++) {
    let unit = text.charCodeAt(at);
    if (unit <= 32 && unit !== GLUE_UNIT) continue;
    const start = at;
    // Most chunks are a plain word and at most one mark, and need no pattern.
    if (unit >= 65 && unit <= 90) unit = ++at < to ? text.charCodeAt(at) : 0;
    while (unit >= 97 && unit <= 122) unit = ++at < to ? text.charCodeAt(at) : 0;
    const wordEnd = at;
    if (unit === 44 || unit === 46 || unit === 58) unit = ++at < to ? text.charCodeAt(at) : 0;
    const markEnd = at;
    let hasLetter = wordEnd > start;
    for (; unit > 32 || unit === GLUE_UNIT; unit = ++at < to ? text.charCodeAt(at) : 0) hasLetter ||= unit >= 65;
    if (!hasLetter || at - start > MAX_CHUNK_LENGTH) continue;
    if (at === markEnd) visit(start, wordEnd, 'ordinary');
    else if (maySplit(text, start, at)) readPieces(text, start, at, visit);
    else readChunk(text, start, at, visit);
  }
}
