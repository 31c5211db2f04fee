// /src/project/loader/targets.ts
//
// See /LICENSE for Copyright information

import { existsSync, statSync } from 'node:fs';
import path from 'node:path';
import { reasonToSkip } from '../../engine/fixes/applicability.js';
import { FileAttributesReader } from '../../ownership/disk/file-attributes.js';
import { reasonFromPath } from '../../ownership/file-kinds.js';
import { compareText } from '../../text/lines.js';
import { ancestorsOf, isOutside, onDisk, relativePath, resolveIn } from '../files/io.js';
import { Log } from '../files/log.js';
import { BASELINE_NAME } from '../files/skipped.js';
import { walk } from '../files/walk.js';
import { gitTopOf } from '../git/command.js';
import type { Project } from '../project.js';

export interface Target {
  file: string;
  /** From the project root, with forward slashes. */
  path: string;
  /** A file that the user named is checked even if a walk would skip it. */
  isNamed: boolean;
  /** Set in a named folder that a walk would skip. Its files are checked too. */
  isInNamedFolder?: boolean;
  /** Content that stands in for the file's, from standard input, git's index or an editor. */
  bytes?: Uint8Array;
}

/** Gives nothing for a file that is excluded. The baseline always is: it would vouch for its typos. */
export function toTarget(
  { root, linter }: Project,
  file: string,
  isNamed: boolean,
  isInNamedFolder = false,
): Target | undefined {
  const relative = relativePath(root, file);
  return linter.isExcluded(relative) || relative.endsWith(BASELINE_NAME)
    ? undefined
    : { file, path: relative, isNamed, isInNamedFolder };
}

export function resolvePaths({ root }: Project, names: readonly string[], cwd: string): string[] {
  return names.map((name) => resolveIn(root, path.resolve(cwd, name)));
}

export function isSkippedByWalk(root: string, folder: string): boolean {
  if (folder === root) return false;
  const reason = reasonFromPath(`${relativePath(root, folder)}/`);
  const [attributes] = new FileAttributesReader(root).of([{ file: path.join(folder, 'any'), isNamed: false }]);
  return reasonToSkip(reason ? [reason] : [], attributes) !== undefined;
}

/** The files that an absolute path stands for, in the order of the walk. */
function targetsAt(project: Project, given: string, log: Log): Target[] {
  const targets: Target[] = [];
  const add = (file: string, isNamed: boolean, isInNamedFolder?: boolean): void => {
    const target = toTarget(project, file, isNamed, isInNamedFolder);
    if (target) targets.push(target);
  };
  const fail = (file: string, error: unknown): void => {
    if (toTarget(project, file, false)) log.fail(file, error);
  };
  try {
    const stats = statSync(onDisk(given));
    if (stats.isDirectory()) {
      const isSkipped = isSkippedByWalk(project.root, given);
      const kept = given === project.root ? project.walk : undefined;
      if (kept) project.walk = undefined;
      for (const failure of kept?.failures ?? []) fail(...failure);
      for (const file of kept?.files ?? walk(given, project.root, fail)) add(file, false, isSkipped);
    } else if (stats.isFile()) add(given, true);
    else fail(given, 'it is not a regular file');
  } catch (error) {
    fail(given, error);
  }
  return targets;
}

/** A file that was named stays so. */
function eachOnce(all: readonly Target[]): Target[] {
  const targets = new Map<string, Target>();
  for (const target of all) if (!targets.get(target.path)?.isNamed) targets.set(target.path, target);
  return [...targets.values()];
}

/** The files that some absolute paths stand for, each once, sorted by path. */
export function findTargets(project: Project, paths: readonly string[], log: Log): Target[] {
  const lists = paths.map((given) => targetsAt(project, given, log));
  return (lists.length === 1 ? lists[0] : eachOnce(lists.flat())).sort((a, b) => compareText(a.path, b.path));
}

/**
 * The same for a hook, whose runner names files that the user did not choose: each is checked just if a walk would check
 * it. Only what no walk reaches counts as named, such as a commit message.
 */
export function findHookTargets(project: Project, paths: readonly string[], log: Log): Target[] {
  const top = gitTopOf(log.cwd);
  const start = top && ancestorsOf(top).includes(project.root) ? top : project.root;
  const isBeyondWalk = (given: string): boolean => {
    const relative = relativePath(start, given);
    return isOutside(relative) || relative.split('/').includes('.git') || !existsSync(given);
  };
  const named = findTargets(project, paths.filter(isBeyondWalk), log);
  const wanted = new Set(paths.filter((given) => !isBeyondWalk(given)));
  const folders = [...wanted].filter((given) => statSync(given).isDirectory()).map((each) => path.join(each, path.sep));
  // The walk stays with the project, which needs it again for the evidence.
  const all = wanted.size > 0 ? targetsAt({ ...project }, start, new Log(log.cwd)) : [];
  const walked = all.filter(({ file }) => wanted.has(file) || folders.some((folder) => file.startsWith(folder)));
  return [...named, ...walked].sort((a, b) => compareText(a.path, b.path));
}

/** The targets that neither their paths nor their surroundings rule out. */
export function withoutSkipped(root: string, targets: readonly Target[]): Target[] {
  const allAttributes = new FileAttributesReader(root).of(targets);
  return targets.filter((target, at) => {
    const reason = reasonFromPath(target.path);
    return reasonToSkip(reason ? [reason] : [], allAttributes[at]) === undefined;
  });
}
