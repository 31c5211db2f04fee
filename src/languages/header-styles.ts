// /src/languages/header-styles.ts
//
// The ways in which a new header can be written in a language.
//
// See /LICENSE for Copyright information

import { matchAt } from '../text/lines.js';
import { DOC_MARK, newHeader, renderHeader } from './header.js';
import { scan } from './scan.js';
import type { HeaderStyle, Language, Region } from './syntax.js';

const STYLES: Readonly<Record<'line' | 'block', readonly HeaderStyle[]>> = {
  line: ['//', '#', '--'],
  block: [
    ['/*', ' *', ' */'],
    ['(*', ' *', ' *)'],
    ['{-', '', '-}'],
    ['<#', '', '#>'],
    ['--[[', '', ']]'],
    ['#=', '', '=#'],
    ['#|', '', '|#'],
  ],
};
/** Only these are copied from another file, and not a frame or a ruler. */
const MARK = /^ ?[^\w\s]{1,4}$/;

/** The text of a header that has these lines. */
export function renderInStyle(style: HeaderStyle, texts: readonly string[]): string {
  const header = newHeader(0, style);
  const rows = header.opening ? ['', ...texts] : texts;
  return renderHeader(
    header,
    rows.map((text) => ({ ...header.blank, body: text && ` ${text}` })),
  );
}

function isOneComment(style: HeaderStyle, { rules }: Language): boolean {
  const text = renderInStyle(style, ['a']);
  const [first] = scan(`${text}\n`, { rules }).regions;
  return first?.kind === 'comment' && first.start === 0 && first.end === text.length;
}

/** A language that lacks the wanted kind of comment keeps its own. */
export function chosenStyle(language: Language, wanted: 'line' | 'block' | undefined): HeaderStyle | undefined {
  const { header, template } = language;
  if (!header || !wanted || template || (typeof header === 'string') === (wanted === 'line')) return header;
  return STYLES[wanted].find((style) => isOneComment(style, language)) ?? header;
}

/** The style of a comment, if another file could take it. */
export function styleAt(text: string, language: Language, comment: Region | undefined): HeaderStyle | undefined {
  if (comment?.kind !== 'comment' || language.template) return undefined;
  // Where a doc comment is syntax, one before the wrong item is an error.
  if (matchAt(DOC_MARK, text, comment.start) && language.name === 'Rust') return undefined;
  const rows = text.slice(comment.start, comment.end).split('\n');
  const [opening] = rows[0].split(/\s/);
  // Of a frame, or of a block with text on its first line, only the kind of comment is taken.
  const block = rows.length > 1 && comment.end > comment.bodyEnd ? chosenStyle(language, 'block') : undefined;
  if (!MARK.test(opening)) return block;
  if (comment.end === comment.bodyEnd) return matchAt(DOC_MARK, text, comment.start) ? undefined : opening;
  if (rows.length === 1) return [opening, text.slice(comment.bodyEnd, comment.end)];
  const [margin, closing] = [/^[ \t]*(?:\*+|(?= \S))/.exec(rows[1])?.[0] ?? '', rows[rows.length - 1]];
  return rows[0].trimEnd() === opening && MARK.test(closing) ? [opening, margin, closing] : block;
}
