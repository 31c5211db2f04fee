// /src/languages/doc-comments.ts
//
// Finds the comments that a generator of documentation publishes.
//
// See /LICENSE for Copyright information

import type { Document } from '../text/document.js';
import { matchAt, skipBlanks } from '../text/lines.js';
import { rangeAt } from '../text/range.js';
import type { Language, Region } from './syntax.js';

const DOC_MARK = /\/\*[*!](?![*/])|\/\/[/!](?!\/)|#'|##(?!#)|--(?: ?\||-(?!-))|\{-\||\(\*\*|'''|!>/y;
/** In these, any comment directly above a declaration is its documentation. */
const WITH_PLAIN_DOCS = /^(?:Go|Ruby|Crystal|Proto|V$|Odin|Puppet)/;

export function hasPlainDocs({ name }: Language): boolean {
  return WITH_PLAIN_DOCS.test(name);
}

/** The first line of the doc comment or docstring that holds an offset, if there is one. */
export function firstLineOfDoc(
  offset: number,
  document: Document,
  language: Language,
  comments: readonly Region[],
): number | undefined {
  const { text, lineStarts } = document;
  const commentOpening = (line: number): Region | undefined =>
    line >= 1 && line <= lineStarts.length ? rangeAt(comments, skipBlanks(text, lineStarts[line - 1])) : undefined;
  const isDoc = (region: Region | undefined): region is Region =>
    region?.kind === 'comment' && (hasPlainDocs(language) || matchAt(DOC_MARK, text, region.start) !== null);
  const own = rangeAt(comments, offset);
  if (!own) return undefined;
  let [first, last] = [document.lineAt(own.start), document.lineAt(own.end - 1)];
  if (own.kind === 'docstring') return first;
  if (commentOpening(first) !== own || !isDoc(own)) return undefined;
  for (let above = commentOpening(first - 1); isDoc(above); above = commentOpening(first - 1))
    first = document.lineAt(above.start);
  while (commentOpening(last + 1)) last++;
  const isAboveCode = last < lineStarts.length && document.lineText(last + 1).trim() !== '';
  return isAboveCode || !hasPlainDocs(language) ? first : undefined;
}
