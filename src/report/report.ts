// /src/report/report.ts
//
// See /LICENSE for Copyright information

import type { Finding } from '../engine/finding.js';

export interface FileReport {
  /** The path as it is printed. */
  name: string;
  findings: readonly Finding[];
  /** The text that the findings which are left refer to. */
  read(): string | undefined;
}

export const FORMATS = ['pretty', 'text', 'json', 'github', 'sarif', 'gitlab', 'junit', 'html'] as const;
export type Format = (typeof FORMATS)[number];

/** A report comes in pieces that end at line ends, because a whole one may be longer than a string can be. */
export type Report = Iterable<string>;

export function isError({ fixed, severity }: Finding): boolean {
  return !fixed && severity !== 'warning';
}

export function findingsLeft({ findings }: FileReport): Finding[] {
  return findings.filter(({ fixed }) => !fixed);
}

/** The items of a JSON array: one a line, or laid out with `space` as by `JSON.stringify`. */
export function* jsonRows(items: Iterable<object>, indent: string, space?: number): Report {
  let previous: string | undefined;
  for (const item of items) {
    if (previous) yield `${previous},\n`;
    previous = JSON.stringify(item, undefined, space).replace(/[^\n]+/g, (row) => indent + printable(row));
  }
  if (previous) yield `${previous}\n`;
}

/** Control characters and marks that reorder text. In a name or a line they could drive the terminal. */
const UNPRINTABLE = /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu;

/** GitHub Actions obeys a line that starts with `::`, and both it and Azure Pipelines `##[` or `##vso[` anywhere. */
const CI_COMMAND = /:(?=:)(?<=^[^\S\n]*:)|#(?=#(?:vso)?\[)/gim;

function escaped(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

export function printable(text: string): string {
  return text.replace(UNPRINTABLE, escaped);
}

/** Keeps a CI runner from taking a file's name or text for a command. JSON keeps its meaning. */
export function withoutCiCommands(output: string): string {
  return output.replace(CI_COMMAND, escaped);
}

/** Breaks a text between words. A word that is wider than a line stays whole. */
export function wrapWords(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(' ')) {
    const last = lines.at(-1);
    if (last === undefined || last.length + 1 + word.length > width) lines.push(word);
    else lines[lines.length - 1] = `${last} ${word}`;
  }
  return lines;
}
