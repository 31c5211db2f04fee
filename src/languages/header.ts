// /src/languages/header.ts
//
// See /LICENSE for Copyright information

import { endsLine, lineEndAt, lineStartAt, matchAt, skipBlanks, startsLine } from '../text/lines.js';
import type { Range } from '../text/range.js';
import { endOfPrologue } from './opening.js';
import { TOOL_DIRECTIVE } from './prose/doc-tags.js';
import type { HeaderStyle, Language, Region } from './syntax.js';

export interface HeaderLine {
  /** The comment mark or indentation before the text. */
  margin: string;
  /** The text, with the blanks around it. */
  body: string;
  /** The closing mark, where each line is a block comment of its own. */
  suffix: string;
}

/** The comment that opens a file. Where there is none, its range is empty and lies where it belongs. */
export interface Header extends Range {
  lines: HeaderLine[];
  /** The form of an added line, with an empty body. */
  blank: HeaderLine;
  /** Stands for the first line's margin where a block opens on that line. */
  opening?: string;
  /** Follows the last line where a block closes. */
  closing: string;
  /** What would end the comment if a line held it. */
  terminator?: string;
}

/** A header may not be put before these, and does not fit after them on their line. */
const CROWDED_PROLOGUE = /<\?xml|<!doctype/iy;
export const DOC_MARK = /\/\/[/!](?!\/)|\/\*[*!](?![*/])|(?:--|\{-) ?\||#'|\(\*\*(?!\*)|<#\s*\./y;
const MARK_RUN = /[#;%/!-]*/y;
const STARTS_WITH_DIRECTIVE = new RegExp(
  `^(?:${TOOL_DIRECTIVE.source}|@ts-|@?refresh |\\+(?:goose|migrate) |migrate:|changeset \\S+:|name: \\w+ :\\w|!Ups|-\\*-)`,
);

function isDirective({ body }: HeaderLine): boolean {
  return STARTS_WITH_DIRECTIVE.test(body.trim()) && !body.includes('SPDX-');
}

function lengthOf({ margin, body, suffix }: HeaderLine): number {
  return margin.length + body.length + suffix.length;
}

/** Reads a run of comments that each fill one line and open alike. */
function readRun(text: string, comments: readonly Region[], first: number): Header {
  const start = lineStartAt(text, comments[first].start);
  const lines: HeaderLine[] = [];
  const markOf = (comment: Region): string =>
    text.slice(comment.start, comment.bodyStart).toLowerCase() + Boolean(matchAt(DOC_MARK, text, comment.start));
  let lineStart = start;
  for (let index = first; index < comments.length; index++) {
    const comment = comments[index];
    const end = lineEndAt(text, lineStart);
    if (comment.start !== skipBlanks(text, lineStart) + Number(text[lineStart] === '@') || comment.end > end) break;
    if (!endsLine(text, comment.end) || markOf(comment) !== markOf(comments[first])) break;
    const marks = matchAt(MARK_RUN, text, comment.bodyStart)?.[0].length ?? 0;
    const bodyStart = comment.bodyStart + (marks < 3 && /\s/.test(text[comment.bodyStart + marks] ?? ' ') ? marks : 0);
    const suffix = text.slice(comment.bodyEnd, end);
    lines.push({ margin: text.slice(lineStart, bodyStart), body: text.slice(bodyStart, comment.bodyEnd), suffix });
    lineStart = end + 1;
  }
  const terminator = lines[0].suffix.trim() || undefined;
  const blank = { margin: lines[0].margin, body: '', suffix: terminator ? ` ${terminator}` : '' };
  return { start, end: lineStart - 1, lines, blank, closing: '', terminator };
}

function readBlock(text: string, comment: Region): Header {
  const bodyStart = comment.bodyStart + (matchAt(/[*!]*/y, text, comment.bodyStart)?.[0].length ?? 0);
  const rows = text.slice(bodyStart, comment.bodyEnd).split('\n');
  const lines = rows.map((row, index) => {
    const margin = index === 0 ? '' : (/^[ \t]*\*+(?=\s|$)|^[ \t]*(?= \S)/.exec(row)?.[0] ?? '');
    return { margin, body: row.slice(margin.length), suffix: '' };
  });
  const model = lines.slice(1).find(({ body }) => body.trim()) ?? lines.slice(1, -1).find(({ margin }) => margin);
  const blank = { margin: model?.margin ?? '', body: '', suffix: '' };
  if (text.startsWith('/*', comment.start) && blank.margin === '' && lines.length < 3) blank.margin = ' *';
  const terminator = text.slice(comment.bodyEnd, comment.end);
  const header: Header = { start: comment.start, end: comment.bodyEnd, lines, blank, closing: '', terminator };
  lines[0].margin = blank.margin;
  if (rows[0].trim() === '') {
    header.start = bodyStart + rows[0].length + 1;
    lines.shift();
  } else {
    header.opening = text.slice(comment.start, bodyStart);
  }
  const last = lines[lines.length - 1];
  if (last.body.trim() === '' && lines.length > 1) {
    header.end -= lengthOf(last) + 1;
    lines.pop();
  } else {
    header.closing = last.body.slice(last.body.trimEnd().length);
    last.body = last.body.trimEnd();
  }
  return header;
}

export function newHeader(start: number, style: HeaderStyle): Header {
  if (typeof style !== 'string' && style.length === 2) {
    const [margin, terminator] = style;
    return {
      start,
      end: start,
      lines: [],
      blank: { margin, body: '', suffix: ` ${terminator}` },
      closing: '',
      terminator,
    };
  }
  const [opening, margin, terminator] = typeof style === 'string' ? [undefined, style, undefined] : style;
  const closing = terminator ? `\n${terminator}` : '';
  const blank = { margin, body: '', suffix: '' };
  return { start, end: start, lines: [], blank, opening, closing, terminator: terminator?.trim() };
}

/** Cuts off a directive that follows the header without a gap. */
function withoutDirectives(header: Header, isHeaderLine: (text: string) => boolean): Header {
  const lastOwn = header.lines.findLastIndex(({ body }) => isHeaderLine(body.trim()));
  const cut = header.lines.findIndex((line, index) => index > lastOwn && isDirective(line));
  if (cut < 0) return header;
  const dropped = header.lines.slice(cut).reduce((sum, line) => sum + lengthOf(line) + 1, 0);
  return { ...header, lines: header.lines.slice(0, cut), end: header.end - dropped };
}

/**
 * Finds the header, or gives nothing for a file that cannot hold one. A doc comment or a directive is no
 * header, unless `isHeaderLine` holds for one of its lines. Without that test, it gives the place for a new one.
 */
export function readHeader(
  text: string,
  language: Language,
  comments: readonly Region[],
  isHeaderLine?: (text: string) => boolean,
): Header | undefined {
  if (!language.header || language.headerNeeds?.test(text) === false) return undefined;
  const top = endOfPrologue(text, language, comments);
  if (matchAt(CROWDED_PROLOGUE, text, top)) return undefined;
  for (let at = top; isHeaderLine; ) {
    const start = at + (matchAt(/\s*(?:@(?=rem))?/iy, text, at)?.[0].length ?? 0);
    const index = comments.findIndex((comment) => comment.start >= start);
    const comment = comments[index];
    if (comment?.start !== start || comment.kind !== 'comment' || !endsLine(text, comment.end)) break;
    if (!startsLine(text, text[start - 1] === '@' ? start - 1 : start)) break;
    const isRun = lineEndAt(text, start) >= comment.end;
    const whole = isRun ? readRun(text, comments, index) : readBlock(text, comment);
    const header = isRun ? withoutDirectives(whole, isHeaderLine) : whole;
    if (header.lines.some(({ body }) => isHeaderLine(body.trim()))) return header;
    const isDoc =
      matchAt(DOC_MARK, text, start) || (language.documented && matchAt(language.documented, text, whole.end + 1));
    const isPlain = header.lines.length > 0 && !isDirective(header.lines[0]);
    if (at > top || isDoc) break;
    if (isPlain) return header;
    // A build constraint may stand above a header that is already there.
    at = Math.max(whole.end, comment.end);
  }
  // A template's comment swallows the white space after it, so empty lines stay above.
  const gap = language.template ? (matchAt(/(?:[ \t]*\n){0,999}/y, text, top)?.[0].length ?? 0) : 0;
  return newHeader(top + gap, language.header);
}

/** The text that takes the place of the header's range. */
export function renderHeader(header: Header, lines: readonly HeaderLine[]): string {
  const old = new Set(header.lines);
  const rows = lines.map(({ margin, body, suffix }, index) => {
    const lead = index === 0 ? (header.opening ?? margin) : margin;
    return body === '' && suffix === '' && !old.has(lines[index]) ? lead.trimEnd() : lead + body + suffix;
  });
  return rows.join('\n') + header.closing;
}
