// /src/spelling/words/tokens.ts
//
// See /LICENSE for Copyright information

import { allMatches } from '../../text/lines.js';
import { GLUE } from '../../text/passage.js';

/**
 * An `ordinary` word is English. A `technical` one looks like code. An `option` is made of ordinary words
 * but belongs to a program, like `--dry-run`.
 */
export type TokenKind = 'ordinary' | 'technical' | 'option';
export type TokenVisitor = (start: number, end: number, kind: TokenKind) => void;

const MAX_CHUNK_LENGTH = 200;
const SEPARATOR = /[|\u00a0\u2000-\u200a\u2012-\u2015\u2026\u3000-\u3002\uff0c]|(?<=\w)(?:--+|\.\.\.+)(?=\w)/g;
const MAY_SPLIT = /[|\xa0-\uffff]|--|\.\./;
const GLUE_UNIT = GLUE.charCodeAt(0);
const HASH = 35;
const OPENS = 1;
const CLOSES = 2;
const MARKS = new Uint8Array(128);
for (const mark of `(["'*~>!#=+^\`${GLUE}`) MARKS[mark.charCodeAt(0)] |= OPENS;
for (const mark of `)]"'*~.,;:!?\`${GLUE}`) MARKS[mark.charCodeAt(0)] |= CLOSES;
/** An ordinary word, which it captures, or a name without digits. */
const SIMPLE_SHAPE = /^(?:([A-Z]?[a-z]+|[A-Z]+s?)|_*[A-Za-z][A-Za-z_]*)$/;
const ORDINARY = /^(?:\p{Lu}?[\p{Ll}\p{M}]+|[\p{Lu}\p{M}]+s?)(?:['’](?:\p{Lu}?[\p{Ll}\p{M}]+|\p{Lu}+))*$/u;
const IDENTIFIER = /\d[\p{L}\d_]*|([\p{L}_][\p{L}\p{M}\d_]*)(?:['’]s\b)?/gu;
// Patterns with Unicode classes are slow to compile, and most text never needs them.
const ORDINARY_IN_ASCII = /^(?:[A-Z]?[a-z]+|[A-Z]+s?)(?:'(?:[A-Z]?[a-z]+|[A-Z]+))*$/;
const IDENTIFIER_IN_ASCII = /\d\w*|([A-Za-z_]\w*)(?:'s\b)?/g;
const FILE_EXTENSIONS =
  'md|rst|txt|json|ya?ml|toml|ini|cfg|conf|lock|xml|html?|s?css|[cm]?[jt]sx?|vue|pyc?|rb|rs|go|[ch](?:pp)?|cc|java|kt|hs|lua|php|pl|sh|bat|cmake|in|sql|csv|log|png|jpe?g|gif|svg|pdf|zip|gz|tar|exe|dll|so|com|org|net|io|dev|edu|gov';
const NEVER_CHECKED = new RegExp(
  [
    // Links, paths, addresses and escapes
    String.raw`[/\\@\x01]|^www\.|^(?:mailto|data|urn):|\.(?:${FILE_EXTENSIONS})(?:$|[#:?'’])|^\.\w`,
    // Placeholders and markup
    String.raw`^[%$&{<]|[{}]|%[a-z\d(]`,
    // Hashes and encoded data
    String.raw`^(?:0x)?(?=[a-f]*\d)[\da-f]{6,}$|[\da-f]{8}-[\da-f]{4}-|^sha\d+[-:]|\w{16}=+$|(?:[A-Za-z]+\d+){4}`,
    // Abbreviations with full stops
    String.raw`^(?:[A-Za-z]\.)+[A-Za-z]$`,
  ].join('|'),
);
const NUMBER = /^(?:[-+~<>=.]*\d|[vV]\d+(?:$|[.x]))/;

function readPart(part: string, start: number, kind: TokenKind, visit: TokenVisitor): void {
  const isAscii = !/[^\0-\x7f]/.test(part);
  if ((isAscii ? ORDINARY_IN_ASCII : ORDINARY).test(part)) {
    visit(start, start + part.length, kind);
  } else if (!NUMBER.test(part)) {
    for (const match of allMatches(isAscii ? IDENTIFIER_IN_ASCII : IDENTIFIER, part)) {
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
  let core = text.slice(start, end);
  const shape = SIMPLE_SHAPE.exec(core);
  if (shape) {
    visit(start, end, shape[1] === undefined ? 'technical' : 'ordinary');
    return;
  }
  core = core.replace(/(?<=[a-z]{3})\((?:e?s|ies)$/, '');
  if (NEVER_CHECKED.test(core)) return;
  // In `a.b-c` the hyphen joins no English words.
  const isCode = /[=.:(<[]/.test(core) && !NUMBER.test(core);
  const kind = isCode ? 'technical' : core[0] === '-' ? 'option' : 'ordinary';
  const parts = core.split('-');
  for (let index = 0; index < parts.length; start += parts[index++].length + 1) {
    if (parts[index] !== '') readPart(parts[index], start, kind, visit);
  }
}

function readPieces(text: string, from: number, to: number, visit: TokenVisitor): void {
  const chunk = text.slice(from, to);
  let start = from;
  if (MAY_SPLIT.test(chunk)) {
    if (chunk.includes('://')) return;
    for (const separator of allMatches(SEPARATOR, chunk)) {
      readChunk(text, start, from + separator.index, visit);
      start = from + separator.index + separator[0].length;
    }
  }
  readChunk(text, start, to, visit);
}

/** Visits each word of a masked text. Links, paths, numbers and the like hold no words. */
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
    else readPieces(text, start, at, visit);
  }
}
