// /src/project/scope/changes.ts
//
// See /LICENSE for Copyright information

import { lstatSync, readFileSync } from 'node:fs';
import { diffArrays } from 'diff';
import type { Selection } from '../../engine/finding.js';
import { decode } from '../../text/encoding.js';
import { isFile, isOutside, relativePath, throughLinks } from '../files/io.js';
import type { Log } from '../files/log.js';
import { isSkippedFolder, isSkippedName } from '../files/skipped.js';
import { gitTopOf } from '../git/command.js';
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

function isSameText(blob: Buffer, file: string): boolean {
  const withLineFeeds = (bytes: Buffer): string => bytes.toString('latin1').replaceAll('\r\n', '\n');
  return isFile(file) && withLineFeeds(blob) === withLineFeeds(readFileSync(file));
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
    const exists = target && lstatSync(file, { throwIfNoEntry: false })?.isFile();
    if (target && !exists && file.includes('\ufffd')) log.fail(file, 'its name is not valid UTF-8');
    return target && (exists || (staged && !file.includes('\ufffd'))) ? [{ ...change, target }] : [];
  });
  const ownTop = gitTopOf(repository.top);
  for (const file of paths) {
    if (!lstatSync(file, { throwIfNoEntry: false }) && !changes.some((change) => change.file === file))
      log.fail(file, 'no such file or directory');
    else if (gitTopOf(file) !== ownTop)
      log.note(file, 'not checked, because it lies outside this repository or in a submodule');
  }
  const olds = repository.contentsOf(changes.map(({ file, oldBlob }) => ({ file, blob: base && oldBlob })));
  const news = repository.contentsOf(
    changes.map(({ file, newBlob }) => ({ file, blob: staged ? newBlob : undefined })),
  );
  const oldContent = new Map(changes.map(({ target }, at) => [target.path, olds[at]]));
  // A file without unstaged work is read from the disk, where it can be fixed. Git's own record of that may be out of date.
  const targets = new Map(
    changes.map(({ target, file }, at) => [
      target.path,
      { ...target, bytes: news[at] && isSameText(news[at], file) ? undefined : news[at] },
    ]),
  );
  const select: Selection = (path, findings, read) => {
    const old = oldContent.get(path);
    if (!old || findings.length === 0) return findings;
    const lines = changedLines(decode(old)?.text ?? '', read() ?? '');
    return findings.filter(({ line, endLine }) => lines.has(line) || lines.has(endLine));
  };
  return { targets: [...targets.values()], select, repository };
}
