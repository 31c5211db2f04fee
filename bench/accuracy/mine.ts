// /bench/accuracy/mine.ts
//
// Writes mined.tsv: the one-word fixes in the history of the pinned repositories. Usage: npx tsx
// bench/accuracy/mine.ts CLONES
//
// See /LICENSE for Copyright information

import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { readTable } from '../../scripts/table.js';
import { Catalogue } from '../../src/languages/catalogue.js';
import { readLayout } from '../../src/languages/read.js';
import { Lexicon } from '../../src/spelling/dictionary/lexicon.js';
import { editDistance } from '../../src/text/distance.js';
import { Document } from '../../src/text/document.js';
import { cloneOf, PINNED_FILE, readDictionary } from '../checkouts.js';
import { COLUMNS, type Row, tableFile } from './rows.js';

const PIECE = /[A-Z]?[a-z]+(?:'[a-z]{1,2}\b)?|[A-Z]+(?![a-z])|[^A-Za-z]/g;
const HUNK = /^(?:commit (\w+)|\+\+\+ b\/(.+)|@@ -\d+ \+\d+ @@.*\n-(.*)\n\+(.*))$/gm;
const MOST_EDITS = 3;

const lexicon = new Lexicon(readDictionary);
const catalogue = new Catalogue();

/** The one word in which two lines differ, if they differ in no more. */
function changeBetween(before: string, after: string): { wrong: string; right: string; at: number } | undefined {
  const [old, current] = [before, after].map((line): string[] => line.match(PIECE) ?? []);
  const changed = old.flatMap((piece, index) => (piece === current[index] ? [] : [index]));
  if (old.length !== current.length || changed.length !== 1) return undefined;
  const [wrong, right] = [old[changed[0]], current[changed[0]]];
  const distance = editDistance(wrong.toLowerCase(), right.toLowerCase());
  const isSlip =
    /^[a-z]/i.test(wrong) && lexicon.isCommon(right.toLowerCase()) && distance > 0 && distance <= MOST_EDITS;
  return isSlip ? { wrong, right, at: current.slice(0, changed[0]).join('').length } : undefined;
}

function setOf({ path: name, text }: Document, offset: number, wrong: string, right: string): string {
  const { passages } = readLayout(text, catalogue.detect(name, text), {
    strict: false,
    skipCommentedCode: true,
    readsAll: true,
  });
  const isWhole = !/\w/.test(`${text[offset - 1] ?? ''}${text[offset + right.length] ?? ''}`);
  const isProse =
    isWhole &&
    passages.some((passage) => offset >= passage.start && passage.text.startsWith(right, offset - passage.start));
  if (lexicon.isCommon(wrong.toLowerCase())) return isProse ? 'real-words' : '';
  return isProse ? 'prose' : 'code';
}

function mine(clone: string, repository: string, commit: string): Row[] {
  const git = (...args: string[]): string =>
    spawnSync('git', [`--git-dir=${clone}`, ...args], { encoding: 'utf8', maxBuffer: 2 ** 29 }).stdout;
  const log = git(
    'log',
    '--no-merges',
    '-i',
    '-E',
    '--grep=typo|spelling|grammar',
    '--format=commit %h',
    '-p',
    '-U0',
    commit,
  );
  const rows = new Map<string, Row>();
  let [fixedIn, name] = ['', ''];
  for (const [, id, file, before, after] of log.matchAll(HUNK)) {
    [fixedIn, name] = [id ?? fixedIn, file ?? name];
    const change = before && after.length < 500 ? changeBetween(before, after) : undefined;
    // One typo that was fixed in many places would outweigh the others.
    if (!change || rows.has(change.wrong.toLowerCase() + change.right)) continue;
    const { wrong, right, at } = change;
    const document = new Document(name, git('show', `${commit}:${name}`));
    const start = `\n${document.text}`.indexOf(`\n${after}\n`);
    const line = String(document.lineAt(start));
    const set = start < 0 || document.text.includes('\ufffd') ? '' : setOf(document, start + at, wrong, right);
    if (!set || [...rows.values()].some((row) => row.path === name && row.line === line)) continue;
    rows.set(wrong.toLowerCase() + right, {
      repository,
      commit,
      path: name,
      line,
      column: String(at + 1),
      wrong,
      right,
      fixed_in: fixedIn,
      set,
    });
  }
  return [...rows.values()];
}

const mined = readTable<'repository' | 'commit'>(PINNED_FILE).flatMap(({ repository, commit }) => {
  try {
    return mine(cloneOf(process.argv[2] ?? '.', repository), repository, commit);
  } catch (error) {
    console.error(`${repository} is left out: ${error}`);
    return [];
  }
});
const table = [COLUMNS, ...mined.map((row) => COLUMNS.map((column) => row[column]))];
writeFileSync(tableFile('mined'), table.map((cells) => `${cells.join('\t')}\n`).join(''));
