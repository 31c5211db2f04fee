// /src/project/project.ts
//
// See /LICENSE for Copyright information

import { realpathSync } from 'node:fs';
import path from 'node:path';
import type { Survey } from '../cache/survey.js';
import { gitTimeOf, isRecent, LARGE_PROJECT, readSurvey } from '../cache/survey.js';
import { ConfigResolver, type LinterSetupOptions, type ResolvedConfig } from '../settings/disk/config-resolver.js';
import { loadSettingsFile, withExtended } from '../settings/disk/extends.js';
import {
  chooseSettingsFile,
  isLayerName,
  nestedFoldersOf,
  readingWith,
  readOuterLayers,
} from '../settings/disk/layers.js';
import { EDITOR_CONFIG, editorConfigsOf } from '../settings/disk/line-ends.js';
import { type ScriptOptions, ScriptPolicy } from '../settings/disk/script-policy.js';
import type { Reads } from '../settings/disk/script-reads.js';
import { findSettingsFile, folderOf, SETTINGS_NAMES } from '../settings/disk/settings-places.js';
import { DICTIONARY_NAME } from '../settings/disk/word-lists.js';
import { rulesOf } from '../settings/original.js';
import { type Settings, withFlags } from '../settings/settings.js';
import { ancestorsOf, isFile, isInside, resolveIn } from './files/io.js';
import type { Log } from './files/log.js';
import { type Walk, walkOnce } from './files/walk.js';
import { gitTopOf } from './git/command.js';

export interface ProjectOptions extends LinterSetupOptions, ScriptOptions {
  /** A settings file, settings that are already validated, or false for none. Otherwise one is searched. */
  config?: string | Settings | false;
}

export interface Listing extends Pick<Survey, 'time' | 'gitTime' | 'configFiles'> {
  isLarge: boolean;
  /** Set if there was no walk. */
  survey?: Survey;
}

/** Lets a survey stand in for the walk. */
export interface SurveyUse {
  folder: string;
  /** The folders above these are looked at in any case. */
  files: readonly string[];
  acceptsOld?: boolean;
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

function isConfigFile(file: string): boolean {
  return isLayerName(file) || file.endsWith(path.sep + EDITOR_CONFIG);
}

function listProject(root: string, use: SurveyUse | undefined): Pick<Project, 'walk' | 'listing'> {
  const survey = use && readSurvey(use.folder, root);
  if (survey && (use.acceptsOld || isRecent(survey, root))) {
    const folders = new Set(use.files.flatMap((file) => ancestorsOf(path.dirname(resolveIn(root, file)))));
    const near = [...folders].filter((folder) => isInside(folder, root)).flatMap(filesIn);
    const configFiles = [...new Set([...survey.configFiles, ...near.filter(isConfigFile)])];
    return { walk: undefined, listing: { ...survey, configFiles, isLarge: true, survey } };
  }
  const [time, gitTime] = [Date.now(), gitTimeOf(root)];
  const walk = walkOnce(root);
  const isLarge = walk.files.length >= LARGE_PROJECT;
  return { walk, listing: { time, gitTime, configFiles: walk.files.filter(isConfigFile), isLarge } };
}

function filesIn(folder: string): string[] {
  return [...SETTINGS_NAMES, DICTIONARY_NAME, EDITOR_CONFIG].map((name) => path.join(folder, name)).filter(isFile);
}

const UNLISTED = { walk: undefined, listing: { time: 0, gitTime: 0, configFiles: [], isLarge: false } };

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
