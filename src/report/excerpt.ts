// /src/report/excerpt.ts
//
// See /LICENSE for Copyright information

import stringWidth from 'string-width';
import type { Finding } from '../engine/finding.js';
import { isOnPath } from '../engine/renames/rename.js';
import type { Document } from '../text/document.js';
import { printable } from './report.js';

export type Paint = (style: keyof typeof STYLES, text: string) => string;

const STYLES = { bold: '1', dim: '2', marked: '1;7', red: '31', green: '32', yellow: '33', cyan: '36' };

export function painter(usesColour: boolean): Paint {
  return (style, text) => (usesColour && text !== '' ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text);
}

function widthOf(text: string): number {
  return /[^ -~…]/.test(text) ? stringWidth(text) : text.length;
}

/** Text as a terminal can show it on one line. */
export function displayed(text: string): string {
  return printable(text.replaceAll('\t', '    ').toWellFormed());
}

/** The line that shows a finding, and its range there. For a word in the name of a file or a folder, that is the path. */
export function shownLine(finding: Finding, document: Document): [text: string, start: number, end: number] {
  const { line, column, endLine, endColumn, word } = finding;
  if (word !== undefined && isOnPath(finding)) {
    // The folder may lie above the current one.
    const text = document.path.includes(word) ? document.path : word;
    return [text, text.lastIndexOf(word), text.lastIndexOf(word) + word.length];
  }
  const text = document.lineText(line);
  return [text, column - 1, endLine > line ? text.length : endColumn - 1];
}

/** The part of a line that fits a width and holds the range from `start`. Offsets are into the line. */
export function windowOf(line: string, start: number, end: number, width: number): { from: number; to: number } {
  const fits = (from: number, to: number): boolean => widthOf(displayed(line.slice(from, to))) <= width - 2;
  if (line.length <= width && fits(0, line.length)) return { from: 0, to: line.length };
  const slack = Math.max(0, width - 2 - (end - start));
  let from = Math.max(0, Math.min(start - (slack >> 1), line.length - width + 2));
  let to = Math.min(line.length, from + width - 2);
  while (to > from + 1 && !fits(from, to)) {
    if (start - from > to - end && from < start) from++;
    else to--;
  }
  return { from, to };
}

/** A clipped line, and a line of carets under a range of it. */
export function underlined(line: string, start: number, end: number, width: number): [string, string] {
  const { from, to } = windowOf(line, start, end, width);
  const before = (from > 0 ? '…' : '') + displayed(line.slice(from, start));
  const marked = displayed(line.slice(start, Math.min(end, to)));
  const after = displayed(line.slice(Math.min(end, to), to)) + (to < line.length ? '…' : '');
  return [before + marked + after, ' '.repeat(widthOf(before)) + '^'.repeat(Math.max(1, widthOf(marked)))];
}
