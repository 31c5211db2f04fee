// /src/report/summary.ts
//
// The last lines of a report for a person.
//
// See /LICENSE for Copyright information

import { stripVTControlCharacters } from 'node:util';
import { hasTag } from '../../checks/registry.js';
import { needsRename } from '../engine/renames/subjects.js';
import type { Coverage } from '../project/run.js';
import { countOf, rankedCountsOf } from '../text/lines.js';
import type { Paint } from './excerpt.js';
import { type FileReport, isError, printable, wrapWords } from './report.js';

const MAX_KINDS = 6;

export function describeCoverage({ checked, skipped, inBaseline, unread, inOtherLanguages }: Coverage): string {
  const kinds = rankedCountsOf(unread.map((path) => /(?:\.[^./]+|[^./]*)$/.exec(path)?.[0] ?? path)).map(
    ([kind, count]) => `${printable(kind)} (${count})`,
  );
  const listed =
    kinds.length > MAX_KINDS ? [...kinds.slice(0, MAX_KINDS), `and ${kinds.length - MAX_KINDS} more kinds`] : kinds;
  return [
    `Read ${countOf(checked, 'file')}${skipped > 0 ? ` and skipped ${skipped}; --list-files says why` : ''}.`,
    inBaseline > 0 && `The baseline hides ${countOf(inBaseline, 'finding')}.`,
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
  const warnings = left.filter((finding) => !isError(finding)).length;
  const fixable = left.filter(({ fix }) => fix).length;
  const withheld = left.filter(({ unsafeFix }) => unsafeFix).length;
  const renamable = left.filter(needsRename).length;
  const withFindings = files.filter(({ findings }) => findings.some(({ fixed }) => !fixed)).length;
  const sentences = [
    all.length > left.length && `Fixed ${countOf(all.length - left.length, 'finding')}; --undo takes that back.`,
    left.length === 0 && paint('green', `No findings${all.length > 0 ? ' left' : ''} in ${countOf(checked, 'file')}.`),
    left.length > 0 && paint('bold', `${countOf(left.length, 'finding')} in ${countOf(withFindings, 'file')}.`),
    warnings > 0 && `${warnings} ${warnings === 1 ? 'is a warning' : 'are warnings'}.`,
    fixable > 0 && `${fixable} can be fixed with --fix.`,
    withheld > 0 && `${withheld}${fixable > 0 ? ' more' : ''} can be fixed with --fix --unsafe-fixes.`,
    renamable > 0 && `${renamable} in names and messages may be renamed by --fix --unsafe-fixes.`,
    left.some(({ fix, check }) => !fix && hasTag(check, 'words')) && 'Review the words with --interactive.',
  ];
  const said = sentences.filter((sentence) => typeof sentence === 'string');
  return said.join(stripVTControlCharacters(said.join(' ')).length > width ? '\n' : ' ');
}

export function formatSummary(files: readonly FileReport[], coverage: Coverage, width: number, paint: Paint): string {
  const rows = wrapWords(describeCoverage(coverage), width).map((row) => paint('dim', row));
  return `${summarise(files, coverage.checked, width, paint)}\n${rows.join('\n')}\n`;
}
