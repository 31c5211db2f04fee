// /bench/accuracy/times.ts
//
// Times each tool on the held-out repositories.
//
// See /LICENSE for Copyright information

import { mkdtempSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { OWN_BUILD } from '../checkouts.js';
import { type Contender, measure } from '../measure.js';

const ROUNDS = 3;
const CODESPELL_FINDINGS = 65;

function contendersFor(tree: string, stamps: string): Contender[] {
  const ours = [
    process.execPath,
    path.join(OWN_BUILD, 'polysquare-lint.cjs'),
    '--no-config',
    '--stamp-file-path',
    stamps,
  ];
  return [
    {
      name: 'polysquare-lint, first run',
      command: ours,
      prepare: () => rmSync(stamps, { recursive: true, force: true }),
    },
    { name: 'polysquare-lint, nothing changed', command: ours },
    { name: 'typos', command: ['typos', '--isolated'], statuses: [0, 2] },
    // codespell reads the settings in its working folder.
    { name: 'codespell', command: ['env', '-C', os.tmpdir(), 'codespell', tree], statuses: [0, CODESPELL_FINDINGS] },
  ];
}

/** For each kind of run, the seconds that it takes on each tree. */
export function secondsOn(trees: readonly string[]): Map<string, number[]> {
  const scratch = mkdtempSync(path.join(os.tmpdir(), 'polysquare-times-'));
  const seconds = new Map<string, number[]>();
  try {
    for (const tree of trees) {
      const contenders = contendersFor(tree, path.join(scratch, 'stamps'));
      for (const [at, result] of measure(contenders, ROUNDS, tree, scratch).entries())
        seconds.set(contenders[at].name, [...(seconds.get(contenders[at].name) ?? []), result.seconds]);
    }
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
  return seconds;
}
