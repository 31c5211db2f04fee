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

const USUAL_FOLDERS = {
  cache: process.platform === 'darwin' ? 'Library/Caches' : '.cache',
  state: '.local/state',
  config: '.config',
};

/** A cache may be thrown away at any time. State, such as an undo record, may not, and config is the user's own. */
export function userFolder(kind: keyof typeof USUAL_FOLDERS): string {
  const given = process.env[`XDG_${kind.toUpperCase()}_HOME`];
  if (given && path.isAbsolute(given)) return path.join(given, 'polysquare-lint');
  if (process.platform === 'win32' && process.env.LOCALAPPDATA) {
    return path.join(process.env.LOCALAPPDATA, 'polysquare-lint', kind);
  }
  return path.join(homeFolder(), USUAL_FOLDERS[kind], 'polysquare-lint');
}
