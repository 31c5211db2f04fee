// /src/languages/structure.ts
//
// Tells whether edits leave each comment, string and block of code where it was.
//
// See /LICENSE for Copyright information

import type { Range } from '../text/range.js';
import type { ReadingOptions } from './layout.js';
import { readLayout } from './read.js';
import type { Language } from './syntax.js';

export type TextEdit = Range & { text: string };

const Kind = { Code: 0, Comment: 1, String: 2, Example: 3, Action: 4, Unclosed: 5, Closing: 6 } as const;

/** Once so many characters have been read again, the edits of a group that fails are all left out. */
const MAX_WORK = 2 ** 24;

/** The kind of each character. In a document, the text counts as code does in a program. */
function kindsIn(text: string, language: Language, options: ReadingOptions): Uint8Array {
  // What counts as an example in a comment is a guess from its words, which an edit may rightly change.
  const layout = readLayout(text, language, { ...options, skipsProse: !language.prose });
  const kinds = new Uint8Array(text.length);
  const mark = (ranges: readonly Range[], kind: number): void => {
    for (const { start, end } of ranges) kinds.fill(kind, start, end);
  };
  mark(layout.examples, Kind.Example);
  mark(
    [...layout.strings, ...layout.verbatim].filter(({ start }) => kinds[start] === Kind.Code),
    Kind.String,
  );
  for (const { start, bodyStart, bodyEnd, end } of layout.comments.filter(({ kind }) => kind !== 'text')) {
    // The scanner ends a comment that never closes with its line, so only the closing mark tells the two apart.
    kinds.fill(Kind.Comment, start, bodyEnd).fill(Kind.Closing, bodyEnd, end);
    // In C and Make a last backslash takes in the next line, and XML ends a comment at any two hyphens.
    if (bodyEnd === end && text[end - 1] === '\\') kinds.fill(Kind.Unclosed, end, end + 1);
    if (language.name === 'XML' && /-(?:-|$)/.test(text.slice(bodyStart, bodyEnd))) kinds[start] = Kind.Unclosed;
  }
  mark(layout.actions, Kind.Action);
  mark(layout.unclosed, Kind.Unclosed);
  return kinds;
}

export class Structure {
  private readonly kinds: Uint8Array;
  private work = 0;

  constructor(
    private readonly text: string,
    private readonly language: Language,
    private readonly options: ReadingOptions,
  ) {
    this.kinds = kindsIn(text, language, options);
  }

  /**
   * Reads the edited text again. All that stays must keep its kind, and new text in a comment or a string must be part
   * of that. The edits are sorted, and do not overlap.
   */
  survives(edits: readonly TextEdit[]): boolean {
    const { text, kinds } = this;
    this.work += text.length;
    const pieces = edits.map((edit, at) => text.slice(edits[at - 1]?.end ?? 0, edit.start) + edit.text);
    const now = kindsIn(pieces.join('') + text.slice(edits.at(-1)?.end ?? 0), this.language, this.options);
    let [from, shift] = [0, 0];
    for (const { start, end, text: added } of [...edits, { start: text.length, end: text.length, text: '' }]) {
      for (let at = from; at < start; at++) if (kinds[at] !== now[at + shift]) return false;
      const kind = kinds[start];
      const isInside = kind !== Kind.Code && kinds.subarray(start, end).every((each) => each === kind);
      if (isInside && now.subarray(start + shift, start + shift + added.length).some((each) => each !== kind))
        return false;
      [from, shift] = [end, shift + added.length - (end - start)];
    }
    return true;
  }

  /** The edits to leave out, so that the others can be made together. Halving finds a few among many in few readings. */
  breakersAmong(edits: readonly TextEdit[], sound: readonly TextEdit[] = []): TextEdit[] {
    if (edits.length === 0 || this.survives([...sound, ...edits])) return [];
    if (edits.length === 1 || this.work > MAX_WORK) return [...edits];
    const [head, tail] = [edits.slice(0, edits.length >> 1), edits.slice(edits.length >> 1)];
    const first = new Set(this.breakersAmong(head, sound));
    return [...first, ...this.breakersAmong(tail, [...sound, ...head.filter((edit) => !first.has(edit))])];
  }
}
