// /src/text/passage.ts
//
// See /LICENSE for Copyright information

import { lineEndAt, matchAt } from './lines.js';
import type { Range } from './range.js';

/** Stands in for what is not prose. It ends a word and a phrase. */
export const BREAK = '\0';
/** Stands in for inline markup, such as `<b>`. It ends a phrase, but may stand inside a word. */
export const GLUE = '\x01';

/** A stretch of a file in which all that is not prose is masked, so that offsets stay exact. */
export interface Passage {
  start: number;
  text: string;
  /** Inline code, as offsets into the file. It is masked in `text`. */
  spans: Range[];
  /** Set where it lies in an example or a value. Its words are then no part of that. */
  isAmongLiterals: boolean;
}

/** The text on either side of a word. */
export type Context = readonly [before: string, after: string];

/** Every passage has every field, because code that meets one shape of object runs faster. */
export function passageOf(start: number, text: string, spans: Range[] = []): Passage {
  return { start, text, spans, isAmongLiterals: false };
}

export function passageAmongLiterals(start: number, text: string, spans: Range[] = []): Passage {
  return { start, text, spans, isAmongLiterals: true };
}

export function extentOf({ start, text }: Passage): Range {
  return { start, end: start + text.length };
}

const PARAGRAPH_GAP = /\n[ \t]*\n/g;

/** The stretches between empty lines. */
export function paragraphsOf(text: string): Range[] {
  const paragraphs: Range[] = [];
  for (let start = 0; start < text.length; ) {
    const gap = matchAt(PARAGRAPH_GAP, text, start);
    const end = gap?.index ?? text.length;
    paragraphs.push({ start, end });
    start = end + (gap?.[0].length ?? 0);
  }
  return paragraphs;
}

/** Collects masks over a text, from left to right. */
export class Mask {
  private masked = '';
  private reached = 0;

  constructor(private readonly text: string) {}

  hide(start: number, end: number, filler = BREAK): void {
    const from = Math.max(start, this.reached);
    if (end <= from) return;
    this.masked += this.text.slice(this.reached, from) + filler.repeat(end - from);
    this.reached = end;
  }

  /** Puts spaces in place of all but the line feeds. */
  blank(start: number, end: number): void {
    for (let from = start; from < end; ) {
      const to = Math.min(end, lineEndAt(this.text, from));
      this.hide(from, to, ' ');
      from = to + 1;
    }
  }

  toString(): string {
    return this.masked + this.text.slice(this.reached);
  }
}

export function hideAll(text: string, pattern: RegExp, filler = BREAK): string {
  return text.replace(pattern, (match) => filler.repeat(match.length));
}
