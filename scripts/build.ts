// /scripts/build.ts
//
// See /LICENSE for Copyright information

import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { SETTINGS_SCHEMA } from '../src/settings/schema.js';
import { hashOf } from '../stamps/index-file.js';
import { bundleCommands, bundleLibrary, readManifest } from './bundles.js';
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
  emit('dictionary.bin', compileDictionary());
  const compiler = packagePath('typescript/bin/tsc');
  execFileSync(process.execPath, [compiler, '--project', path.join(ROOT, 'scripts/tsconfig.types.json')], {
    stdio: 'inherit',
  });
}
const bundledFiles = [...(await bundleCommands()), ...(await bundleLibrary())];
for (const [command, file] of Object.entries(bin)) {
  emit(path.basename(file), `#!/usr/bin/env node\nrequire('./start.cjs').start('${command}');\n`, 0o755);
}
// A source in ASCII loads without decoding. What is left outside it stands in regular expressions.
const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
emit('cli.cjs', readFileSync(path.join(DIST, 'cli.cjs'), 'utf8').replace(/[^\0-\x7f]/g, escaped));
rmSync(path.join(DIST, 'cli.bytecode'), { force: true });
const id = hashOf(Buffer.concat(['cli.cjs', 'dictionary.bin'].map((name) => readFileSync(path.join(DIST, name)))));
emit('build.json', `${JSON.stringify({ version, id })}\n`);
emit('settings.schema.json', `${JSON.stringify(SETTINGS_SCHEMA, undefined, 2)}\n`);
emit('THIRD-PARTY-NOTICES.txt', thirdPartyNotices(bundledFiles));

const stamps = mkdtempSync(path.join(os.tmpdir(), 'polysquare-build-'));
const recorder = path.join(stamps, 'record.cjs');
writeFileSync(recorder, `require(${JSON.stringify(path.join(DIST, 'start.cjs'))}).recordBytecode('polysquare-lint');`);
spawnSync(process.execPath, [recorder, '--no-config', '--stamp-file-path', stamps, 'example', 'src/text', 'docs'], {
  cwd: ROOT,
});
rmSync(stamps, { recursive: true });
