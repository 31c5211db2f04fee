// /checks/spelling/string-spelling.ts
//
// See /LICENSE for Copyright information

import { fold } from '../../src/spelling/dictionary/lexicon.js';
import type { Occurrence } from '../../src/spelling/extract/occurrence.js';
import type { Check, Diagnostic, SourceFile } from '../check.js';
import {
  assess,
  correctionOf,
  extentOf,
  mixedScriptWords,
  occurrencesOf,
  reasonForRename,
  suggestionsFor,
} from './typos.js';
import type { WordMessage } from './word-message.js';
import { MISSPELLED, wordMessage } from './word-message.js';

function messageOn(word: string, meant: string): WordMessage {
  return wordMessage(MISSPELLED, word, { rest: ' in a string', meant: ` ${meant}` });
}

/** A correction of the letter case holds for running text only. A word by itself, such as `"github"`, is a value. */
function inspectOccurrence(occurrence: Occurrence, file: SourceFile): Diagnostic | Occurrence {
  const { start, end, word, context } = occurrence;
  const meant = correctionOf(word, file);
  const isText = /[A-Za-z,] $/.test(context[0]) || /^[,.]? [A-Za-z]/.test(context[1]);
  if (!meant || meant === word || (!isText && fold(meant) === fold(word))) return occurrence;
  return {
    start,
    end,
    ...messageOn(word, meant),
    suggestions: [meant],
    confidence: 1,
    reason: 'needsRename',
  };
}

export const stringSpelling: Check = {
  name: 'file/string_spelling',
  tags: ['words', 'spelling', 'unknownWord', 'code', 'message'],
  purpose: 'Strings, and the values in data files, have no likely typos.',
  reason:
    'These are the typos that users see. Other code may match the text, so only `--fix --unsafe-fixes` corrects a message, together with its copies.',
  example: { path: 'tides.py', text: 'print("The tide has reached its highest levle")\n' },
  presets: ['recommended'],
  inspect(file): (Diagnostic | Occurrence)[] {
    const found = occurrencesOf('string', file).map((occurrence) => inspectOccurrence(occurrence, file));
    return [...mixedScriptWords('string', file), ...found];
  },
  resolve(occurrence, evidence): Diagnostic | undefined {
    const assessment = assess(occurrence, evidence);
    const { isReported, confidence, candidates, respacing } = assessment;
    if (!isReported) return undefined;
    const all = respacing ? [respacing.meant] : suggestionsFor(occurrence.word, candidates, evidence.settings);
    const extent = extentOf(occurrence, respacing);
    return {
      ...extent,
      ...messageOn(extent.word, all[0]),
      suggestions: all.slice(0, evidence.settings.suggestions),
      confidence,
      reason: reasonForRename(assessment),
    };
  },
};
