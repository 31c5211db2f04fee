// /scripts/bundles.ts
//
// See /LICENSE for Copyright information

import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { type BuildOptions, build, type Plugin } from 'esbuild';
import { ROOT } from './packages.js';

/** Small, and needed by most runs or by browsers. Every other package is loaded when it is first needed. */
const BUNDLED =
  /^(?:picomatch|character-entities-html4|ignore|jsonc-parser|p-limit|yocto-queue|yargs\/helpers|yargs-parser|@cfworker\/json-schema|string-width|strip-ansi|ansi-regex|emoji-regex|get-east-asian-width)(?:$|\/)/;

const packages: Plugin = {
  name: 'packages',
  setup(bundler) {
    bundler.onResolve({ filter: /\/dist\/dictionary\.js$/ }, () => ({ path: './dictionary.js', external: true }));
    if (bundler.initialOptions.format === 'cjs')
      bundler.onResolve({ filter: /\/es-modules\.js$/ }, () => ({ path: './es-modules.cjs', external: true }));
    // Of yargs' helpers only the parser is used. Without this, their start-up code would be kept.
    bundler.onResolve({ filter: /^\./ }, ({ path: name, importer, resolveDir }) =>
      /node_modules.yargs.(?!.*node_modules)/.test(importer)
        ? { path: path.join(resolveDir, name), sideEffects: false }
        : undefined,
    );
    bundler.onResolve({ filter: /^[\w@]/ }, ({ path: name, kind }) =>
      kind === 'entry-point' || BUNDLED.test(name) ? undefined : { path: name, external: true },
    );
  },
};

export async function bundle(options: BuildOptions): Promise<string[]> {
  const { metafile } = await build({
    absWorkingDir: ROOT,
    outdir: 'dist',
    bundle: true,
    platform: 'node',
    mainFields: ['module', 'main'],
    target: 'node20.19',
    metafile: true,
    plugins: [packages],
    logLevel: 'warning',
    ...options,
  });
  return Object.values(metafile?.outputs ?? {}).flatMap(({ inputs }) => Object.keys(inputs));
}

/**
 * esbuild escapes all but patterns and `String.raw`, which we use for patterns alone. There an escape means the same.
 * One other character has V8 hold the whole bundle in two bytes a character.
 * With this and short names, a run on unchanged files takes 5% less time.
 */
function escapeToAscii(file: string): void {
  const escaped = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  writeFileSync(file, readFileSync(file, 'utf8').replace(/[^\0-\x7f]/g, escaped));
}

/** The commands are CommonJS, which starts faster. Gives the files that went into the bundles. */
export async function bundleCommands(): Promise<string[]> {
  const options: BuildOptions = {
    format: 'cjs',
    minify: true,
    lineLimit: 200,
    outExtension: { '.js': '.cjs' },
    define: { 'import.meta.dirname': '__dirname', 'import.meta.url': '__filename' },
  };
  const entryPoints = {
    cli: 'src/cli/main.ts',
    launch: 'src/cli/launch.ts',
    worker: 'src/project/loader/worker.ts',
    'background-worker': 'src/lsp/background-worker.ts',
  };
  // `require` spares a run the start of the loader for ES modules. Only these two need that.
  const commands = await bundle({ ...options, entryPoints, supported: { 'dynamic-import': false } });
  escapeToAscii(path.join(ROOT, 'dist/cli.cjs'));
  const withImports = {
    'es-modules': 'src/project/files/es-modules.ts',
    'script-worker': 'src/settings/disk/script-worker.ts',
  };
  return [...commands, ...(await bundle({ ...options, entryPoints: withImports }))];
}

export function bundleLibrary(): Promise<string[]> {
  return bundle({
    entryPoints: ['index', 'text', 'spelling'].map((name) => `src/library/${name}.ts`),
    format: 'esm',
    splitting: true,
    chunkNames: 'shared-[hash]',
  });
}

/** The script and the style of the HTML report. Their names are kept, so that a reader of the page can follow them. */
export function bundlePage(): Promise<string[]> {
  const entryPoints = ['main.ts', 'page.css'].map((name) => ({ in: `src/report/page/${name}`, out: 'page' }));
  return bundle({ entryPoints, platform: 'browser', format: 'iife', target: 'es2022', minifyWhitespace: true });
}

export function readManifest(): { version: string; description: string; bin: Record<string, string> } {
  return JSON.parse(readFileSync(path.join(ROOT, 'package.json'), 'utf8'));
}
