// /checks/check.ts
//
// See /LICENSE for Copyright information

import type { Layout } from '../src/languages/layout.js';
import type { Language } from '../src/languages/syntax.js';
import type { AllowedWords } from '../src/spelling/dictionary/allowed.js';
import type { Locale } from '../src/spelling/dictionary/dialects.js';
import type { Lexicon } from '../src/spelling/dictionary/lexicon.js';
import type { FileWords } from '../src/spelling/extract/file-words.js';
import type { Occurrence } from '../src/spelling/extract/occurrence.js';
import type { Scorer } from '../src/spelling/score/scorer.js';
import type { ProjectUsage } from '../src/spelling/usage/project-usage.js';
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
  /** The confidence from which a finding on a word is reported. */
  minConfidence: number;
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
}

/** A fault that a file shows by itself. An edit writes line feeds, which become the file's line ends. */
export interface Problem extends Range {
  message: string;
  word?: string;
  suggestions?: string[];
  /** The probability that it is a real fault, where that differs from its check's. */
  confidence?: number;
  /** Only a proposal: the engine decides whether it is a fix. */
  edit?: Range & { text: string };
  /** What the check itself knows against the edit, or why there is none. */
  doubt?: Doubt;
}

export interface Verdict {
  message: string;
  suggestions: string[];
  confidence?: number;
  /** The text that is proposed in place of the word. */
  replacement?: string;
  doubt?: Doubt;
  /** Set if the fault is a longer text on the word's line, which starts `lead` units before the word. */
  wider?: { written: string; lead: number };
}

/** What a verdict may draw on. */
export interface Evidence {
  settings: CheckSettings;
  lexicon: Lexicon;
  project: ProjectUsage;
  scorer: Scorer;
  /** The symbols in the code of the occurrence's own file. */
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
  /** The share of its findings that were right in a benchmark, for a check on words that has no model. */
  confidence?: number;
  /** An occurrence is a fault or not depending on the rest of the project. */
  inspect?(file: SourceFile): (Problem | Occurrence)[];
  /** Needed by a check that returns occurrences. */
  judge?(occurrence: Omit<Occurrence, keyof Range>, evidence: Evidence): Verdict | undefined;
}
