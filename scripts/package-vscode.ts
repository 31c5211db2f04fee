// /scripts/package-vscode.ts
//
// Packs the VS Code extension, with a copy of the linter and of the packages that it needs.
//
// See /LICENSE for Copyright information

import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { build } from 'esbuild';
import { ancestorsOf } from '../src/project/files/io.js';
import { SETTINGS_SCHEMA } from '../src/settings/schema.js';
import { readManifest } from './bundles.js';
import { bundledNotices } from './notices.js';
import { ROOT } from './packages.js';

const SOURCE = path.join(ROOT, 'editors/vscode');
/** The library's files, which the server does not load. */
const LIBRARY = /[\\/]dist[\\/](?:types|(?:index|text|spelling|shared-\w+)\.js)$/;

/** The folders of all that the package in `folder` needs at run time. */
function dependenciesOf(folder: string, found = new Set<string>()): Set<string> {
  const { dependencies = {} } = JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8'));
  for (const name of Object.keys(dependencies)) {
    const installed = ancestorsOf(folder)
      .map((each) => path.join(each, 'node_modules', name))
      .find(existsSync);
    if (!installed) throw new Error(`${name} is not installed; run npm ci`);
    if (!found.has(installed)) dependenciesOf(installed, found.add(installed));
  }
  return found;
}

function copyServer(target: string): void {
  for (const source of ['dist', 'package.json', ...dependenciesOf(ROOT)].map((name) => path.resolve(ROOT, name))) {
    const filter = (file: string): boolean =>
      !/\.(?:map|d\.[cm]?ts)$|[\\/]\.bin$/.test(file) &&
      !(path.dirname(file) === path.join(ROOT, 'dist') && LIBRARY.test(file));
    cpSync(source, path.join(target, path.relative(ROOT, source)), { recursive: true, filter });
  }
}

async function stage(folder: string): Promise<void> {
  const write = (name: string, value: object): void =>
    writeFileSync(path.join(folder, name), JSON.stringify(value, undefined, 2));
  const { devDependencies: _tools, ...manifest } = JSON.parse(readFileSync(path.join(SOURCE, 'package.json'), 'utf8'));
  write('package.json', { ...manifest, version: readManifest().version });
  write('settings.schema.json', SETTINGS_SCHEMA);
  write('package.schema.json', { properties: { polysquare: SETTINGS_SCHEMA } });
  cpSync(path.join(SOURCE, 'README.md'), path.join(folder, 'README.md'));
  cpSync(path.join(ROOT, 'LICENSE'), path.join(folder, 'LICENSE'));
  copyServer(path.join(folder, 'server'));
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
