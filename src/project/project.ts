// /src/project/project.ts
//
// See /LICENSE for Copyright information

import { realpathSync } from 'node:fs';
import path from 'node:path';
import { ConfigResolver, type LinterSetupOptions, type ResolvedConfig } from '../settings/disk/config-resolver.js';
import { loadSettingsFile, withExtended } from '../settings/disk/extends.js';
import { chooseSettingsFile, nestedFoldersOf, readingWith, readOuterLayers } from '../settings/disk/layers.js';
import { editorConfigsOf } from '../settings/disk/line-ends.js';
import { type ScriptOptions, ScriptPolicy } from '../settings/disk/script-policy.js';
import type { Reads } from '../settings/disk/script-reads.js';
import { findSettingsFile, folderOf } from '../settings/disk/settings-places.js';
import { rulesOf } from '../settings/original.js';
import { type Settings, withFlags } from '../settings/settings.js';
import { ancestorsOf } from './files/io.js';
import type { Log } from './files/log.js';
import type { Walk } from './files/walk.js';
import { gitTopOf } from './git/command.js';
import type { Listing, SurveyUse } from './listing.js';
import { listProject, UNLISTED } from './listing.js';

export interface ProjectOptions extends LinterSetupOptions, ScriptOptions {
  /** A settings file, settings that are already validated, or false for none. Otherwise one is searched. */
  config?: string | Settings | false;
}

export interface Project extends ResolvedConfig {
  root: string;
  settingsFile: string | undefined;
  /** The walk from the root that found the layers. The first to need one takes it. */
  walk: Walk | undefined;
  /** What that walk found, or the survey that stood in for it. */
  listing: Listing;
  scripts: ScriptPolicy;
  /** The files that the settings were read from. */
  inputs: ReadonlySet<string>;
  /** What the checks of its scripts have read so far. */
  reads: Reads;
  resolver: ConfigResolver;
}

export function findRoot(cwd: string, options: ProjectOptions): Pick<Project, 'root' | 'settingsFile'> {
  const { config } = options;
  const { findsProject } = rulesOf(options);
  const nearest = config === false ? undefined : findSettingsFile(findsProject ? ancestorsOf(cwd) : [cwd]);
  const settingsFile = typeof config === 'string' ? path.resolve(cwd, config) : config ? undefined : nearest;
  // A named settings file marks the root only if it lies on the way up. It may be shared between projects.
  const marker = [settingsFile, nearest].find((file) => file && ancestorsOf(cwd).includes(folderOf(file)));
  return { root: !findsProject ? cwd : marker ? folderOf(marker) : (gitTopOf(cwd) ?? cwd), settingsFile };
}

/** Finds the root from the log's current folder, and loads the settings and all that they name. */
export async function openProject(options: ProjectOptions, log: Log, surveyUse?: SurveyUse): Promise<Project> {
  const { config, flags = {} } = options;
  const { findsProject, preset } = rulesOf(options);
  const { root, settingsFile } = findRoot(realpathSync.native(log.cwd), options);
  if (settingsFile && config === undefined) chooseSettingsFile(root, log);
  const scripts = new ScriptPolicy(root, options, log);
  const [inputs, reads] = [new Set<string>(), new Map<string, string>()];
  const context = { root, readsSettings: config === undefined, scripts, inputs, reads, bases: new Map(), log };
  const reading = readingWith(config || !settingsFile ? scripts.forNamed() : scripts.forFound(settingsFile), context);
  const stored = settingsFile
    ? await loadSettingsFile(settingsFile, reading)
    : await withExtended(typeof config === 'object' ? config : {}, [path.join(root, 'settings')], reading);
  const settings = withFlags(preset ? { ...stored, preset } : stored, flags);
  if (flags.exclude) settings.exclude = [...(settings.exclude ?? []), ...flags.exclude];
  const { walk, listing } = findsProject ? listProject(root, surveyUse) : UNLISTED;
  const outer = findsProject ? await readOuterLayers(context) : [];
  const nestedFolders = nestedFoldersOf(root, listing.configFiles);
  const editorConfigs = findsProject ? editorConfigsOf(root, listing.configFiles) : undefined;
  const resolver = new ConfigResolver(
    { settingsFile, settings, outer, nestedFolders, editorConfigs },
    options,
    context,
  );
  return { root, settingsFile, walk, listing, scripts, inputs, reads, resolver, ...(await resolver.resolve([])) };
}

/** The project with the deferred settings that hold for some files, which are about to be checked. Paths start at the root. */
export async function withSettingsFor(project: Project, paths: readonly string[]): Promise<Project> {
  if (!paths.some((file) => isDeferred(project, file))) return project;
  return { ...project, ...(await project.resolver.resolve(paths)) };
}

export function isDeferred({ deferred }: Project, file: string): boolean {
  return deferred.some((folder) => file.startsWith(folder));
}
