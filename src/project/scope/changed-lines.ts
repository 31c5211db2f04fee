// /src/project/scope/changed-lines.ts
//
// See /LICENSE for Copyright information

import { diffArrays } from 'diff';
import type { Selection } from '../../engine/finding.js';
import { decode } from '../../text/encoding.js';
import { withLineFeeds } from '../../text/lines.js';
import type { Log } from '../files/log.js';
import type { Repository } from '../git/repository.js';

/** Past this many edits a diff takes long, and comparing the lines as sets is close enough. */
const MAX_EDITS = 2000;

function linesOf(source: string): string[] {
  return withLineFeeds(source).split(/(?<=\n)/);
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

/**
 * Keeps the findings on lines that the old version of their file lacks. A filter may be slow or fail, so only the old
 * versions of files with findings are read. Those of the `likely` paths are fetched from git together.
 */
export function selectChangedLines(
  oldVersions: ReadonlyMap<string, { file: string; id: string }>,
  likely: readonly string[],
  repository: Repository,
  log: Log,
): Selection {
  const batch = likely.flatMap((path) => oldVersions.get(path) ?? []);
  const blobs = new Map(repository.blobsOf(batch).map((blob, at) => [batch[at], blob]));
  const oldTexts = new Map<string, string | undefined>();
  const readOld = (version: { file: string; id: string }): string | undefined => {
    try {
      const content = (blobs.get(version) ?? repository.blobsOf([version])[0]).checkOut();
      if (content) return decode(content)?.text ?? '';
      log.note(version.file, 'not checked, because Git LFS has not downloaded the version to compare it with');
    } catch (error) {
      log.fail(version.file, error);
    }
    return undefined;
  };
  return (path, findings, read) => {
    const version = oldVersions.get(path);
    if (!version || findings.length === 0) return findings;
    if (!oldTexts.has(path)) oldTexts.set(path, readOld(version));
    const old = oldTexts.get(path);
    if (old === undefined) return [];
    const lines = changedLines(old, read() ?? '');
    return findings.filter(({ line, endLine }) => lines.has(line) || lines.has(endLine));
  };
}
