// /src/project/files/skipped.ts
//
// See /LICENSE for Copyright information

import { wordsOf } from '../../text/lines.js';

export const BASELINE_NAME = '.polysquare-baseline.json';

const FOLDERS = new Set(['.git', '.hg', '.svn', 'node_modules']);
const LOCK_FILES = new Set(
  wordsOf(`package-lock.json npm-shrinkwrap.json pnpm-lock.yaml packages.lock.json go.sum go.work.sum
    Package.resolved .terraform.lock.hcl gradle.lockfile cabal.project.freeze .pnp.cjs .git`),
);
/** Skipping these by name saves reading them. A saved report would vouch for the typos that it lists. */
const ENDINGS =
  /\.(?:js|css|ts)\.map$|\.(?:lock|lockb|sarif|stamps(?:\.patch)?|svg|png|jpe?g|gif|ico|webp|pdf|woff2?|ttf|otf|eot|zip|gz|xz|jar|class|pyc|so|dll|exe|wasm|mp[34])$/i;
export function isSkippedFolder(name: string): boolean {
  return FOLDERS.has(name);
}

export function isSkippedName(name: string): boolean {
  return LOCK_FILES.has(name) || ENDINGS.test(name);
}
