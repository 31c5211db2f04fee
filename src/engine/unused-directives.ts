// /src/engine/unused-directives.ts
//
// See /LICENSE for Copyright information

import type { SourceFile } from '../../checks/check.js';
import type { WordMessage } from '../../checks/spelling/word-message.js';
import { wordMessage } from '../../checks/spelling/word-message.js';
import { unusedIgnore } from '../../checks/unused-ignore.js';
import { AllowedWords } from '../spelling/dictionary/allowed.js';
import type { Document } from '../text/document.js';
import type { CheckResult, Ignore } from './analysis.js';
import { appliesTo, type Directive, type Directives } from './directives.js';
import type { LocatedDiagnostic } from './finding.js';

export function neverNeeded(word: string): WordMessage {
  return wordMessage('The word', word, { rest: ' is allowed but never needed' });
}

/** The directives that may turn out to be unused. `hidden` has the results that each has silenced. */
export function listIgnores(
  directives: Directives,
  hidden: Map<Directive, CheckResult[]>,
  document: Document,
  { settings, words }: SourceFile,
): Ignore[] {
  const used = new AllowedWords(
    [...words.unusual, ...words.inlineCodeTokens(), ...words.occurrences.all].map(({ word }) => word),
  );
  const unused = (directive: Directive): LocatedDiagnostic => ({
    ...document.placeOf(directive),
    check: unusedIgnore.name,
    message: 'This directive hides nothing',
  });
  // A directive for another tool, or for a check that is off in this run, may well be needed.
  const canBeUnused = (directive: Directive): boolean =>
    directive.isOurs &&
    [...settings.enabled].some((check) => check !== unusedIgnore.name && appliesTo(directive, check));
  return directives.all.filter(canBeUnused).flatMap((directive) => {
    if (directive.action === 'enable') return [];
    if (directive.action !== 'words') {
      return [{ whenUnused: unused(directive), hides: hidden.get(directive) ?? [] }];
    }
    return directive.words
      .filter(
        (word) =>
          ![...new AllowedWords([word]).folded].some(
            (piece) => used.hasOrdinary(piece) || used.hasOrdinary(`${piece}'s`),
          ),
      )
      .map((word) => ({
        whenUnused: { ...unused(directive), ...neverNeeded(word) },
        hides: [],
      }));
  });
}
