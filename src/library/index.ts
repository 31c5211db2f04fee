// /src/library/index.ts
//
// The entry for Node.
//
// See /LICENSE for Copyright information

import { realpathSync } from 'node:fs';
import { toPublic } from '../engine/finding.js';
import { Log } from '../project/files/log.js';
import { applyFixes, findingsWithRenames } from '../project/fixing.js';
import { expandGlobs } from '../project/loader/globs.js';
import { openProject } from '../project/project.js';
import { Run } from '../project/run.js';
import { noticesOn } from '../settings/notices.js';
import { validateSettings } from '../settings/validate.js';
import { nearestOrAll } from '../text/distance.js';
import { InputError } from '../text/errors.js';
import type { CustomCheck, Finding, Settings } from './types.js';

export * from './text.js';

export interface FileOptions {
  /** Where paths start, and where the search for the project's root does. The default is the current folder. */
  cwd?: string;
  /** Used in place of the project's settings file. */
  settings?: Settings;
  checks?: readonly CustomCheck[];
  /** Whether to use stamps. They are never used with checks of your own, whose code they cannot follow. */
  cache?: boolean;
  /** False runs no settings script. Those that are skipped are named in `notices`. */
  scripts?: boolean;
  /** As `--unsafe-fixes`. `fixFiles` then makes the unsafe fixes and the renames too, and `lintFiles` offers them. */
  unsafeFixes?: boolean;
  /** As `--since`: only the lines that changed since the merge base with this commit count. */
  since?: string;
  /** As `--staged`. */
  staged?: boolean;
}

const OPTION_NAMES: readonly string[] = [
  'cwd',
  'settings',
  'checks',
  'cache',
  'scripts',
  'unsafeFixes',
  'since',
  'staged',
] satisfies (keyof FileOptions)[];

export interface FileResults {
  /** Sorted by path, line and column. Paths start at `cwd`. */
  findings: (Finding & { path: string })[];
  /** Files that could not be read or written. The other files were still checked. */
  errors: string[];
  notices: string[];
}

async function run(paths: string | readonly string[], options: FileOptions, fixes: boolean): Promise<FileResults> {
  const names = [paths].flat();
  if (names.some((name) => typeof name !== 'string'))
    throw new InputError('paths: expected a path, or a list of paths');
  const log = new Log(realpathSync.native(options.cwd ?? '.'));
  for (const name of Object.keys(options).filter((each) => !OPTION_NAMES.includes(each)))
    log.notices.push(`there is no option named ${name}; ${nearestOrAll(name, OPTION_NAMES)}`);
  const { checks = [], unsafeFixes = false, since, staged } = options;
  const config = options.settings && validateSettings(options.settings, 'settings');
  for (const notice of noticesOn(config ?? {})) log.notices.push(`settings: ${notice}`);
  const project = await openProject(
    {
      config,
      checks,
      runsScripts: options.scripts,
    },
    log,
  );
  const hasOwnChecks = checks.length > 0 || options.settings?.checks !== undefined;
  const stampFolder = hasOwnChecks || options.cache === false ? false : undefined;
  const started = await Run.start(
    project,
    {
      paths: expandGlobs(names, project, log),
      stampFolder,
      unsafeFixes,
      since,
      staged,
      onlyReports: !fixes && !unsafeFixes,
    },
    log,
  );
  const files = fixes
    ? await applyFixes(started, { staged, renames: unsafeFixes })
    : unsafeFixes
      ? await findingsWithRenames(started)
      : started.findings();
  const findings = files.flatMap(({ file, findings }) =>
    findings.map((finding) => ({ path: log.nameOf(file), ...toPublic(finding) })),
  );
  return { findings, errors: log.errors, notices: log.notices };
}

/** Checks files and folders, as the `polysquare-lint` command does. */
export function lintFiles(paths: string | readonly string[], options: FileOptions = {}): Promise<FileResults> {
  return run(paths, options, false);
}

/** Fixes files and folders, as `--fix` does. `polysquare-lint --undo` takes it back. */
export function fixFiles(paths: string | readonly string[], options: FileOptions = {}): Promise<FileResults> {
  return run(paths, options, true);
}
