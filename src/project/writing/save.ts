// /src/project/writing/save.ts
//
// See /LICENSE for Copyright information

import pLimit from 'p-limit';
import { causeOf } from '../files/io.js';
import type { Log } from '../files/log.js';
import { applyRewrite, assertApplicable, LeftAlone, type Rewrite } from './replace.js';
import { recordForUndo } from './undo.js';

const MAX_OPEN_FILES = 8;

/** The one way in which users' files change. Gives the files that were written; the log names the rest. */
export async function saveRewrites(root: string, rewrites: readonly Rewrite[], log: Log): Promise<Set<string>> {
  const report = (file: string, error: unknown): void => {
    if (error instanceof LeftAlone) log.note(file, `not fixed, because ${error.message}`);
    else log.fail(file, `not fixed: ${causeOf(error)}`);
  };
  // A run that can write nothing must not replace the record of the last one that did.
  const possible = rewrites.filter((rewrite) => {
    try {
      assertApplicable(rewrite);
      return true;
    } catch (error) {
      report(rewrite.file, error);
      return false;
    }
  });
  const written = new Set<string>();
  if (possible.length === 0) return written;
  await recordForUndo(root, possible);
  await pLimit(MAX_OPEN_FILES).map(possible, (rewrite) =>
    applyRewrite(rewrite).then(
      () => written.add(rewrite.file),
      (error: unknown) => report(rewrite.file, error),
    ),
  );
  return written;
}
