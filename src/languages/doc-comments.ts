// /src/languages/doc-comments.ts
//
// Finds the comments that a generator of documentation publishes.
//
// See /LICENSE for Copyright information

import type { Document } from '../text/document.js';
import { matchAt, skipBlanks } from '../text/lines.js';
import { rangeAt } from '../text/range.js';
import type { Language, Region } from './syntax.js';

const DOC_MARK =
  /\/\*[*!](?![*/])|\/\/[/!](?!\/)|#'|##(?!#)|--(?: ?\||-(?!-))|\{- ?\||\(\*\*|%+ *@doc\b|<#\s*\.[A-Z]|'''|!>/y;
const RUBY_DECLARATION = /^\s*(?:(?:\w+ )?(?:def|class|module)\b|attr_|[A-Z]\w* *=)/;
/** In these languages, any comment directly above a declaration is its documentation. */
const DECLARATIONS: readonly (readonly [language: RegExp, line: RegExp])[] = [
  [/^Go$/, /^(?:package|func|type|var|const)\b|^\t[A-Z]\w*(?:[\s,]|$)/],
  [/^(?:Ruby|Crystal)$/, RUBY_DECLARATION],
  [/^Proto/, /\S/],
];

export function takesPlainDoc(line: number, document: Document, { name }: Language): boolean {
  const text = line <= document.lineStarts.length ? document.lineText(line) : '';
  return DECLARATIONS.some(([language, declaration]) => language.test(name) && declaration.test(text));
}

export interface Doc {
  firstLine: number;
  /** Set where a plain comment next to it would become a part of it. */
  takesInComments: boolean;
  /** Set where only an empty line keeps a comment above out of it. */
  isPlain: boolean;
}

/** The doc comment or docstring that holds an offset, if there is one. */
export function docAt(
  offset: number,
  document: Document,
  language: Language,
  comments: readonly Region[],
): Doc | undefined {
  const { text, lineStarts } = document;
  const commentOpening = (line: number): Region | undefined =>
    line >= 1 && line <= lineStarts.length ? rangeAt(comments, skipBlanks(text, lineStarts[line - 1])) : undefined;
  const own = rangeAt(comments, offset);
  if (!own || own.kind === 'text') return undefined;
  let [firstLine, lastLine] = [document.lineAt(own.start), document.lineAt(own.end - 1)];
  const isMarked = ({ start }: Region): boolean => matchAt(DOC_MARK, text, start) !== null;
  if (own.kind === 'docstring' || (lastLine > firstLine && isMarked(own)))
    return { firstLine, takesInComments: false, isPlain: text.startsWith('<#', own.start) };
  if (commentOpening(firstLine) !== own) return undefined;
  let marked: Region | undefined;
  for (let each: Region | undefined = own; each?.kind === 'comment'; each = commentOpening(firstLine - 1)) {
    firstLine = document.lineAt(each.start);
    if (isMarked(each)) marked = each;
  }
  while (commentOpening(lastLine + 1)) lastLine++;
  if (takesPlainDoc(lastLine + 1, document, language)) return { firstLine, takesInComments: true, isPlain: true };
  const takesInComments = marked !== undefined && text.startsWith('--', marked.start);
  return marked && { firstLine: document.lineAt(marked.start), takesInComments, isPlain: false };
}
