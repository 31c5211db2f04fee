// /src/project/fixing.ts
//
// See /LICENSE for Copyright information

import path from 'node:path';
import { fixUntilStable, type Repair, repairsFrom } from '../engine/fixes/fix-loop.js';
import type { Plan } from '../engine/renames/plan.js';
import { pathsOf } from '../engine/renames/rename.js';
import { encode } from '../text/encoding.js';
import { logRenames, planSureRenames, renamesIn, selectionAfter, withRenames } from './renames/run-renames.js';
import type { FileFindings, Run } from './run.js';
import type { Rewrite } from './writing/replace.js';
import { saveRewrites } from './writing/save.js';

export interface PlannedFix extends Rewrite, Repair {
  path: string;
  original: string;
}

export interface PlannedFixes {
  /** One for each file that changes or moves. */
  fixes: PlannedFix[];
  plans: Plan[];
}

/** Works out every fix in memory. Nothing is written. Renames are made only where `renames` is set. */
export async function planFixes(run: Run, renames: boolean): Promise<PlannedFixes> {
  const { workspace, log } = run.loader;
  const plans = renames ? await planSureRenames(run) : [];
  const read = (key: string): string | undefined => run.snapshotOf(key)?.text;
  const select = selectionAfter(plans, run.select);
  const paths = [...run.targets.keys()].filter((key) => run.loader.recordOf(key));
  const repairs = fixUntilStable(
    workspace,
    paths,
    read,
    select,
    repairsFrom(renamesIn(plans), workspace, read, select),
  );
  const fixes = [...repairs].flatMap(([key, repair]) => {
    const [snapshot, target] = [run.snapshotOf(key), run.targets.get(key)];
    if (!snapshot || !target) return [];
    if (repair.endless)
      log.note(target.file, `the fixes of ${repair.endless.join(' and ')} were not made, because they never end`);
    if (repair.endless && repair.source === snapshot.text && !workspace.newPaths.has(key)) return [];
    const after = encode({ text: repair.source, encoding: snapshot.encoding });
    if (after)
      return [{ ...repair, path: key, file: target.file, original: snapshot.text, before: snapshot.bytes, after }];
    log.note(target.file, 'not fixed, because its encoding cannot hold the new text');
    workspace.newPaths.delete(key);
    workspace.update(key, snapshot.text);
    return [];
  });
  return { fixes, plans };
}

/** The findings after some of the fixes. */
export function findingsAfter(run: Run, fixes: readonly PlannedFix[], plans: readonly Plan[]): FileFindings[] {
  const files = run.findings(new Map(fixes.map((fix) => [fix.path, fix])), selectionAfter(plans, run.select));
  return withRenames(files, plans, run);
}

/** The findings, each with the rename that would mend it. Nothing is written. */
export async function findingsWithRenames(run: Run): Promise<FileFindings[]> {
  return findingsAfter(run, [], await planSureRenames(run));
}

/** Writes the fixes. Gives the findings afterwards, of which the fixed ones are marked. A file that has moved has its new path. */
export async function applyFixes(
  run: Run,
  { staged = false, renames }: { staged?: boolean; renames: boolean },
): Promise<FileFindings[]> {
  const { workspace, project, log } = run.loader;
  const fileOf = (key: string): string => path.resolve(project.root, key);
  const { fixes, plans } = await planFixes(run, renames);
  const onDisk = fixes.filter(({ path: key, file }) => {
    const isFromIndex = run.targets.get(key)?.bytes !== undefined;
    if (isFromIndex) log.note(file, 'not fixed, because it has unstaged changes');
    return !isFromIndex;
  });
  const written = await saveRewrites(project.root, onDisk, log, renamesIn(plans));
  for (const { path: key, original } of fixes.filter(({ file }) => !written.has(file))) {
    workspace.newPaths.delete(key);
    workspace.update(key, original);
  }
  const outcomes = plans.map((plan) =>
    plan.reason || pathsOf(plan.rename).every((key) => written.has(fileOf(key)))
      ? plan
      : { ...plan, reason: 'one of its files was not written' },
  );
  const moved = new Map(
    renamesIn(outcomes).flatMap(({ moves }) => moves.map(({ from, to }) => [fileOf(from), fileOf(to)])),
  );
  try {
    if (staged && written.size > 0) run.changes.repository?.stage([...written, ...moved.values()]);
  } catch (error) {
    log.fail(project.root, error);
  }
  logRenames(outcomes, 'Renamed', run);
  const files = findingsAfter(
    run,
    fixes.filter(({ file }) => written.has(file)),
    outcomes,
  );
  return files.map((each) => ({ ...each, file: moved.get(each.file) ?? each.file }));
}
