// /bench/accuracy/samples.ts
//
// Reads a repository with its corrected errors put back, and gives the features of its occurrences.
//
// See /LICENSE for Copyright information

import { filesAt } from '../../scripts/public/git.js';
import { isOccurrence, type LocatedOccurrence } from '../../src/engine/analysis.js';
import { NAMED, reasonToSkip } from '../../src/engine/fixes/applicability.js';
import { Linter } from '../../src/engine/linter.js';
import { setupOf } from '../../src/engine/profile.js';
import { Workspace } from '../../src/engine/workspace.js';
import { stemOf } from '../../src/spelling/dictionary/lexicon.js';
import { Model } from '../../src/spelling/score/model.js';
import type { Score } from '../../src/spelling/score/score.js';
import { decode } from '../../src/text/encoding.js';
import { readDictionary } from '../checkouts.js';
import { plantingsIn } from './mine.js';
import type { Planting } from './planting.js';

export interface Sample {
  path: string;
  occurrence: LocatedOccurrence;
  score: Score;
  /** Set for an error that was put back. */
  planting?: Planting;
  /** Set where the file was read without the rest of its project, as the library reads a text. */
  isAlone: boolean;
}

export const TYPO_CHECKS = ['file/spelling_error', 'file/string_spelling', 'file/identifier_spelling'];
/** A word's further occurrences in one kind of place tell little that is new. */
const MAX_PER_PLACE = 3;
/** Every so many files are also read alone, so that the model holds for very small projects too. */
const FILES_PER_LONE_FILE = 5;
const LOCK_FILE = /\.(?:lock|sum|map)$|-lock\.\w+$/;

/** It rules nothing out, so that every sample has all of its features. */
export const UNFITTED = new Model({ base: 0, cascade: { trees: 0, floor: Number.NEGATIVE_INFINITY }, trees: [] });

export const linter = new Linter(setupOf({ whitelist: TYPO_CHECKS }), { dictionary: readDictionary });

export function ownFilesAt(clone: string, commit: string): Map<string, string[]> {
  const files = new Map<string, string[]>();
  for (const [path, bytes] of filesAt(clone, commit, (name) => !LOCK_FILE.test(name))) {
    const text = decode(bytes)?.text;
    if (text === undefined) continue;
    const { reasons, document } = linter.classify(path, text);
    if (!reasonToSkip(reasons, { ...NAMED, isNamed: false })) files.set(path, document.text.split('\n'));
  }
  return files;
}

function samplesIn(workspace: Workspace, plantings: ReadonlyMap<string, Planting>, isAlone: boolean): Sample[] {
  const counts = new Map<string, number>();
  return [...workspace.files].flatMap(([path, record]) =>
    record.analysis().results.flatMap((occurrence) => {
      if (!isOccurrence(occurrence) || occurrence.reasons?.includes('generated')) return [];
      const onLine = plantings.get(`${occurrence.line} ${path}`);
      const planting = onLine?.wrong.split(' ').some((half) => stemOf(half) === stemOf(occurrence.word))
        ? onLine
        : undefined;
      const key = `${stemOf(occurrence.word)} ${occurrence.place} ${planting !== undefined}`;
      counts.set(key, (counts.get(key) ?? 0) + 1);
      if ((counts.get(key) ?? 0) > MAX_PER_PLACE) return [];
      const { scorer, project } = workspace.evidenceFor(path);
      const score = scorer.score(occurrence, project, UNFITTED);
      return score.candidates.length > 0 ? [{ path, occurrence, score, planting, isAlone }] : [];
    }),
  );
}

export function samplesOf(clone: string, commit: string): Sample[] {
  const files = ownFilesAt(clone, commit);
  const plantings = new Map<string, Planting>();
  for (const planting of plantingsIn(clone, commit, files, linter.profileFor('').lexicon)) {
    const { path, line, column, wrong, right } = planting;
    const lines = files.get(path) ?? [];
    lines[line - 1] = lines[line - 1].slice(0, column - 1) + wrong + lines[line - 1].slice(column - 1 + right.length);
    plantings.set(`${line} ${path}`, planting);
  }
  const whole = new Workspace(linter);
  const alone = [...files].flatMap(([path, lines], index) => {
    whole.update(path, lines.join('\n'));
    if (index % FILES_PER_LONE_FILE !== 0) return [];
    const workspace = new Workspace(linter);
    workspace.update(path, lines.join('\n'));
    return samplesIn(workspace, plantings, true);
  });
  return [...samplesIn(whole, plantings, false), ...alone];
}
