// /bench/accuracy/score.ts
//
// Prints the accuracy tables of docs/benchmarks.md.
//
// See /LICENSE for Copyright information

import { parseArgs } from 'node:util';
import { printable } from '../../src/report/report.js';
import { Lexicon } from '../../src/spelling/dictionary/lexicon.js';
import { messageOf } from '../../src/text/errors.js';
import { cloneOf, readDictionary } from '../checkouts.js';
import { wordFixesIn } from '../grammar/mine.js';
import { findingOn } from '../grammar/recall.js';
import { type ReportedWord, reportedWords, treeOf } from './held-out.js';
import { type Outcome, outcomesOf, SETS } from './planted.js';
import { repositoriesFor } from './rows.js';
import { secondsOn } from './times.js';
import { POLYSQUARE, TOOLS } from './tools.js';

const USAGE = `Usage: npm run accuracy -- --clones DIR [--show missed|useless|unlabelled|badEdits]...
It needs GNU time, and typos and codespell on the PATH. --show lists the words behind one of our figures.`;

const BANDS = [0.5, 0.6, 0.7, 0.8, 0.9];

const { values } = parseArgs({
  options: { clones: { type: 'string' }, show: { type: 'string', multiple: true, default: [] } },
});

function share(part: number, whole: number): string {
  return `${part} (${whole === 0 ? 0 : Math.round((100 * part) / whole)}%)`;
}

function printTable(head: readonly string[], rows: readonly (readonly (string | number)[])[]): void {
  const [top, ...body] = [head, ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  console.log(['', top, `|${'---|'.repeat(head.length)}`, ...body].join('\n'));
}

function show(figure: string, rows: readonly (readonly string[])[]): void {
  if (values.show.includes(figure)) for (const row of rows) console.log([figure, ...row].map(printable).join('\t'));
}

function placeOf({ repository, word, reports }: ReportedWord): string[] {
  const [{ path, line }] = [...reports.values()][0];
  return [repository, word, `${path}:${line}`];
}

function plantedPlaceOf({ row }: Outcome): string[] {
  return [row.repository, row.wrong, `${row.path}:${row.line}`];
}

/** A word counts with its highest confidence. An error in others' text is an error all the same. */
function scoreConfidence(words: readonly ReportedWord[]): void {
  const confidenceOf = ({ reports }: ReportedWord): number =>
    Math.max(0, ...(reports.get(POLYSQUARE) ?? []).map(({ confidence = 0 }) => confidence));
  const cells = BANDS.map((least, at) => {
    const inBand = words.filter((word) => confidenceOf(word) >= least && confidenceOf(word) < (BANDS[at + 1] ?? 2));
    const errors = inBand.filter(({ label }) => label === 'typo' || label === 'theirs');
    return `${share(errors.length, inBand.length)} of ${inBand.length}`;
  });
  printTable(['Confidence', ...BANDS.map((least) => `From ${least}`)], [['Errors', ...cells]]);
}

function scoreHeldOut(words: readonly ReportedWord[]): void {
  const real = words.filter(({ label }) => label === 'typo');
  const ofPeers = real.filter(({ reports }) => reports.size > Number(reports.has(POLYSQUARE)));
  show('unlabelled', words.filter(({ label }) => !label).map(placeOf));
  show('missed', real.filter(({ reports }) => !reports.has(POLYSQUARE)).map(placeOf));
  show(
    'useless',
    words.filter(({ reports, label }) => reports.has(POLYSQUARE) && label && label !== 'typo').map(placeOf),
  );
  printTable(
    [
      'Tool',
      'Words reported',
      'Real errors',
      "Errors in others' text",
      'False alarms',
      `Of all ${real.length} real ones`,
      `Of the ${ofPeers.length} that a peer finds`,
    ],
    TOOLS.map((tool) => {
      const [all, right, shared, theirs] = [words, real, ofPeers, words.filter(({ label }) => label === 'theirs')].map(
        (list) => list.filter(({ reports }) => reports.has(tool)).length,
      );
      return [
        tool.name,
        all,
        share(right, all),
        theirs,
        share(all - right - theirs, all),
        `${Math.round((100 * right) / real.length)}%`,
        share(shared, ofPeers.length),
      ];
    }),
  );
}

function timeHeldOut(): void {
  const times = secondsOn(repositoriesFor('held-out').map(({ repository }) => treeOf(repository)));
  printTable(
    ['Run', 'Mean seconds for a repository', 'Longest'],
    [...times].map(([name, all]) => [
      name,
      (all.reduce((sum, seconds) => sum + seconds, 0) / all.length).toFixed(2),
      Math.max(...all).toFixed(2),
    ]),
  );
}

function scorePlanted(clones: string): void {
  const rows = SETS.flatMap((set) =>
    TOOLS.map((tool) => {
      const outcomes = outcomesOf(tool, set, clones);
      const found = outcomes.filter(({ report }) => report);
      const fixed = found.filter(({ report }) => report?.isFixed);
      const bad = fixed.filter(({ isRight }) => !isRight);
      if (tool === POLYSQUARE) {
        show('missed', outcomes.filter(({ report }) => !report).map(plantedPlaceOf));
        show('badEdits', bad.map(plantedPlaceOf));
      }
      const counts = [found.length, found.filter(({ isRight }) => isRight).length, fixed.length - bad.length];
      return [
        `\`${set}\`, ${outcomes.length}`,
        tool.name,
        ...counts.map((count) => share(count, outcomes.length)),
        bad.length,
      ];
    }),
  );
  printTable(['Set', 'Tool', 'Found', 'Right word first', 'Fixed rightly', 'Fixed wrongly'], rows);
}

function scoreWrongWords(clones: string): void {
  const lexicon = new Lexicon(readDictionary);
  const fixes = repositoriesFor('held-out').flatMap(({ repository, commit }) =>
    wordFixesIn(cloneOf(clones, repository), commit, lexicon),
  );
  const suggestions = fixes.map((fix) => findingOn(fix)?.suggestions?.[0].toLowerCase());
  const right = fixes.filter((fix, at) => suggestions[at] === fix.right);
  printTable(
    ['Fixes between real words', 'Found', 'Right word first'],
    [[fixes.length, share(suggestions.filter(Boolean).length, fixes.length), share(right.length, fixes.length)]],
  );
}

try {
  if (!values.clones) throw new Error(USAGE);
  const words = reportedWords(values.clones);
  scoreHeldOut(words);
  scoreConfidence(words);
  timeHeldOut();
  scorePlanted(values.clones);
  scoreWrongWords(values.clones);
} catch (error) {
  console.error(messageOf(error));
  process.exitCode = 2;
}
