// /checks/header/notice.ts
//
// See /LICENSE for Copyright information

import { editDistance } from '../../src/text/distance.js';
import { escapeRegExp } from '../../src/text/lines.js';

export const DEFAULT_NOTICE = 'See /LICENCE.md for Copyright information';
const YEARS = String.raw`\d{4}(?: ?[-–,] ?(?:\d{4}|\d{2}|present)){0,40}`;

const INESSENTIAL = new RegExp(String.raw`\b${YEARS}|\{year\}|\(c\)`, 'g');

/** What is left of a line without its case, punctuation, years, and ways to name a licence file. */
function essenceOf(line: string): string[] {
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

/** The lines that must end a header. */
export class Notice {
  readonly lines: readonly string[];
  private readonly patterns: readonly RegExp[];
  private readonly essences: readonly string[][];

  constructor(
    template: string,
    private readonly year: number,
  ) {
    this.lines = template
      .trim()
      .split(/\r\n?|\n/)
      .map((line) => line.trim());
    this.essences = this.lines.map(essenceOf);
    this.patterns = this.lines.map((line, index) => {
      const end = index === this.lines.length - 1 ? '' : '$';
      return new RegExp(`^${line.split('{year}').map(escapeRegExp).join(YEARS)}${end}`);
    });
  }

  /** The index of the line at which the notice last starts, or -1. */
  indexIn(texts: readonly string[]): number {
    return texts.findLastIndex((_, start) =>
      this.patterns.every((pattern, at) => start + at < texts.length && pattern.test(texts[start + at])),
    );
  }

  /** Whether a line is one of the notice's, or differs from one by no more than a slip. */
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

  /** The lines to write. They keep the years of the lines that they replace. */
  render(replaced: readonly string[] = []): string[] {
    const years = new RegExp(YEARS).exec(replaced.join('\n'))?.[0] ?? String(this.year);
    return this.lines.map((line) => line.replaceAll('{year}', years));
  }
}
