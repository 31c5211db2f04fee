// /scripts/build.ts
//
// See /LICENSE for Copyright information

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { hashOf } from '../src/cache/stamps/hash.js';
import { SETTINGS_SCHEMA } from '../src/settings/schema.js';
import { bundleCommands, bundleLibrary, bundlePage, readManifest } from './bundles.js';
import { compileDictionary } from './dictionary/compile.js';
import { thirdPartyNotices } from './notices.js';
import { packagePath, ROOT } from './packages.js';

const DIST = path.join(ROOT, 'dist');
const { version, bin } = readManifest();

function emit(name: string, content: string | Uint8Array, mode?: number): void {
  writeFileSync(path.join(DIST, name), content, { mode });
}

// `--code` keeps the dictionary and the type declarations, which take most of the time.
if (!process.argv.includes('--code')) {
  rmSync(DIST, { recursive: true, force: true });
  mkdirSync(DIST);
  const args = [packagePath('typescript/bin/tsc'), '--project', path.join(ROOT, 'scripts/tsconfig.types.json')];
  const compiler = spawn(process.execPath, args, { stdio: 'inherit' });
  emit('dictionary.js', `export default "${Buffer.from(compileDictionary()).toString('base64')}";\n`);
  const [status] = await once(compiler, 'exit');
  if (status !== 0) process.exit(1);
}
const bundledFiles = [...(await bundleCommands()), ...(await bundleLibrary()), ...(await bundlePage())];
for (const [command, file] of Object.entries(bin)) {
  const lines = [
    '#!/usr/bin/env node',
    `require('./launch.cjs').loadBundle(__dirname + '/cli.cjs').main('${command}');`,
  ];
  emit(path.basename(file), `${lines.join('\n')}\n`, 0o755);
}
const id = hashOf(Buffer.concat(['cli.cjs', 'dictionary.js'].map((name) => readFileSync(path.join(DIST, name)))));
emit('build.json', `${JSON.stringify({ version, id })}\n`);
emit('settings.schema.json', `${JSON.stringify(SETTINGS_SCHEMA, undefined, 2)}\n`);
emit('THIRD-PARTY-NOTICES.txt', thirdPartyNotices(bundledFiles));
