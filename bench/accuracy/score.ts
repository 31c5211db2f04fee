// /bench/accuracy/score.ts
//
// Scores the build on errors that maintainers fixed, put back where they were.
//
// See /LICENSE for Copyright information

import path from 'node:path';
import { parseArgs } from 'node:util';
import { printable } from '../../src/report/report.js';
import { messageOf } from '../../src/text/errors.js';
import { type FileFinding, findingsOf, OWN_BUILD } from '../checkouts.js';
import { textOf } from '../trees.js';
import { isAt, LABELLED, plantedTree, type Row, rowsOf, unfixedIn } from './rows.js';

const USAGE = `Usage: npm run accuracy -- --clones DIR [--set prose|code|real-words] [--mined] [--show FIGURE]...
--mined scores the rows of the other repositories, which the fit draws on. --show lists a figure's places.`;

const { values } = parseArgs({
  options: {
    clones: { type: 'string' },
    set: { type: 'string', default: 'prose' },
    mined: { type: 'boolean', default: false },
    show: { type: 'string', multiple: true, default: [] },
  },
});
const figures = new Map<string, number>();

function count(
  figure: string,
  tree: string,
  place: { path: string; line: number | string; column: number | string },
  note: string,
): void {
  figures.set(figure, (figures.get(figure) ?? 0) + 1);
  if (!values.show.includes(figure)) return;
  const line = textOf(path.join(tree, place.path)).split('\n')[Number(place.line) - 1] ?? '';
  const excerpt = line.slice(Math.max(0, Number(place.column) - 50), Number(place.column) + 50).trim();
  console.log([figure, `${place.path}:${place.line}`, note, excerpt].map(printable).join('\t'));
}

function figuresOf(
  { check, word = '', suggestions, fix }: FileFinding,
  row: Row | undefined,
  unfixed: Map<string, string>,
): string[] {
  const right = (row?.right ?? unfixed.get(word.toLowerCase()))?.toLowerCase();
  const isRight =
    right !== undefined &&
    suggestions?.[0]?.toLowerCase().includes(right) &&
    (values.set !== 'prose' || suggestions[0].length === right.length);
  if (row)
    return ['found', isRight ? 'firstRight' : 'firstWrong', ...(fix ? [isRight ? 'fixedRight' : 'badEdits'] : [])];
  if (values.set !== 'prose') return [check];
  return [right ? 'alsoFound' : 'falseAlarms', ...(fix && !isRight ? ['badEdits'] : [])];
}

function score(clones: string, rows: readonly Row[]): void {
  const tree = plantedTree(clones, rows);
  const unfixed = unfixedIn(rows[0].repository);
  const missed = new Set(rows);
  const flags = values.set === 'prose' ? ['--whitelist=file/spelling_error'] : [];
  for (const finding of findingsOf(OWN_BUILD, tree, flags).filter(({ word }) => word)) {
    const row = rows.find((each) => isAt(each, finding.path, finding.line, finding.word));
    if (row ? !missed.delete(row) : !LABELLED.test(finding.path)) continue;
    for (const figure of figuresOf(finding, row, unfixed))
      count(figure, tree, finding, `${finding.word} > ${finding.suggestions?.[0]} ${row?.right ?? ''}`);
  }
  for (const row of missed) count('missed', tree, row, `${row.wrong} > ${row.right}`);
}

try {
  if (!values.clones) throw new Error(USAGE);
  for (const rows of rowsOf(values.mined ? 'mined' : 'benchmark', values.set)) score(values.clones, rows);
  console.log(JSON.stringify(Object.fromEntries([...figures].sort())));
} catch (error) {
  console.error(messageOf(error));
  process.exitCode = 2;
}
