// /checks/header/repair.ts
//
// See /LICENSE for Copyright information

import { type Header, type HeaderLine, renderHeader } from '../../src/languages/header.js';
import type { CommentLine } from '../../src/languages/opening.js';
import type { Language } from '../../src/languages/syntax.js';
import { isBlank } from '../../src/text/lines.js';
import { rangeAt } from '../../src/text/range.js';
import type { Diagnostic, SourceFile } from '../check.js';
import type { Notice } from './notice.js';
import { type HeaderState, isPathLine } from './state.js';

/** A text with one of these could end a block comment of some other style, or open one inside it. */
const CLOSING_MARK = /\*[/)]|[/(]\*|-[-}]|\{-|#[>=|]|[<=|]#|\]\]/;

function textOf(line: HeaderLine | undefined): string | undefined {
  return line?.body.trim();
}

export function textsOf(lines: readonly HeaderLine[]): string[] {
  return lines.map(({ body }) => body.trim());
}

/** The index of the line at which the notice starts, or would if it ended the header. */
export function noticeStart(texts: readonly string[], notice: Notice): number {
  const index = notice.indexIn(texts);
  return index >= 0 ? index : texts.length - 1;
}

type Repair = Pick<Diagnostic, 'edit' | 'reason' | 'newHeader'>;

function lineOf({ blank }: Header, text: string): HeaderLine {
  return { ...blank, body: text && ` ${text}` };
}

/** The header's lines as all the checks that are on want them. Lines are added, and never moved. */
function repairedLines({ document, settings }: SourceFile, header: Header, addsNotice: boolean): HeaderLine[] {
  const isOn = (check: string): boolean => settings.enabled.has(`headerblock/${check}`);
  const create = (text: string): HeaderLine => lineOf(header, text);
  const lines = [...header.lines];
  const first = textOf(lines[0]) ?? '';
  const path = settings.headerPathOf(document.path);
  if (isOn('filename') && first !== `/${path}`) lines.splice(0, Number(isPathLine(first, path)), create(`/${path}`));
  if (addsNotice) lines.push(...settings.notice.render().map(create));
  if (lines.length === 0) lines.push(create(''));
  if (isOn('desc_space') && settings.notice.indexIn(textsOf(lines)) !== 0 && textOf(lines[1]) !== '') {
    lines.splice(1, 0, create(''));
  }
  const start = noticeStart(textsOf(lines), settings.notice);
  if (isOn('space_copyright') && start > 0 && textOf(lines[start - 1]) !== '' && textOf(lines[start]) !== '') {
    lines.splice(start, 0, create(''));
  }
  return lines;
}

function wouldBreakOut(text: string, terminator: string | undefined, { template }: Language): boolean {
  // A nested opening mark, PHP's closing tag and a trailing backslash each change what is code.
  if (/[\n\r\u2028\u2029]|\?>|\\$|\\u/.test(text)) return true;
  if (template && /\{[{%#]|[#%}]\}|<%|%>|\*\//.test(text)) return true;
  return (
    terminator !== undefined &&
    (text.includes(terminator) || /\/\*|\(\*|\{-/.test(text) || (terminator === '-->' && text.includes('--')))
  );
}

function written(
  { document: { text }, language, regions, settings }: SourceFile,
  header: Header,
  lines: readonly HeaderLine[],
): Repair {
  const added = lines.filter((line) => !header.lines.includes(line));
  if (added.some(({ body }) => wouldBreakOut(body, header.terminator, language))) return { reason: 'breaksComment' };
  const { start, end } = header;
  const rendered = renderHeader(header, lines);
  if (header.lines.length > 0) return { edit: { start, end, text: rendered } };
  const isEnclosed = [...regions.verbatim, ...regions.comments].some(
    (range) => range.start < start && start <= range.end && text[start - 1] === '\n',
  );
  if (language.hasUnsureComments || isEnclosed) return { reason: 'noCommentSyntax' };
  const before = start > 0 && text[start - 1] !== '\n' ? '\n' : '';
  // A template would put an empty line out, and its comment may swallow the indentation that follows.
  const after = start === text.length || text[start] === '\n' || language.template ? '\n' : '\n\n';
  const reason = language.template && (before || isBlank(text.charCodeAt(start))) ? 'template' : undefined;
  const texts = lines.map(({ body }) => body.slice(1));
  const isFree =
    !settings.headerStyle && settings.readsAll && !language.template && !texts.some((each) => CLOSING_MARK.test(each));
  const newHeader = isFree ? { before, texts: texts[0] === '' ? texts.slice(1) : texts, after } : undefined;
  return { edit: { start, end, text: before + rendered + after }, reason, newHeader };
}

/** Mends a near miss of one line where it stands. */
function replacedLine({ settings, language, regions }: SourceFile, nearMatch: CommentLine): Repair {
  const [text] = settings.notice.render([nearMatch.text]);
  const comment = rangeAt(regions.comments, nearMatch.start);
  if (comment?.kind !== 'comment') return { reason: 'nearNotice' };
  const isBlock = comment.end > comment.bodyEnd;
  if (wouldBreakOut(text, undefined, language) || (isBlock && /[*}]|--/.test(text))) return { reason: 'breaksComment' };
  return { edit: { start: nearMatch.start + nearMatch.text.search(/\S/), end: nearMatch.end, text } };
}

/** The fix of the plain layout: the notice as a comment of its own. */
export function repairNotice(file: SourceFile, { header, nearMatch, claim }: HeaderState): Repair {
  if (claim) return { reason: claim.kind };
  if (file.settings.notice.lacksHolder) return { reason: 'noHolder' };
  if (nearMatch) return replacedLine(file, nearMatch);
  const texts = [...(header.opening ? [''] : []), ...file.settings.notice.render()];
  return written(
    file,
    header,
    texts.map((text) => lineOf(header, text)),
  );
}

/** One edit mends the whole header, so the fixes of the four checks cannot undo each other. */
export function repairHeader(
  file: SourceFile,
  { header, hasNotice, nearMatch, claim }: HeaderState,
  check: string,
): Repair {
  const wantsNotice = file.settings.enabled.has('headerblock/copyright');
  if (claim && wantsNotice) return { reason: claim.kind };
  if (wantsNotice && !hasNotice && file.settings.notice.lacksHolder) return { reason: 'noHolder' };
  if (nearMatch && wantsNotice) return replacedLine(file, nearMatch);
  const isMisplaced = hasNotice && (check === 'headerblock/copyright' || header.lines.length === 0);
  if (isMisplaced && wantsNotice) return { reason: 'reorders' };
  return written(file, header, repairedLines(file, header, wantsNotice && !hasNotice));
}
