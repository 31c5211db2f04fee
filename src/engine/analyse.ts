// /src/engine/analyse.ts
//
// Runs the checks on one file, and applies its ignores.
//
// See /LICENSE for Copyright information

import type { Check, Diagnostic, SourceFile } from '../../checks/check.js';
import { conflictsIn } from '../../checks/conflict-marker.js';
import { headerStateOf } from '../../checks/header/state.js';
import type { Reason } from '../../checks/reasons.js';
import type { Language } from '../languages/syntax.js';
import { bannerOf } from '../ownership/banner.js';
import type { Guard } from '../settings/patterns.js';
import { guardTogether } from '../settings/patterns.js';
import type { Occurrence } from '../spelling/extract/occurrence.js';
import { NO_WORDS, type WordLists } from '../spelling/usage/word-lists.js';
import { Document } from '../text/document.js';
import { messageOf, TooSlowError } from '../text/errors.js';
import { type Change, changesIn, plainFormOf } from '../text/plain-form.js';
import type { Range } from '../text/range.js';
import type { CheckResult, FileAnalysis } from './analysis.js';
import { type Directive, Directives } from './directives.js';
import type { LocatedDiagnostic } from './finding.js';
import { Places } from './fixes/places.js';
import { IgnoredText } from './ignored-text.js';
import type { Profile } from './profile.js';
import { LazySourceFile } from './source-file.js';
import { sourceOffsets, sparingChanges } from './source-positions.js';
import { listIgnores } from './unused-directives.js';

/** A file whose language is known, with what its path and content say against checking or fixing it. */
export interface ClassifiedFile {
  document: Document;
  language: Language;
  reasons: Reason[];
}

/** A file as some checks read it: as it is saved, or in its plain form. */
interface View {
  file: LazySourceFile;
  places: Places;
  changes: readonly Change[];
  /** The range in the file as it is saved. */
  toSource(range: Range): Range;
}

/** An occurrence may grow by a neighbour when it is resolved, so it keeps the changes this far around it. */
const NEIGHBOUR_REACH = 60;

function viewOf(file: LazySourceFile, changes: readonly Change[] = []): View {
  const offsetOf = sourceOffsets(changes);
  const toSource = (range: Range): Range =>
    changes.length > 0 ? { start: offsetOf(range.start), end: offsetOf(range.end) } : range;
  return { file, places: new Places(file), changes, toSource };
}

function locate(check: Check, found: Diagnostic | Occurrence, view: View, document: Document): CheckResult {
  const { line, column, endLine, endColumn } = document.placeOf(view.toSource(found));
  const ofPlace = view.places.reasonsAt(found, check.edits, 'edit' in found ? found.edit?.text : undefined);
  if ('traits' in found) {
    const { start, end, word, place, traits, context, shares, dictionary } = found;
    const reasons = ofPlace.length > 0 ? ofPlace : undefined;
    const near = changesIn(view.changes, { start: start - NEIGHBOUR_REACH, end: end + NEIGHBOUR_REACH });
    const changes = near.length > 0 ? near : undefined;
    return {
      check: check.name,
      line,
      column,
      start,
      end,
      word,
      place,
      traits,
      context,
      shares,
      dictionary,
      reasons,
      changes,
    };
  }
  const plainAt = ({ start, end }: Range): string => view.file.document.text.slice(start, end);
  const spared = sparingChanges(found, view.changes, plainAt);
  const { message, wording, word, suggestions, edit, reason, confidence = check.confidence } = spared;
  const located: LocatedDiagnostic = { line, column, endLine, endColumn, check: check.name, message };
  if (wording) located.wording = wording;
  if (word !== undefined) located.word = word;
  if (suggestions) located.suggestions = suggestions;
  if (confidence) located.confidence = confidence;
  if (edit)
    located.edit = {
      ...document.placeOf(view.toSource(edit)),
      text: check.edits === 'lineEnd' ? edit.text : edit.text.replaceAll('\n', document.lineEnd),
    };
  if (spared.newHeader)
    located.newHeader = { ...spared.newHeader, language: view.file.language.name, lineEnd: document.lineEnd };
  if (check.edits) located.editKind = check.edits;
  if (reason || ofPlace.length > 0) located.reasons = reason ? [...ofPlace, reason] : ofPlace;
  return located;
}

function withoutFiltered<Found extends Diagnostic | Occurrence>(
  found: Found[],
  profile: Profile,
  guard: Guard,
): Found[] {
  const { filters } = profile;
  const filtered = (): Found[] =>
    filters.reduce(
      (left, filter) => guard(filter, () => left.filter(({ word }) => !filter.regex.test(word ?? ''))),
      found,
    );
  return found.length > 0 && filters.length > 0 ? guardTogether(guard, filtered) : found;
}

function ignoredIn(file: SourceFile, profile: Profile, guard: Guard): IgnoredText {
  const find = (): IgnoredText => new IgnoredText(file, profile, guard);
  const count = profile.blockRegexps.length + profile.ignoreBlocks.length + profile.ignoreRegexps.length;
  return count > 1 ? guardTogether(guard, find) : find();
}

export interface AnalysisOptions {
  guard: Guard;
  /** Set if any file of the project has its words checked, because this one is then evidence for it. */
  readsWords: boolean;
  survivesChecks?: boolean;
}

/** Where `errors` is given, the failure of a user's check goes there. */
function inspect(check: Check, file: SourceFile, errors: string[] | undefined): (Diagnostic | Occurrence)[] {
  try {
    return check.inspect?.(file) ?? [];
  } catch (error) {
    if (!errors || !check.tags?.includes('own') || error instanceof TooSlowError) throw error;
    errors.push(`the check ${check.name} failed: ${messageOf(error)}`);
    return [];
  }
}

export function analyseFile(
  { document, language, reasons }: ClassifiedFile,
  profile: Profile,
  { guard, readsWords, survivesChecks }: AnalysisOptions,
): { analysis: FileAnalysis; words: WordLists } {
  const plain = readsWords ? plainFormOf(document.text, profile.readsAll) : undefined;
  const saved = viewOf(new LazySourceFile(document, language, profile, readsWords && !plain));
  const forWords = plain
    ? viewOf(new LazySourceFile(new Document(document.path, plain.text), language, profile, true), plain.changes)
    : saved;
  const { file } = forWords;
  const ignored = ignoredIn(saved.file, profile, guard);
  const directives = new Directives(saved.file);
  if (readsWords) (plain ? ignoredIn(file, profile, guard) : ignored).mask(file.layout);
  if ((plain || !readsWords) && profile.checks.some(({ tags }) => tags?.includes('own')))
    ignored.mask(saved.file.layout);
  const ownWords = directives.allowedWords();
  const results: CheckResult[] = [];
  const errors: string[] = [];
  const hidden = new Map<Directive, CheckResult[]>();
  const rules = profile.checks.filter(({ tags }) => tags?.includes('rule'));
  const findAll = (): Map<Check, (Diagnostic | Occurrence)[]> =>
    new Map(rules.map((rule) => [rule, inspect(rule, saved.file, undefined)]));
  const ofRules = rules.length > 1 ? guardTogether(guard, findAll) : undefined;
  for (const check of profile.checks) {
    const isOnWords = check.tags?.includes('words');
    const view = isOnWords ? forWords : saved;
    const isShown = (found: Diagnostic | Occurrence): boolean => {
      const range = view.toSource(found);
      return !ignored.hides(range, found.word) && !(isOnWords && ignored.hidesWord(range));
    };
    let all = (ofRules?.get(check) ?? inspect(check, view.file, survivesChecks ? errors : undefined)).filter(isShown);
    if (check.tags?.includes('spelling')) {
      if (ownWords.folded.size > 0) all = all.filter(({ word }) => !ownWords.hasOrdinary(word ?? ''));
      all = withoutFiltered(all, profile, guard);
    }
    for (const found of all) {
      const silencer = directives.silencer(check.name, view.toSource(found).start, found.word);
      if (silencer && !hidden.has(silencer)) hidden.set(silencer, []);
      ((silencer && hidden.get(silencer)) ?? results).push(locate(check, found, view, document));
    }
  }
  const words = readsWords ? file.words.lists(profile.listsAllSymbols) : NO_WORDS;
  const checksSpelling = profile.checks.some(({ tags }) => tags?.includes('unknownWord'));
  const hasHeaders = profile.usesProject && profile.checks.some(({ tags }) => tags?.includes('header'));
  const style = hasHeaders ? headerStateOf(saved.file)?.style : undefined;
  const analysis: FileAnalysis = {
    reasons: conflictsIn(document.text).length > 0 ? [...reasons, 'conflict'] : reasons,
    errors: errors.length > 0 ? errors : undefined,
    banner: profile.usesProject ? bannerOf(file) : undefined,
    headerStyle: style ? [language.name, style] : undefined,
    isUnread: (checksSpelling && file.layout.isUnread) || undefined,
    isPassedOver: (checksSpelling && !profile.strict && file.words.isPassedOver) || undefined,
    results,
    ignores: profile.reportsUnused && directives.all.length > 0 ? listIgnores(directives, hidden, document, file) : [],
    notices: ignored.notices.concat(directives.notices),
    words: profile.listsAllSymbols || !profile.usesProject ? words : undefined,
  };
  return { analysis, words };
}
