// /test/support/engine.ts
//
// See /LICENSE for Copyright information

import path from 'node:path';
import { fixUntilStable } from '../../src/engine/fixes/fix-loop.js';
import { Linter } from '../../src/engine/linter.js';
import { Workspace } from '../../src/engine/workspace.js';
import { readDictionaryAt } from '../../src/project/files/installation.js';

const compiled = readDictionaryAt(path.join(import.meta.dirname, '../../dist/dictionary.js'));
export const NOTICE = 'See /LICENCE.md for Copyright information';
export const YEAR = 2031;

export const lines = (...rows) => rows.map((row) => `${row}\n`).join('');
export const only = (...whitelist) => ({ whitelist });
export const STRICT = { whitelist: ['file/spelling_error'], spelling: { strict: true } };

export function workspaceOf(files, settings = {}, setup = {}) {
  const base = { settings, words: [], wordLists: new Map(), dictionaries: new Map(), year: YEAR, reportUnused: false };
  const workspace = new Workspace(new Linter({ ...base, ...setup }, { dictionary: () => compiled }));
  for (const [path, text] of Object.entries(files)) workspace.update(path, text);
  return workspace;
}

/** The findings of the first file. The others are evidence. */
export function findingsOf(files, settings = {}, setup = {}) {
  return workspaceOf(files, settings, setup).findingsIn(Object.keys(files)[0]);
}

export const wordsIn = (path, text, settings = {}) => findingsOf({ [path]: text }, settings).map(({ word }) => word);

export const placesIn = (path, text, settings = {}, setup = {}) =>
  findingsOf({ [path]: text }, settings, setup).map(({ line, check }) => `${line} ${check.split('/')[1]}`);

export function fixed(path, text, settings = {}, others = {}) {
  const workspace = workspaceOf({ [path]: text, ...others }, settings);
  return fixUntilStable(workspace, [path], () => text).get(path)?.source ?? text;
}
