// /scripts/packaging/standalone.ts
//
// Bundles the commands with all their packages into one folder, of which the executable and the editor's extension are made.
//
// See /LICENSE for Copyright information

import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Plugin } from 'esbuild';
import { PARSERS } from '../../src/languages/names/grammars.js';
import { bundle } from '../bundles.js';
import { thirdPartyNotices } from '../notices.js';
import { packagePath, ROOT } from '../packages.js';

const OF_BUILD = ['build.json', 'dictionary.js', 'page.js', 'page.css'];
/** Each of these packages looks for its WebAssembly beside its code. */
const WASM = ['hunspell-wasm/wasm/hunspell.wasm', '@one-ini/wasm/one_ini_bg.wasm'];
export const NOTICES = 'THIRD-PARTY-NOTICES.txt';

const lazyPackages: Plugin = {
  name: 'lazy packages',
  setup(bundler) {
    // cosmiconfig would compile settings in TypeScript, but it never gets such a file from us.
    bundler.onResolve({ filter: /^typescript$/ }, () => ({ path: 'typescript', namespace: 'empty' }));
    bundler.onLoad({ filter: /./, namespace: 'empty' }, () => ({ contents: '' }));
    // The bundler follows `require`, and not the function that stands in for it in an ES module.
    bundler.onLoad({ filter: /\.ts$/ }, ({ path: file }) => ({
      contents: readFileSync(file, 'utf8').replaceAll('createRequire(import.meta.url)(', 'require('),
      loader: 'ts',
    }));
  },
};

export interface StandaloneOptions {
  /** An expression for the folder in which the files lie at run time. */
  location: string;
  /** The terms of whatever else is shipped with them. */
  notices?: string[];
}

/** Needs a build. The entry is `polysquare-lint.cjs`. Gives the names of the files that are no bundles. */
export async function writeStandalone(
  folder: string,
  { location, notices = [] }: StandaloneOptions,
): Promise<string[]> {
  const bundled = await bundle({
    entryPoints: {
      'polysquare-lint': 'src/cli/standalone.ts',
      worker: 'src/project/loader/worker.ts',
      'background-worker': 'src/lsp/background-worker.ts',
      'script-worker': 'src/settings/disk/script-worker.ts',
    },
    outdir: folder,
    outExtension: { '.js': '.cjs' },
    format: 'cjs',
    minifyWhitespace: true,
    lineLimit: 200,
    plugins: [lazyPackages],
    banner: {
      js: `var OWN_FOLDER = ${location}, OWN_URL = require('node:url').pathToFileURL(OWN_FOLDER + '/polysquare-lint.cjs').href;`,
    },
    define: { __dirname: 'OWN_FOLDER', 'import.meta.dirname': 'OWN_FOLDER', 'import.meta.url': 'OWN_URL' },
  });
  const grammars = ['tree-sitter', ...PARSERS.map((name) => `tree-sitter-${name}`)];
  const copied = [
    ...OF_BUILD.map((name) => path.join(ROOT, 'dist', name)),
    ...[...WASM, ...grammars.map((name) => `@vscode/tree-sitter-wasm/wasm/${name}.wasm`)].map((name) =>
      packagePath(name),
    ),
  ];
  for (const file of copied) cpSync(file, path.join(folder, path.basename(file)));
  writeFileSync(path.join(folder, NOTICES), thirdPartyNotices(bundled, notices));
  return [...copied.map((file) => path.basename(file)), NOTICES];
}
