// /src/project/files/walk.ts
//
// See /LICENSE for Copyright information

import { type Dirent, readdirSync } from 'node:fs';
import path from 'node:path';
import { gitTopOf } from '../git/command.js';
import { type Ignored, ignoredByFiles, ignoredByGit, type OnError } from '../git/ignored.js';
import { ancestorsOf, onDisk } from './io.js';
import { isSkippedFolder, isSkippedName } from './skipped.js';

/**
 * The regular files under a folder that git tracks or does not ignore, without those that we skip by name. In a
 * repository, the walk stops at other repositories.
 */
export function walk(
  start: string,
  root: string,
  onError: OnError,
  onSkip?: (file: string, reason: string) => void,
): string[] {
  const files: string[] = [];
  const ignoredIn = (top: string, folder: string): Ignored =>
    ignoredByGit(top, folder) ?? ignoredByFiles(top, folder, onError);

  const visit = (folder: string, outer: Ignored, top: string | undefined): void => {
    let entries: Dirent[] = [];
    try {
      entries = readdirSync(onDisk(folder), { withFileTypes: true });
    } catch (error) {
      onError(folder, error);
    }
    const isOtherRepository = folder !== top && entries.some(({ name }) => name === '.git');
    if (isOtherRepository && top) {
      onSkip?.(folder, 'it is another repository');
      return;
    }
    const hasRules = entries.some(({ name }) => name === '.gitignore');
    const ignored = (isOtherRepository ? ignoredIn(folder, folder) : outer).inside(folder, hasRules);
    const prefix = folder.endsWith(path.sep) ? folder : folder + path.sep;
    for (const entry of entries) {
      const file = prefix + entry.name;
      const isFolder = entry.isDirectory();
      if (!isFolder && !entry.isFile()) onSkip?.(file, 'it is a link, or no regular file');
      else if (isFolder ? isSkippedFolder(entry.name) : isSkippedName(entry.name)) onSkip?.(file, 'a tool keeps it');
      else if (ignored.has(file, entry.name, isFolder)) onSkip?.(file, 'git ignores it');
      else if (isFolder) visit(file, ignored, isOtherRepository ? folder : top);
      else files.push(file);
    }
  };

  const top = gitTopOf(start);
  visit(
    start,
    top ? ignoredIn(top, start) : ignoredByFiles(ancestorsOf(start).includes(root) ? root : start, start, onError),
    top,
  );
  return files;
}

export interface Walk {
  files: string[];
  failures: [file: string, error: unknown][];
}

/** A walk from the root, kept for later. */
export function walkOnce(root: string): Walk {
  const failures: Walk['failures'] = [];
  return { files: walk(root, root, (...failure) => failures.push(failure)), failures };
}
