// /checks/check.ts
//
// See /LICENSE for Copyright information

import type { Layout } from '../src/languages/layout.js';
import type { Language } from '../src/languages/syntax.js';
import type { Locale } from '../src/spelling/dictionary/dialects.js';
import type { Lexicon } from '../src/spelling/dictionary/lexicon.js';
import type { Context } from '../src/spelling/judge/clues.js';
import type { Judge } from '../src/spelling/judge/judge.js';
import type { AllowedWords } from '../src/spelling/words/allowed.js';
import type { FileWords } from '../src/spelling/words/file-words.js';
import type { Vocabulary } from '../src/spelling/words/vocabulary.js';
import type { Document } from '../src/text/document.js';
import type { Range } from '../src/text/range.js';
import type { Doubt, EditKind } from './doubts.js';
import type { Notice } from './header/notice.js';

/** The settings that checks read, as they apply to one file. */
export interface CheckSettings {
  /** The names of the checks that are on. */
  enabled: ReadonlySet<string>;
  notice: Notice;
  /** The path that a file's header names, without its first slash. */
  headerPathOf(path: string): string;
  isPlainHeader: boolean;
  updatesYear: boolean;
  strict: boolean;
  /** Set where the whitelist names the check for names, which then reads those that come from outside too. */
  checksUsedNames: boolean;
  locale: Locale | undefined;
  allowed: AllowedWords;
  /** Folded words, and what the user wants in their place. */
  corrections: ReadonlyMap<string, string>;
  phrases: ReadonlyMap<string, string | null>;
  suggestions: number;
  /** Set for `spellcheck-linter`, which takes its symbols from a list, if it has one. */
  wholeFile?: { terms: AllowedWords | undefined };
}

/** Everything that a check may know of a file. Checks do no I/O. */
export interface SourceFile {
  document: Document;
  language: Language;
  layout: Layout;
  words: FileWords;
  lexicon: Lexicon;
  settings: CheckSettings;
  /** Whether its path is that of a test. */
  isTest: boolean;
}

/** A fault that a file shows by itself. An edit writes line feeds, which become the file's line ends. */
export interface Problem extends Range {
  message: string;
  word?: string;
  suggestions?: string[];
  /** Only a proposal: the engine decides whether it is a fix. */
  edit?: Range & { text: string };
  /** What the check itself knows against the edit, or why there is none. */
  doubt?: Doubt;
}

/** A word that is a fault or not depending on the rest of the project. */
export interface Suspect extends Range {
  word: string;
  clues: number;
  context?: Context;
}

export interface Verdict {
  message: string;
  suggestions: string[];
  /** The text that is proposed in place of the word. */
  replacement?: string;
  doubt?: Doubt;
  /** Set if the fault is a longer text on the word's line, which starts `lead` units before the word. */
  wider?: { text: string; lead: number };
}

/** What a verdict may draw on. */
export interface Evidence {
  settings: CheckSettings;
  lexicon: Lexicon;
  vocabulary: Vocabulary;
  judge: Judge;
  /** The symbols in the code of the suspect's own file. */
  ownSymbols(): readonly string[];
}

/** The test suite runs each example, and the reference shows it. */
export interface Example {
  path: string;
  text: string;
  /** The text after the fix, if the check has one. */
  fixed?: string;
}

export interface Check {
  name: string;
  purpose: string;
  reason: string;
  example: Example;
  /** The presets that switch it on. */
  presets: readonly ('polysquare' | 'recommended')[];
  /** What its edits change, if it has any. */
  edits?: EditKind;
  /** The `.editorconfig` property that switches it off when it is false. */
  editorConfig?: string;
  inspect?(file: SourceFile): (Problem | Suspect)[];
  /** Needed by a check that returns suspects. */
  judge?(suspect: Omit<Suspect, keyof Range>, evidence: Evidence): Verdict | undefined;
}
