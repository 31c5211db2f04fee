// /scripts/docs.ts
//
// See /LICENSE for Copyright information

import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from './packages.js';
import { REFERENCE_PAGES } from './reference.js';

for (const [name, update] of Object.entries(REFERENCE_PAGES)) {
  const file = path.join(ROOT, name);
  writeFileSync(file, update(readFileSync(file, 'utf8')));
}
