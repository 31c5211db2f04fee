// /bench/languages/score.ts
//
// Prints the accuracy and the cost of six Hunspell dictionaries. Usage: MANUALS PACKAGES [--words] [--fit-half]
//
// See /LICENSE for Copyright information

import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { ROOT } from '../../scripts/packages.js';
import type { Finding } from '../../src/engine/finding.js';
import { ENVIRONMENT } from '../measure.js';
import { filesOf, LANGUAGES, sentenceAt, sentencesOf, swap, withTypo } from './corpus.js';

const SENTENCES = 1000;
const MIN_LENGTH = 7;
const ROUNDS = 3;
/** Model-labelled. A reported word without a label counts as false. */
const LABELS = readFileSync(path.join(import.meta.dirname, 'labels.tsv'), 'utf8').split('\n');

function lint(
  sentences: readonly string[],
  dictionaries: string[],
): { findings: (Finding & { path: string })[]; seconds: number } {
  const cwd = mkdtempSync(path.join(os.tmpdir(), 'polysquare-languages-'));
  for (const [name, text] of filesOf(sentences)) writeFileSync(path.join(cwd, name), text);
  writeFileSync(path.join(cwd, '.polysquarerc.json'), `${JSON.stringify({ spelling: { dictionaries } })}\n`);
  const args = [path.join(ROOT, 'dist/polysquare-lint.cjs'), '--no-cache', '--format=json'];
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, env: ENVIRONMENT, encoding: 'utf8' });
  const seconds = (performance.now() - start) / 1000;
  rmSync(cwd, { recursive: true });
  if (status !== 0 && status !== 1) throw new Error(stderr);
  return { findings: stdout.split('\n').flatMap((row) => (row ? JSON.parse(row) : [])), seconds };
}

function medianSeconds(sentences: readonly string[], dictionaries: string[]): number {
  return Array.from({ length: ROUNDS }, () => lint(sentences, dictionaries).seconds).sort((a, b) => a - b)[ROUNDS >> 1];
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { words: { type: 'boolean' }, 'fit-half': { type: 'boolean' } },
});
const [manuals, packages] = positionals;
if (!packages) throw new Error('Usage: npm run bench:languages -- MANUALS PACKAGES');
console.log(
  '| Language | Sentences | Typos | Found | Fixed rightly | Fixed wrongly | Words reported in the unaltered text | Of those, false | Seconds added |',
);
console.log('|---|---|---|---|---|---|---|---|---|');
for (const [language, name, folder] of LANGUAGES) {
  const dictionaries = [path.resolve(packages, 'node_modules', name)];
  const sentences = sentencesOf(path.join(manuals, folder), values['fit-half'] ? 'fit' : 'held-out', SENTENCES);
  const typos = sentences.map((each) => withTypo(each, swap, MIN_LENGTH));
  const altered = sentences.map((each, at) => typos[at]?.sentence ?? each);
  const found = lint(altered, dictionaries).findings.flatMap(({ path: file, line, word, fix }) => {
    const typo = typos[sentenceAt(file, line)];
    return typo && typo.wrong === word ? [{ isFixed: Boolean(fix), isRight: fix?.text === typo.right }] : [];
  });
  const words = new Set(lint(sentences, dictionaries).findings.flatMap(({ word }) => word?.toLowerCase() ?? []));
  const falseWords = [...words].filter((word) => !LABELS.includes(`${word}\ttypo`));
  const count = typos.filter(Boolean).length;
  const cells = [
    language,
    sentences.length,
    count,
    `${Math.floor((100 * found.length) / count)}%`,
    `${Math.floor((100 * found.filter(({ isRight }) => isRight).length) / count)}%`,
    found.filter(({ isFixed, isRight }) => isFixed && !isRight).length,
    words.size,
    values.words ? `${falseWords.length} ${falseWords.join(' ')}` : falseWords.length,
    (medianSeconds(sentences, dictionaries) - medianSeconds(sentences, [])).toFixed(2),
  ];
  console.log(`| ${cells.join(' | ')} |`);
}
