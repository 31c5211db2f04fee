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
const OPENING_MARKS = /^(?:[(["'*~>!#=+^`\x01]|[^\0-\x7f\p{L}]|-+(?![\w-]))+/u;
const CLOSING_MARK = /[)\]"'*~.,;:!?`\x01]|[^\0-\x7f\p{L}]/u;
const ORDINARY = /^(?:\p{Lu}?\p{Ll}+|\p{Lu}+s?)(?:['’](?:\p{Lu}?\p{Ll}+|\p{Lu}+))*$/u;
const IDENTIFIER = /(?<![\p{L}\d_])[\p{L}_][\p{L}\d_]*(?:['’]s\b)?/gu;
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
  if (ORDINARY.test(part)) {
    visit(start, start + part.length, kind);
  } else if (!NUMBER.test(part)) {
    for (const { 0: name, index } of allMatches(IDENTIFIER, part)) {
      const length = name.replace(/['’]s$/, '').length;
      if (/[a-z]/i.test(name)) visit(start + index, start + index + length, 'technical');
    }
  }
}

/** Reads what stands between two spaces. */
function readChunk(chunk: string, offset: number, visit: TokenVisitor): void {
  const lead = OPENING_MARKS.exec(chunk)?.[0] ?? '';
  let end = chunk.length;
  while (end > lead.length && CLOSING_MARK.test(chunk[end - 1])) end--;
  const core = chunk.slice(lead.length, end).replace(/(?<=[a-z]{3})\((?:e?s|ies)$/, '');
  if (core === '' || lead.endsWith('#') || NEVER_CHECKED.test(core)) return;
  const kind = core[0] === '-' ? 'option' : 'ordinary';
  let start = offset + lead.length;
  // In `a.b-c` the hyphen joins no English words.
  const isCode = /[=.:(<[]/.test(core) && !NUMBER.test(core);
  for (const part of core.split('-')) {
    readPart(part, start, isCode ? 'technical' : kind, visit);
    start += part.length + 1;
  }
}

function isSpace(unit: number): boolean {
  return unit <= 32 && unit !== GLUE.charCodeAt(0);
}

function readPieces(chunk: string, offset: number, visit: TokenVisitor): void {
  if (chunk.length > MAX_CHUNK_LENGTH || chunk.includes('://')) return;
  let start = 0;
  for (const { 0: separator, index } of allMatches(SEPARATOR, chunk)) {
    readChunk(chunk.slice(start, index), offset + start, visit);
    start = index + separator.length;
  }
  readChunk(chunk.slice(start), offset + start, visit);
}

/** Visits each word of a masked text. Links, paths, numbers and the like hold no words. */
export function forEachToken(text: string, visit: TokenVisitor): void {
  const { length } = text;
  for (let at = 0; at < length; at++) {
    let unit = text.charCodeAt(at);
    if (isSpace(unit)) continue;
    const start = at;
    // Most chunks are a plain word and at most one mark, and need no pattern.
    if (unit >= 65 && unit <= 90) unit = ++at < length ? text.charCodeAt(at) : 0;
    while (unit >= 97 && unit <= 122) unit = ++at < length ? text.charCodeAt(at) : 0;
    const wordEnd = at;
    if (unit === 44 || unit === 46 || unit === 58) unit = ++at < length ? text.charCodeAt(at) : 0;
    if (isSpace(unit)) {
      if (wordEnd > start) visit(start, wordEnd, 'ordinary');
      continue;
    }
    let hasLetter = wordEnd > start;
    for (; !isSpace(unit); unit = ++at < length ? text.charCodeAt(at) : 0) hasLetter ||= unit >= 65;
    if (hasLetter) readPieces(text.slice(start, at), start, visit);
  }
}
