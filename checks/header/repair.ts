// /checks/header/repair.ts
//
// See /LICENSE for Copyright information

import { type Header, type HeaderLine, renderHeader } from '../../src/languages/header.js';
import type { Problem, SourceFile } from '../check.js';
import type { Notice } from './notice.js';

export function textOf(line: HeaderLine | undefined): string | undefined {
  return line?.body.trim();
}

export function textsOf(lines: readonly HeaderLine[]): string[] {
  return lines.map(({ body }) => body.trim());
}

/** Whether a line is only a path, as the first line of a header is after the file has moved. */
export function isPathLine(text: string, path: string): boolean {
  const isFromRoot = /^\/[^\s/*][^\s]*$/.test(text) || /^\/[^\s/].{0,200}\.\w{1,9}$/.test(text);
  const name = path.slice(path.lastIndexOf('/') + 1);
  const isOwnName = (text === name || text.endsWith(`/${name}`)) && (!/[\s:]/.test(text) || path.endsWith(text));
  const extension = name.slice(Math.max(0, name.lastIndexOf('.')));
  return (
    text === `/${path}` ||
    isOwnName ||
    (isFromRoot && (!text.includes(' ') || (text.endsWith(extension) && text.split(' ').length < 3)))
  );
}

/** The index of the line at which the notice starts, or would if it ended the header. */
export function noticeStart(texts: readonly string[], notice: Notice): number {
  const index = notice.indexIn(texts);
  return index >= 0 ? index : texts.length - 1;
}

function withNotice(lines: HeaderLine[], notice: Notice, create: (text: string) => HeaderLine): HeaderLine[] {
  const texts = textsOf(lines);
  const index = notice.indexIn(texts);
  const count = notice.lines.length;
  if (index >= 0 && index + count === lines.length) return lines;
  const leaves = texts.map((text, at) => (index >= 0 ? at >= index && at < index + count : notice.resembles(text)));
  const followsEmpty = texts[leaves.indexOf(true) - 1] === '';
  // Taking a line out must not leave two empty ones in a row.
  const kept = lines.filter((_, at) => !leaves[at] && !(texts[at] === '' && leaves[at - 1] && followsEmpty));
  const replaced = texts.filter((_, at) => leaves[at]);
  return [...kept, ...(index >= 0 ? replaced : notice.render(replaced)).map(create)];
}

/** The header's lines as all the checks that are on want them. */
function repairedLines({ document, settings }: SourceFile, header: Header): HeaderLine[] {
  const isOn = (check: string): boolean => settings.enabled.has(`headerblock/${check}`);
  const create = (text: string): HeaderLine => ({ ...header.blank, body: text && ` ${text}` });
  let lines = [...header.lines];
  const first = textOf(lines[0]) ?? '';
  if (isOn('filename') && first !== `/${document.path}`) {
    lines.splice(0, Number(isPathLine(first, document.path)), create(`/${document.path}`));
  }
  if (isOn('copyright')) lines = withNotice(lines, settings.notice, create);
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

function wouldBreakOut(line: HeaderLine, { terminator }: Header): boolean {
  // A nested opening mark, PHP's closing tag and a trailing backslash each change what is code.
  const { body } = line;
  if (/[\n\r\u2028\u2029]|\?>|\\$|\\u/.test(body)) return true;
  return (
    terminator !== undefined &&
    (body.includes(terminator) || /\/\*|\(\*|\{-/.test(body) || (terminator === '-->' && body.includes('--')))
  );
}

/** One edit mends the whole header, so the fixes of the four checks cannot undo each other. */
export function repairHeader(file: SourceFile, header: Header): Pick<Problem, 'edit' | 'doubt'> {
  const { text } = file.document;
  const lines = repairedLines(file, header);
  const known = new Set(header.lines);
  if (lines.some((line) => !known.has(line) && wouldBreakOut(line, header))) return { doubt: 'breaksComment' };
  const { start, end } = header;
  const rendered = renderHeader(header, lines);
  if (header.lines.length > 0) return { edit: { start, end, text: rendered } };
  const before = start > 0 && text[start - 1] !== '\n' ? '\n' : '';
  const after = start === text.length || text[start] === '\n' ? '\n' : '\n\n';
  return { edit: { start, end, text: before + rendered + after } };
}
