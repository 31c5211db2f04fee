// /src/spelling/extract/non-words.ts
//
// Tells where letters in code, strings and data are no word: in addresses, encoded data and escapes.
//
// See /LICENSE for Copyright information

import { matchAt } from '../../text/lines.js';
import type { Range } from '../../text/range.js';
import { partsOf } from '../tokens/names.js';

const CHUNK_BEFORE = /(?<=([^\s"'`<>()]{0,200}))/y;
const CHUNK_AFTER = /[^\s"'`<>()]{0,200}/y;
/** A link, a mail address, or a name with a host. */
const ADDRESS = /:\/\/|\bwww\.|\w@[\w-]+\.\w|\.(?:com|org|net|io|dev|edu|gov)(?:\/|$)/;
/** A regular expression has begun the word, with a choice of letters or an optional group. */
const PATTERN_BEFORE = /(?:\[[A-Za-z]{2}\]|[a-z]\(\?:|[a-z]\)\?)$/;
const ENCODED_RUN = /[A-Za-z\d+/=]{16,}/g;
const HEX_RUN = /^[\da-f]+$/i;
/** Random letters change case about every other one. */
const MIN_MEAN_PART_LENGTH = 3.2;
const MIN_ENCODED_PARTS = 4;

/** Takes the number of a name's parts, and of their letters. */
export function hasRandomParts(count: number, letters: number): boolean {
  return count >= MIN_ENCODED_PARTS && letters < count * MIN_MEAN_PART_LENGTH;
}

function isEncoded(run: string): boolean {
  const parts = partsOf(run);
  return /\d.*[a-z]|[+=]/.test(run) && hasRandomParts(parts.length, parts.join('').length);
}

/** `name` is the range of the whole symbol. In code, a colon or a full stop joins names and makes no address. */
export function isNonWord(text: string, name: Range, isCode: boolean): boolean {
  const symbol = text.slice(name.start, name.end);
  const before = matchAt(CHUNK_BEFORE, text, name.start)?.[1] ?? '';
  if (before.endsWith('\\') && /^[a-z]/.test(symbol)) return true;
  if (PATTERN_BEFORE.test(text.slice(Math.max(0, name.start - 4), name.start))) return true;
  if (HEX_RUN.test(symbol) && /\d/.test(symbol)) return true;
  const chunk = before + symbol + matchAt(CHUNK_AFTER, text, name.end)?.[0];
  if (isCode) return chunk.includes('://');
  // A placeholder's letter, an entity, an anchor and a handle start with these marks.
  if (/[%&]$|#[\w-]*$|^@/.test(before) || ADDRESS.test(chunk)) return true;
  return chunk.match(ENCODED_RUN)?.some((run) => run.includes(symbol) && isEncoded(run)) ?? false;
}
