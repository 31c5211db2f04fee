// /src/project/listing.ts
//
// Finds the files that configure the folders of a project: by a walk, or from a survey.
//
// See /LICENSE for Copyright information

import path from 'node:path';
import type { Survey } from '../cache/survey.js';
import { gitTimeOf, isRecent, LARGE_PROJECT, readSurvey } from '../cache/survey.js';
import { isLayerName } from '../settings/disk/layers.js';
import { EDITOR_CONFIG } from '../settings/disk/line-ends.js';
import { DICTIONARY_NAME } from '../settings/disk/word-lists.js';
import { SETTINGS_NAMES } from '../text/settings-names.js';
import { ancestorsOf, isFile, isInside, resolveIn } from './files/io.js';
import type { Walk } from './files/walk.js';
import { walkOnce } from './files/walk.js';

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

function isConfigFile(file: string): boolean {
  return isLayerName(file) || file.endsWith(path.sep + EDITOR_CONFIG);
}

export function listProject(root: string, use: SurveyUse | undefined): { walk: Walk | undefined; listing: Listing } {
  const survey = use && readSurvey(use.folder, root);
  if (survey && (use.acceptsOld || isRecent(survey, root))) {
    const configFiles = [...new Set([...survey.configFiles, ...configFilesAbove(use.files, root)])];
    return { walk: undefined, listing: { ...survey, configFiles, isLarge: true, survey } };
  }
  const [time, gitTime] = [Date.now(), gitTimeOf(root)];
  const walk = walkOnce(root);
  const isLarge = walk.files.length >= LARGE_PROJECT;
  return { walk, listing: { time, gitTime, configFiles: walk.files.filter(isConfigFile), isLarge } };
}

/** Of the folders from the root down to some files. */
export function configFilesAbove(files: readonly string[], root: string): string[] {
  const folders = new Set(files.flatMap((file) => ancestorsOf(path.dirname(resolveIn(root, file)))));
  const names = [...SETTINGS_NAMES, DICTIONARY_NAME, EDITOR_CONFIG];
  return [...folders]
    .flatMap((folder) => (isInside(folder, root) ? names.map((name) => path.join(folder, name)) : []))
    .filter(isFile);
}

export const UNLISTED = { walk: undefined, listing: { time: 0, gitTime: 0, configFiles: [], isLarge: false } };
