// /src/spelling/tokens/chunks.ts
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

export const MAX_CHUNK_LENGTH = 200;
const CHUNK = /[^\0\x02- ]+/g;
const PLAIN_WORD = /^[A-Za-z][a-z]*$/;
const MAY_SPLIT = /[|\xa0-\uffff]|--|\.\./;
const SEPARATOR = /[|\u00a0\u2000-\u200a\u2012-\u2015\u2026\u3000-\u3002\uff0c]|(?<=\w)(?:--+|\.\.\.+)(?=\w)/g;
const HASH = 35;
const HYPHEN = 45;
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
function readPiece(text: string, from: number, to: number, visit: TokenVisitor): void {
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

/** Visits each word in what stands between two spaces. Links, numbers and the like hold no words. */
export function splitChunk(chunk: string, visit: TokenVisitor): void {
  if (PLAIN_WORD.test(chunk)) {
    visit(0, chunk.length, 'ordinary');
    return;
  }
  if (chunk.includes('://') && MAY_SPLIT.test(chunk)) return;
  let start = 0;
  for (const separator of MAY_SPLIT.test(chunk) ? allMatches(SEPARATOR, chunk) : []) {
    readPiece(chunk, start, separator.index, visit);
    start = separator.index + separator[0].length;
  }
  readPiece(chunk, start, chunk.length, visit);
}

/** Visits each word of a masked text. It gives what the stream's `readProse` does, for a caller that wants no numbers. */
export function forEachToken(text: string, visit: TokenVisitor, from = 0, to = text.length): void {
  for (const { 0: chunk, index } of allMatches(CHUNK, text.slice(from, to))) {
    if (chunk.length <= MAX_CHUNK_LENGTH && /[A-\uffff]/.test(chunk))
      splitChunk(chunk, (start, end, kind) => visit(from + index + start, from + index + end, kind));
  }
}
