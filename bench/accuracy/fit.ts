// /bench/accuracy/fit.ts
//
// Derives the judge's points by logistic regression, and writes them into its table. Usage: npx tsx
// bench/accuracy/fit.ts CLONES
//
// See /LICENSE for Copyright information

import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { NAMED, reasonToSkip } from '../../src/engine/grant/grant.js';
import { Linter } from '../../src/engine/linter.js';
import { setupOf } from '../../src/engine/profile.js';
import { Workspace } from '../../src/engine/workspace.js';
import { walk } from '../../src/project/files/walk.js';
import { FACTORS, type Factor, JUDGED, type Measures } from '../../src/spelling/judge/factors.js';
import { Judge } from '../../src/spelling/judge/judge.js';
import { decode } from '../../src/text/encoding.js';
import { readDictionary } from '../checkouts.js';
import { isAt, LABELLED, plantedTree, type Row, rowsOf, unfixedIn } from './rows.js';

const TABLE = path.join(import.meta.dirname, '../../src/spelling/judge/factors.ts');
const FITTED = (Object.keys(FACTORS) as Factor[]).filter(
  (factor) => !JUDGED.includes(factor) && FACTORS[factor][0] > -100,
);
/** Keeps the points of rare factors near zero. */
const RIDGE = 0.15;
const ROUNDS = 400;

interface Sample {
  values: number[];
  /** The sum of the points that are not fitted. */
  offset: number;
  isTypo: boolean;
}

function sampleOf(measures: Measures, isTypo: boolean): Sample {
  const measureOf = (factor: Factor): number => Number(measures[factor] ?? 0);
  return {
    values: FITTED.map(measureOf),
    offset: JUDGED.reduce((sum, factor) => sum + measureOf(factor) * FACTORS[factor][0], 0),
    isTypo,
  };
}

function workspaceOf(tree: string): { workspace: Workspace; paths: string[] } {
  const workspace = new Workspace(new Linter(setupOf(), { dictionary: readDictionary }));
  const paths: string[] = [];
  for (const file of walk(tree, tree, () => undefined)) {
    const [name, text] = [path.relative(tree, file), decode(readFileSync(file))?.text];
    const subject = text === undefined ? undefined : workspace.linter.subjectOf(name, text);
    if (!subject || reasonToSkip(subject.doubts, { ...NAMED, isNamed: false })) continue;
    workspace.update(name, subject.document.text);
    paths.push(name);
  }
  return { workspace, paths };
}

/** An unknown word that is neither planted nor labelled as a typo counts as meant. Each counts once. */
function samplesOf(clones: string, rows: readonly Row[], isBenchmark: boolean): Sample[] {
  const { workspace, paths } = workspaceOf(plantedTree(clones, rows));
  const judge = new Judge(workspace.linter.profileFor('').lexicon, workspace.vocabulary, new Set(), true);
  const unfixed = unfixedIn(rows[0].repository);
  const samples = new Map<string, Sample>();
  for (const name of paths) {
    for (const suspect of workspace.files.get(name)?.facts().observations ?? []) {
      if (!('clues' in suspect) || suspect.check !== 'file/spelling_error') continue;
      const isPlanted = rows.some((row) => isAt(row, name, suspect.line, suspect.word));
      const key = `${isPlanted} ${suspect.word}`;
      if (samples.has(key) || !(isPlanted || !isBenchmark || LABELLED.test(name))) continue;
      const { measures, score } = judge.judge(suspect.word, suspect.clues, suspect.context);
      if (score > -70) samples.set(key, sampleOf(measures, isPlanted || unfixed.has(suspect.word.toLowerCase())));
    }
  }
  return [...samples.values()];
}

/** Newton's method, one factor at a time. */
function fit(samples: readonly Sample[]): number[] {
  const points = FITTED.map(() => 0);
  const scores = samples.map(({ offset }) => offset);
  for (let step = 0; step < ROUNDS * FITTED.length; step++) {
    const at = step % FITTED.length;
    let [slope, curve] = [-RIDGE * points[at], RIDGE];
    for (const [index, { values, isTypo }] of samples.entries()) {
      const chance = 1 / (1 + Math.exp(-scores[index]));
      slope += (Number(isTypo) - chance) * values[at];
      curve += chance * (1 - chance) * values[at] ** 2;
    }
    const change = Math.max(-1, Math.min(1, slope / curve));
    points[at] += change;
    for (const [index, { values }] of samples.entries()) scores[index] += change * values[at];
  }
  return points;
}

const samples = (['benchmark', 'mined'] as const).flatMap((table) =>
  rowsOf(table, 'prose').flatMap((rows) => samplesOf(process.argv[2] ?? '.', rows, table === 'benchmark')),
);
let table = readFileSync(TABLE, 'utf8');
for (const [at, points] of fit(samples).entries()) {
  table = table.replace(new RegExp(`(?<=\\b${FITTED[at]}: \\[)[-\\d.]+`), String(Number(points.toPrecision(2))));
}
writeFileSync(TABLE, table);
const typos = samples.filter(({ isTypo }) => isTypo).length;
console.log(`Fitted ${FITTED.length} factors to ${typos} typos and ${samples.length - typos} other unknown words.`);
