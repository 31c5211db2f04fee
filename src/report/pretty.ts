// /src/report/pretty.ts
//
// See /LICENSE for Copyright information

import type { Finding } from '../engine/finding.js';
import { Document } from '../text/document.js';
import { type Paint, shownLine, underlined } from './excerpt.js';
import { readableMessage } from './message.js';
import type { Report } from './report.js';
import { type FileReport, printable, wrapWords } from './report.js';

const INDENT = '      ';

function describe(finding: Finding, document: Document, width: number, paint: Paint): string[] {
  const { line, column, check, severity, fixed } = finding;
  const place = `${line}:${column}`;
  const margin = ' '.repeat(place.length + 4);
  const rows = wrapWords(
    printable((severity === 'warning' ? 'Warning: ' : '') + readableMessage(finding)),
    width - margin.length,
  );
  const fitsCheck = margin.length + rows[rows.length - 1].length + check.length + (fixed ? 9 : 2) <= width;
  const status = paint('dim', check) + (fixed ? `  ${paint('green', 'fixed')}` : '');
  const head = `  ${paint('cyan', place)}  ${rows.join(`\n${margin}`)}${fitsCheck ? '  ' : `\n${margin}`}${status}`;
  if (fixed) return [head];
  const [excerpt, carets] = underlined(...shownLine(finding, document), width - INDENT.length);
  return [head, INDENT + excerpt, INDENT + paint(severity === 'warning' ? 'yellow' : 'red', carets)];
}

/** The report for a person: grouped by file, with each finding's line. */
export function* formatPretty(files: readonly FileReport[], width: number, paint: Paint): Report {
  for (const { name, findings, read } of files) {
    const document = new Document(name, read() ?? '');
    yield `${paint('bold', printable(name))}\n`;
    for (const finding of findings) yield `${describe(finding, document, Math.max(width, 30), paint).join('\n')}\n`;
    yield '\n';
  }
}
