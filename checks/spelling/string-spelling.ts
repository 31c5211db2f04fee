// /checks/spelling/string-spelling.ts
//
// See /LICENSE for Copyright information

import { fold, WordKind } from '../../src/spelling/dictionary/lexicon.js';
import { Clue, contextOf } from '../../src/spelling/judge/clues.js';
import { isRunTogether } from '../../src/spelling/judge/name-slips.js';
import type { Token } from '../../src/spelling/words/word-reader.js';
import type { Check, SourceFile, Suspect, Verdict } from '../check.js';

/** A string has less around it than a comment, and more often holds a name, so it needs more points. */
const REPORT_FROM = { title: -1, message: -0.3, testData: 3 };

function suspectOf(token: Token, { settings, lexicon, words, isTest }: SourceFile): Suspect[] {
  const { start, end, word, kind, passage } = token;
  if (kind !== 'ordinary' || word.length < 4 || settings.allowed.hasOrdinary(word) || words.isForeign(start)) return [];
  const context = contextOf(token);
  // A word that is quoted inside the string is spoken of, not used.
  const isQuoted = /["'\\]$/.test(context[0]) && /^\\?["']/.test(context[1]) && start > passage.start + 1;
  if (isQuoted || lexicon.is(fold(word), WordKind.British)) return [];
  return [{ start, end, word, clues: passage.isTitle ? Clue.Title : isTest ? Clue.TestData : 0, context }];
}

export const stringSpelling: Check = {
  name: 'file/string_spelling',
  purpose: 'Strings that are English phrases, such as messages, test titles and descriptions, have no likely typos.',
  reason: 'These are the typos that users see. Other code may match the text, so you decide on the change.',
  example: { path: 'tides.py', text: 'print("The tide has reached its highest levle")\n' },
  presets: ['recommended'],
  inspect(file): Suspect[] {
    return file.words.unusualInStrings.flatMap((token) => suspectOf(token, file));
  },
  judge({ word, clues, context }, { judge, settings, lexicon }): Verdict | undefined {
    const { isTypo, score, measures, suggestions: all } = judge.judge(word, clues, context);
    const least = REPORT_FROM[clues & Clue.Title ? 'title' : clues & Clue.TestData ? 'testData' : 'message'];
    if (
      !isTypo ||
      score < least ||
      measures.aboutTypos ||
      (isRunTogether(fold(word), lexicon) && !measures.lostApostrophe && !(clues & Clue.Title))
    )
      return undefined;
    const suggestions = all.slice(0, settings.suggestions);
    return { message: `Misspelled word ${word} in a string, perhaps you meant ${all[0]}`, suggestions };
  },
};
