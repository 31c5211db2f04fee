// /bench/grammar/recall.ts
//
// Tells which of the fixes in a repository's history the check for wrong words finds, given only the line.
//
// See /LICENSE for Copyright information

import { wrongWord } from '../../checks/spelling/wrong-word.js';
import type { Finding } from '../../src/engine/finding.js';
import { Linter } from '../../src/engine/linter.js';
import { setupOf } from '../../src/engine/profile.js';
import { Workspace } from '../../src/engine/workspace.js';
import { readDictionary } from '../checkouts.js';
import type { WordFix } from './mine.js';

const linter = new Linter(setupOf({ whitelist: [wrongWord.name] }), { dictionary: readDictionary });

export function findingOn({ line, at }: WordFix): Finding | undefined {
  // Without its comment mark and its indent, the line reads as a paragraph.
  const margin = /^[\s/*#;%!"'-]*/.exec(line)?.[0].length ?? 0;
  const workspace = new Workspace(linter);
  workspace.update('a.md', `${line.slice(margin)}\n`);
  return workspace.findingsIn('a.md').find(({ column }) => column === at - margin + 1);
}
