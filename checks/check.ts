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
import type { ContextModel } from '../src/spelling/grammar/context-model.js';
import type { SuspectFinder } from '../src/spelling/grammar/suspects.js';
import type { OtherScorer } from '../src/spelling/other-languages/scorer.js';
import type { Scorer } from '../src/spelling/score/scorer.js';
import type { ProjectUsage } from '../src/spelling/usage/project-usage.js';
import type { Document } from '../src/text/document.js';
import type { Range } from '../src/text/range.js';
import type { Notice } from './header/notice.js';
import type { EditKind, Reason } from './reasons.js';

/** The settings that checks read, as they apply to one file. */
export interface CheckSettings {
  /** The names of the checks that are on. */
  enabled: ReadonlySet<string>;
  /** The names of all checks, also of those that are off. */
  checkNames: readonly string[];
  notice: Notice;
  /** The path that a file's header names, without its first slash. */
  headerPathOf(path: string): string;
  isPlainHeader: boolean;
  headerStyle: 'line' | 'block' | undefined;
  updatesYear: boolean;
  strict: boolean;
  skipCommentedCode: boolean;
  /** The confidence from which a finding on a word is reported. */
  minConfidence: number;
  locale: Locale | undefined;
  allowed: AllowedWords;
  /** Folded words, and what the user wants in their place. */
  corrections: ReadonlyMap<string, string>;
  phrases: ReadonlyMap<string, string | null>;
  suggestions: number;
  /** False under the `polysquare` preset, which reads only the text that the original did. */
  readsAll: boolean;
  /** One for each of the user's dictionaries. */
  otherScorers: readonly OtherScorer[];
  /** Set for `spellcheck-linter`, which takes its symbols from a list, if it has one. */
  wholeFile?: { terms: AllowedWords | undefined };
}

export interface GrammarReaders {
  contextModel: ContextModel;
  suspects: SuspectFinder;
}

/** Everything that a check may know of a file. Checks do no I/O. `regions`, `layout` and `words` are read on first use. */
export interface SourceFile {
  document: Document;
  language: Language;
  /** The part of the layout that is quick to read. */
  readonly regions: Pick<Layout, 'comments' | 'verbatim'>;
  readonly layout: Layout;
  readonly words: FileWords;
  lexicon: Lexicon;
  readonly grammar: GrammarReaders;
  settings: CheckSettings;
  /** The line end that `.editorconfig` asks for. */
  wantedLineEnd(): string | undefined;
}

/** The lines of a header that is added, and the line ends around it. */
export interface NewHeader {
  before: string;
  texts: string[];
  after: string;
}

/** What stands before and after the word in a message, so that a report can write it in another way. */
export interface Wording {
  lead: string;
  rest: string;
  /** Whether the suggestions follow. */
  suggests: boolean;
}

/** A fault, as a check reports it. An edit writes line feeds, which become the file's line ends. */
export interface Diagnostic extends Range {
  message: string;
  wording?: Wording;
  word?: string;
  suggestions?: string[];
  /** The probability that it is a real fault, where that differs from its check's. */
  confidence?: number;
  /** The engine decides whether this is a safe fix, an unsafe one or none. */
  edit?: Range & { text: string };
  /** Set where the edit adds a header, which may take another style once the project's other files are known. */
  newHeader?: NewHeader;
  /** What the check itself knows against the edit, or why there is none. */
  reason?: Reason;
}

/** What a check may know of the project when it resolves an occurrence. */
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

/** What the rest of the program may know of a check, so that it need know none by name. */
export type Tag =
  /** It is switched on by the `header` setting. */
  | 'header'
  /** It reads the words of a file. */
  | 'words'
  /** Allowed words, filters and the directives of other spell checkers apply to it. */
  | 'spelling'
  /** Its findings are unknown words, so the user is offered to allow them. */
  | 'unknownWord'
  /** It reads the words of strings or code, and not only those of prose. */
  | 'code'
  /** Its suggestion renames something, so no editor may apply it in one place. */
  | 'rename'
  /** Its findings lie in messages, whose copies must change with them. */
  | 'message'
  /** It is the user's own. Its failure does not stop the others, and ignored text is masked in the prose that it sees. */
  | 'own'
  /** It is one expression of the user's. */
  | 'rule'
  /** It looks at the kind of line end, which git and editors may convert. */
  | 'lineEnds'
  /** It holds for whole files only, and not for a part such as the cell of a notebook. */
  | 'wholeFile';

export interface Check {
  name: string;
  tags?: readonly Tag[];
  /** Where checks with a precedence report the same word, only the finding of the highest is kept. */
  precedence?: number;
  purpose: string;
  reason: string;
  /** Users' own checks have none. */
  example?: Example;
  /** The presets that switch it on. */
  presets: readonly ('polysquare' | 'recommended')[];
  /** What its edits change, if it has any. */
  edits?: EditKind;
  /** What an editor calls its fix, where the new text would say little. */
  fixTitle?: string;
  /** The `.editorconfig` property that switches it off when it is false. */
  editorConfig?: string;
  /** The share of its findings that were right in a benchmark, for a check on words that has no model. */
  confidence?: number;
  /** Looks at one file. It returns an occurrence where only the rest of the project can tell whether there is a fault. */
  inspect?(file: SourceFile): (Diagnostic | Occurrence)[];
  /** Decides on one of its occurrences. The diagnostic must lie on the occurrence's line. */
  resolve?(occurrence: Occurrence, evidence: Evidence): Diagnostic | undefined;
}
