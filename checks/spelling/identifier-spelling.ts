// /checks/spelling/identifier-spelling.ts
//
// See /LICENSE for Copyright information

import { type Occurrence, Trait } from '../../src/spelling/extract/occurrence.js';
import type { Check, Diagnostic } from '../check.js';
import { assess, extentOf, mixedScriptWords, occurrencesOf, reasonForRename, suggestionsFor } from './typos.js';

export const identifierSpelling: Check = {
  name: 'file/identifier_spelling',
  tags: ['words', 'spelling', 'unknownWord', 'code', 'rename'],
  precedence: 1,
  purpose:
    'Names have no likely typos: those in code, in strings and in examples, the keys of data, and the names of files and folders. Each name is reported once a file.',
  reason: 'A typo in a name spreads to every caller. `--fix --unsafe-fixes` renames it in all its places, or in none.',
  example: { path: 'tides.js', text: 'const highestLevle = 4;\n' },
  presets: ['recommended'],
  inspect(file): (Diagnostic | Occurrence)[] {
    return [...mixedScriptWords('name', file), ...occurrencesOf('name', file)];
  },
  resolve(occurrence, evidence): Diagnostic | undefined {
    const assessment = assess(occurrence, evidence);
    const { isReported, confidence, candidates } = assessment;
    if (!isReported) return undefined;
    const { word, traits } = occurrence;
    const [meant] = suggestionsFor(word, candidates, evidence.settings);
    const isInFolder = (traits & Trait.FolderName) !== 0;
    const place = isInFolder ? "a folder's name" : traits & Trait.FileName ? "the file's name" : 'a name';
    return {
      ...extentOf(occurrence),
      message: `Misspelled word ${word} in ${place}, perhaps you meant ${meant}`,
      suggestions: [meant],
      confidence,
      reason: isInFolder ? 'folderName' : reasonForRename(assessment),
    };
  },
};
