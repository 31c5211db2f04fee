// /src/project/scope/selections.ts
//
// Chooses the findings that count.
//
// See /LICENSE for Copyright information

import path from 'node:path';
import type { Selection } from '../../engine/finding.js';
import { selectUnconverted } from '../../settings/disk/line-ends.js';
import type { Log } from '../files/log.js';
import { BASELINE_NAME } from '../files/skipped.js';
import { Moves } from '../git/moves.js';
import type { Project } from '../project.js';
import { readBaseline, selectOutsideBaseline } from './baseline.js';
import { selectByEditorConfig } from './editorconfig.js';

/** The filters that hold for every front end, before the baseline: `.editorconfig`, and git's line ends. */
export async function projectSelections({ root, linter }: Project, paths: readonly string[]): Promise<Selection[]> {
  return [await selectByEditorConfig(root, paths, linter.checks), selectUnconverted(root)];
}

/** `hidden` gains the count of what the baseline hides in each file. */
export function baselineSelection(
  { root }: Project,
  usesBaseline: boolean,
  log: Log,
  hidden = new Map<string, number>(),
): Selection {
  const file = path.join(root, BASELINE_NAME);
  const outsideBaseline = selectOutsideBaseline(
    usesBaseline ? readBaseline(file, log.nameOf(file)) : [],
    new Moves(root),
  );
  return (key, findings, read) => {
    const left = outsideBaseline(key, findings, read);
    hidden.set(key, findings.length - left.length);
    return left;
  };
}

export function inTurn(selections: readonly Selection[]): Selection {
  return (key, findings, read) => selections.reduce((left, select) => select(key, left, read), findings);
}
