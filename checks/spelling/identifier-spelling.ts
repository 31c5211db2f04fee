// /checks/spelling/identifier-spelling.ts
//
// See /LICENSE for Copyright information

import { inLocale } from '../../src/spelling/dictionary/dialects.js';
import { fold, type Lexicon } from '../../src/spelling/dictionary/lexicon.js';
import { inStyleOf } from '../../src/spelling/dictionary/suggester.js';
import { type Occurrence, Trait } from '../../src/spelling/extract/occurrence.js';
import { editDistance } from '../../src/text/distance.js';
import type { Check, Diagnostic } from '../check.js';
import type { Reason } from '../reasons.js';
import { assess, correctionOf, extentOf, mixedScriptWords, occurrencesOf, reasonForRename } from './typos.js';
import { MISSPELLED, wordMessage } from './word-message.js';

function diagnosticOn(occurrence: Occurrence, meant: string, confidence: number, reason: Reason): Diagnostic {
  const { word, traits } = occurrence;
  const isInFolder = (traits & Trait.FolderName) !== 0;
  const place = isInFolder ? "a folder's name" : traits & Trait.FileName ? "the file's name" : 'a name';
  return {
    ...extentOf(occurrence),
    ...wordMessage(MISSPELLED, word, { rest: ` in ${place}`, meant: ` ${meant}` }),
    suggestions: [meant],
    confidence,
    reason: isInFolder ? 'folderName' : reason,
  };
}

/** A name keeps the dialect that it was typed in, whatever the prose around it has. */
function inOwnDialect(typed: string, meant: string, lexicon: Lexicon): string {
  const [american, british] = [inLocale(meant, 'en-US', lexicon) ?? meant, inLocale(meant, 'en-GB', lexicon) ?? meant];
  return editDistance(typed, british) < editDistance(typed, american) ? british : american;
}

export const identifierSpelling: Check = {
  name: 'file/identifier_spelling',
  tags: ['words', 'spelling', 'unknownWord', 'code', 'rename'],
  precedence: 1,
  purpose:
    'Names have no likely typos: those in code, in strings and in examples, the keys of data, and the names of files and folders. Each name is reported once a file.',
  reason: 'A typo in a name spreads to every caller. `--fix --unsafe-fixes` renames it in all its places, or in none.',
  // polysquare:words Levle
  example: { path: 'tides.js', text: 'const highestLevle = 4;\n' },
  presets: ['recommended'],
  inspect(file): (Diagnostic | Occurrence)[] {
    const found = occurrencesOf('name', file).map((occurrence) => {
      const meant = correctionOf(occurrence.word, file);
      // A correction of several words, or of the letter case alone, does not suit a name.
      return meant && fold(meant) !== fold(occurrence.word) && /^\w+$/.test(meant)
        ? diagnosticOn(occurrence, meant, 1, 'needsRename')
        : occurrence;
    });
    return [...mixedScriptWords('name', file), ...found];
  },
  resolve(occurrence, evidence): Diagnostic | undefined {
    const assessment = assess(occurrence, evidence);
    const { isReported, confidence, candidates } = assessment;
    if (!isReported) return undefined;
    const { word } = occurrence;
    const meant = inStyleOf(word, inOwnDialect(fold(word), candidates[0].word, evidence.lexicon));
    return diagnosticOn(occurrence, meant, confidence, reasonForRename(assessment));
  },
};
