// /src/project/loader/choose-targets.ts
//
// Decides which files a run checks: those given, the changed ones, or what a hook passes.
//
// See /LICENSE for Copyright information

import { existsSync } from 'node:fs';
import type { Log } from '../files/log.js';
import { isDeferred, type Project, withSettingsFor } from '../project.js';
import type { Changes } from '../scope/changes.js';
import { findHookTargets, findTargets, type Target, toTarget, withoutSkipped } from './targets.js';

export interface TargetOptions {
  since?: string;
  staged?: boolean;
  /** Set where a hook's runner gave the paths. They are checked just as a walk would check them. */
  isHook?: boolean;
  /** Stands in for the content of the one path. */
  content?: Uint8Array;
}

/** The files to check, and in a run on changes what git says of them. */
export type Chosen = Partial<Changes> & { targets: Target[] };

async function listTargets(project: Project, paths: string[], options: TargetOptions, log: Log): Promise<Chosen> {
  const { content, since, staged = false } = options;
  if (content) {
    const target = toTarget(project, paths[0], true);
    return { targets: target ? [{ ...target, bytes: content }] : [] };
  }
  const find = options.isHook ? findHookTargets : findTargets;
  if (since === undefined && !staged) return { targets: find(project, paths, log) };
  const changes = (await import('../scope/changes.js')).findChanges(project, paths, since, staged, log);
  if (!options.isHook) return changes;
  const walked = new Map(find(project, paths.filter(existsSync), log).map((target) => [target.path, target]));
  const targets = changes.targets.flatMap(({ path: key, bytes }) => {
    const target = walked.get(key);
    return target ? [{ ...target, bytes }] : [];
  });
  return { ...changes, targets };
}

/** Only the targets tell which folders' scripts may run, and those may exclude some of the targets in turn. */
async function withDeferredSettings(opened: Project, chosen: Chosen): Promise<[Project, Chosen]> {
  if (opened.deferred.length === 0) return [opened, chosen];
  const waiting = chosen.targets.filter((target) => isDeferred(opened, target.path));
  const checked = withoutSkipped(opened.root, waiting).map((target) => target.path);
  const project = await withSettingsFor(opened, checked);
  return [project, { ...chosen, targets: chosen.targets.filter((target) => !project.linter.isExcluded(target.path)) }];
}

/** `paths` are absolute. Gives the project too, to which the settings of the targets' folders have been added. */
export async function chooseTargets(
  project: Project,
  paths: string[],
  options: TargetOptions,
  log: Log,
): Promise<[Project, Chosen]> {
  return withDeferredSettings(project, await listTargets(project, paths, options, log));
}
