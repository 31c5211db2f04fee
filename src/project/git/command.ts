// /src/project/git/command.ts
//
// See /LICENSE for Copyright information

import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { ancestorsOf, isFile } from '../files/io.js';

export function gitTopOf(folder: string): string | undefined {
  return ancestorsOf(folder).find((each) => existsSync(path.join(each, '.git')));
}

/** Windows would look in the current folder first, and npm puts the project's own programs on the path. */
export function gitProgram(): string {
  const name = process.platform === 'win32' ? 'git.exe' : 'git';
  const folders = (process.env.PATH ?? '')
    .split(path.delimiter)
    .filter((folder) => path.isAbsolute(folder) && !folder.includes('node_modules'));
  return (
    folders.map((folder) => path.join(folder, name)).find(isFile) ?? path.join(path.dirname(process.execPath), name)
  );
}

/**
 * Runs git in the working tree at `top`. Gives nothing if git is missing or refuses. A hook's variables may name
 * another repository, so they are left out.
 */
export function runGit(top: string, args: readonly string[], input = ''): string | undefined {
  const { GIT_DIR: _dir, GIT_WORK_TREE: _tree, GIT_INDEX_FILE: _index, ...env } = process.env;
  const command = ['--literal-pathspecs', '-c', 'core.fsmonitor=false', ...args];
  const { status, stdout } = spawnSync(gitProgram(), command, { cwd: top, env, input, maxBuffer: 2 ** 31 });
  return status === 0 ? stdout.toString() : undefined;
}

/** The fields of an answer in which a zero byte ends each. */
export function askGit(top: string, args: readonly string[], input = ''): string[] | undefined {
  return runGit(top, args, input)?.split('\0').slice(0, -1);
}
