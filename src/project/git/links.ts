// /src/project/git/links.ts
//
// See /LICENSE for Copyright information

import { readFileSync } from 'node:fs';
import path from 'node:path';
import { isFile } from '../files/io.js';
import { askGit } from './command.js';

/** The symbolic links that git has checked out as plain files, as it does on Windows. Each holds the path that it leads to. */
export function linksAsFilesIn(top: string): Set<string> {
  const config = path.join(top, '.git/config');
  // A linked worktree or a submodule has its settings elsewhere, so there git is always asked.
  if (isFile(config) && !/^\s*symlinks\s*=\s*false/im.test(readFileSync(config, 'utf8'))) return new Set();
  const entries = askGit(top, ['ls-files', '-z', '--stage']) ?? [];
  return new Set(
    entries.filter((entry) => entry.startsWith('120000')).map((entry) => entry.slice(entry.indexOf('\t') + 1)),
  );
}
