// /checks/header/notice.ts
//
// See /LICENSE for Copyright information

import type { CommentLine } from '../../src/languages/opening.js';
import { editDistance } from '../../src/text/distance.js';
import { escapeRegExp, wordsOf } from '../../src/text/lines.js';
import type { Range } from '../../src/text/range.js';

export const DEFAULT_NOTICE = 'See /LICENCE.md for Copyright information';
const YEARS = String.raw`\d{4}(?: ?[-–,] ?(?:\d{4}|\d{2}|present)){0,40}`;

const INESSENTIAL = new RegExp(String.raw`\b${YEARS}|\{(?:year|holder)\}|\(c\)`, 'g');
const HOLDER = '{holder}';
const ANY_HOLDER = String.raw`(?!\d{4}\b)\.?[^\s,.-].{0,200}?`;

/** What is left of a line without its case, punctuation, years, and ways to name a licence file. */
export function essenceOf(line: string): string[] {
  const plain = line
    .toLowerCase()
    .replace(INESSENTIAL, ' ')
    .replace(/licen[cs]e(?:\.(?:md|txt|rst))?/g, 'licence');
  return plain.match(/[\p{L}\d+]+/gu) ?? [];
}

/** A capital marks a name, and one letter may be all that tells two companies apart. */
function isSameWord(expected: string, found: string, template: string): boolean {
  if (expected === found) return true;
  const isName = expected !== 'copyright' && !template.includes(expected);
  return !isName && expected.length > 5 && found.length < 40 && editDistance(expected, found) === 1;
}

export function dedented(lines: readonly string[]): string[] {
  const indent = Math.min(...lines.filter((line) => line.trim()).map((line) => line.search(/\S/)));
  return lines.map((line) => line.slice(indent).trimEnd());
}

/** The years with `year` as their last, or nothing if they reach it already. */
export function extendedYears(years: string, year: number): string | undefined {
  const [, head = '', joint = '', last = years] = /^(.*\d)( ?[-–,] ?)(\w+)$/.exec(years) ?? [];
  const lastYear = Number(last.length === 2 ? years.slice(0, 2) + last : last);
  if (!(lastYear < year)) return undefined;
  return /[-–]/.test(joint) ? `${head}${joint}${year}` : `${years}-${year}`;
}

/** Between two words of a long notice: any punctuation, and the lines of further holders. */
const LOOSE_GAP = String.raw`[^\p{L}\d]+(?:(?:c\)|(?<=\n\W{0,9})copyright\b.*\n(?:\W{0,9}<\S+>\n)?)[^\p{L}\d]*){0,9}?`;

/** The version of a product, after its name. It differs from file to file, unlike that of a licence. */
const VERSION = String.raw`[ ,-]{1,3}\(?(?:(?:version|release|ver\.) |v)?\d+(?:\.\d+)+[\w-]*\)?`;
const LAST_VERSION = new RegExp(`(?<=\\w)${VERSION}$`, 'i');
const LEGAL_WORD = /licen[cs]|copyright|©|\(c\)|\b(?:[AL]?GPL|[EM]PL|Apache|BSD|CC)\b|\bversion\b.*\bof\b/i;

function patternOf(text: string): string {
  const parts = text.split('{year}').map((part) => part.split(HOLDER).map(escapeRegExp).join(ANY_HOLDER));
  return parts.join(`(${YEARS})`);
}

/** The first line of a long notice may name the product, and a file may add a version to that. */
function loosePatternsOf(line: string, index: number): string[] {
  const sources = (line.replace(/\(c\)/gi, '').match(/\{(?:year|holder)\}|[\p{L}\d]+/gu) ?? []).map(patternOf);
  if (index === 0 && sources.length > 0 && !LEGAL_WORD.test(line)) sources[sources.length - 1] += `(?:${VERSION})?`;
  return sources;
}

/**
 * Matches a notice however it is wrapped. One of several lines may also differ in case and punctuation, as its
 * copies do. A longer name, as in `MIT-0` for `MIT`, is no match.
 */
function unwrappedPattern(lines: readonly string[]): RegExp {
  const [text, isLong] = [lines.join(' '), lines.length > 1 && /\p{L}/u.test(lines.join())];
  const sources = isLong ? lines.flatMap(loosePatternsOf) : wordsOf(text).map(patternOf);
  const end = /\w$/.test(text) ? String.raw`(?![\w+]|[.-]\w)` : '';
  return new RegExp(sources.join(isLong ? LOOSE_GAP : String.raw`\s+`) + end, isLong ? 'diu' : 'd');
}

/** The lines that a header must have. */
export class Notice {
  readonly lines: readonly string[];
  /** The same, with their indentation. */
  private readonly written: readonly string[];
  private readonly unwrapped: RegExp;
  private readonly patterns: readonly RegExp[];
  private readonly essences: readonly string[][];

  constructor(
    template: string,
    readonly year: number,
    private readonly holder?: string,
  ) {
    this.written = dedented(
      template
        .replace(/^\s*[\r\n]/, '')
        .trimEnd()
        .split(/\r\n?|\n/),
    );
    this.lines = this.written.map((line) => line.trim());
    this.unwrapped = unwrappedPattern(this.lines);
    this.essences = this.lines.map(essenceOf);
    this.patterns = this.lines.map((line, index) => {
      const end = index === this.lines.length - 1 ? '' : '$';
      return new RegExp(`^${patternOf(line)}${end}`);
    });
  }

  /** The index of the line at which the notice last starts, or -1. */
  indexIn(texts: readonly string[]): number {
    return texts.findLastIndex((_, start) =>
      this.patterns.every((pattern, at) => start + at < texts.length && pattern.test(texts[start + at])),
    );
  }

  /** Finds the notice, however it is wrapped. Gives where it starts in the file, and the place of what stands for `{year}`. */
  findIn(lines: readonly CommentLine[]): { start: number; years?: Range } | undefined {
    const match = this.unwrapped.exec(lines.map(({ text }) => text).join('\n'));
    if (!match) return undefined;
    const offsetOf = (index: number): number => {
      const above = match.input.slice(0, index).split('\n');
      return lines[above.length - 1].start + above[above.length - 1].length;
    };
    const years = match.indices?.[1];
    return {
      start: offsetOf(match.index),
      years: years && { start: offsetOf(years[0]), end: offsetOf(years[0]) + years[1] - years[0] },
    };
  }

  /** Whether a line is one of the notice's, or differs from one by no more than a nearMatch. */
  resembles(text: string): boolean {
    const found = essenceOf(text);
    return this.lines.some((line, index) => {
      const expected = this.essences[index];
      if (found.length === 0 || found.length !== expected.length) return false;
      const isAlike = expected.every((word, at) => isSameWord(word, found[at], line));
      // Without `{year}`, another year makes it another notice.
      const keepsYears = line.includes('{year}') || `${line.match(/\d{4}/g)}` === `${text.match(/\d{4}/g)}`;
      return isAlike && keepsYears;
    });
  }

  /** A line with `{year}` in place of its years. */
  static generalised(line: string): string {
    return line.replace(new RegExp(`(?<=(?:copyright|©|\\(c\\)|CopyrightText)\\W{0,6})\\b${YEARS}`, 'i'), '{year}');
  }

  /** A line without the version that follows a product's name. */
  static withoutVersion(line: string): string {
    return LEGAL_WORD.test(line) ? line : line.replace(LAST_VERSION, '');
  }

  /** The lines to write. They keep the years of the lines that they replace. */
  render(replaced: readonly string[] = []): string[] {
    const years = new RegExp(YEARS).exec(replaced.join('\n'))?.[0] ?? String(this.year);
    return this.written.map((line) => line.replaceAll('{year}', years).replaceAll(HOLDER, () => this.holder ?? HOLDER));
  }

  /** Whether it accepts any holder, and the settings name none to write. */
  get lacksHolder(): boolean {
    return this.holder === undefined && this.lines.some((line) => line.includes(HOLDER));
  }
}
