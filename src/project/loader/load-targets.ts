// /src/project/loader/load-targets.ts
//
// Loads the files of a run, and as much of the rest of the project as their words need for evidence.
//
// See /LICENSE for Copyright information

import { isFile, isOutside } from '../files/io.js';
import type { Chosen, TargetOptions } from './choose-targets.js';
import type { ProjectLoader } from './project-loader.js';
import type { Target } from './targets.js';

function logNotices(loader: ProjectLoader, { file, path, isNamed }: Target): void {
  const { project, log } = loader;
  const summary = loader.recordOf(path)?.summary;
  if (isNamed && summary?.isUnread && project.linter.profileFor(path).readsAll) {
    log.note(file, 'there is no reader for its kind, so its words were checked as plain text, without fixes');
  }
  for (const { line, message } of summary?.notices ?? []) log.note(`${file}:${line}`, message);
}

/** A check that fails mostly does so in the same way on many files, so each failure is named once. */
function logErrors(loader: ProjectLoader, targets: readonly Target[]): void {
  const files = new Map<string, string[]>();
  for (const { file, path } of targets) {
    for (const error of loader.recordOf(path)?.summary.errors ?? [])
      if (!files.get(error)?.push(file)) files.set(error, [file]);
  }
  for (const [error, [first, ...others]] of files)
    loader.log.fail(first, others.length > 0 ? `${error} (and on ${others.length} more)` : error);
}

/** `paths` are those that the user gave. */
export async function loadTargets(
  loader: ProjectLoader,
  paths: readonly string[],
  changes: Chosen,
  options: TargetOptions & { loadsAll?: boolean; onlyReports?: boolean },
): Promise<void> {
  const { project, workspace, log } = loader;
  const { targets } = changes;
  await loader.load(targets);
  const isEmpty = paths.length > 0 && !changes.repository && !targets.some((each) => loader.recordOf(each.path));
  // Named files that are excluded or binary have their own notices.
  if (isEmpty && log.errors.length === 0 && !paths.every(isFile) && !options.content) {
    log.notices.push("no files were checked: all are ignored, excluded, binary, or not the project's own");
  }
  const hasAll = !changes.repository && !options.content && paths.includes(project.root);
  // In a linked worktree, a commit message lies outside the project that it speaks of.
  const needsAll = ({ path: key }: Target): boolean =>
    (!isOutside(key) || key.includes('/.git/')) && loader.seen.has(key) && workspace.needsProject(key);
  if (!workspace.isDetached) {
    if (!hasAll && (options.loadsAll || targets.some(needsAll))) await loader.loadRest(options.onlyReports === true);
    else if (hasAll || targets.some((target) => workspace.needsProject(target.path))) loader.dropUnread(hasAll);
  }
  logErrors(loader, targets);
  for (const target of targets) logNotices(loader, target);
}
