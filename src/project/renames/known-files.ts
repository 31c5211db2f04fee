// /src/project/renames/known-files.ts
//
// See /LICENSE for Copyright information

import { existsSync, statSync } from 'node:fs';
import path from 'node:path';
import { walk } from '../files/walk.js';
import { askGit, gitTopOf } from '../git/command.js';

export interface KnownFiles {
  files: string[];
  /** The files and folders that exist and could not be looked at. */
  unseen: string[];
}

function listedByGit(top: string, known: KnownFiles): boolean {
  const rows = askGit(top, [
    'ls-files',
    '-z',
    '-t',
    '--cached',
    '--others',
    '--exclude-standard',
    '--exclude=node_modules',
  ]);
  for (const row of new Set(rows)) {
    const file = path.resolve(top, row.slice(2));
    // A sparse checkout lacks files that the project still has.
    if (row[0] === 'S' && !existsSync(file)) known.unseen.push(file);
    else if (!existsSync(`${file}/.git`) || !listedByGit(file, known)) known.files.push(file);
  }
  return rows !== undefined;
}

/** Every file that git tracks or does not ignore, in the whole repository and its submodules. Some may be deleted. */
export function knownFilesAround(root: string): KnownFiles {
  const known: KnownFiles = { files: [], unseen: [] };
  const top = gitTopOf(root);
  if (top && listedByGit(top, known) && known.files.some((file) => file.startsWith(root + path.sep))) return known;
  const skipped: string[] = [];
  const unseen: string[] = [];
  const files = walk(
    root,
    root,
    (file) => unseen.push(file),
    (file, reason) => reason !== 'git ignores it' && skipped.push(file),
  );
  return {
    files: [...files, ...skipped.filter((file) => statSync(file, { throwIfNoEntry: false })?.isFile())],
    unseen,
  };
}
