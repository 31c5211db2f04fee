// /bench/accuracy/tools.ts
//
// Runs each spell checker with its defaults, and without the settings of the project that it checks.
//
// See /LICENSE for Copyright information

import { spawnSync } from 'node:child_process';
import os from 'node:os';
import path from 'node:path';
import { findingsOf, OWN_BUILD } from '../checkouts.js';

export interface Report {
  path: string;
  line: number;
  word: string;
  suggestion?: string;
  /** Whether the tool's fix mode writes the suggestion. */
  isFixed: boolean;
  confidence?: number;
}

export interface Tool {
  name: string;
  reportsOn(tree: string): Report[];
}

function outputOf(command: string, args: readonly string[], cwd: string): string[] {
  const { stdout, error } = spawnSync(command, args, { cwd, encoding: 'utf8', maxBuffer: 2 ** 30 });
  if (error) throw new Error(`${command} could not be run, and it must be on the PATH: ${error.message}`);
  return stdout.split('\n').filter(Boolean);
}

export const POLYSQUARE: Tool = {
  name: 'polysquare-lint',
  reportsOn: (tree) =>
    findingsOf(OWN_BUILD, tree, []).flatMap(({ path: name, line, word, suggestions, fix, confidence }) =>
      word ? { path: name, line, word, suggestion: suggestions?.[0], isFixed: fix !== undefined, confidence } : [],
    ),
};

const TYPOS: Tool = {
  name: 'typos',
  reportsOn: (tree) =>
    outputOf('typos', ['--isolated', '--format=json'], tree).flatMap((row) => {
      const found: { path: string; line_num?: number; typo?: string; corrections: string[] } = JSON.parse(row);
      if (!found.typo) return [];
      const { line_num: line = 1, typo: word, corrections } = found;
      return {
        path: path.normalize(found.path),
        line,
        word,
        suggestion: corrections[0],
        isFixed: corrections.length === 1,
      };
    }),
};

const CODESPELL: Tool = {
  name: 'codespell',
  // It reads the settings in its working folder.
  reportsOn: (tree) =>
    outputOf('codespell', [tree], os.tmpdir()).flatMap((row) => {
      const [, file, line, word, meant] = /^(.+?):(\d+): (\S+) ==> (.+)/.exec(row) ?? [];
      if (!word) return [];
      const [suggestion, ...more] = meant.split(/, | +\| /);
      return { path: path.relative(tree, file), line: Number(line), word, suggestion, isFixed: more.length === 0 };
    }),
};

export const TOOLS = [POLYSQUARE, TYPOS, CODESPELL];
