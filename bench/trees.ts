// /bench/trees.ts
//
// See /LICENSE for Copyright information

import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { type ParserPlugin, parse } from '@babel/parser';
import { decode } from '../src/text/encoding.js';

export const SCRIPT_FILE = /\.[cm]?[jt]sx?$/;
export const NODE_MODULES = path.join(import.meta.dirname, '../node_modules');

export function python(program: string, input = ''): string {
  return execFileSync('python3', ['-W', 'ignore', '-c', program], { input, encoding: 'utf8', maxBuffer: 2 ** 30 });
}

export function pythonLibrary(): string {
  return python('import sysconfig; print(sysconfig.get_path("stdlib"))').trim();
}

export function filesIn(folder: string, pattern: RegExp): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && pattern.test(entry.name) && !entry.parentPath.includes('site-packages'))
    .map((entry) => path.join(entry.parentPath, entry.name));
}

/** With line feeds only, as the readers get it. */
export function textOf(file: string): string {
  return (decode(readFileSync(file))?.text ?? '').replace(/\r\n?/g, '\n');
}

/** Gives nothing for a file that Babel cannot parse. */
export function parseScript(file: string, text: string): ReturnType<typeof parse> | undefined {
  const plugins: ParserPlugin[] = ['decorators-legacy'];
  if (/\.[cm]?tsx?$/.test(file)) plugins.push(['typescript', { dts: /\.d\.[cm]?ts$/.test(file) }]);
  if (!/\.[cm]?ts$/.test(file)) plugins.push('jsx');
  try {
    return parse(text, { sourceType: 'unambiguous', errorRecovery: true, attachComment: false, plugins });
  } catch {
    return undefined;
  }
}
