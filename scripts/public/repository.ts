// /scripts/public/repository.ts
//
// Counts the words of one public repository, and lists the corrections in its history.
//
// See /LICENSE for Copyright information

import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { reasonFromPath } from '../../src/ownership/file-kinds.js';
import { partsOf } from '../../src/spelling/tokens/names.js';
import { correctionsBetween } from './corrections.js';
import { filesAt, spellingChanges } from './git.js';

export interface RepositoryWords {
  /** Each word in lower case, with the number of files that have it. */
  words: [word: string, files: number][];
  /** The distinct corrections, in lower case. */
  corrections: [wrong: string, right: string][];
}

/** A run of characters that may be a name. Encoded data makes long runs. */
const RUN = /[\w+\xc0-\u024f]{3,}/g;
const MAX_RUN_LENGTH = 60;
const MAX_MEAN_LINE_LENGTH = 300;
const NO_WORDS = /\.(?:lock|sum|map|svg|pem|crt|key|ipynb|dic|patch|diff)$|-lock\.\w+$/;
/** Changes to translations correct other languages. */
const TRANSLATION = /\.(?:pot?|xlf|resx)$|(?:^|\/)(?:locales?|i18n|l10n|translations?|langs?)\//i;

function isEncoded(run: string, parts: readonly string[]): boolean {
  return run.length > MAX_RUN_LENGTH || (parts.length > 3 && parts.join('').length < parts.length * 3.2);
}

function wordsIn(bytes: Buffer): Set<string> {
  const words = new Set<string>();
  const text = bytes.includes(0) ? '' : bytes.toString();
  if (text.length > text.split('\n').length * MAX_MEAN_LINE_LENGTH) return words;
  for (const run of new Set(text.replace(/\\[nrt]/g, ' ').match(RUN))) {
    const parts = partsOf(run);
    if (!isEncoded(run, parts)) for (const part of parts) words.add(part.toLowerCase());
  }
  return words;
}

function readRepository(clone: string, commit: string): RepositoryWords {
  const files = new Map<string, number>();
  for (const [, bytes] of filesAt(clone, commit, (name) => !reasonFromPath(name) && !NO_WORDS.test(name))) {
    for (const word of wordsIn(bytes)) files.set(word, (files.get(word) ?? 0) + 1);
  }
  const pairs = new Set<string>();
  for (const { path: name, before, after } of spellingChanges(clone, commit)) {
    if (TRANSLATION.test(name)) continue;
    for (const { wrong, right } of correctionsBetween(before, after)) pairs.add(`${wrong}\t${right}`.toLowerCase());
  }
  return {
    words: [...files].filter(([word]) => /^[a-z]{2,24}$/.test(word)),
    corrections: [...pairs].map((pair) => pair.split('\t') as [string, string]),
  };
}

/** Reading a large history takes minutes, so each result is kept in the temporary folder. */
export function wordsOfRepository(clone: string, commit: string): RepositoryWords {
  const file = path.join(os.tmpdir(), 'polysquare-public', `${commit}.json`);
  if (!existsSync(file)) {
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, JSON.stringify(readRepository(clone, commit)));
  }
  return JSON.parse(readFileSync(file, 'utf8'));
}
