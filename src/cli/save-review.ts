// /src/cli/save-review.ts
//
// See /LICENSE for Copyright information

import { describeRename, pathsOf, type Rename } from '../engine/renames/rename.js';
import type { Run } from '../project/run.js';
import { entriesFor } from '../project/scope/baseline.js';
import { withFindingsAccepted } from '../project/writing/baseline.js';
import { withWordsAdded } from '../project/writing/dictionary.js';
import type { Rewrite } from '../project/writing/replace.js';
import { saveRewrites } from '../project/writing/save.js';
import type { Decision, Item, Review } from '../review/review.js';
import { overlap } from '../text/document.js';
import { applyEdits, type Edit } from '../text/edits.js';
import { encode } from '../text/encoding.js';
import { countOf, groupBy } from '../text/lines.js';
import { say } from './output.js';

type Decided = readonly (readonly [Item, Decision])[];

/** A rename must be whole, so it wins over an earlier decision on one of its places. */
function editsIn(path: string, decided: Decided, renames: readonly Rename[]): Edit[] {
  const ofRenames = renames.flatMap(({ edits }) => edits.filter((edit) => edit.path === path));
  const single = decided.flatMap(([item, decision]) =>
    item.path === path && decision.kind === 'edit' ? decision.edit : [],
  );
  return [...ofRenames, ...single.filter((edit) => !ofRenames.some((other) => overlap(edit, other)))];
}

function listRewrites(decided: Decided, renames: readonly Rename[], run: Run): Rewrite[] {
  const { root } = run.loader.project;
  const moved = new Map(renames.flatMap(({ moves }) => moves.map(({ from, to }) => [from, to])));
  const words = decided.flatMap(([, decision]) => (decision.kind === 'allow' ? decision.word : []));
  const dismissed = groupBy(
    decided.flatMap(([item, { kind }]) => (kind === 'dismiss' ? item : [])),
    ({ path }) => path,
  );
  const entries = [...dismissed].flatMap(([path, items]) =>
    entriesFor(
      moved.get(path) ?? path,
      items.map(({ finding }) => finding),
      run.snapshotOf(path)?.text ?? '',
    ),
  );
  return [
    ...(words.length > 0 ? [withWordsAdded(root, words)] : []),
    ...(entries.length > 0 ? [withFindingsAccepted(root, entries)] : []),
  ];
}

/** Writes all that a review has decided, under one undo record. Gives the exit status. */
export async function saveReview(review: Review, run: Run): Promise<number> {
  const { project, log } = run.loader;
  const decided = [...review.decisions];
  const renames = [...new Set(decided.flatMap(([, decision]) => (decision.kind === 'rename' ? decision.rename : [])))];
  const paths = new Set([
    ...decided.flatMap(([{ path }, { kind }]) => (kind === 'edit' ? path : [])),
    ...renames.flatMap(pathsOf),
  ]);
  const fileOf = (path: string): string => run.targets.get(path)?.file ?? path;
  const rewrites = [...paths].flatMap((path): Rewrite[] => {
    const snapshot = run.snapshotOf(path);
    const after =
      snapshot && encode({ ...snapshot, text: applyEdits(snapshot.text, editsIn(path, decided, renames)).source });
    if (after) return [{ file: fileOf(path), before: snapshot.bytes, after }];
    log.note(fileOf(path), 'not changed, because its encoding cannot hold the new text');
    return [];
  });
  const lists = listRewrites(decided, renames, run);
  const written = await saveRewrites(project.root, [...rewrites, ...lists], log, renames);
  const isMade = (rename: Rename): boolean => pathsOf(rename).every((path) => written.has(fileOf(path)));
  for (const rename of renames.filter(isMade)) say(`Renamed ${describeRename(rename)}`);
  const left = review.items.length - decided.filter(([, { kind }]) => kind !== 'leave').length;
  say(`Changed ${countOf(written.size, 'file')}, and left ${countOf(left, 'finding')}.`);
  return left > 0 || written.size < paths.size + lists.length ? 1 : 0;
}
