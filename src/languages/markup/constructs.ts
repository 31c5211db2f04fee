// /src/languages/markup/constructs.ts
//
// See /LICENSE for Copyright information

import { allMatches, escapeRegExp, lineEndAt, matchAt } from '../../text/lines.js';
import { type Range, rangeOf } from '../../text/range.js';

/**
 * `markup` ends a word, and `glue` may stand inside one. `keep` stays as it is, and so takes its word out of the
 * check. `code` is inline and `example` a block. Blanks are content in `data`, and a `target` names a heading.
 */
export type Role =
  'markup' | 'glue' | 'space' | 'keep' | 'code' | 'example' | 'data' | 'target' | 'comment' | 'heading';

/** Gives the closing mark, or nothing if there is none. */
export type Close = (closings: Closings, opening: RegExpExecArray) => Range | undefined;

export interface Construct {
  role: Role;
  open: RegExp;
  /** Without one, the opening is the whole construct. */
  close?: Close;
  /** What is read inside it all the same. */
  prose?: RegExp;
  /** The text after it that is read and never rewritten, as a sticky pattern. */
  pins?: RegExp;
}

/** A row may be a function of the text, for a construct that a document can extend. */
export type Markup = readonly (Construct | ((text: string) => Construct))[];

const PARAGRAPH_GAP = /\n[ \t]*\n/;
const MAX_INLINE_LENGTH = 3000;

function endOf(opening: RegExpExecArray): number {
  return opening.index + opening[0].length;
}

/** Finds closing marks in one text. No stretch of it is searched twice for the same mark. */
export class Closings {
  private readonly found = new Map<string, Range | undefined>();
  private readonly partners = new Map<string, Map<number, number>>();

  constructor(readonly text: string) {}

  next(source: string, from: number): Range | undefined {
    const known = this.found.get(source);
    if (this.found.has(source) && (!known || known.start >= from)) return known;
    const match = matchAt(new RegExp(source, 'gim'), this.text, from);
    this.found.set(source, match ? rangeOf(match) : undefined);
    return this.found.get(source);
  }

  partnerOf(at: number): number | undefined {
    const bracket = this.text[at];
    const partners = this.partners.get(bracket) ?? new Map<number, number>();
    if (!this.partners.has(bracket)) {
      const open: number[] = [];
      const marks = bracket === '{' ? /\\.|[{}]/g : /\\.|"[^"\n]{0,300}"|[()]/g;
      for (const { 0: mark, index } of allMatches(marks, this.text)) {
        if (mark === bracket) open.push(index);
        else if (mark.length === 1) partners.set(open.pop() ?? -1, index);
      }
    }
    this.partners.set(bracket, partners);
    return partners.get(at);
  }
}

export function construct(role: Role, open: RegExp | string, more: Omit<Construct, 'role' | 'open'> = {}): Construct {
  const flags = typeof open === 'string' ? '' : open.flags;
  return { role, open: new RegExp(open, `gm${flags}`), ...more };
}

export const lineEnd: Close = ({ text }, opening) => {
  const end = lineEndAt(text, endOf(opening));
  return { start: end, end };
};

/** Closes at the next match, in which `$1` stands for the opening's first group. The same opening in a later paragraph shows that this one was left open. */
export function upTo(pattern: string): Close {
  return (closings, opening) => {
    const closing = closings.next(
      pattern.replace('$1', () => escapeRegExp(opening[1] ?? '')),
      endOf(opening),
    );
    const gap = closings.next(PARAGRAPH_GAP.source, endOf(opening));
    const again = gap && closings.next(`^[ \\t]*${escapeRegExp(opening[0].trim())}`, gap.start);
    return closing && again && again.end <= closing.start ? undefined : closing;
  };
}

/** The same within a paragraph. */
export function inline(close: Close): Close {
  return (closings, opening) => {
    const closing = close(closings, opening);
    const isNear = closing && closing.start - opening.index < MAX_INLINE_LENGTH;
    return isNear && !PARAGRAPH_GAP.test(closings.text.slice(opening.index, closing.start)) ? closing : undefined;
  };
}

/** For an opening that ends in a brace or a parenthesis. */
export const partner: Close = (closings, opening) => {
  const at = closings.partnerOf(endOf(opening) - 1);
  return at === undefined ? undefined : { start: at, end: at + 1 };
};

export const paragraphEnd: Close = (closings, opening) => {
  const { start } = closings.next(PARAGRAPH_GAP.source, endOf(opening)) ?? { start: closings.text.length };
  return { start, end: start };
};

/** Text up to the end of its paragraph, as part of a pattern. `but` is the inside of a character class. */
export function within(but: string): string {
  return String.raw`(?:[^${but}\n\\]|\\[^\n]|\\?\n(?![ \t]*\n)){0,${MAX_INLINE_LENGTH}}`;
}

/** Code between two equal marks in one paragraph. A lone mark is text. */
export function codeBetween(mark: string, before = '', after = ''): Construct {
  const body = String.raw`(?:[^${mark}\n]|\n(?![ \t]*\n)){1,500}`;
  return construct('code', `${before}([${mark}]{1,2})(?=(?!\\s)${body}(?<!\\s)\\1${after})`, {
    close: inline(upTo('$1')),
  });
}

export const BACKTICK_CODE = codeBetween('`');
export const FENCED_CODE = construct('example', /^[ \t]*(`{3,9})[^`\n]*$/, {
  close: upTo(String.raw`^[ \t]*$1[ \t]*$`),
});
/** The start of a paragraph that is indented. */
export const INDENTED = String.raw`(?<=^[ \t]{0,80}\n)[ \t]+(?=\S)`;
