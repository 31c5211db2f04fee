// /src/spelling/extract/occurrence.ts
//
// See /LICENSE for Copyright information

import { matchAt } from '../../text/lines.js';
import type { Context, Passage } from '../../text/passage.js';
import type { Range } from '../../text/range.js';

/** Where a word stands. `name` is the code of a program, and `unknown` is a file that no reader understands. */
export type WordPlace = 'comment' | 'document' | 'string' | 'name' | 'example' | 'data' | 'unknown';

/** What a word's file shows of it, beyond its context. A set of traits is the sum of their bits. */
export const Trait = {
  /** It is a name or a part of one, wherever that stands. */
  InName: 1 << 0,
  /** Its file defines that name. */
  Defined: 1 << 1,
  FileName: 1 << 2,
  Heading: 1 << 3,
  /** Its paragraph looks like another language. */
  Foreign: 1 << 4,
  /** A link beside it has it in its host, account or repository. */
  LinkName: 1 << 5,
  /** These four come from the file's path. */
  InTest: 1 << 6,
  InCredits: 1 << 7,
  InChangelog: 1 << 8,
  LanguageInPath: 1 << 9,
  /** Only strict spelling reports a symbol that its file lacks. */
  Technical: 1 << 10,
  /** Strict spelling too reports it only as a likely typo. */
  Lenient: 1 << 11,
  /** A shell prints it. It is a string, which the project counts among its code. */
  Echoed: 1 << 12,
  /** It comes with `FileName`. */
  FolderName: 1 << 13,
  /** Its name stands only in addresses, escapes or encoded data. */
  NonWord: 1 << 14,
  /** Its file is a translation, by its place or by its words. */
  InTranslation: 1 << 15,
} as const;

/** The percentages of a file's words that are not English, and that are clearly of another language. */
export type FileShares = readonly [unknown: number, foreign: number];

/** A word that may be a typo, with all that its file shows of it. */
export interface Occurrence extends Range {
  word: string;
  place: WordPlace;
  traits: number;
  /** Few words come far enough to need its features, so it is kept as text. */
  context: Context;
  shares: FileShares;
  /** The name of the user's dictionary for its paragraph, if that is not English. */
  dictionary?: string;
}

export const CONTEXT_LENGTH = 70;
export const NO_CONTEXT: Context = ['', ''];
export const NO_SHARES: FileShares = [0, 0];
/** A short file is padded with so many English words, because its few words say little. */
const PRIOR_WORDS = 30;
const NAME_BEFORE = /(?<=(\w*))/y;

/** One unknown word is left out, because an occurrence is no evidence for itself. */
export function sharesOf(unknown: number, foreign: number, all: number): FileShares {
  return [
    Math.round((100 * Math.max(0, unknown - 1)) / (all + PRIOR_WORDS)),
    Math.round((100 * foreign) / (all + PRIOR_WORDS)),
  ];
}

/** The text around a range, within the bounds, and without a word that the limit of its length would cut. */
export function contextIn(text: string, { start, end }: Range, bounds: Range): Context {
  const before = text.slice(Math.max(bounds.start, start - CONTEXT_LENGTH), start);
  const after = text.slice(end, Math.min(bounds.end, end + CONTEXT_LENGTH));
  const cut = (side: string, partialWord: RegExp): string =>
    (side.length < CONTEXT_LENGTH ? side : side.replace(partialWord, '')).replace(/[\0\x01]+/g, '\0');
  return [cut(before, /^[a-z]+/i), cut(after, /[a-z]{1,20}$/i)];
}

/** The prose around a word of a passage. */
export function contextOf({ start, end, passage }: Range & { passage: Passage }): Context {
  const range = { start: start - passage.start, end: end - passage.start };
  return contextIn(passage.text, range, { start: 0, end: passage.text.length });
}

/** What stands before and after a word in its name. */
export function restOfName([before, after]: Context): Context {
  return [matchAt(NAME_BEFORE, before, before.length)?.[1] ?? '', /^\w*/.exec(after)?.[0] ?? ''];
}
