// /src/project/writing/baseline.ts
//
// See /LICENSE for Copyright information

import path from 'node:path';
import { BASELINE_NAME } from '../files/skipped.js';
import { type BaselineEntry, formatBaseline, readBaseline } from '../scope/baseline.js';
import { type Rewrite, rewriteOf } from './replace.js';

/** Plans adding entries to the baseline. */
export function withFindingsAccepted(root: string, entries: readonly BaselineEntry[]): Rewrite {
  const file = path.join(root, BASELINE_NAME);
  return rewriteOf(file, () => Buffer.from(formatBaseline([...readBaseline(file, BASELINE_NAME), ...entries])));
}
