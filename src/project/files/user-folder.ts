// /src/project/files/user-folder.ts
//
// See /LICENSE for Copyright information

import os from 'node:os';
import path from 'node:path';

function homeFolder(): string {
  try {
    return os.homedir();
  } catch {
    return os.tmpdir();
  }
}

/** A cache may be thrown away at any time. State, such as an undo record, may not. */
export function userFolder(kind: 'cache' | 'state'): string {
  const given = process.env[kind === 'cache' ? 'XDG_CACHE_HOME' : 'XDG_STATE_HOME'];
  if (given && path.isAbsolute(given)) return path.join(given, 'polysquare-lint');
  if (process.platform === 'win32' && process.env.LOCALAPPDATA) {
    return path.join(process.env.LOCALAPPDATA, 'polysquare-lint', kind);
  }
  const usual = kind === 'state' ? '.local/state' : process.platform === 'darwin' ? 'Library/Caches' : '.cache';
  return path.join(homeFolder(), usual, 'polysquare-lint');
}
