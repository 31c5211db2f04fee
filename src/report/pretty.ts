// /src/report/pretty.ts
//
// See /LICENSE for Copyright information

import { stripVTControlCharacters } from 'node:util';
import { hasTag } from '../../checks/registry.js';
import type { Finding } from '../engine/finding.js';
import type { Coverage } from '../project/run.js';
import { Document } from '../text/document.js';
import { compareText, countsOf } from '../text/lines.js';
import { type Paint, underlined } from './excerpt.js';
import { countOf, type FileReport, printable, wrapWords } from './report.js';

const INDENT = '      ';

function describe(finding: Finding, document: Document, width: number, paint: Paint): string[] {
  const { line, column, endLine, endColumn, check, message, fixed } = finding;
  const place = `${line}:${column}`;
  const margin = ' '.repeat(place.length + 4);
  const rows = wrapWords(printable(message), width - margin.length);
  const fitsCheck = margin.length + rows[rows.length - 1].length + check.length + (fixed ? 9 : 2) <= width;
  const status = paint('dim', check) + (fixed ? `  ${paint('green', 'fixed')}` : '');
  const head = `  ${paint('cyan', place)}  ${rows.join(`\n${margin}`)}${fitsCheck ? '  ' : `\n${margin}`}${status}`;
  if (fixed) return [head];
  const text = document.lineText(line);
  const [excerpt, carets] = underlined(
    text,
    column - 1,
    endLine > line ? text.length : endColumn - 1,
    width - INDENT.length,
  );
  return [head, INDENT + excerpt, INDENT + paint('red', carets)];
}

const MAX_KINDS = 6;

function describeCoverage({ checked, unread, inOtherLanguages }: Coverage): string {
  const kinds = [...countsOf(unread.map((path) => /(?:\.[^./]+|[^./]*)$/.exec(path)?.[0] ?? path))]
    .sort(([a, first], [b, second]) => second - first || compareText(a, b))
    .map(([kind, count]) => `${printable(kind)} (${count})`);
  const listed =
    kinds.length > MAX_KINDS ? [...kinds.slice(0, MAX_KINDS), `and ${kinds.length - MAX_KINDS} more kinds`] : kinds;
  return [
    `Read ${countOf(checked, 'file')}.`,
    unread.length > 0 && `Without a reader: ${listed.join(', ')}.`,
    inOtherLanguages > 0 &&
      `Passed over ${countOf(inOtherLanguages, 'file')} in another language: install its dictionary, such as dictionary-de from npm, and add that to spelling.dictionaries.`,
  ]
    .filter(Boolean)
    .join(' ');
}

function summarise(files: readonly FileReport[], checked: number, width: number, paint: Paint): string {
  const all = files.flatMap(({ findings }) => findings);
  const left = all.filter(({ fixed }) => !fixed);
  const fixable = left.filter(({ fix }) => fix).length;
  const withheld = left.filter(({ unsafeFix }) => unsafeFix).length;
  const withFindings = files.filter(({ findings }) => findings.some(({ fixed }) => !fixed)).length;
  const sentences = [
    all.length > left.length && `Fixed ${countOf(all.length - left.length, 'finding')}; --undo takes that back.`,
    left.length === 0 && paint('green', `No findings${all.length > 0 ? ' left' : ''} in ${countOf(checked, 'file')}.`),
    left.length > 0 && paint('bold', `${countOf(left.length, 'finding')} in ${countOf(withFindings, 'file')}.`),
    fixable > 0 && `${fixable} can be fixed with --fix.`,
    withheld > 0 && `${withheld}${fixable > 0 ? ' more' : ''} can be fixed with --fix --unsafe-fixes.`,
    left.some(({ fix, check }) => !fix && hasTag(check, 'words') && !hasTag(check, 'name')) &&
      'Review the words with --interactive.',
  ];
  const said = sentences.filter((sentence) => typeof sentence === 'string');
  return said.join(stripVTControlCharacters(said.join(' ')).length > width ? '\n' : ' ');
}

/** The report for a person: grouped by file, with each finding's line. */
export function formatPretty(files: readonly FileReport[], coverage: Coverage, width: number, paint: Paint): string {
  const groups = files.map(({ name, findings, read }) => {
    const document = new Document(name, read() ?? '');
    const lines = findings.flatMap((finding) => describe(finding, document, Math.max(width, 30), paint));
    return `${paint('bold', printable(name))}\n${lines.join('\n')}\n\n`;
  });
  return `${groups.join('')}${summarise(files, coverage.checked, width, paint)}\n${wrapWords(
    describeCoverage(coverage),
    width,
  )
    .map((row) => paint('dim', row))
    .join('\n')}\n`;
}
