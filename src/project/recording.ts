// /src/project/recording.ts
//
// See /LICENSE for Copyright information

import { existsSync } from 'node:fs';
import path from 'node:path';
import { wordsOf } from '../text/lines.js';
import { relativePath } from './files/io.js';
import { BASELINE_NAME } from './files/skipped.js';
import { askGit } from './git/command.js';
import { Moves } from './git/moves.js';
import type { Run } from './run.js';
import { type BaselineEntry, entriesFor, formatBaseline, readBaseline } from './scope/baseline.js';
import { replaceFile } from './writing/replace.js';

/** Replaces the entries that this run could have found, and keeps all others. Gives the number of entries. */
export async function updateBaseline(run: Run): Promise<number> {
  const { project, log, seen } = run.loader;
  const { root, linter } = project;
  const file = path.join(root, BASELINE_NAME);
  // A sparse checkout lacks files that the project still has.
  const sparse = new Set(
    askGit(root, ['ls-files', '-z', '-t'])?.flatMap((row) => (row[0] === 'S' ? row.slice(2) : [])),
  );
  const isOutsideRun = ({ path: key, check }: BaselineEntry): boolean => {
    const listed = path.resolve(root, key);
    if (!existsSync(listed)) return !run.covers(listed) || sparse.has(key);
    return (
      !run.targets.has(key) ||
      !seen.has(key) ||
      run.loader.recordOf(key)?.summary.errors !== undefined ||
      !linter.profileFor(key).enabled.has(check)
    );
  };
  const moves = new Moves(root);
  const followed = (entry: BaselineEntry): BaselineEntry =>
    sparse.has(entry.path) ? entry : { ...entry, path: moves.pathNow(entry.path) ?? entry.path };
  const entries = [
    ...readBaseline(file, log.nameOf(file)).map(followed).filter(isOutsideRun),
    ...run
      .everyFinding()
      .flatMap((each) => entriesFor(relativePath(root, each.file), each.findings, run.textOf(each.file) ?? '')),
  ];
  await replaceFile(file, Buffer.from(formatBaseline(entries))).catch((error: unknown) => log.fail(file, error));
  return entries.length;
}

/** Adds the symbols of the run's files, and DICTIONARY, to a log that other processes may be writing too. */
export async function recordTerms(run: Run, name: string): Promise<void> {
  const { project, log } = run.loader;
  const file = path.resolve(log.cwd, name);
  const terms = new Set(project.linter.setup.words);
  for (const [key, target] of run.targets) {
    const words = target.file === file ? undefined : run.loader.recordOf(key)?.analysis().words;
    for (const term of words ? wordsOf(words.codeSymbols.text + words.quotedSymbols.text) : []) terms.add(term);
  }
  const { logTerms } = await import('./writing/terms-log.js');
  await logTerms(file, terms).catch((error: unknown) => log.fail(file, error));
}
