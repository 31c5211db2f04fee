// /bench/ecosystem/compare.ts
//
// Prints the findings and fixes in which two builds differ on public repositories.
//
// See /LICENSE for Copyright information

import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { readTable } from '../../scripts/table.js';
import { printable } from '../../src/report/report.js';
import { messageOf } from '../../src/text/errors.js';
import { checkOut, cloneOf, type FileFinding, findingsOf, OWN_BUILD, PINNED_FILE } from '../checkouts.js';
import { textOf } from '../trees.js';

const USAGE = `Usage: npm run ecosystem -- --clones DIR [--old DIST] [--new DIST] [--only TEXT] [--fixes] [-- FLAG...]
Without --old, every finding is new. --fixes leaves out the findings that have no fix. FLAGs go to both builds.`;
const EXCERPT_REACH = 50;

const { values, positionals: flags } = parseArgs({
  allowPositionals: true,
  options: {
    clones: { type: 'string' },
    old: { type: 'string' },
    new: { type: 'string', default: OWN_BUILD },
    list: { type: 'string', default: PINNED_FILE },
    work: { type: 'string', default: path.join(os.tmpdir(), 'polysquare-ecosystem') },
    only: { type: 'string', default: '' },
    fixes: { type: 'boolean', default: false },
  },
});

function keyOf({ path: name, line, column, check, word, suggestions, fix }: FileFinding): string {
  return JSON.stringify([name, line, column, check, word, suggestions?.[0], fix]);
}

function without(findings: readonly FileFinding[], others: readonly FileFinding[]): FileFinding[] {
  const keys = new Set(others.map(keyOf));
  return findings.filter((finding) => !keys.has(keyOf(finding)));
}

function printAll(sign: string, repository: string, tree: string, findings: readonly FileFinding[]): void {
  let open = { name: '', lines: [''] };
  for (const { path: name, line, column, endColumn, check, word = '', suggestions, fix } of findings) {
    if (open.name !== name) open = { name, lines: textOf(path.join(tree, name)).split('\n') };
    const excerpt = open.lines[line - 1]?.slice(Math.max(0, column - EXCERPT_REACH), endColumn + EXCERPT_REACH) ?? '';
    const outcome = fix ? `fix ${JSON.stringify(fix.text)}` : `report ${suggestions?.[0] ?? ''}`;
    console.log([sign, repository, `${name}:${line}`, check, word, outcome, excerpt.trim()].map(printable).join('\t'));
  }
}

function compare(clones: string, repository: string, commit: string): void {
  const tree = path.resolve(values.work, repository.replace('/', '+'));
  checkOut(cloneOf(clones, repository), commit, tree);
  const [before, after] = [values.old, values.new].map((build) =>
    build ? findingsOf(build, tree, flags).filter(({ fix }) => fix || !values.fixes) : [],
  );
  const [gone, added] = [without(before, after), without(after, before)];
  printAll('-', repository, tree, gone);
  printAll('+', repository, tree, added);
  console.error(
    `${repository}: ${before.length} before, ${after.length} after; ${gone.length} gone, ${added.length} new`,
  );
}

try {
  if (!values.clones) throw new Error(USAGE);
  for (const { repository, commit, kind } of readTable<'repository' | 'commit' | 'kind'>(values.list)) {
    if (`${repository} ${kind}`.includes(values.only)) compare(values.clones, repository, commit);
  }
} catch (error) {
  console.error(messageOf(error));
  process.exitCode = 2;
}
