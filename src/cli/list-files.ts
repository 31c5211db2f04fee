// /src/cli/list-files.ts
//
// The output of `--list-files`.
//
// See /LICENSE for Copyright information

import { statSync } from 'node:fs';
import { relativePath } from '../project/files/io.js';
import { walk } from '../project/files/walk.js';
import type { Run } from '../project/run.js';
import { printable } from '../report/report.js';
import { compareText } from '../text/lines.js';

/** The run's own walk keeps no record of what it passes over, so this walks again. */
function skippedOnTheWay({ loader: { project }, paths, changes }: Run): Map<string, string> {
  const skipped = new Map<string, string>();
  for (const given of paths) {
    const isFolder = statSync(given, { throwIfNoEntry: false })?.isDirectory();
    if (isFolder && changes.repository) continue;
    const files = isFolder
      ? walk(
          given,
          project.root,
          () => undefined,
          (file, reason) => skipped.set(file, reason),
        )
      : [given];
    for (const file of files)
      if (project.linter.isExcluded(relativePath(project.root, file))) skipped.set(file, 'it is excluded');
  }
  return skipped;
}

export function* listFiles(run: Run): Generator<string> {
  const { loader } = run;
  const reasons = new Map<string, string | undefined>(skippedOnTheWay(run));
  for (const { file, path } of run.targets.values())
    reasons.set(file, loader.recordOf(path) ? undefined : (loader.skipped.get(path) ?? 'it could not be read'));
  for (const [file, reason] of [...reasons].sort(([a], [b]) => compareText(a, b))) {
    const name = loader.log.nameOf(file);
    yield `${printable(reason ? `skipped  ${name}, because ${reason}` : `checked  ${name}`)}\n`;
  }
}
