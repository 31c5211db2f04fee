// /bench/renames/run.ts
//
// Plants typos in a project, fixes it with --unsafe-fixes, and compares its tests before and after.
//
// See /LICENSE for Copyright information

import { execFileSync, spawnSync } from 'node:child_process';
import { lstatSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { countsOf } from '../../src/text/lines.js';
import { findingsOf, OWN_BUILD } from '../checkouts.js';
import { choosePlants, type Files, type Plant, wholeText, withPlants } from './plant.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { test: { type: 'string' }, seed: { type: 'string', default: '1' }, patch: { type: 'string' } },
});
const [tree] = positionals;
const { test = '', seed, patch } = values;

function git(...args: string[]): string {
  return execFileSync('git', args, { cwd: tree, encoding: 'latin1', maxBuffer: 2 ** 30 });
}

function readFiles(): Files {
  const paths = git('ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0').filter(Boolean);
  const regular = paths.filter((each) => lstatSync(path.join(tree, each), { throwIfNoEntry: false })?.isFile());
  const files = regular.map((each) => [each, readFileSync(path.join(tree, each), 'latin1')] as const);
  return new Map(files.filter(([, text]) => !text.includes('\0')));
}

function reset(): void {
  git('reset', '--quiet', '--hard');
  git('clean', '--quiet', '--force', '-d');
}

function plant(original: Files, plants: readonly Plant[]): void {
  reset();
  const planted = withPlants(original, plants);
  for (const name of original.keys()) if (!planted.has(name)) rmSync(path.join(tree, name));
  for (const [name, text] of planted) {
    mkdirSync(path.dirname(path.join(tree, name)), { recursive: true });
    if (original.get(name) !== text) writeFileSync(path.join(tree, name), text, 'latin1');
  }
}

/** The last line that the command prints stands for the results of the build and the tests. */
function runTests(): string {
  const { stdout } = spawnSync(test, { cwd: tree, shell: true, encoding: 'utf8', maxBuffer: 2 ** 30 });
  return stdout.trim().split('\n').at(-1) ?? '';
}

/** A typo that breaks the project would never have been committed. Such plants are found by bisection, and dropped. */
function harmlessAmong(plants: readonly Plant[], isHarmless: (plants: readonly Plant[]) => boolean): Plant[] {
  if (plants.length === 0 || isHarmless(plants)) return [...plants];
  const half = plants.length >> 1;
  return half === 0
    ? []
    : [plants.slice(0, half), plants.slice(half)].flatMap((part) => harmlessAmong(part, isHarmless));
}

/** A change log keeps the old name, so it does not count. */
function countIn(files: Files, text: string): number {
  const current = [...files].filter(([name]) => !/change|history|news|release|upgrad/i.test(name));
  return current.reduce((sum, file) => sum + (file.join('\n').match(wholeText(text))?.length ?? 0), 0);
}

function outcomeOf({ right, wrong }: Plant, original: Files, fixed: Files): string {
  const [count, left] = [countIn(original, right), countIn(fixed, wrong)];
  if (left > 0) return left === count ? 'left' : 'half done';
  return countIn(fixed, right) === count ? 'restored' : 'another word';
}

function compare(): boolean {
  const original = readFiles();
  const before = runTests();
  if (before === '') throw new Error(`${tree}: the test command printed nothing, so there is nothing to compare`);
  const plants = harmlessAmong(choosePlants(original, Number(seed)), (some) => {
    plant(original, some);
    return runTests() === before;
  });
  plant(original, plants);
  const findings = findingsOf(OWN_BUILD, tree, ['--fix', '--unsafe-fixes']);
  const [fixed, after] = [readFiles(), runTests()];
  git('add', '--all');
  if (patch) writeFileSync(patch, git('diff', '--cached', '--unified=0'), 'latin1');
  const outcomes = countsOf(plants.map((each) => `${each.kind}s ${outcomeOf(each, original, fixed)}`));
  const isStanding = (from: string): boolean => !plants.some(({ wrong }) => wrong.includes(from));
  const standing = new Set(findings.flatMap(({ rename }) => (rename && isStanding(rename.from) ? rename.from : [])));
  console.log(
    JSON.stringify({
      tree: path.basename(tree),
      ...Object.fromEntries(outcomes),
      standing: standing.size,
      before,
      after,
    }),
  );
  return before === after && ![...outcomes.keys()].some((outcome) => outcome.endsWith('half done'));
}

if (!tree || !test || git('status', '--porcelain') !== '') {
  console.error('Usage: npm run bench:renames -- TREE --test COMMAND [--seed N] [--patch FILE]');
  console.error('TREE must be a git checkout without changes, because it is reset afterwards.');
  process.exit(2);
}
try {
  process.exitCode = compare() ? 0 : 1;
} finally {
  reset();
}
