// /src/project/scope/changes.ts
//
// See /LICENSE for Copyright information

import { lstatSync, readFileSync } from 'node:fs';
import type { Selection } from '../../engine/finding.js';
import { isFile, isOutside, onDisk, relativePath, throughLinks } from '../files/io.js';
import type { Log } from '../files/log.js';
import { isSkippedFolder, isSkippedName } from '../files/skipped.js';
import { gitTopOf } from '../git/command.js';
import { type Change, Repository } from '../git/repository.js';
import { startsAsBinary } from '../loader/read-file.js';
import { type Target, toTarget } from '../loader/targets.js';
import type { Project } from '../project.js';
import { selectChangedLines } from './changed-lines.js';

export interface Changes {
  targets: Target[];
  /** `likely` are the paths that have findings so far. */
  selectionFor(likely: readonly string[]): Selection;
  repository: Repository;
}

function isWalkable(relative: string): boolean {
  const names = relative.split('/');
  return !isSkippedName(names[names.length - 1]) && !names.slice(0, -1).some(isSkippedFolder);
}

function isSameText(blob: Buffer, file: string): boolean {
  const withLineFeeds = (bytes: Buffer): string => bytes.toString('latin1').replaceAll('\r\n', '\n');
  return isFile(file) && withLineFeeds(blob) === withLineFeeds(readFileSync(file));
}

/** A file without unstaged work is read from the disk, where it can be fixed. Git's own record of that may be out of date. */
function stagedTargets(changes: readonly (Change & { target: Target })[], repository: Repository, log: Log): Target[] {
  const blobs = repository.blobsOf(changes.map(({ file, newBlob = '' }) => ({ file, id: newBlob })));
  return changes.flatMap(({ target, file }, at) => {
    const { stored, isConverted, checkOut } = blobs[at];
    try {
      // No filter is run for a binary file, nor for one that the checkout itself left as git stores it.
      if (isConverted && isFile(file) && (startsAsBinary(file) || isSameText(stored, file))) return [target];
      const bytes = checkOut();
      if (bytes) return [isSameText(bytes, file) ? target : { ...target, bytes }];
      log.note(file, 'not checked, because Git LFS has not downloaded the staged version');
    } catch (error) {
      log.fail(file, error);
    }
    return [];
  });
}

/** The files under `given` that git sees as changed. With `since`, only their changed lines count. */
export function findChanges(
  project: Project,
  given: readonly string[],
  since: string | undefined,
  staged: boolean,
  log: Log,
): Changes {
  const repository = new Repository(log.cwd);
  const paths = given.map(throughLinks);
  const base = since === undefined ? undefined : repository.mergeBase(since);
  const changes = (staged ? repository.stagedChanges(base) : repository.changesSince(base)).flatMap((change) => {
    const { file } = change;
    const isNamed = paths.includes(file);
    const isInside = paths.some(
      (folder) => !isOutside(relativePath(folder, file)) && isWalkable(relativePath(folder, file)),
    );
    const target = isNamed || isInside ? toTarget(project, file, isNamed) : undefined;
    const exists = target && lstatSync(onDisk(file), { throwIfNoEntry: false })?.isFile();
    return target && (exists || staged) ? [{ ...change, target }] : [];
  });
  const ownTop = gitTopOf(repository.top);
  for (const file of paths) {
    if (!lstatSync(file, { throwIfNoEntry: false }) && !changes.some((change) => change.file === file))
      log.fail(file, 'no such file or directory');
    else if (gitTopOf(file) !== ownTop)
      log.note(file, 'not checked, because it lies outside this repository or in a submodule');
  }
  const oldVersions = new Map(
    changes.flatMap(({ target, oldBlob }) =>
      base && oldBlob ? [[target.path, { file: target.file, id: oldBlob }]] : [],
    ),
  );
  return {
    targets: staged ? stagedTargets(changes, repository, log) : changes.map(({ target }) => target),
    selectionFor: (likely) => selectChangedLines(oldVersions, likely, repository, log),
    repository,
  };
}
