// /src/engine/vocabulary/vocabulary.ts
//
// See /LICENSE for Copyright information

import { ESTABLISHED_IN_PROSE, isEstablished, type ProjectUsage } from '../../spelling/usage/project-usage.js';
import type { WordList, WordLists } from '../../spelling/usage/word-lists.js';
import { type IntList, MemoryStorage, type Storage } from '../storage.js';
import { CountTable, Key } from './count-table.js';
import { FileCounts, readFileCounts } from './file-counts.js';
import { List, rounded } from './lists.js';
import { ProjectWords } from './project-words.js';
import { UsageReader } from './usage-reader.js';

/** Past this many changed counts, or new project words, it is quicker to score all words again. */
const MAX_CHANGES = 100_000;
const MAX_NEW_WORDS = 300;
/** Entries that count nothing are left alone up to this many, and up to as many as there are others. */
const MAX_IDLE = 100_000;

const FILE_LISTS = [
  'codeSymbols',
  'quotedSymbols',
  'codeParts',
  'quotedParts',
  'prose',
  'mentions',
  'contexts',
  'names',
] as const;

/** The sum of the words of a project's files. It does not depend on the order in which they came and went. */
export class Vocabulary {
  private readonly projectWords: ProjectWords;
  private readonly counts: CountTable;
  /** Holds the number of entries whose count is not zero. */
  private readonly inUse: IntList;
  private readonly key = new Key();
  private readonly lengthId: number;
  /** What was true when the changes were last taken. Nothing is kept until some score may depend on it. */
  private before: { length: number; counts: Map<number, number> } | undefined;
  /** The words that became established since then, if only while an edited file counted twice. */
  private readonly risen = new Set<string>();

  constructor(storage: Storage = new MemoryStorage()) {
    this.inUse = storage.ints('counts in use');
    const isStored = this.inUse.length > 0;
    if (!isStored) this.inUse.extend(1);
    this.counts = new CountTable(storage);
    this.projectWords = new ProjectWords(storage);
    this.lengthId = this.counts.idOf(this.key.of(List.Length, ''));
    if (isStored) this.takeChanges();
  }

  /** Whether it holds so many words that have gone that it is better built anew. */
  get isWornOut(): boolean {
    return this.counts.size - this.inUse.get(0) > Math.max(MAX_IDLE, this.inUse.get(0));
  }

  /** Adds a file's words. Gives its counts in encoded form, with which `remove` takes them out again. */
  add(lists: WordLists): Uint8Array {
    const fileCounts = new FileCounts();
    for (const name of FILE_LISTS) this.addList(List[name], lists[name], fileCounts);
    const length = lists.prose.counts?.reduce((sum, count) => sum + count, 0) ?? 0;
    this.change(this.lengthId, length);
    fileCounts.add(this.lengthId, length);
    return fileCounts.encode();
  }

  remove(fileCounts: Uint8Array): void {
    readFileCounts(fileCounts, (id, count) => this.change(id, -count));
  }

  /** The keys of the counts that have changed since the last call, or nothing if all may have. */
  takeChanges(): Set<number> | undefined {
    const { before, counts } = this;
    this.before = { length: this.proseLength, counts: new Map() };
    const words = this.listRisenWords();
    if (!before || before.length !== this.proseLength || words.length > MAX_NEW_WORDS) return undefined;
    const keys = new Set(this.projectWords.soughtNear(words).map((word) => this.key.of(List.Near, word).first));
    before.counts.forEach((count, id) => {
      if (rounded(count) !== rounded(counts.countOf(id))) keys.add(counts.hashOf(id));
    });
    return keys;
  }

  /** `readKeys` collects what is asked, in the form in which `takeChanges` names it. */
  usage(readKeys?: Set<number>): ProjectUsage {
    return new UsageReader(this.counts, this.projectWords, readKeys);
  }

  private get proseLength(): number {
    return rounded(this.counts.countOf(this.lengthId));
  }

  /** Gives the count before. A parent counts those of its children that are in use. */
  private change(id: number, change: number): number {
    const { counts, before, inUse } = this;
    const old = counts.countOf(id);
    counts.setCount(id, old + change);
    if (before && !before.counts.has(id) && before.counts.set(id, old).size > MAX_CHANGES) this.before = undefined;
    if (old !== 0 && old + change !== 0) return old;
    inUse.set(0, inUse.get(0) + Math.sign(change));
    if (counts.parentOf(id) !== 0) this.change(counts.parentOf(id), Math.sign(change));
    return old;
  }

  private addList(list: number, { text, counts: weights }: WordList, fileCounts: FileCounts): void {
    const { key, counts } = this;
    for (let start = 0, index = 0; start < text.length; index++) {
      const end = text.indexOf(' ', start);
      const count = weights ? weights[index] : 1;
      const parent = list >= List.contexts ? counts.idOf(key.of(list + 2, text, start, text.indexOf(':', start))) : 0;
      key.of(list, text, start, end);
      const id = counts.idOf(parent === 0 ? key : key.below(parent));
      const old = this.change(id, count);
      fileCounts.add(id, count);
      if (list === List.prose ? old < ESTABLISHED_IN_PROSE : list === List.codeParts && old < 2)
        this.review(list, text, start, end, old, old + count);
      start = end + 1;
    }
  }

  /** A count has grown in the range in which it decides whether the word is established. */
  private review(list: number, text: string, start: number, end: number, old: number, count: number): void {
    const isProse = list === List.prose;
    const other = this.counts.countOf(
      this.counts.find(this.key.of(isProse ? List.codeParts : List.prose, text, start, end)),
    );
    const was = isEstablished(end - start, isProse ? other : old, isProse ? old : other);
    if (was || !isEstablished(end - start, isProse ? other : count, isProse ? count : other)) return;
    const word = text.slice(start, end);
    if (this.before) this.risen.add(word);
    else this.projectWords.add(word);
  }

  /** Gives those that the project's words lacked. */
  private listRisenWords(): string[] {
    const { risen, projectWords } = this;
    const usage = this.usage();
    const words = [...risen].filter(
      (word) => isEstablished(word.length, usage.inCode(word), usage.inProse(word)) && !projectWords.has(word),
    );
    risen.clear();
    return words.filter((word) => projectWords.add(word));
  }
}
