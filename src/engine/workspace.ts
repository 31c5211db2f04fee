// /src/engine/workspace.ts
//
// See /LICENSE for Copyright information

import type { Evidence } from '../../checks/check.js';
import { Holders } from '../ownership/holders.js';
import { rulesOf } from '../settings/original.js';
import { stemOf } from '../spelling/dictionary/lexicon.js';
import { Scorer } from '../spelling/score/scorer.js';
import type { WordLists } from '../spelling/usage/word-lists.js';
import { comparePositions } from '../text/document.js';
import { compareText } from '../text/lines.js';
import { type FileAnalysis, isOccurrence, type Summary, summaryOf } from './analysis.js';
import { DependencyGraph } from './dependency-graph.js';
import type { Finding, LocatedDiagnostic } from './finding.js';
import { type FileAttributes, NAMED, type Policy, reasonToLeave, toFinding } from './fixes/applicability.js';
import type { Linter } from './linter.js';
import type { Profile } from './profile.js';
import { resolveResults } from './resolve.js';
import { MemoryStorage, type Storage } from './storage.js';
import { UsualHeaders } from './usual-headers.js';
import { Key } from './vocabulary/count-table.js';
import { Vocabulary } from './vocabulary/vocabulary.js';

/** A file of the workspace. Its parts may lie packed, and are asked for only when they are needed. */
export interface FileRecord {
  summary: Summary;
  analysis(): FileAnalysis;
  /** What it added to the vocabulary, in encoded form. */
  fileCounts?: Uint8Array;
  /** Kept until a count changes on which they depend. */
  diagnostics?: LocatedDiagnostic[];
  /** A file without these counts as named. */
  attributes?: FileAttributes;
}

function idOf(text: string): number {
  return new Key().of(0, text).first;
}

/** What the counts of holders and of header styles take from a file. Most edits leave it alone. */
function censusEntryOf({ summary: { banner, headerStyle } }: FileRecord): string {
  return JSON.stringify([banner, headerStyle]);
}

/** Strict spelling without a locale is American, so it must not suggest British words, whatever the project's habit. */
export function scorerFor({ lexicon, allowed, locale, strict }: Profile): Scorer {
  return new Scorer(lexicon, allowed.folded, locale ?? (strict ? 'en-US' : undefined));
}

/** A project's files, and the sum of their words. A change to one file has only those words scored again that depend on it. */
export class Workspace {
  readonly vocabulary: Vocabulary;
  /** What an editor calls the language of each file that it has open. */
  readonly languageNames = new Map<string, string>();
  /** The files that a rename moves. Each keeps its old path here, and is checked as it will be under the new one. */
  readonly newPaths = new Map<string, string>();
  private readonly scorers = new Map<Profile, Scorer>();
  /** From each count to the words whose scores have read it, and from each word to the files that have it. */
  private readonly wordsByCount: DependencyGraph;
  private readonly filesByWord: DependencyGraph;
  private readonly policy: Policy;
  private readonly holders: Holders;
  private readonly headers: UsualHeaders;
  private readonly firstFiles = new Map<string, string | undefined>();
  private isUpToDate = false;
  /** The files whose diagnostics a detached workspace has drawn itself. */
  private readonly resolved = new Set<string>();

  /**
   * `storage` holds the sum of the words of `files`, and what their scores depend on. A workspace that `isDetached` must
   * not be saved: it keeps only the diagnostics that it is asked for up to date, at a cost that does not grow with `files`.
   */
  constructor(
    public linter: Linter,
    unsafeFixes = false,
    storage: Storage = new MemoryStorage(),
    readonly files: Map<string, FileRecord> = new Map(),
    readonly isDetached = false,
  ) {
    this.policy = { fixesWhatIsNamed: rulesOf(linter.setup).fixesWhatIsNamed, unsafeFixes };
    this.holders = new Holders(files);
    this.headers = new UsualHeaders(files);
    this.vocabulary = new Vocabulary(storage);
    const links = isDetached ? new MemoryStorage() : storage;
    this.wordsByCount = new DependencyGraph(links.ints('wordsByCount'));
    this.filesByWord = new DependencyGraph(links.ints('filesByWord'));
  }

  /** For a linter that differs in its allowed words alone. A file follows them once it is updated. */
  useLinter(linter: Linter): void {
    this.linter = linter;
    this.scorers.clear();
  }

  set(path: string, record: FileRecord, words: WordLists): void {
    // The new words go in first, so that those which stay are never lost and found again.
    if (this.linter.sumsWords) record.fileCounts = this.vocabulary.add(words);
    this.replace(path, record);
  }

  /** Unless attributes are given, the file keeps those that it had. */
  update(
    path: string,
    source: string,
    attributes: FileAttributes | undefined = this.files.get(path)?.attributes,
  ): void {
    const { analysis, words } = this.linter.inspect(
      this.linter.classify(this.newPaths.get(path) ?? path, source, this.languageNames.get(path)),
    );
    this.set(path, { summary: summaryOf(analysis), analysis: () => analysis, attributes }, words);
  }

  delete(path: string): void {
    if (this.files.has(path)) this.replace(path, undefined);
  }

  /** Brings the storage up to date. */
  flush(): void {
    this.invalidate();
    this.wordsByCount.flush();
    this.filesByWord.flush();
  }

  /** Whether the findings of a file depend on other files. */
  needsProject(path: string): boolean {
    if (this.holders.needsProject(path) || this.files.get(path)?.summary.hasNewHeader) return true;
    return this.files.get(path)?.summary.hasOccurrences === true && this.linter.profileFor(path).usesProject;
  }

  /** Why no rename may touch the file, if that is so. */
  reasonToLeave(path: string): string | undefined {
    return reasonToLeave(this.holders.reasonsFor(path), this.files.get(path)?.attributes ?? NAMED);
  }

  /** The findings that no other file has a say in. */
  ownFindingsIn(path: string): Finding[] {
    const results = this.holders.needsProject(path) ? [] : (this.files.get(path)?.analysis().results ?? []);
    const own = results.flatMap((result) => (isOccurrence(result) || result.newHeader ? [] : result));
    return this.findingsIn(path, own.sort(comparePositions));
  }

  /** Sorted by line and column. Every front end takes its findings, and so its fixes, from here. */
  findingsIn(path: string, diagnostics: readonly LocatedDiagnostic[] = this.diagnosticsIn(path)): Finding[] {
    if (diagnostics.length === 0) return [];
    const [reasons, attributes] = [this.holders.reasonsFor(path), this.files.get(path)?.attributes ?? NAMED];
    const { severities } = this.linter.profileFor(path);
    return diagnostics.flatMap((diagnostic) => {
      if (diagnostic.reasons?.includes('folderName') && !this.speaksForFolder(path, diagnostic.word ?? '')) return [];
      const finding = toFinding(this.headers.restyled(diagnostic), reasons, attributes, this.policy);
      const severity = severities.get(diagnostic.check);
      return finding && severity ? { ...finding, severity } : (finding ?? []);
    });
  }

  diagnosticsIn(path: string): LocatedDiagnostic[] {
    this.invalidate();
    const record = this.files.get(path);
    if (!record?.summary.hasResults) return [];
    if (this.isDetached && this.resolved.size < this.resolved.add(path).size) record.diagnostics = undefined;
    record.diagnostics ??= this.resolve(path, record);
    return record.diagnostics;
  }

  /** Under the original's rule, a file's own words are the only evidence. */
  evidenceFor(path: string): Evidence {
    const settings = this.linter.profileFor(path);
    const { lexicon, usesProject } = settings;
    const record = this.files.get(path);
    const vocabulary = usesProject ? this.vocabulary : new Vocabulary();
    const own = usesProject ? undefined : record?.analysis().words;
    if (own) vocabulary.add(own);
    const scorer = this.scorers.get(settings) ?? scorerFor(settings);
    if (usesProject) this.scorers.set(settings, scorer);
    let symbols: string[] | undefined;
    const ownSymbols = (): string[] => {
      symbols ??= record?.analysis().words?.codeSymbols.text.split(' ') ?? [];
      return symbols;
    };
    return { settings, lexicon, project: vocabulary.usage(), scorer, ownSymbols };
  }

  private replace(path: string, record: FileRecord | undefined): void {
    const old = this.files.get(path);
    const fileCounts = old?.fileCounts;
    if (fileCounts) this.vocabulary.remove(fileCounts);
    if (record) this.files.set(path, record);
    else this.files.delete(path);
    this.isUpToDate = false;
    if (old && record && censusEntryOf(old) === censusEntryOf(record)) return;
    this.holders.forget();
    this.headers.forget();
  }

  /** A misspelled folder is reported on its first file alone. */
  private speaksForFolder(path: string, word: string): boolean {
    const folder = path.slice(0, path.indexOf('/', path.indexOf(word)) + 1);
    if (!this.firstFiles.has(folder)) {
      const inside = [...this.files.keys()].filter((each) => each.startsWith(folder)).sort(compareText);
      this.firstFiles.set(
        folder,
        inside.find((each) =>
          this.diagnosticsIn(each).some((found) => found.word === word && found.reasons?.includes('folderName')),
        ),
      );
    }
    return this.firstFiles.get(folder) === path;
  }

  /** Drops the diagnostics that depend on a count which has changed. */
  private invalidate(): void {
    if (this.isUpToDate) return;
    this.isUpToDate = true;
    this.firstFiles.clear();
    const changes = this.vocabulary.takeChanges(this.isDetached ? 0 : undefined);
    const words = changes && this.wordsByCount.dependentsOf(changes);
    const paths = words && this.filesByWord.dependentsOf(words);
    for (const scorer of this.scorers.values()) scorer.forget((word) => !words || words.has(idOf(word)));
    if (paths?.size === 0) return;
    for (const path of this.isDetached ? this.resolved : this.files.keys()) {
      const record = !paths || paths.has(idOf(path)) ? this.files.get(path) : undefined;
      if (record?.summary.hasOccurrences) record.diagnostics = undefined;
    }
  }

  /** Records what each word's score has read, so that `invalidate` knows what a change touches. */
  private resolve(path: string, record: FileRecord): LocatedDiagnostic[] {
    const profile = this.linter.profileFor(path);
    this.wordsByCount.flushIfLarge();
    this.filesByWord.flushIfLarge();
    let evidence: Evidence | undefined;
    return resolveResults(record.analysis(), profile, (word) => {
      evidence ??= this.evidenceFor(path);
      if (!profile.usesProject) return evidence;
      // The scorer remembers its evidence under this same form of the word.
      const id = idOf(stemOf(word));
      this.filesByWord.sourcesOf(idOf(path)).add(id);
      return { ...evidence, project: this.vocabulary.usage(this.wordsByCount.sourcesOf(id)) };
    });
  }
}
