// /src/text/plain-form.ts
//
// Gives a text as its reader sees it, however it was saved, and the way back to the positions in the file.
//
// See /LICENSE for Copyright information

import { characterEntitiesHtml4 } from 'character-entities-html4';
import { strayAsLetter } from './encoding.js';
import { countBefore, type Range } from './range.js';

/** A range of the plain text for which the file has something else, which is `extra` units longer. */
export interface Change extends Range {
  extra: number;
}

export interface PlainForm {
  /** It has the same lines as the file. */
  text: string;
  /** Sorted. A blank that only stands for another blank is no change. */
  changes: Change[];
}

const STRAY_BYTE = String.raw`(?<![\ud800-\udbff])[\udc80-\udcff]`;
const MARK = String.raw`[\u0300-\u036f\u1161-\u11c2\u3099\u309a]`;
const SPACES = String.raw`\xa0\u2000-\u200a\u202f\u205f`;
const INVISIBLE = String.raw`\xad\u200b\u2060\ufeff`;
const ENTITY = String.raw`&(?:[A-Za-z]{3,8}|#\d{2,5}|#[xX][\da-fA-F]{2,4});`;
const ANY_SPELLING = new RegExp(
  String.raw`${MARK}+|[${SPACES}${INVISIBLE}\u2010\u2011\ufb00-\ufb06]|${STRAY_BYTE}|${ENTITY}`,
  'g',
);
const STRAY_BYTES = new RegExp(STRAY_BYTE, 'g');
const [IS_MARK, IS_SPACE, IS_INVISIBLE] = [MARK, `[${SPACES}]`, `[${INVISIBLE}]`].map((each) => new RegExp(each));
const LETTER = /[A-Za-z\xc0-\xd6\xd8-\xf6\xf8-\u1fff]/;

function characterOf(entity: string): string {
  const name = entity.slice(1, -1);
  if (name[0] === '#') return String.fromCodePoint(Number(`0${name.slice(1)}`));
  return name === 'apos' ? "'" : Object.hasOwn(characterEntitiesHtml4, name) ? characterEntitiesHtml4[name] : '';
}

/** `previous` is the plain character before it. What could change the syntax of the file stays as it is. */
function plainOf(written: string, previous: string): string {
  const character = written[0] === '&' ? characterOf(written) : strayAsLetter(written);
  const isInWord = LETTER.test(previous);
  // At the start of a line, or after a mark such as `#`, a real blank would be markup.
  if (IS_SPACE.test(character)) return isInWord || /[\d.,;:!?)»”’]/.test(previous) ? ' ' : written;
  if (IS_INVISIBLE.test(character)) return isInWord ? '' : written;
  if (/[\u2010\u2011]/.test(character)) return isInWord ? '-' : written;
  // A straight apostrophe could close a string.
  if (/['’]/.test(character)) return isInWord ? '’' : written;
  if (/[\ufb00-\ufb06]/.test(character)) return character.normalize('NFKC');
  return LETTER.test(character) || IS_MARK.test(character) ? character : written;
}

/** Gives nothing for a text that is plain already, as most are. Without `isThorough`, only stray bytes are read anew. */
export function plainFormOf(source: string, isThorough: boolean): PlainForm | undefined {
  const pieces: string[] = [];
  const changes: Change[] = [];
  let [reached, length, last] = [0, 0, ''];
  for (const { 0: written, index } of source.matchAll(isThorough ? ANY_SPELLING : STRAY_BYTES)) {
    const isAdjacent = index === reached;
    const previous = isAdjacent ? last : source[index - 1];
    let [from, plain] = [index, plainOf(written, previous)];
    if (IS_MARK.test(plain) && !isAdjacent) {
      from--;
      plain = (previous + plain).normalize();
    }
    const end = index + written.length;
    if (plain === source.slice(from, end)) continue;
    pieces.push(source.slice(reached, from), plain);
    const start = length + from - reached;
    [reached, length, last] = [end, start + plain.length, plain.at(-1) ?? previous];
    if (plain !== ' ' || written.length > 1) changes.push({ start, end: length, extra: end - from - plain.length });
  }
  return pieces.length > 0 ? { text: pieces.join('') + source.slice(reached), changes } : undefined;
}

/** The changes that lie between two offsets of the plain text. */
export function changesIn(changes: readonly Change[], { start, end }: Range): Change[] {
  return changes.slice(
    countBefore(changes, (change) => change.end <= start),
    countBefore(changes, (change) => change.end <= end),
  );
}

/** How many units the file has between two offsets of the plain text. It is negative if `to` comes first. */
export function sourceDistance(changes: readonly Change[], from: number, to: number): number {
  if (to < from) return -sourceDistance(changes, to, from);
  return changesIn(changes, { start: from, end: to }).reduce((sum, { extra }) => sum + extra, to - from);
}
