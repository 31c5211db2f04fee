// /src/lsp/personal-words.ts
//
// The user's own words. Only the editor applies them, so that a run gives the same result for everyone.
//
// See /LICENSE for Copyright information

import { mkdirSync } from 'node:fs';
import { hasTag } from '../../checks/registry.js';
import type { Finding } from '../engine/finding.js';
import { userFolder } from '../project/files/user-folder.js';
import { withWordsAdded } from '../project/writing/dictionary.js';
import type { Rewrite } from '../project/writing/replace.js';
import { readAllowedWords } from '../settings/disk/word-lists.js';
import { AllowedWords } from '../spelling/dictionary/allowed.js';

export const PERSONAL_FOLDER = userFolder('config');

export function readPersonalWords(): AllowedWords {
  return new AllowedWords(readAllowedWords(PERSONAL_FOLDER));
}

/** Pass `known` to spare a reading of the list for each of many files. */
export function withoutPersonalWords(findings: Finding[], known?: AllowedWords): Finding[] {
  if (findings.length === 0) return findings;
  const allowed = known ?? readPersonalWords();
  return findings.filter(({ check, word = '' }) => !hasTag(check, 'unknownWord') || !allowed.hasOrdinary(word));
}

export function withPersonalWordsAdded(words: readonly string[]): Rewrite {
  mkdirSync(PERSONAL_FOLDER, { recursive: true });
  return withWordsAdded(PERSONAL_FOLDER, words);
}
