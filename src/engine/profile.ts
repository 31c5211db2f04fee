// /src/engine/profile.ts
//
// See /LICENSE for Copyright information

import type { Check, CheckSettings, GrammarReaders } from '../../checks/check.js';
import { DEFAULT_NOTICE, Notice } from '../../checks/header/notice.js';
import { CHECKS } from '../../checks/registry.js';
import { unusedIgnore } from '../../checks/unused-ignore.js';
import { matchesName } from '../settings/globs.js';
import type { Layer } from '../settings/layers.js';
import { reachOf } from '../settings/original.js';
import { compilePattern, type UserPattern } from '../settings/patterns.js';
import { type CompleteSettings, complete, type Settings, type Severity, severityOf } from '../settings/settings.js';
import { AllowedWords } from '../spelling/dictionary/allowed.js';
import { fold, type Lexicon } from '../spelling/dictionary/lexicon.js';
import type { Readers } from '../spelling/extract/readings.js';
import type { OtherScorer } from '../spelling/other-languages/scorer.js';
import { nearestOrAll } from '../text/distance.js';
import type { Document } from '../text/document.js';
import { InputError } from '../text/errors.js';
import { wordsOf } from '../text/lines.js';
import type { WordReaders } from './word-readers.js';

/** The `.aff` and `.dic` files of a Hunspell dictionary, as Hunspell takes them. */
export interface DictionaryFiles {
  /** The path of both, without the extension. */
  stem: string;
  affixes: string;
  words: string;
  /** Set where each character of the two stands for one byte. */
  isRaw?: boolean;
}

/** What all profiles share. */
export interface Shared {
  /** One check of each name, from all the settings. */
  allChecks: readonly Check[];
  checkNames: readonly string[];
  lineEndFor(document: Document): string | undefined;
  lexicon: Lexicon;
  wordReaders: WordReaders;
  scorers: ReadonlyMap<string, OtherScorer>;
}

/** All that decides findings, besides the files. It is plain data, so that a worker can be sent it. */
export interface Setup {
  settings: Settings;
  /** What the folders above and below the root add. */
  layers?: Layer[];
  /** The content of DICTIONARY. */
  words: string[];
  /** The content of each word list and Hunspell dictionary that the settings name. */
  wordLists: Map<string, string[]>;
  dictionaries: Map<string, DictionaryFiles>;
  /** The `.editorconfig` files that bear on line ends, by their paths from the root. */
  editorConfigs?: [path: string, text: string][];
  year: number;
  reportUnused: boolean;
  /** Set for the original's commands. */
  isOriginal?: boolean;
  /** Whether the analysis must hold every symbol, for the log of technical terms. */
  logsTerms?: boolean;
  /** Set for `spellcheck-linter`. */
  wholeFile?: { terms: string[] | undefined };
}

/** For settings that name no file. */
export function setupOf(settings: Settings = {}): Setup {
  return {
    settings,
    words: [],
    wordLists: new Map(),
    dictionaries: new Map(),
    year: new Date().getFullYear(),
    reportUnused: false,
  };
}

/** The settings of one file, ready for use. Files that match the same overrides share one. */
export interface Profile extends CheckSettings {
  checks: readonly Check[];
  lexicon: Lexicon;
  /** These two are built on first use. */
  readers(): Readers;
  grammar(): GrammarReaders;
  listsAllSymbols: boolean;
  reportsUnused: boolean;
  /** False under the original's rule, which checks each file against its own words alone. */
  usesProject: boolean;
  blockRegexps: UserPattern[];
  ignoreBlocks: { open: UserPattern; close: UserPattern }[];
  filters: UserPattern[];
  ignoreRegexps: UserPattern[];
  /** By check. */
  severities: ReadonlyMap<string, Severity | undefined>;
  lineEndFor: Shared['lineEndFor'];
}

export function checksMatching(glob: string, checks: readonly Check[]): Check[] {
  const matching = checks.filter(({ name }) => matchesName(glob, name));
  if (matching.length > 0) return matching;
  throw new InputError(
    `there is no check named ${glob}; ${nearestOrAll(
      glob,
      checks.map(({ name }) => name),
    )}`,
  );
}

/** The settings may name any of `checks`, but only those `inReach` can run. */
function selectChecks(
  settings: CompleteSettings,
  checks: readonly Check[],
  inReach: readonly Check[],
  reportUnused: boolean,
): Check[] {
  const { whitelist, blacklist, preset, header } = settings;
  const asked = whitelist.flatMap((glob) => {
    const matching = checksMatching(glob, checks);
    // A wide glob such as `file/*` does not ask for the checks that no preset has.
    const usual = matching.filter(({ presets }) => presets.length > 0);
    return usual.length > 0 ? usual : matching;
  });
  const isAmong = (some: readonly Check[], { name }: Check): boolean => some.some((each) => each.name === name);
  const refused = blacklist.flatMap((glob) => checksMatching(glob, checks));
  const isDefault = ({ tags = [], presets }: Check): boolean =>
    presets.includes(preset) || (header !== undefined && tags.includes('header'));
  const isWanted = (check: Check): boolean =>
    (check === unusedIgnore && reportUnused) || (whitelist.length > 0 ? isAmong(asked, check) : isDefault(check));
  const isSure = ({ confidence = 1 }: Check): boolean => confidence >= settings.spelling.minConfidence;
  return inReach.filter((check) => isWanted(check) && isSure(check) && !isAmong(refused, check));
}

/** Throws an `InputError` for an unknown check or a wrong expression. */
export function createProfile(
  partial: Settings,
  setup: Setup,
  { lexicon, wordReaders, scorers, allChecks, checkNames, lineEndFor }: Shared,
  ownChecks: readonly Check[],
  { headerPathOf, dictionary }: { headerPathOf: (path: string) => string; dictionary: readonly string[] },
): Profile {
  const settings = complete(partial);
  const { spelling } = settings;
  // A user's check runs only where the settings have it, and in the form that they have.
  const checks = selectChecks(settings, allChecks, [...CHECKS, ...ownChecks], setup.reportUnused);
  for (const glob of Object.keys(settings.severity)) checksMatching(glob, allChecks);
  const notice = new Notice(settings.header?.notice ?? DEFAULT_NOTICE, setup.year, settings.header?.holder);
  const listed = spelling.wordLists.flatMap((name) => setup.wordLists.get(name) ?? []);
  const corrections = new Map(Object.entries(spelling.corrections).map(([word, text]) => [fold(word), text]));
  // A word in a DICTIONARY wins, unless the correction only gives it the letter case in which it is listed.
  for (const word of corrections.size > 0 ? [...setup.words, ...dictionary] : [])
    if (corrections.get(fold(word)) !== word) corrections.delete(fold(word));
  const otherScorers = [...new Set(spelling.dictionaries)].flatMap((name) => scorers.get(name) ?? []);
  const { readsAll, usesProject } = reachOf(settings.preset);
  // The linter must not object to what it writes itself.
  const written = wordsOf([...notice.render(), ...corrections.values(), ...Object.values(settings.phrases)].join(' '));
  const { locale } = spelling;
  const terms = setup.wholeFile?.terms;
  let readers: Readers | undefined;
  let allowed: AllowedWords | undefined;
  return {
    checks,
    enabled: new Set(checks.map(({ name }) => name)),
    checkNames,
    lexicon,
    readers: () => {
      const corrected = [...corrections.keys()];
      readers ??= {
        ...wordReaders.readersFor({
          corrected,
          locale,
          strict: spelling.strict,
          hasDictionaries: otherScorers.length > 0,
          splitsIdeographs: readsAll,
        }),
        spellers: otherScorers.map(({ speller }) => speller),
      };
      return readers;
    },
    grammar: () => wordReaders.grammar,
    otherScorers,
    locale,
    minConfidence: spelling.minConfidence,
    listsAllSymbols: spelling.strict || setup.logsTerms === true,
    reportsUnused: checks.includes(unusedIgnore),
    usesProject,
    notice,
    headerPathOf,
    isPlainHeader: settings.header?.layout === 'plain',
    headerStyle: settings.header?.style,
    updatesYear: settings.header?.updateYear ?? false,
    strict: spelling.strict,
    // Most profiles are made only to test their settings, and need no copy of the words.
    get allowed(): AllowedWords {
      allowed ??= new AllowedWords([...setup.words, ...spelling.words, ...listed, ...written]);
      return allowed;
    },
    corrections,
    phrases: new Map(Object.entries(settings.phrases)),
    suggestions: spelling.suggestions,
    wholeFile: setup.wholeFile && { terms: terms && new AllowedWords(terms) },
    skipCommentedCode: spelling.skipCommentedCode,
    readsAll,
    blockRegexps: settings.blockRegexps.map((text) => compilePattern(text, 'g')),
    ignoreBlocks: settings.ignoreBlocks.map(({ open, close }) => ({
      open: compilePattern(open, 'gm'),
      close: compilePattern(close, 'gm'),
    })),
    severities: new Map(checks.map(({ name }) => [name, severityOf(name, settings.severity)])),
    lineEndFor,
    ignoreRegexps: spelling.ignoreRegexps.map((text) => compilePattern(text, 'gm')),
    filters: spelling.filters.map((text) => compilePattern(text, '')),
  };
}
