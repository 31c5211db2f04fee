// /src/project/scope/changes.ts
//
// See /LICENSE for Copyright information

import { lstatSync } from 'node:fs';
import { diffArrays } from 'diff';
import type { Selection } from '../../engine/finding.js';
import { decode } from '../../text/encoding.js';
import { isOutside, relativePath } from '../files/io.js';
import type { Log } from '../files/log.js';
import { isSkippedFolder, isSkippedName } from '../files/skipped.js';
import { Repository } from '../git/repository.js';
import type { Project } from '../setup/project.js';
import { type Target, toTarget } from '../survey/targets.js';

/** Past this many edits a diff takes long, and comparing the lines as sets is close enough. */
const MAX_EDITS = 2000;

export interface Changes {
  targets: Target[];
  select: Selection;
  repository: Repository;
}

function linesOf(source: string): string[] {
  return source.replace(/\r\n?/g, '\n').split(/(?<=\n)/);
}

/** Git's own line numbers would be wrong for UTF-16 and for CR line ends, so the texts are compared here. */
function changedLines(before: string, after: string): Set<number> {
  const [old, current] = [linesOf(before), linesOf(after)];
  const parts = diffArrays(old, current, { maxEditLength: MAX_EDITS });
  const known = new Set(old);
  const isNew = parts
    ? parts.flatMap(({ added, removed, value }) => (removed ? [] : value.map(() => added)))
    : current.map((line) => !known.has(line));
  return new Set(isNew.flatMap((changed, index) => (changed ? [index + 1] : [])));
}

function isWalkable(relative: string): boolean {
  const names = relative.split('/');
  return !isSkippedName(names[names.length - 1]) && !names.slice(0, -1).some(isSkippedFolder);
}

/** The files under `paths` that git sees as changed. With `since`, only their changed lines count. */
export function findChanges(
  project: Project,
  paths: readonly string[],
  since: string | undefined,
  staged: boolean,
  log: Log,
): Changes {
  const repository = new Repository(log.cwd);
  const base = since === undefined ? undefined : repository.mergeBase(since);
  const unstaged = staged ? repository.filesWithUnstagedWork() : new Set<string>();
  const changes = (staged ? repository.stagedChanges(base) : repository.changesSince(base)).flatMap((change) => {
    const { file } = change;
    const isNamed = paths.includes(file);
    const isInside = paths.some(
      (given) => !isOutside(relativePath(given, file)) && isWalkable(relativePath(given, file)),
    );
    const exists = unstaged.has(file) || lstatSync(file, { throwIfNoEntry: false })?.isFile();
    const target = (isNamed || isInside) && exists ? toTarget(project, file, isNamed) : undefined;
    // A file without unstaged work is the same as its blob, and is read from the disk, where it can be fixed.
    return target
      ? [{ target, oldBlob: base && change.oldBlob, newBlob: unstaged.has(file) ? change.newBlob : undefined }]
      : [];
  });
  for (const given of paths) {
    if (!lstatSync(given, { throwIfNoEntry: false }) && !unstaged.has(given))
      log.fail(given, 'no such file or directory');
  }
  const blobs = repository.readBlobs(changes.flatMap(({ oldBlob, newBlob }) => [oldBlob ?? [], newBlob ?? []].flat()));
  const oldContent = new Map(changes.map(({ target, oldBlob }) => [target.path, blobs.get(oldBlob ?? '')]));
  const targets = new Map(
    changes.map(({ target, newBlob }) => [target.path, { ...target, bytes: blobs.get(newBlob ?? '') }]),
  );
  const select: Selection = (path, findings, read) => {
    const old = oldContent.get(path);
    if (!old || findings.length === 0) return findings;
    const lines = changedLines(decode(old)?.text ?? '', read() ?? '');
    return findings.filter(({ line, endLine }) => lines.has(line) || lines.has(endLine));
  };
  return { targets: [...targets.values()], select, repository };
}
