// /src/engine/facts.ts
//
// See /LICENSE for Copyright information

import type { Check, Problem, SourceFile } from '../../checks/check.js';
import type { Doubt } from '../../checks/doubts.js';
import { spellingError } from '../../checks/spelling/spelling-error.js';
import { unusedIgnore } from '../../checks/unused-ignore.js';
import { readLayout } from '../languages/read.js';
import type { Language } from '../languages/syntax.js';
import type { Guard } from '../settings/patterns.js';
import { AllowedWords } from '../spelling/dictionary/allowed.js';
import { FileWords } from '../spelling/extract/file-words.js';
import type { Occurrence } from '../spelling/extract/occurrence.js';
import type { WordLists } from '../spelling/usage/word-lists.js';
import type { Document, Place } from '../text/document.js';
import { BlockedText, type Remark } from './blocks.js';
import { appliesTo, type Directive, Directives, SPELLING_CHECKS } from './directives.js';
import type { Proposal } from './finding.js';
import { type Banner, bannerOf } from './grant/banner.js';
import { isTest } from './grant/ownership.js';
import { Places } from './grant/places.js';
import type { Profile } from './profile.js';

export interface PlacedOccurrence extends Place, Omit<Occurrence, 'start' | 'end'> {
  check: string;
  /** What its place says against an edit. */
  doubts?: Doubt[];
}

export type Observation = Proposal | PlacedOccurrence;

/** A directive, which is idle unless one of the observations that it hides proves to be a finding. */
export interface Ignore {
  whenIdle: Proposal;
  hides: Observation[];
}

/** A file, and what is known of it before it is read. */
export interface Subject {
  document: Document;
  language: Language;
  doubts: Doubt[];
}

/** What a file shows by itself. It is plain data, which a stamp can hold. */
export interface Facts {
  /** What its path and content say against any edit. */
  doubts: Doubt[];
  banner?: Banner;
  /** Set where there is no reader for its text. */
  isUnread?: boolean;
  observations: Observation[];
  ignores: Ignore[];
  remarks: Remark[];
  /** Kept only where the file is judged by its own words, or its symbols are logged. */
  words?: WordLists;
}

/** What every run needs of a file's facts. */
export interface Summary extends Pick<Facts, 'doubts' | 'banner' | 'isUnread'> {
  remarks?: Remark[];
  hasObservations?: true;
  hasSuspects?: true;
}

export function summaryOf({ doubts, banner, isUnread, remarks, observations, ignores }: Facts): Summary {
  return {
    doubts,
    banner,
    isUnread,
    remarks: remarks.length > 0 ? remarks : undefined,
    hasObservations: observations.length + ignores.length > 0 || undefined,
    hasSuspects: ignores.length > 0 || observations.some((each) => 'traits' in each) || undefined,
  };
}

function observe(
  { name, edits, confidence }: Check,
  problem: Problem | Occurrence,
  document: Document,
  places: Places,
): Observation {
  const { line, column, endLine, endColumn } = document.placeOf(problem);
  const placed = places.doubtsAt(problem, edits, 'edit' in problem ? problem.edit?.text : undefined);
  if ('traits' in problem) {
    const { word, place, traits, context, shares } = problem;
    return {
      line,
      column,
      endLine,
      endColumn,
      check: name,
      word,
      place,
      traits,
      context,
      shares,
      doubts: placed.length > 0 ? placed : undefined,
    };
  }
  const { message, word, suggestions, edit, doubt } = problem;
  const proposal: Proposal = { line, column, endLine, endColumn, check: name, message };
  if (word !== undefined) proposal.word = word;
  if (suggestions) proposal.suggestions = suggestions;
  if (problem.confidence ?? confidence) proposal.confidence = problem.confidence ?? confidence;
  if (edit) proposal.edit = { ...document.placeOf(edit), text: edit.text.replaceAll('\n', document.lineEnd) };
  if (edits) proposal.editKind = edits;
  if (doubt || placed.length > 0) proposal.doubts = doubt ? [...placed, doubt] : placed;
  return proposal;
}

function withoutFiltered<Found extends Problem | Occurrence>(found: Found[], profile: Profile, guard: Guard): Found[] {
  return profile.filters.reduce(
    (left, filter) =>
      left.length === 0 ? left : guard(filter, () => left.filter(({ word }) => !filter.regex.test(word ?? ''))),
    found,
  );
}

function listIgnores(directives: Directives, hidden: Map<Directive, Observation[]>, file: SourceFile): Ignore[] {
  const { document, settings, words } = file;
  const used = new AllowedWords(
    [...words.unusual, ...words.inlineCodeTokens(), ...words.occurrences].map(({ word }) => word),
  );
  const idle = (directive: Directive, message: string, word?: string): Proposal => ({
    ...document.placeOf(directive),
    check: unusedIgnore.name,
    message,
    ...(word && { word }),
  });
  // A directive for another tool, or for a check that is off in this run, may well be needed.
  const isJudged = (directive: Directive): boolean =>
    directive.isOurs &&
    [...settings.enabled].some((check) => check !== unusedIgnore.name && appliesTo(directive, check));
  return directives.all.filter(isJudged).flatMap((directive) => {
    if (directive.action === 'enable') return [];
    if (directive.action !== 'words') {
      return [{ whenIdle: idle(directive, 'This directive hides nothing'), hides: hidden.get(directive) ?? [] }];
    }
    return directive.words
      .filter(
        (word) =>
          ![...new AllowedWords([word]).folded].some(
            (piece) => used.hasOrdinary(piece) || used.hasOrdinary(`${piece}'s`),
          ),
      )
      .map((word) => ({ whenIdle: idle(directive, `The word ${word} is allowed but never needed`, word), hides: [] }));
  });
}

/** Runs the checks on one file, and applies its ignores. */
export function gatherFacts(
  { document, language, doubts }: Subject,
  profile: Profile,
  guard: Guard,
): { facts: Facts; words: WordLists } {
  const layout = readLayout(document.text, language, profile);
  const blocked = new BlockedText(document, layout, profile, guard);
  const directives = new Directives(document, layout, profile.enabled);
  blocked.mask(layout);
  const { lexicon } = profile;
  const kind = {
    isDocument: language.prose !== undefined,
    isTest: isTest(document.path),
    // A patch and a snapshot repeat other text byte for byte.
    hasOwnLiterals: profile.readsAll && !language.exact && !language.isSnapshot,
  };
  const words = new FileWords(document, layout, kind, profile);
  const file: SourceFile = {
    document,
    language,
    layout,
    words,
    lexicon,
    settings: profile,
  };
  const places = new Places(file);
  const ownWords = directives.allowedWords();
  const observations: Observation[] = [];
  const hidden = new Map<Directive, Observation[]>();
  for (const check of profile.checks) {
    const { name, inspect } = check;
    let found = inspect?.(file).filter((problem) => !blocked.hides(problem)) ?? [];
    if (SPELLING_CHECKS.includes(name)) {
      if (ownWords.folded.size > 0) found = found.filter(({ word }) => !ownWords.hasOrdinary(word ?? ''));
      found = withoutFiltered(found, profile, guard);
    }
    for (const problem of found) {
      const silencer = directives.silencer(name, problem.start, problem.word);
      if (silencer && !hidden.has(silencer)) hidden.set(silencer, []);
      ((silencer && hidden.get(silencer)) ?? observations).push(observe(check, problem, document, places));
    }
  }
  const listsIgnores = profile.enabled.has(unusedIgnore.name) && directives.all.length > 0;
  const lists = words.lists(profile.listsAllSymbols);
  const facts = {
    doubts,
    banner: profile.usesProject ? bannerOf(document.text, language, layout.comments) : undefined,
    isUnread: (layout.isUnread && profile.enabled.has(spellingError.name)) || undefined,
    observations,
    ignores: listsIgnores ? listIgnores(directives, hidden, file) : [],
    remarks: blocked.remarks.concat(directives.remarks),
    words: profile.listsAllSymbols || !profile.usesProject ? lists : undefined,
  };
  return { facts, words: lists };
}
