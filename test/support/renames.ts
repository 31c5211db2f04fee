// /test/support/renames.ts
//
// See /LICENSE for Copyright information

import { readdirSync, statSync } from 'node:fs';
import { fixFiles } from '../../dist/index.js';
import { Folder } from './folder.js';

export const UNSAFE = ['--fix', '--unsafe-fixes'];

export function treeOf(folder) {
  const names = readdirSync(folder.root, { recursive: true }).filter((name) => !/^\.git(\/|$)/.test(name));
  return Object.fromEntries(
    names.filter((name) => statSync(folder.path(name)).isFile()).map((name) => [name, folder.read(name)]),
  );
}

/** The files with each wrong text replaced, in their contents and in their paths. */
export function corrected(files, pairs) {
  const replaced = (text) => Object.entries(pairs).reduce((sum, pair) => sum.replaceAll(...pair), text);
  return Object.fromEntries(Object.entries(files).map((entry) => entry.map(replaced)));
}

/** Fixes the files in this process, which loads each parser once. Gives them afterwards, with the run's notices. */
export async function renamed(files, settings = undefined) {
  const folder = new Folder(files);
  const { XDG_STATE_HOME: state } = process.env;
  process.env.XDG_STATE_HOME = folder.home;
  try {
    const { notices, errors } = await fixFiles('.', { cwd: folder.root, cache: false, unsafeFixes: true, settings });
    return { tree: treeOf(folder), said: [...errors, ...notices].join('\n') };
  } finally {
    process.env.XDG_STATE_HOME = state ?? '';
  }
}
