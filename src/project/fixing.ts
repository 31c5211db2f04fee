// /src/project/fixing.ts
//
// See /LICENSE for Copyright information

import { hashOf } from '../../stamps/hash.js';
import { fixUntilStable, type Repair } from '../engine/fixes/fix-loop.js';
import { type Decoded, decode, encode } from '../text/encoding.js';
import type { FileFindings, Run } from './run.js';
import type { Rewrite } from './writing/replace.js';
import { saveRewrites } from './writing/save.js';

export interface PlannedFix extends Rewrite, Repair {
  path: string;
  original: string;
}

/** A file as it was when its findings were drawn. */
export interface Snapshot extends Decoded {
  bytes: Uint8Array;
}

/** Reads a target again. Gives nothing, and names the file, if its findings no longer fit its content. */
export function snapshotOf(run: Run, path: string): Snapshot | undefined {
  const { log } = run.loader;
  const target = run.targets.get(path);
  if (!target) return undefined;
  const bytes = run.bytesOf(target.file);
  const decoded = bytes && hashOf(bytes) === run.loader.hashOf(path) ? decode(bytes) : undefined;
  if (bytes && decoded) return { ...decoded, bytes };
  log.note(target.file, 'not fixed, because it changed after it was read');
  return undefined;
}

/** Works out every fix in memory. Nothing is written. */
export function planFixes(run: Run): PlannedFix[] {
  const { workspace, log } = run.loader;
  const snapshots = new Map<string, Snapshot | undefined>();
  const read = (path: string): string | undefined => {
    if (!snapshots.has(path)) snapshots.set(path, snapshotOf(run, path));
    return snapshots.get(path)?.text;
  };
  return [
    ...fixUntilStable(
      workspace,
      [...run.targets.keys()].filter((path) => run.loader.recordOf(path)),
      read,
      run.select,
    ),
  ].flatMap(([path, repair]) => {
    const [snapshot, target] = [snapshots.get(path), run.targets.get(path)];
    if (!snapshot || !target) return [];
    const after = encode({ text: repair.source, encoding: snapshot.encoding });
    if (after) return [{ ...repair, path, file: target.file, original: snapshot.text, before: snapshot.bytes, after }];
    log.note(target.file, 'not fixed, because its encoding cannot hold the new text');
    workspace.update(path, snapshot.text);
    return [];
  });
}

/** Writes the fixes. Gives the findings afterwards, of which the fixed ones are marked. */
export async function applyFixes(run: Run, staged: boolean): Promise<FileFindings[]> {
  const { workspace, project, log } = run.loader;
  const planned = planFixes(run);
  const onDisk = planned.filter(({ path, file }) => {
    const isFromIndex = run.targets.get(path)?.bytes !== undefined;
    if (isFromIndex) log.note(file, 'not fixed, because it has unstaged changes');
    return !isFromIndex;
  });
  const written = await saveRewrites(project.root, onDisk, log);
  for (const { path, file, original } of planned) if (!written.has(file)) workspace.update(path, original);
  try {
    if (staged && written.size > 0) run.changes.repository?.stage([...written]);
  } catch (error) {
    log.fail(project.root, error);
  }
  return run.findings(new Map(planned.filter(({ file }) => written.has(file)).map((fix) => [fix.path, fix])));
}
