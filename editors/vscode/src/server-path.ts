// /editors/vscode/src/server-path.ts
//
// Chooses the linter that the extension runs.
//
// See /LICENSE for Copyright information

import { existsSync } from 'node:fs';
import path from 'node:path';
import { ancestorsOf } from '../../../src/project/files/io.js';

const ENTRY = 'polysquare-lint.cjs';

export interface ServerChoice {
  script: string;
  args: string[];
  isBundled: boolean;
}

/** The project's own copy is the project's code, and so are its settings scripts. Neither runs without trust. */
export function chooseServer(folders: readonly string[], isTrusted: boolean, extensionFolder: string): ServerChoice {
  const own = (isTrusted ? folders : [])
    .flatMap(ancestorsOf)
    .map((folder) => path.join(folder, 'node_modules/polysquare-lint/dist', ENTRY))
    .find((script) => existsSync(script));
  return {
    script: own ?? path.join(extensionFolder, 'server', ENTRY),
    args: isTrusted ? ['--lsp'] : ['--lsp', '--no-scripts'],
    isBundled: own === undefined,
  };
}
