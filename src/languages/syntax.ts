// /src/languages/syntax.ts
//
// See /LICENSE for Copyright information

import { escapeRegExp } from '../text/lines.js';
import type { Range } from '../text/range.js';
import type { Markup } from './markup/constructs.js';

/**
 * `text` is neither code nor a string, so its white space is not data: the body of a plain text file is one. A `label`
 * is such text that users see, as between the tags of JSX.
 */
export type RegionKind = 'comment' | 'docstring' | 'string' | 'text' | 'label';

/** A stretch of a file that is not code. */
export interface Region extends Range {
  kind: RegionKind;
  /** The content, without the marks that open and close it. */
  bodyStart: number;
  bodyEnd: number;
}

/** What a rule's reader may do with the scan in progress. */
export interface Cursor {
  readonly text: string;
  readonly regions: readonly Region[];
  add(kind: RegionKind, start: number, end: number): void;
  /** Scans code up to an unmatched closing bracket. Gives the offset after it, or -1. */
  readCode(from: number, closingBracket: string): number;
  /** Reads the comment or string at the offset. Gives the offset after it, or -1 if none starts there. */
  readToken(at: number): number;
  /** Records how far a reader looked before it gave up, so that the scan can stay linear. */
  giveUp(from: number, reached: number): undefined;
  /** Runs a reader at the start of the next line, which is where the body of a heredoc begins. */
  atNextLine(read: (start: number) => number): void;
}

/** Gives the offset after the construct, or nothing if the opening turns out to be plain code. */
export type Reader = (cursor: Cursor, opening: RegExpExecArray) => number | undefined;

export interface Rule {
  /** A `code` rule steps over a token that would otherwise open a comment or a string. */
  kind: RegionKind | 'code';
  /** The characters at which `open` is tried. A prefix, as in `r"`, is matched with a lookbehind. */
  triggers: string;
  open: RegExp;
  /** A line feed closes at the end of the line. Without `close` or `read`, `open` is the whole token. */
  close?: string | ((opening: RegExpExecArray) => string);
  escape?: string;
  multiline?: boolean;
  /** What opens an inner level, which needs a `close` of its own. */
  nests?: string | ((opening: RegExpExecArray) => string | undefined);
  /** Openings of interpolated code. Each ends in the bracket whose partner closes it. */
  holes?: readonly string[];
  /** What is stepped over inside a string: a longer escape, or interpolated text that holds quotes and is no code. */
  skips?: readonly [triggers: string, sticky: RegExp];
  read?: Reader;
}

/** A `component` is HTML whose text is a template. A `markup` language has a table of constructs. */
export type ProseFormat = 'markdown' | 'rst' | 'html' | 'component' | 'text' | 'markup' | 'notebook';

/** What opens a construct, as a sticky pattern, and what closes it, as a global one. */
export type TemplateMarks = readonly [open: RegExp, close: RegExp];

/** How a new header is written: a line mark, the marks around each line, or those that open, continue and close a block. */
export type HeaderStyle =
  string | readonly [open: string, close: string] | readonly [open: string, margin: string, close: string];

/** A template language. It wraps a file of another language, its host. */
export interface Template {
  name: string;
  extensions: string;
  /** What only its files have. */
  signature: RegExp;
  comments: readonly TemplateMarks[];
  actions: readonly TemplateMarks[];
  /** It must add nothing to the output. */
  header?: HeaderStyle;
}

/** One row of the language table. Lists are separated by spaces. */
export interface Language {
  name: string;
  extensions?: string;
  filenames?: string;
  interpreters?: string;
  /** Tried in order. */
  rules?: readonly Rule[];
  /** Text at the start of a file that is output as it stands, like the HTML before `<?php`. */
  preamble?: RegExp;
  /** Set for documents, which a prose reader reads instead of the scanner. */
  prose?: ProseFormat;
  /** The constructs of a document, or of a program's docstrings. */
  markup?: Markup;
  /** What a file must have to be of this language. */
  signature?: RegExp;
  /** Set where the front matter is a script. */
  hasCodeFirst?: boolean;
  /** What new text cannot hold as it is. */
  needsEscape?: RegExp;
  /** Without one, a file needs no header. */
  header?: HeaderStyle;
  /** Set where a new comment might be a syntax error. */
  hasUnsureComments?: boolean;
  /** Set where any comment on the first two lines may name the encoding. */
  hasEncodingLine?: boolean;
  /** Set where three dashes open a document, and not front matter. */
  hasDocumentMarks?: boolean;
  /** What a file must start with to be able to hold a header. */
  headerNeeds?: RegExp;
  /** A declaration that makes the plain comment above it a doc comment. */
  documented?: RegExp;
  /** Matches a command for which the comment above it is expected output, as Lean's `#guard_msgs`. It must be sticky. */
  comparesComment?: RegExp;
  /** Marks the strings that are docstrings, where the opening alone does not tell. */
  findDocstrings?: (text: string, regions: readonly Region[]) => void;
  /** Lines on which trailing blanks are part of a value. */
  keepsBlanks?: RegExp;
  /** Set where the interpreter may misread a file that has bare line feeds. */
  needsCrlf?: boolean;
  /** Set where every blank and line end is content, as in a patch. */
  exact?: boolean;
  /** Set where names are mostly keys and values, which say less about spelling than a program's do. */
  data?: boolean;
  /** Set where a value can run to the end of the file, as YAML's `|` block does. A final newline would change that value. */
  hasOpenValues?: boolean;
  /** Set where tests compare every file byte for byte. */
  isSnapshot?: boolean;
  mayBeMinified?: boolean;
  /** Set where templates keep the extension of what they put out. */
  mayBeTemplate?: boolean;
  template?: Template;
  /** Set where the reader was not written for the file's syntax. A guess may report, and never rewrites. */
  isGuess?: boolean;
}

/** A fixed text, or a pattern with the characters that it can start at. */
export type Opening = string | readonly [triggers: string, pattern: RegExp];
type Details = Omit<Rule, 'kind' | 'triggers' | 'open'>;

export const CLOSING_BRACKET: ReadonlyMap<string, string> = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
  ['<', '>'],
]);

export function rule(kind: Rule['kind'], opening: Opening, details: Details = {}): Rule {
  const [triggers, pattern] = typeof opening === 'string' ? [opening[0], new RegExp(escapeRegExp(opening))] : opening;
  const { close, escape: escapeMark, multiline, nests, holes, skips, read } = details;
  const open = new RegExp(pattern.source, `${pattern.flags}y`);
  // All rules have all fields, so that the scanner's hot loop sees one shape of object.
  return { kind, triggers, open, close, escape: escapeMark, multiline, nests, holes, skips, read };
}

export function lineComment(opening: Opening): Rule {
  return rule('comment', opening, { close: '\n' });
}

export function blockComment(opening: Opening, close: NonNullable<Rule['close']>, nests?: string): Rule {
  return rule('comment', opening, { close, multiline: true, nests });
}

/** A string with backslash escapes that ends on its line. */
export function quoted(quote: string, details: Details = {}): Rule {
  return rule('string', quote, { close: quote, escape: '\\', ...details });
}

/** A string with backslash escapes that may span lines. */
export function long(quote: string, holes?: readonly string[]): Rule {
  return quoted(quote, { multiline: true, holes });
}

/** A string without escapes that may span lines. */
export function raw(opening: Opening, close: NonNullable<Rule['close']>, details: Details = {}): Rule {
  return rule('string', opening, { close, multiline: true, ...details });
}

export function special(opening: Opening, read: Reader): Rule {
  return rule('code', opening, { read });
}
