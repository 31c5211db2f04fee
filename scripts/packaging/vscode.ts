// /scripts/packaging/vscode.ts
//
// Packs the VS Code extension, with a copy of the linter.
//
// See /LICENSE for Copyright information

import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { build } from 'esbuild';
import { SETTINGS_SCHEMA } from '../../src/settings/schema.js';
import { readManifest } from '../bundles.js';
import { bundledNotices } from '../notices.js';
import { ROOT } from '../packages.js';
import { writeStandalone } from './standalone.js';

const SOURCE = path.join(ROOT, 'editors/vscode');

async function stage(folder: string): Promise<void> {
  const write = (name: string, value: object): void =>
    writeFileSync(path.join(folder, name), JSON.stringify(value, undefined, 2));
  const { devDependencies: _tools, ...manifest } = JSON.parse(readFileSync(path.join(SOURCE, 'package.json'), 'utf8'));
  write('package.json', { ...manifest, version: readManifest().version });
  write('settings.schema.json', SETTINGS_SCHEMA);
  write('package.schema.json', { properties: { polysquare: SETTINGS_SCHEMA } });
  cpSync(path.join(SOURCE, 'README.md'), path.join(folder, 'README.md'));
  cpSync(path.join(ROOT, 'LICENSE'), path.join(folder, 'LICENSE'));
  await writeStandalone(path.join(folder, 'server'), { location: '__dirname' });
  const { metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: ['editors/vscode/src/extension.ts'],
    outfile: path.join(folder, 'extension.cjs'),
    bundle: true,
    platform: 'node',
    target: 'node20.19',
    external: ['vscode'],
    metafile: true,
  });
  writeFileSync(path.join(folder, 'THIRD-PARTY-NOTICES.txt'), bundledNotices(Object.keys(metafile.inputs)));
  writeFileSync(path.join(folder, '.vscodeignore'), '');
}

const staged = mkdtempSync(path.join(os.tmpdir(), 'polysquare-vscode-'));
try {
  await stage(staged);
  const vsix = path.join(ROOT, 'polysquare-lint.vsix');
  const flags = ['package', '--no-dependencies', '--allow-missing-repository', '--out', vsix];
  execFileSync(process.execPath, [path.join(SOURCE, 'node_modules/@vscode/vsce/vsce'), ...flags], { cwd: staged });
  console.log(`Wrote ${path.basename(vsix)}.`);
} finally {
  rmSync(staged, { recursive: true, force: true });
}
