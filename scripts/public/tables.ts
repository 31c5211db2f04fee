// /scripts/public/tables.ts
//
// The tables that `npm run public-data` writes.
//
// See /LICENSE for Copyright information

import path from 'node:path';
import type { PublicCorrection, PublicUse } from '../../src/spelling/dictionary/public-words.js';
import { ROOT } from '../packages.js';
import { readTable } from '../table.js';

export const REPOSITORIES_FILE = path.join(ROOT, 'data/public-repositories.tsv');
export const USAGE_FILE = path.join(ROOT, 'data/public-usage.tsv');
export const CORRECTIONS_FILE = path.join(ROOT, 'data/public-corrections.tsv');
export const EDIT_COSTS_FILE = path.join(ROOT, 'data/edit-costs.json');

export function publicUsage(): Map<string, PublicUse> {
  return new Map(
    readTable<'word' | keyof PublicUse>(USAGE_FILE).map(({ word, projects, regulars }) => [
      word,
      { projects: Number(projects), regulars: Number(regulars) },
    ]),
  );
}

export function publicCorrections(): Map<string, PublicCorrection> {
  return new Map(
    readTable<'wrong' | keyof PublicCorrection>(CORRECTIONS_FILE).map(({ wrong, right, projects, agreeing }) => [
      wrong,
      { right, projects: Number(projects), agreeing: Number(agreeing) },
    ]),
  );
}
