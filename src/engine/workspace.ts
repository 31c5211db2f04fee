// /src/engine/workspace.ts
//
// See /LICENSE for Copyright information

import type { Evidence } from '../../checks/check.js';
import { Columns } from '../../stamps/column.js';
import { stemOf } from '../spelling/dictionary/lexicon.js';
import { Scorer } from '../spelling/score/scorer.js';
import type { WordLists } from '../spelling/usage/word-lists.js';
import { type Facts, type Summary, summaryOf } from './facts.js';
import type { Finding, Proposal } from './finding.js';
import { grant, NAMED, type Policy, type Standing } from './grant/grant.js';
import { Holders } from './grant/holders.js';
import { Links } from './links.js';
import type { Linter } from './linter.js';
import type { Profile } from './profile.js';
import { drawVerdicts } from './verdicts.js';
import { Key } from './vocabulary/count-table.js';
import { Vocabulary } from './vocabulary/vocabulary.js';

/** A file of the workspace. Its parts may lie packed, and are asked for only when they are needed. */
export interface FileRecord {
  summary: Summary;
  facts(): Facts;
  /** For the words that it added to the vocabulary. */
  receipt?: Uint8Array;
  /** Its verdicts, while they hold. */
  proposals?: Proposal[];
  /** A file without a standing counts as named. */
  standing?: Standing;
}

const KEY = new Key();

function idOf(text: string): number {
  return KEY.of(0, text).first;
}

/** A project's files, and the sum of their words. A change to one file has only the verdicts that it touches drawn again. */
export class Workspace {
  readonly vocabulary: Vocabulary;
  /** What an editor calls the language of each file that it has open. */
  readonly languageNames = new Map<string, string>();
  private readonly scorers = new Map<Profile, Scorer>();
  /** From each question to the words whose verdicts asked it, and from each word to the files that have it. */
  private readonly questions: Links;
  private readonly suspects: Links;
  private readonly policy: Policy;
  private readonly holders: Holders;
  private isSettled = false;

  /** `columns` hold the sum of the words of `files`, and what their verdicts drew on. */
  constructor(
    readonly linter: Linter,
    unsafeFixes = false,
    columns: Columns = new Columns(),
    readonly files: Map<string, FileRecord> = new Map(),
  ) {
    this.policy = { isOriginal: linter.setup.isOriginal ?? false, unsafeFixes };
    this.holders = new Holders(files);
    this.vocabulary = new Vocabulary(columns);
    this.questions = new Links(columns.get('questions'));
    this.suspects = new Links(columns.get('suspects'));
  }

  set(path: string, record: FileRecord, words: WordLists): void {
    // The new words go in first, so that those which stay are never lost and found again.
    if (this.linter.sumsWords) record.receipt = this.vocabulary.add(words);
    this.delete(path);
    this.files.set(path, record);
    this.isSettled = false;
  }

  /** Unless a standing is given, the file keeps the one that it had. */
  update(path: string, source: string, standing: Standing | undefined = this.files.get(path)?.standing): void {
    const { facts, words } = this.linter.inspect(this.linter.subjectOf(path, source, this.languageNames.get(path)));
    this.set(path, { summary: summaryOf(facts), facts: () => facts, standing }, words);
  }

  delete(path: string): void {
    const old = this.files.get(path);
    if (!old) return;
    const { receipt } = old;
    if (receipt) this.vocabulary.remove(receipt);
    this.files.delete(path);
    this.isSettled = false;
  }

  /** Brings the columns up to date. */
  flush(): void {
    this.settle();
    this.questions.flush();
    this.suspects.flush();
  }

  /** Whether the findings of a file depend on other files. */
  needsProject(path: string): boolean {
    if (this.holders.needsProject(path)) return true;
    return this.files.get(path)?.summary.hasSuspects === true && this.linter.profileFor(path).usesProject;
  }

  /** Sorted by line and column. Every front end takes its findings, and so its fixes, from here. */
  findingsIn(path: string): Finding[] {
    const proposals = this.proposalsIn(path);
    if (proposals.length === 0) return [];
    const [doubts, standing] = [this.holders.doubtsAbout(path), this.files.get(path)?.standing ?? NAMED];
    return proposals
      .map((proposal) => grant(proposal, doubts, standing, this.policy))
      .filter((each) => each !== undefined);
  }

  proposalsIn(path: string): Proposal[] {
    this.settle();
    const record = this.files.get(path);
    if (!record?.summary.hasObservations) return [];
    record.proposals ??= this.judge(path, record);
    return record.proposals;
  }

  /** The original's rule scorers each file by its own words. */
  evidenceFor(path: string): Evidence {
    const settings = this.linter.profileFor(path);
    const { lexicon, allowed, locale, usesProject } = settings;
    const record = this.files.get(path);
    const vocabulary = usesProject ? this.vocabulary : new Vocabulary();
    const own = usesProject ? undefined : record?.facts().words;
    if (own) vocabulary.add(own);
    const scorer = this.scorers.get(settings) ?? new Scorer(lexicon, vocabulary, allowed.folded, locale);
    if (usesProject) this.scorers.set(settings, scorer);
    let symbols: string[] | undefined;
    const ownSymbols = (): string[] => {
      symbols ??= record?.facts().words?.codeSymbols.text.split(' ') ?? [];
      return symbols;
    };
    return { settings, lexicon, project: vocabulary, scorer, ownSymbols };
  }

  /** Drops the verdicts that drew on a count which has changed since. */
  private settle(): void {
    if (this.isSettled) return;
    this.isSettled = true;
    this.holders.forget();
    const changes = this.vocabulary.takeChanges();
    const words = changes && this.questions.dependentsOf(changes);
    const paths = words && this.suspects.dependentsOf(words);
    for (const scorer of this.scorers.values()) scorer.forget((word) => !words || words.has(idOf(word)));
    if (paths?.size === 0) return;
    this.files.forEach((record, path) => {
      if (record.summary.hasSuspects && (!paths || paths.has(idOf(path)))) record.proposals = undefined;
    });
  }

  private judge(path: string, record: FileRecord): Proposal[] {
    let evidence: Evidence | undefined;
    const profile = this.linter.profileFor(path);
    let words: Set<number> | undefined;
    const proposals = drawVerdicts(record.facts(), profile, (word) => {
      evidence ??= this.evidenceFor(path);
      if (!profile.usesProject) return evidence;
      // The scorer remembers its evidence under this same form of the word.
      const id = idOf(stemOf(word));
      words ??= this.suspects.sourcesOf(idOf(path));
      words.add(id);
      this.vocabulary.questions = this.questions.sourcesOf(id);
      return evidence;
    });
    this.vocabulary.questions = undefined;
    return proposals;
  }
}
