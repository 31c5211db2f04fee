// /src/engine/analyse.ts
//
// Runs the checks on one file, and applies its ignores.
//
// See /LICENSE for Copyright information

import type { Check, Diagnostic } from '../../checks/check.js';
import type { Reason } from '../../checks/reasons.js';
import type { Language } from '../languages/syntax.js';
import type { Guard } from '../settings/patterns.js';
import type { Occurrence } from '../spelling/extract/occurrence.js';
import { NO_WORDS, type WordLists } from '../spelling/usage/word-lists.js';
import type { Document } from '../text/document.js';
import type { CheckResult, FileAnalysis } from './analysis.js';
import { type Directive, Directives } from './directives.js';
import type { LocatedDiagnostic } from './finding.js';
import { Places } from './fixes/places.js';
import { IgnoredText } from './ignored-text.js';
import { bannerOf } from './ownership/banner.js';
import type { Profile } from './profile.js';
import { LazySourceFile } from './source-file.js';
import { listIgnores } from './unused-directives.js';

/** A file whose language is known, with what its path and content say against checking or fixing it. */
export interface ClassifiedFile {
  document: Document;
  language: Language;
  reasons: Reason[];
}

function locate(check: Check, found: Diagnostic | Occurrence, document: Document, places: Places): CheckResult {
  const { line, column, endLine, endColumn } = document.placeOf(found);
  const ofPlace = places.reasonsAt(found, check.edits, 'edit' in found ? found.edit?.text : undefined);
  if ('traits' in found) {
    const { start, end, word, place, traits, context, shares } = found;
    const reasons = ofPlace.length > 0 ? ofPlace : undefined;
    return { check: check.name, line, column, start, end, word, place, traits, context, shares, reasons };
  }
  const { message, word, suggestions, edit, reason, confidence = check.confidence } = found;
  const located: LocatedDiagnostic = { line, column, endLine, endColumn, check: check.name, message };
  if (word !== undefined) located.word = word;
  if (suggestions) located.suggestions = suggestions;
  if (confidence) located.confidence = confidence;
  if (edit) located.edit = { ...document.placeOf(edit), text: edit.text.replaceAll('\n', document.lineEnd) };
  if (check.edits) located.editKind = check.edits;
  if (reason || ofPlace.length > 0) located.reasons = reason ? [...ofPlace, reason] : ofPlace;
  return located;
}

function withoutFiltered<Found extends Diagnostic | Occurrence>(
  found: Found[],
  profile: Profile,
  guard: Guard,
): Found[] {
  return profile.filters.reduce(
    (left, filter) =>
      left.length === 0 ? left : guard(filter, () => left.filter(({ word }) => !filter.regex.test(word ?? ''))),
    found,
  );
}

/** `readsWords` is set if any file of the project has its words checked, because this one is then evidence for it. */
export function analyseFile(
  { document, language, reasons }: ClassifiedFile,
  profile: Profile,
  guard: Guard,
  readsWords: boolean,
): { analysis: FileAnalysis; words: WordLists } {
  const file = new LazySourceFile(document, language, profile, readsWords);
  const ignored = new IgnoredText(file, profile, guard);
  const directives = new Directives(file);
  if (readsWords || profile.checks.some(({ edits }) => edits === 'own')) ignored.mask(file.layout);
  const places = new Places(file);
  const ownWords = directives.allowedWords();
  const results: CheckResult[] = [];
  const hidden = new Map<Directive, CheckResult[]>();
  for (const check of profile.checks) {
    let all = check.inspect?.(file).filter((found) => !ignored.hides(found)) ?? [];
    if (check.tags?.includes('spelling')) {
      if (ownWords.folded.size > 0) all = all.filter(({ word }) => !ownWords.hasOrdinary(word ?? ''));
      all = withoutFiltered(all, profile, guard);
    }
    for (const found of all) {
      const silencer = directives.silencer(check.name, found.start, found.word);
      if (silencer && !hidden.has(silencer)) hidden.set(silencer, []);
      ((silencer && hidden.get(silencer)) ?? results).push(locate(check, found, document, places));
    }
  }
  const words = readsWords ? file.words.lists(profile.listsAllSymbols) : NO_WORDS;
  const checksSpelling = profile.checks.some(({ tags }) => tags?.includes('unknownWord'));
  const analysis = {
    reasons,
    banner: profile.usesProject ? bannerOf(file) : undefined,
    isUnread: (checksSpelling && file.layout.isUnread) || undefined,
    results,
    ignores: profile.reportsUnused && directives.all.length > 0 ? listIgnores(directives, hidden, file) : [],
    notices: ignored.notices.concat(directives.notices),
    words: profile.listsAllSymbols || !profile.usesProject ? words : undefined,
  };
  return { analysis, words };
}
