// /bench/speed.ts
//
// Usage: npm run bench -- DIR [--rounds N] [--file PATH] [--cspell COMMAND] [--no-large]
//
// See /LICENSE for Copyright information

import { spawnSync } from 'node:child_process';
import { appendFileSync, cpSync, mkdtempSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { type Contender, measure } from './measure.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  allowNegative: true,
  options: {
    rounds: { type: 'string', default: '11' },
    file: { type: 'string', default: 'README.md' },
    cspell: { type: 'string', default: 'cspell' },
    large: { type: 'boolean', default: true },
  },
});
if (positionals.length !== 1) {
  console.error('Usage: npm run bench -- DIR [--rounds N] [--file PATH] [--cspell COMMAND] [--no-large]');
  process.exit(2);
}

const LINT = path.join(import.meta.dirname, '../dist/polysquare-lint.cjs');
const READ_AND_HASH = `const fs = require('fs'), { hash } = require('crypto');
for (const entry of fs.readdirSync('.', { recursive: true, withFileTypes: true }))
  if (entry.isFile()) hash('sha256', fs.readFileSync(entry.parentPath + '/' + entry.name));`;
const scratch = mkdtempSync(path.join(os.tmpdir(), 'polysquare-bench-'));

function copyTree(name: string): string {
  const target = path.join(scratch, name);
  const source = path.resolve(process.env.INIT_CWD ?? '.', positionals[0]);
  cpSync(source, target, {
    recursive: true,
    verbatimSymlinks: true,
    filter: (file) => file === source || !/^(?:\.git|node_modules)$/.test(path.basename(file)),
  });
  return target;
}

function ours(name: string, cwd: string, target: string, isCold: boolean, change?: () => void): Contender {
  const stamps = path.join(scratch, `stamps ${name}`);
  const prepare = isCold ? (): void => rmSync(stamps, { recursive: true, force: true }) : change;
  return { name, cwd, command: [process.execPath, LINT, '--stamp-file-path', stamps, target], prepare };
}

function peers(cwd: string, target: string, withCspell: boolean): Contender[] {
  const cspell = [values.cspell, 'lint', '--no-progress', target];
  const all: Contender[] = [
    { name: 'codespell', cwd, command: ['codespell', target] },
    ...(withCspell ? [{ name: 'cspell', cwd, command: cspell, rounds: 3 }] : []),
  ];
  return all.filter(({ name, command }) => {
    const isInstalled = !spawnSync(command[0], ['--version']).error;
    if (!isInstalled) console.error(`${name} is not installed, and is left out.`);
    return isInstalled;
  });
}

function report(title: string, contenders: readonly Contender[]): void {
  const results = measure(contenders, Number(values.rounds), scratch);
  const reference = results[contenders.findIndex(({ name }) => name === 'codespell')]?.seconds;
  console.log(`\n| ${title} | seconds | over codespell | peak MB |\n|---|---|---|---|`);
  for (const [index, { seconds, megabytes }] of results.entries()) {
    const ratio = reference ? (seconds / reference).toFixed(2) : '';
    console.log(`| ${contenders[index].name} | ${seconds.toFixed(3)} | ${ratio} | ${megabytes?.toFixed(0) ?? ''} |`);
  }
}

try {
  const [tree, edited] = ['tree', 'edited'].map(copyTree);
  for (let copy = 0; copy < 10 && values.large; copy++) copyTree(`large/${copy}`);
  // Stamps trust the times of a file only once these are two seconds old.
  await delay(2100);
  const floor = (cwd: string): Contender => ({
    name: 'read and hash only',
    cwd,
    command: [process.execPath, '-e', READ_AND_HASH],
  });
  let edits = 0;
  report('The tree', [
    ours('no stamps', tree, '.', true),
    ours('nothing changed', tree, '.', false),
    ours('one file changed', edited, '.', false, () =>
      appendFileSync(path.join(edited, values.file), `\nEdit ${++edits}.\n`),
    ),
    floor(tree),
    ...peers(tree, '.', true),
  ]);
  report('One file', [
    ours('one file, with stamps', tree, values.file, false),
    ours('one file, no stamps', tree, values.file, true),
    ...peers(tree, values.file, true),
  ]);
  const large = path.join(scratch, 'large');
  if (values.large)
    report('Ten copies', [ours('ten copies, no stamps', large, '.', true), floor(large), ...peers(large, '.', false)]);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
