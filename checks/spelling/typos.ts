// /checks/spelling/typos.ts
//
// What the three checks for typos share. They differ only in the places that they select, and in their messages.
//
// See /LICENSE for Copyright information

import { familyOf } from '../../src/languages/names/grammars.js';
import { fold, withoutClitic } from '../../src/spelling/dictionary/lexicon.js';
import type { Respacing } from '../../src/spelling/dictionary/spaces.js';
import { type Candidate, inStyleOf } from '../../src/spelling/dictionary/suggester.js';
import { type Occurrence, restOfName, Trait } from '../../src/spelling/extract/occurrence.js';
import { listsMisspellings } from '../../src/spelling/extract/paths.js';
import { type Decision, decide, THRESHOLDS } from '../../src/spelling/score/policy.js';
import type { Score } from '../../src/spelling/score/score.js';
import { matchAt } from '../../src/text/lines.js';
import type { Range } from '../../src/text/range.js';
import { isSettingsScript, manifestNameOf } from '../../src/text/settings-names.js';
import type { CheckSettings, Diagnostic, Evidence, SourceFile } from '../check.js';
import type { Reason } from '../reasons.js';
import { MISSPELLED, wordMessage } from './word-message.js';

/** Names are in any place. Text is prose where people write it for readers, and else a string. */
export type TextKind = 'name' | 'prose' | 'string';

function kindOf({ place, traits }: Occurrence): TextKind {
  if (traits & Trait.InName) return 'name';
  return place === 'string' || place === 'data' ? 'string' : 'prose';
}

const VALUE_OF_KEY = /["']? *[:=] *["']([^"'\n]*)/y;

/** The settings that ask for a correction have its word too, and must keep it. */
export function asksForCorrection(
  { start, end }: Range,
  { document: { path, text }, language, settings }: SourceFile,
): boolean {
  const meant = settings.corrections.size > 0 && settings.corrections.get(fold(text.slice(start, end)));
  if (!meant) return false;
  if (manifestNameOf(path)) return matchAt(VALUE_OF_KEY, text, end)?.[1] === meant;
  return listsMisspellings(path) && (!familyOf(language) || isSettingsScript(path));
}

/** The occurrences of one kind that the user does not allow. */
export function occurrencesOf(kind: TextKind, file: SourceFile): Occurrence[] {
  const { allowed, corrections } = file.settings;
  const isAllowed = ({ word, context }: Occurrence): boolean =>
    !(kind === 'string' && corrections.has(fold(word))) &&
    (allowed.hasOrdinary(word) || (kind === 'name' && allowed.hasSymbol(restOfName(context).join(word))));
  return file.words.occurrences.all.filter(
    (each) => kindOf(each) === kind && !isAllowed(each) && !asksForCorrection(each, file),
  );
}

/** The words of one kind that have a letter of another script. No statistics are needed for those. */
export function mixedScriptWords(kind: TextKind, { words, settings }: SourceFile): Diagnostic[] {
  return (settings.readsAll ? words.mixedWords() : [])
    .filter(
      ({ place, word }) => (place === 'document' ? 'prose' : place) === kind && !settings.allowed.hasOrdinary(word),
    )
    .map(({ start, end, word, meant }) => ({
      start,
      end,
      ...wordMessage(MISSPELLED, word, { rest: ' with a letter of another script', meant: ` ${meant}` }),
      suggestions: [meant],
      confidence: 1,
      ...(kind === 'prose' && { edit: { start, end, text: meant }, reason: 'weakEvidence' }),
    }));
}

/** What the user wants in a word's place, if that differs from it. */
export function correctionOf(word: string, { settings: { corrections } }: SourceFile): string | undefined {
  const correction = corrections.size > 0 ? corrections.get(fold(word)) : undefined;
  return correction && inStyleOf(word, correction);
}

/** Outside the `polysquare` preset, a suggestion is left out if the first is this many times as likely. */
const MAX_ODDS_AGAINST = 100;

/** Written like the word. */
export function suggestionsFor(word: string, candidates: readonly Candidate[], { readsAll }: CheckSettings): string[] {
  const stem = withoutClitic(word);
  return candidates
    .filter(({ score }) => !readsAll || candidates[0].score - score < Math.log(MAX_ODDS_AGAINST))
    .map((each) => inStyleOf(stem, each.word) + word.slice(stem.length));
}

/** The text that a diagnostic is about: the word, or both words where a space is misplaced. */
export function extentOf({ start, end, word }: Occurrence, respacing?: Respacing): Range & { word: string } {
  if (!respacing) return { start, end, word };
  const { written, lead } = respacing;
  return { start: start - lead, end: start - lead + written.length, word: written };
}

type Assessment = Omit<Decision, 'exception'> & Pick<Score, 'candidates' | 'respacing'>;

/** A name or a message has no edit of its own. This says whether a rename may be tried without asking anyone. */
export function reasonForRename({ confidence, firstIsRight }: Assessment): Reason {
  if (confidence < THRESHOLDS.rename.typo) return 'lowConfidence';
  return firstIsRight < THRESHOLDS.rename.suggestion ? 'noClearWord' : 'needsRename';
}

export function assess(occurrence: Occurrence, { scorer, project, settings }: Evidence): Assessment {
  const score = scorer.score(occurrence, project);
  const { isReported, confidence, firstIsRight, unsafeReason } = decide(score, settings.minConfidence);
  return {
    isReported,
    confidence,
    firstIsRight,
    unsafeReason,
    candidates: score.candidates,
    respacing: score.respacing,
  };
}
