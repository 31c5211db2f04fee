// /src/project/git/history.ts
//
// See /LICENSE for Copyright information

import { askGit, runGit } from './command.js';

/** The files that differ from what they were before a year began, committed or not. A mere renaming is no change. */
export function changedIn(top: string, year: number): Set<string> {
  const ask = (...args: string[]): string[] => askGit(top, args) ?? [];
  const names = ['-z', '--name-only', '--no-relative', '--find-renames=100%', '--diff-filter=AM'];
  // The first commit of a shallow clone seems to add every file.
  const showsRoot = !runGit(top, ['rev-parse', '--is-shallow-repository'])?.startsWith('true');
  const since = `--since=${year}-01-01T00:00:00`;
  return new Set([
    ...ask('-c', `log.showRoot=${showsRoot}`, 'log', '--no-show-signature', '--format=', since, ...names),
    ...ask('diff', ...names),
    ...ask('diff', '--cached', ...names),
    ...ask('ls-files', '-z', '--others', '--exclude-standard'),
  ]);
}
