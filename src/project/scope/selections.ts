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

/** The filters that hold for every front end: `.editorconfig`, git's line ends, then the baseline. `hidden` gains its counts. */
export async function projectSelections(
  project: Project,
  paths: readonly string[],
  usesBaseline: boolean,
  log: Log,
  hidden = new Map<string, number>(),
): Promise<Selection[]> {
  const file = path.join(project.root, BASELINE_NAME);
  const baseline = usesBaseline ? readBaseline(file, log.nameOf(file)) : [];
  const outsideBaseline = selectOutsideBaseline(baseline, new Moves(project.root));
  const counting: Selection = (key, findings, read) => {
    const left = outsideBaseline(key, findings, read);
    hidden.set(key, findings.length - left.length);
    return left;
  };
  return [
    await selectByEditorConfig(project.root, paths, project.linter.checks),
    selectUnconverted(project.root),
    counting,
  ];
}

export function inTurn(selections: readonly Selection[]): Selection {
  return (key, findings, read) => selections.reduce((left, select) => select(key, left, read), findings);
}
