// /src/engine/fixes/fix-loop.ts
//
// See /LICENSE for Copyright information

import { comparePositions } from '../../text/document.js';
import { applyEdits } from '../../text/edits.js';
import { groupBy } from '../../text/lines.js';
import type { Finding, Selection } from '../finding.js';
import { mends, pathsOf, type Rename } from '../renames/rename.js';
import type { Workspace } from '../workspace.js';

/** Fixes that overlap need a pass each. The cap stops fixes that undo each other. */
const MAX_PASSES = 10;

export interface Repair {
  source: string;
  /** Each at the place where it was first seen. */
  fixed: Finding[];
}

interface Draft extends Repair {
  /** Findings whose fix had to wait, by check and message. */
  deferred: Map<string, Finding[]>;
}

function keyOf({ check, message }: Finding): string {
  return `${check} ${message}`;
}

/** Makes the renames in memory. They come before all other fixes, because they were planned on the text as it was. */
export function repairsFrom(
  renames: readonly Rename[],
  workspace: Workspace,
  read: (path: string) => string | undefined,
  select: Selection,
): Map<string, Draft> {
  const byPath = groupBy(
    renames.flatMap((rename) => pathsOf(rename).map((path) => ({ path, rename }))),
    ({ path }) => path,
  );
  const drafts = new Map<string, Draft>();
  for (const [path, here] of byPath) {
    const before = read(path) ?? '';
    const findings = select(path, workspace.findingsIn(path), () => before);
    const fixed = findings.filter((finding) => here.some(({ rename }) => mends(rename, path, finding)));
    drafts.set(path, {
      source: applyEdits(
        before,
        here.flatMap(({ rename }) => rename.edits.filter((edit) => edit.path === path)),
      ).source,
      fixed: fixed.map((finding) => ({ ...finding, fixed: true })),
      deferred: groupBy(
        findings.filter((finding) => finding.fix && !fixed.includes(finding)),
        keyOf,
      ),
    });
  }
  for (const { from, to } of renames.flatMap(({ moves }) => moves)) workspace.newPaths.set(from, to);
  for (const [path, { source }] of drafts) workspace.update(path, source);
  return drafts;
}

function applyPass(draft: Draft, fixable: readonly Finding[]): void {
  const { source, applied } = applyEdits(
    draft.source,
    fixable.flatMap(({ fix }) => fix ?? []),
  );
  const earlier = draft.deferred;
  for (const queue of earlier.values()) queue.reverse();
  draft.source = source;
  draft.deferred = new Map();
  for (const finding of fixable) {
    const key = keyOf(finding);
    const original = earlier.get(key)?.pop() ?? finding;
    if (finding.fix && applied.has(finding.fix)) draft.fixed.push({ ...original, fixed: true });
    else if (draft.deferred.has(key)) draft.deferred.get(key)?.push(original);
    else draft.deferred.set(key, [original]);
  }
}

/**
 * Fixes files in memory until nothing more is fixable, and leaves their new analysis in the workspace. All
 * files take each pass together, because a fix in one changes the evidence for the others.
 * `read` is called only for a file that has something to fix, and must leave its analysis up to date.
 */
export function fixUntilStable(
  workspace: Workspace,
  paths: readonly string[],
  read: (path: string) => string | undefined,
  select: Selection = (_path, findings) => findings,
  drafts: Map<string, Draft> = new Map(),
): Map<string, Repair> {
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const edited: [string, Draft][] = [];
    for (const path of paths) {
      if (!workspace.findingsIn(path).some(({ fix }) => fix)) continue;
      const source = drafts.get(path)?.source ?? read(path);
      if (source === undefined) continue;
      const fixable = select(path, workspace.findingsIn(path), () => source).filter(({ fix }) => fix);
      if (fixable.length === 0) continue;
      const draft = drafts.get(path) ?? { source, fixed: [], deferred: new Map() };
      applyPass(draft, fixable);
      drafts.set(path, draft);
      if (draft.source !== source) edited.push([path, draft]);
    }
    if (edited.length === 0) break;
    for (const [path, { source }] of edited) workspace.update(path, source);
  }
  for (const { fixed } of drafts.values()) fixed.sort(comparePositions);
  return drafts;
}
