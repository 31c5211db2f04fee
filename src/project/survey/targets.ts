// /src/project/survey/targets.ts
//
// See /LICENSE for Copyright information

import { statSync } from 'node:fs';
import path from 'node:path';
import { reasonToSkip } from '../../engine/grant/grant.js';
import { ownerByPath } from '../../engine/grant/ownership.js';
import { compareText } from '../../text/lines.js';
import { relativePath, resolveIn } from '../files/io.js';
import type { Log } from '../files/log.js';
import { BASELINE_NAME } from '../files/skipped.js';
import { walk } from '../files/walk.js';
import type { Project } from '../setup/project.js';
import { Standings } from './standings.js';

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
export function toTarget({ root, linter }: Project, file: string, isNamed: boolean): Target | undefined {
  const relative = relativePath(root, file);
  return linter.isExcluded(relative) || relative.endsWith(BASELINE_NAME)
    ? undefined
    : { file, path: relative, isNamed };
}

export function resolvePaths({ root }: Project, names: readonly string[], cwd: string): string[] {
  return names.map((name) => resolveIn(root, path.resolve(cwd, name)));
}

function isSkippedByWalk(root: string, folder: string): boolean {
  if (folder === root) return false;
  const owner = ownerByPath(`${relativePath(root, folder)}/`);
  const [standing] = new Standings(root).of([{ file: path.join(folder, 'any'), isNamed: false }]);
  return reasonToSkip(owner ? [owner] : [], standing) !== undefined;
}

/** The files that some absolute paths stand for, each once, sorted by path. */
export function findTargets(project: Project, paths: readonly string[], log: Log): Target[] {
  const targets = new Map<string, Target>();
  const add = (file: string, isNamed: boolean, isInNamedFolder = false): void => {
    const target = toTarget(project, file, isNamed);
    if (target && !targets.get(target.path)?.isNamed) targets.set(target.path, { ...target, isInNamedFolder });
  };
  const fail = (file: string, error: unknown): void => {
    if (toTarget(project, file, false)) log.fail(file, error);
  };
  for (const given of paths) {
    try {
      const stats = statSync(given);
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
  }
  return [...targets.values()].sort((a, b) => compareText(a.path, b.path));
}
