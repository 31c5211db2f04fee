// /checks/header/state.ts
//
// See /LICENSE for Copyright information

import { type Header, readHeader } from '../../src/languages/header.js';
import { chosenStyle, styleAt } from '../../src/languages/header-styles.js';
import { type CommentLine, earlyLines, openingLines } from '../../src/languages/opening.js';
import type { HeaderStyle } from '../../src/languages/syntax.js';
import type { Range } from '../../src/text/range.js';
import { rangeAt } from '../../src/text/range.js';
import type { SourceFile } from '../check.js';
import { type Claim, claimIn, lateClaimIn } from './claims.js';

export interface HeaderState {
  /** In the plain layout, the empty place for a new one. */
  header: Header;
  /** Whether the notice stands anywhere in the opening comments, however it is wrapped. */
  hasNotice: boolean;
  /** The style of the comment that has it, if a new header could be written in that. */
  style?: HeaderStyle;
  /** What stands there for `{year}`. */
  years?: Range;
  /** The line that a notice of one line can replace. */
  nearMatch?: CommentLine;
  /** What speaks against adding the notice. */
  claim?: Claim;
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

/** Gives nothing for a file that needs no header. */
function readState({ document, language, regions: { comments }, settings }: SourceFile): HeaderState | undefined {
  const [{ text }, path] = [document, settings.headerPathOf(document.path)];
  const { notice } = settings;
  const isHeaderLine = (line: string): boolean =>
    isPathLine(line, path) || notice.resembles(line) || notice.indexIn([line]) === 0;
  const styled = { ...language, header: chosenStyle(language, settings.headerStyle) };
  const header = readHeader(text, styled, comments, settings.isPlainHeader ? undefined : isHeaderLine);
  if (!header || (settings.isPlainHeader && text.trim() === '')) return undefined;
  const lines = openingLines(text, language, comments);
  const found = notice.findIn(lines);
  if (found)
    return {
      header,
      hasNotice: true,
      years: found.years,
      style: styleAt(text, language, rangeAt(comments, found.start)),
    };
  const nearMatch = notice.lines.length === 1 ? lines.find((line) => notice.resembles(line.text)) : undefined;
  if (nearMatch) return { header, hasNotice: false, nearMatch };
  const claim =
    claimIn(lines, notice) ?? (settings.isPlainHeader ? lateClaimIn(earlyLines(text, comments), notice) : undefined);
  return { header, hasNotice: false, claim };
}

/** The four header checks ask about the same file. */
const states = new WeakMap<SourceFile, HeaderState | undefined>();

export function headerStateOf(file: SourceFile): HeaderState | undefined {
  if (!states.has(file)) states.set(file, readState(file));
  return states.get(file);
}
