// /src/report/github.ts
//
// Annotations for GitHub Actions, and the summary of a job.
//
// See /LICENSE for Copyright information

import { countOf } from '../text/lines.js';
import type { LineFormat } from './lines.js';
import type { FileReport } from './report.js';
import { findingsLeft, printable } from './report.js';

/** GitHub shows so many errors of a step, and as many warnings. It logs the others without their places. */
const MAX_ANNOTATIONS = 10;
/** A summary of more than 1 MiB is dropped whole. */
const MAX_SUMMARY_ROWS = 500;
const MAX_CELL_LENGTH = 200;

function escapeData(text: string): string {
  return printable(text.replace(/[%\r\n]/g, encodeURIComponent));
}

function escapeProperty(text: string): string {
  return escapeData(text).replace(/[:,]/g, encodeURIComponent);
}

/** GitHub takes columns only for a finding on one line. */
export const githubLine: LineFormat = (
  name,
  { line, column, endLine, endColumn, check, message, severity = 'error', fixed },
) => {
  const columns = line === endLine ? `,col=${column},endColumn=${endColumn}` : '';
  const properties = `file=${escapeProperty(name)},line=${line},endLine=${endLine}${columns},title=${escapeProperty(check)}`;
  return `::${fixed ? 'notice' : severity} ${properties}::${escapeData(`${name}:${line}:${column}: ${message}`)}${fixed ? ' ... FIXED' : ''}`;
};

/** In code marks no text is markup, a link or a mention. */
function cell(text: string): string {
  const shown = printable(text.slice(0, MAX_CELL_LENGTH)).replace(/[\\|]/g, '\\$&');
  const marks = '`'.repeat(Math.max(0, ...(shown.match(/`+/g) ?? []).map(({ length }) => length)) + 1);
  return `${marks} ${shown} ${marks}`;
}

/** Markdown. Gives an empty text if no finding is left. */
export function jobSummary(files: readonly FileReport[]): string {
  const all = files.flatMap((file) => findingsLeft(file).map((finding) => ({ name: file.name, ...finding })));
  if (all.length === 0) return '';
  const rows = all
    .slice(0, MAX_SUMMARY_ROWS)
    .map(
      ({ name, line, column, check, message }) =>
        `| ${[`${name}:${line}:${column}`, check, message].map(cell).join(' | ')} |`,
    );
  const paragraphs = [
    `### polysquare-lint: ${countOf(all.length, 'finding')}`,
    all.length > MAX_ANNOTATIONS &&
      `GitHub marks only the first ${MAX_ANNOTATIONS} errors and warnings of a step on their lines.`,
    ['| Place | Check | Message |', '|---|---|---|', ...rows].join('\n'),
    all.length > rows.length && `The log of the step has the other ${all.length - rows.length}.`,
  ];
  return `\n${paragraphs.filter(Boolean).join('\n\n')}\n`;
}
