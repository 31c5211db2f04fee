// /checks/spelling/wrong-word.ts
//
// See /LICENSE for Copyright information

import { fold } from '../../src/spelling/dictionary/lexicon.js';
import { inStyleOf } from '../../src/spelling/dictionary/suggester.js';
import type { Occurrence } from '../../src/spelling/extract/occurrence.js';
import { confidenceIn, editIsRight, type WrongWord } from '../../src/spelling/grammar/wrong-word.js';
import { minConfidenceFor, THRESHOLDS } from '../../src/spelling/score/policy.js';
import type { Check, CheckSettings, Diagnostic } from '../check.js';
import { wordMessage } from './word-message.js';
import { searchWrongWords, weighLookalike } from './wrong-word-search.js';

/** A wrong word never has a safe fix, and in a message it has none at all. */
function reportOn({ start, word, meant, features, isInMessage }: WrongWord, settings: CheckSettings): Diagnostic[] {
  const confidence = confidenceIn(features);
  if (confidence < minConfidenceFor('wrongWord', settings.minConfidence)) return [];
  const text = inStyleOf(word, meant);
  const end = start + word.length;
  const edit = !isInMessage && editIsRight(features) >= THRESHOLDS.wrongWordFix ? { start, end, text } : undefined;
  const message = wordMessage('Wrong word', word, { meant: ` ${text}` });
  return [{ start, end, ...message, suggestions: [text], confidence, edit, reason: 'realWord' }];
}

/** Two neighbours that do not fit are one error, and the surer diagnostic on them is kept. */
function withoutNeighbours(found: readonly Diagnostic[]): Diagnostic[] {
  const taken = new Set<number>();
  return found
    .toSorted((a, b) => (b.confidence ?? 0) - (a.confidence ?? 0))
    .filter(({ start, end }) => {
      if (taken.has(start) || taken.has(end)) return false;
      for (const edge of [start, start - 1, end + 1]) taken.add(edge);
      return true;
    });
}

export const wrongWord: Check = {
  name: 'file/wrong_word',
  tags: ['words', 'spelling'],
  precedence: 4,
  purpose:
    'In prose and messages, no word stands in the place of another: a wrong article, apostrophe or form, or a word that only looks right.',
  reason: 'A fifth of the errors that maintainers fix are real words, which no dictionary objects to.',
  example: { path: 'tides.md', text: 'The flood is higher then the ebb.\n' },
  presets: ['recommended'],
  edits: 'word',
  inspect(file): (Diagnostic | Occurrence)[] {
    const { words, settings, lexicon } = file;
    // What English is left in a translation is quoted from its source.
    if (words.isPassedOver) return [];
    const { found, lookalikes } = searchWrongWords(file);
    const wrong = found.filter(({ word }) => lexicon.isCommon(fold(word)) || !settings.allowed.hasOrdinary(word));
    return [
      ...withoutNeighbours(wrong.flatMap((each) => reportOn(each, settings))),
      ...lookalikes.filter(({ word }) => !settings.allowed.hasOrdinary(word)),
    ];
  },
  resolve(occurrence, evidence): Diagnostic | undefined {
    const found = weighLookalike(occurrence, evidence);
    return found && reportOn(found, evidence.settings)[0];
  },
};
