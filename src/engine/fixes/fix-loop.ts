// /src/engine/fixes/fix-loop.ts
//
// See /LICENSE for Copyright information

import { comparePositions, Document } from '../../text/document.js';
import { applyEdits } from '../../text/edits.js';
import { groupBy } from '../../text/lines.js';
import type { Finding, Selection } from '../finding.js';
import { mends, pathsOf, type Rename } from '../renames/rename.js';
import type { Workspace } from '../workspace.js';
import { compatibleFixes } from './compatible.js';

/** Fixes that overlap need a pass each. The cap stops fixes that feed each other. */
const MAX_PASSES = 10;
/** Those may also multiply the text in each pass. */
const MAX_GROWTH = { factor: 16, characters: 2 ** 20 };

export interface Repair {
  source: string;
  /** Each at the place where it was first seen. */
  fixed: Finding[];
  /** The checks whose fixes were not made, because they would never end. */
  endless?: string[];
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

/** One file on its way through the passes. */
class Progress {
  draft: Draft;
  private passes: { length: number; checks: string[] }[] = [];

  constructor(private readonly start: Draft) {
    this.draft = structuredClone(start);
  }

  /** Gives whether the text has changed. */
  advance(findings: readonly Finding[]): boolean {
    const { draft, passes } = this;
    const { source, endless = [] } = draft;
    const fixable = findings.filter(({ check }) => !endless.includes(check));
    if (fixable.length === 0) return false;
    const length = fixable.reduce((sum, { fix }) => sum + (fix?.text.length ?? 0), source.length);
    const isHuge = passes.length > 1 && length > this.start.source.length * MAX_GROWTH.factor + MAX_GROWTH.characters;
    if (passes.length < MAX_PASSES && !isHuge) {
      passes.push({ length: source.length, checks: fixable.map(({ check }) => check) });
      applyPass(draft, fixable);
      return draft.source !== source;
    }
    const late = passes.slice(passes.length >> 1);
    // A text that still shrinks will come to an end, in another run.
    if (source.length < Math.min(...late.map((pass) => pass.length))) return false;
    const checks = [
      ...new Set([...endless, ...late.flatMap((pass) => pass.checks), ...fixable.map(({ check }) => check)]),
    ];
    [this.draft, this.passes] = [{ ...structuredClone(this.start), endless: checks }, []];
    return true;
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
  drafts: ReadonlyMap<string, Draft> = new Map(),
): Map<string, Repair> {
  const all = new Map([...drafts].map(([path, draft]) => [path, new Progress(draft)]));
  for (let isChanging = true; isChanging; ) {
    const edited: [path: string, source: string][] = [];
    for (const path of paths) {
      if (!workspace.findingsIn(path).some(({ fix }) => fix)) continue;
      const source = all.get(path)?.draft.source ?? read(path);
      if (source === undefined) continue;
      const fixable = select(path, workspace.findingsIn(path), () => source).filter(({ fix }) => fix);
      if (fixable.length === 0) continue;
      const progress = all.get(path) ?? new Progress({ source, fixed: [], deferred: new Map() });
      all.set(path, progress);
      if (progress.advance(compatibleFixes(fixable, new Document(path, source), workspace)))
        edited.push([path, progress.draft.source]);
    }
    for (const [path, source] of edited) workspace.update(path, source);
    isChanging = edited.length > 0;
  }
  for (const { draft } of all.values()) draft.fixed.sort(comparePositions);
  return new Map([...all].map(([path, { draft }]) => [path, draft]));
}
