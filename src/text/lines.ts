// /src/text/lines.ts
//
// See /LICENSE for Copyright information

import type { Range } from './range.js';

export const TAB = 9;
export const LINE_FEED = 10;
export const SPACE = 32;

export function isBlank(unit: number): boolean {
  return unit === SPACE || unit === TAB;
}

/** The offset of the next such mark, or the end of the text. */
export function indexOrEnd(text: string, mark: string, offset: number): number {
  const index = text.indexOf(mark, offset);
  return index < 0 ? text.length : index;
}

export function lineEndAt(text: string, offset: number): number {
  return indexOrEnd(text, '\n', offset);
}

export function lineStartAt(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
}

export function skipBlanks(text: string, offset: number): number {
  let at = offset;
  while (isBlank(text.charCodeAt(at))) at++;
  return at;
}

export function skipBlanksBack(text: string, offset: number): number {
  let at = offset;
  while (isBlank(text.charCodeAt(at - 1))) at--;
  return at;
}

/** Whether only indentation stands between the start of the line and the offset. */
export function startsLine(text: string, offset: number): boolean {
  const at = skipBlanksBack(text, offset);
  return at === 0 || text.charCodeAt(at - 1) === LINE_FEED;
}

export function endsLine(text: string, offset: number): boolean {
  const at = skipBlanks(text, offset);
  return at === text.length || text.charCodeAt(at) === LINE_FEED;
}

export interface Line extends Range {
  text: string;
  /** The width of its leading blanks, or -1 if the line has nothing else. */
  indent: number;
}

export function splitLines(text: string): Line[] {
  const lines: Line[] = [];
  for (let start = 0; start <= text.length; ) {
    const end = lineEndAt(text, start);
    const first = skipBlanks(text, start);
    let indent = first === end ? -1 : 0;
    for (let at = start; at < first && first < end; at++) indent += text.charCodeAt(at) === TAB ? 8 - (indent % 8) : 1;
    lines.push({ start, end, text: text.slice(start, end), indent });
    start = end + 1;
  }
  return lines;
}

/** Runs a sticky or global pattern from an offset. */
export function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

/** Like `matchAll`, without the copy of the pattern that it makes on each call. */
export function allMatches(pattern: RegExp, text: string): RegExpExecArray[] {
  const matches: RegExpExecArray[] = [];
  for (let match = matchAt(pattern, text, 0); match; match = pattern.exec(text)) {
    if (match[0] === '') pattern.lastIndex += (text.codePointAt(match.index) ?? 0) > 0xffff ? 2 : 1;
    else matches.push(match);
  }
  return matches;
}

export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
}

/** Orders by UTF-16 unit, so that the order is the same in every locale. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

/** Splits a list that is written as text, with any white space between the items. */
export function wordsOf(text: string): string[] {
  return text.split(/\s+/).filter(Boolean);
}

export function countOf(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

export function countsOf(items: Iterable<string>): Map<string, number> {
  const counts = new Map<string, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return counts;
}

/** The largest count first, and equal ones by name. */
export function rankedCountsOf(items: Iterable<string>): [name: string, count: number][] {
  return [...countsOf(items)].sort((a, b) => b[1] - a[1] || compareText(a[0], b[0]));
}

/** As `Map.groupBy`, which Node 20 lacks. */
export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

export function withLineFeeds(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}
