// /src/engine/vocabulary/vocabulary.ts
//
// See /LICENSE for Copyright information

import { ESTABLISHED_IN_PROSE, isEstablished, type ProjectUsage } from '../../spelling/usage/project-usage.js';
import { NO_WORDS, type WordList, type WordLists } from '../../spelling/usage/word-lists.js';
import { type IntList, MemoryStorage, type Storage } from '../storage.js';
import { ChangeLog } from './change-log.js';
import { CountTable, Key } from './count-table.js';
import { FileCounts, readFileCounts } from './file-counts.js';
import { List, PARENT_LISTS, rounded } from './lists.js';
import { ProjectWords } from './project-words.js';
import { UsageReader } from './usage-reader.js';

/** Past this many new project words, it is quicker to score all words again. */
const MAX_NEW_WORDS = 300;
/** Entries that count nothing are left alone up to this many, and up to as many as there are others. */
const MAX_IDLE = 100_000;
/** More uses in code than this never decide whether a word is established. */
const ESTABLISHED_IN_CODE = 2;
const FILE_LISTS = Object.keys(NO_WORDS) as (keyof WordLists)[];

/**
 * The sum of the words of a project's files, which does not depend on the order in which they came and went. Beside the
 * counts it keeps the *established* words, which the project uses often enough for them to be suggested.
 */
export class Vocabulary {
  private readonly counts: CountTable;
  private readonly projectWords: ProjectWords;
  /** Holds one number: that of the entries whose count is not zero. */
  private readonly inUse: IntList;
  private readonly key = new Key();
  private readonly lengthId: number;
  /** There is none until some score may depend on the counts. */
  private log: ChangeLog | undefined;

  constructor(storage: Storage = new MemoryStorage()) {
    this.inUse = storage.ints('counts in use');
    const isStored = this.inUse.length > 0;
    if (!isStored) this.inUse.extend(1);
    this.counts = new CountTable(storage);
    this.projectWords = new ProjectWords(storage);
    this.lengthId = this.counts.idOf(this.key.of(List.Length, ''));
    if (isStored) this.log = new ChangeLog(this.proseLength);
  }

  /** Whether it holds so many words that have gone that it is better built anew. */
  get isWornOut(): boolean {
    return this.counts.size - this.inUse.get(0) > Math.max(MAX_IDLE, this.inUse.get(0));
  }

  /** Adds a file's words. Gives its counts in encoded form, with which `remove` takes them out again. */
  add(lists: WordLists): Uint8Array {
    const fileCounts = new FileCounts();
    for (const name of FILE_LISTS) this.addList(name, lists[name], fileCounts);
    const length = lists.prose.counts?.reduce((sum, count) => sum + count, 0) ?? 0;
    this.change(this.lengthId, length);
    fileCounts.add(this.lengthId, length);
    return fileCounts.encode();
  }

  remove(fileCounts: Uint8Array): void {
    readFileCounts(fileCounts, (id, count) => this.change(id, -count));
  }

  /** The keys of the counts that have changed since the last call, or nothing if all may have. */
  takeChanges(maxNewWords: number = MAX_NEW_WORDS): Set<number> | undefined {
    const { log, projectWords } = this;
    this.log = new ChangeLog(this.proseLength);
    if (!log) return undefined;
    const usage = this.usage();
    const newWords = [...log.risen].filter(
      (word) =>
        isEstablished(word.length, usage.inCode(word), usage.inProse(word)) &&
        !projectWords.has(word) &&
        projectWords.add(word),
    );
    if (log.isFull || log.proseLength !== this.proseLength || newWords.length > maxNewWords) return undefined;
    const searches = projectWords.soughtNear(newWords).map((word) => this.key.of(List.Near, word).first);
    return new Set([...searches, ...log.changedKeys(this.counts)]);
  }

  /** `readKeys` collects what is asked, in the form in which `takeChanges` names it. */
  usage(readKeys?: Set<number>): ProjectUsage {
    return new UsageReader(this.counts, this.projectWords, readKeys);
  }

  private get proseLength(): number {
    return rounded(this.counts.countOf(this.lengthId));
  }

  /** Gives the count before the change. */
  private change(id: number, amount: number): number {
    const { counts, inUse } = this;
    const old = counts.countOf(id);
    counts.setCount(id, old + amount);
    this.log?.note(id, old);
    const comesOrGoes = old === 0 || old + amount === 0;
    if (!comesOrGoes) return old;
    inUse.set(0, inUse.get(0) + Math.sign(amount));
    if (counts.parentOf(id) !== 0) this.change(counts.parentOf(id), Math.sign(amount));
    return old;
  }

  private addList(name: keyof WordLists, { text, counts: weights }: WordList, fileCounts: FileCounts): void {
    const { key, counts } = this;
    const list = List[name];
    const parentList = name === 'contexts' || name === 'names' ? PARENT_LISTS[name] : undefined;
    const decidesBelow = name === 'prose' ? ESTABLISHED_IN_PROSE : name === 'codeParts' ? ESTABLISHED_IN_CODE : 0;
    for (let start = 0, index = 0; start < text.length; index++) {
      const end = text.indexOf(' ', start);
      const count = weights ? weights[index] : 1;
      const parent = parentList && counts.idOf(key.of(parentList, text, start, text.indexOf(':', start)));
      key.of(list, text, start, end);
      const id = counts.idOf(parent ? key.below(parent) : key);
      const old = this.change(id, count);
      fileCounts.add(id, count);
      if (old < decidesBelow) this.establish(text.slice(start, end), name === 'prose', old, old + count);
      start = end + 1;
    }
  }

  /** Records the word if its count in prose, or else in code, has just grown enough to establish it. */
  private establish(word: string, isProse: boolean, old: number, count: number): void {
    const other = this.counts.countOf(this.counts.find(this.key.of(isProse ? List.codeParts : List.prose, word)));
    const holdsWith = (own: number): boolean =>
      isEstablished(word.length, isProse ? other : own, isProse ? own : other);
    if (holdsWith(old) || !holdsWith(count)) return;
    if (this.log) this.log.risen.add(word);
    else this.projectWords.add(word);
  }
}
