// /src/cache/survey.ts
//
// Records that a large project was loaded whole, so that a check of a few files need not look at all the others.
//
// See /LICENSE for Copyright information

import { readFileSync, rmSync, statSync } from 'node:fs';
import path from 'node:path';
import { gitTopOf } from '../project/git/command.js';
import { shortHashOf } from './stamps/hash.js';
import { indexFileOf, timeOf } from './stamps/store.js';

/** Below this many files, seeing that each is unchanged takes too little time to be worth any doubt. */
export const LARGE_PROJECT = 2000;
const MAX_AGE_MS = 10 * 60_000;
const VERSION = 1;

export interface Survey {
  /** When the walk began. */
  time: number;
  /** With the next, it names the index that holds the words of all files. */
  fingerprint: string;
  indexTime: number;
  gitTime: number;
  /** The files of the walk that may configure their folders. */
  configFiles: string[];
}

function fileOf(folder: string, root: string): string {
  return path.join(folder, `${shortHashOf(root)}.survey`);
}

/** Git writes its index at each checkout, pull, stash and commit. */
export function gitTimeOf(root: string): number {
  const entry = path.join(gitTopOf(root) ?? root, '.git');
  try {
    const linked = statSync(entry).isFile() ? readFileSync(entry, 'utf8').replace('gitdir:', '').trim() : '.git';
    return statSync(path.resolve(path.dirname(entry), linked, 'index')).mtimeMs;
  } catch {
    return 0;
  }
}

/** Gives nothing unless the index is still as the survey left it. */
export function readSurvey(folder: string, root: string): Survey | undefined {
  try {
    const survey: Survey & { version: number } = JSON.parse(readFileSync(fileOf(folder, root), 'utf8'));
    const isSound = survey.version === VERSION && survey.configFiles.every((file) => file.startsWith(root));
    return isSound && survey.indexTime === timeOf(indexFileOf(folder, root, survey.fingerprint)) ? survey : undefined;
  } catch {
    return undefined;
  }
}

export function isRecent({ time, gitTime }: Survey, root: string): boolean {
  return Math.abs(Date.now() - time) < MAX_AGE_MS && gitTime === gitTimeOf(root);
}

export async function writeSurvey(folder: string, root: string, survey: Survey): Promise<void> {
  const { default: writeFileAtomic } = await import('write-file-atomic');
  await writeFileAtomic(fileOf(folder, root), JSON.stringify({ version: VERSION, ...survey }), { fsync: false });
}

export function removeSurvey(folder: string, root: string): void {
  rmSync(fileOf(folder, root), { force: true });
}
