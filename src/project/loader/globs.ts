// /src/project/loader/globs.ts
//
// Expands the globs that no shell has, as on Windows or in quotes.
//
// See /LICENSE for Copyright information

import { existsSync, statSync } from 'node:fs';
import path from 'node:path';
import picomatch from 'picomatch';
import { withLiteralMarks } from '../../settings/globs.js';
import { InputError } from '../../text/errors.js';
import { relativePath, resolveIn } from '../files/io.js';
import type { Log } from '../files/log.js';
import { walk } from '../files/walk.js';
import type { Project } from '../project.js';
import { isSkippedByWalk, toTarget, withoutSkipped } from './targets.js';

/** Gives the files that a walk would check, and that match or lie in a folder which does. */
function filesMatching(glob: string, project: Project, log: Log): string[] {
  const { base, glob: rest, negated } = picomatch.scan(withLiteralMarks(glob).replace(/\/$/, '/*'));
  if (negated) throw new InputError(`${glob}: a path cannot start with "!"; use --exclude to skip files`);
  const folder = resolveIn(project.root, path.resolve(log.cwd, base.replace(/\\(.)/g, '$1')));
  if (rest === '' || !statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return [];
  const matches = picomatch([rest, `${rest}/**`], { dot: true, nocase: process.platform === 'win32' });
  const files = walk(folder, project.root, (file, error) => log.fail(file, error));
  const targets = files.flatMap(
    (file) => (matches(relativePath(folder, file)) && toTarget(project, file, false)) || [],
  );
  return (isSkippedByWalk(project.root, folder) ? targets : withoutSkipped(project.root, targets)).map(
    ({ file }) => file,
  );
}

/** A name that exists is never a glob. One that matches nothing stays, and is named as missing. */
export function expandGlobs(names: readonly string[], project: Project, log: Log): string[] {
  return names.flatMap((name) => {
    if (!/^!|[*?[{]/.test(name) || existsSync(path.resolve(log.cwd, name))) return name;
    const files = filesMatching(name.replaceAll(path.sep, '/'), project, log);
    return files.length > 0 ? files : name;
  });
}
