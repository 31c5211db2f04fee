// /src/engine/vocabulary/vocabulary.ts
//
// See /LICENSE for Copyright information

import { type Column, Columns } from '../../../stamps/column.js';
import {
  ESTABLISHED_IN_PROSE,
  isEstablished,
  type ProjectUsage,
  type Usage,
} from '../../spelling/usage/project-usage.js';
import type { WordList, WordLists } from '../../spelling/usage/word-lists.js';
import { CountTable, Key } from './count-table.js';
import { ProjectWords } from './project-words.js';
import { ReceiptWriter, readReceipt } from './receipt.js';

/** Past this many changed counts, or new project words, it is quicker to draw all verdicts again. */
const MOST_CHANGES = 100_000;
const MOST_NEW_WORDS = 300;
/** Entries that count nothing are left alone up to this many, and up to as many as there are others. */
const MOST_IDLE = 100_000;

/** A file's lists, then what is derived from them. */
const List = {
  codeSymbols: 0,
  quotedSymbols: 1,
  codeParts: 2,
  quotedParts: 3,
  prose: 4,
  mentions: 5,
  phrases: 6,
  names: 7,
  DistinctPhrases: 8,
  DistinctNames: 9,
  /** The words near which project words were sought. Such a key changes when one appears there. */
  Near: 10,
  /** Has one count: that of all words of prose. */
  Length: 11,
} as const;
const FILE_LISTS = [
  'codeSymbols',
  'quotedSymbols',
  'codeParts',
  'quotedParts',
  'prose',
  'mentions',
  'phrases',
  'names',
] as const;

/** Keeps three significant bits. That is all a verdict needs, and few edits then change a count. */
function rounded(count: number): number {
  const dropped = Math.max(0, 29 - Math.clz32(count));
  return (count >>> dropped) << dropped;
}

/** The sum of the words of a project's files. It does not depend on the order in which they came and went. */
export class Vocabulary implements ProjectUsage {
  /** While it is set, it collects the key of every question. */
  questions: Set<number> | undefined;
  readonly projectWords: ProjectWords;
  private readonly counts: CountTable;
  /** Holds the number of entries whose count is not zero. */
  private readonly inUse: Column;
  private readonly key = new Key();
  private readonly receipt = new ReceiptWriter();
  private readonly lengthId: number;
  /** What was true when the changes were last taken. Nothing is kept until some verdict may depend on it. */
  private before: { length: number; counts: Map<number, number> } | undefined;
  /** The words that became established since then, if only while an edited file counted twice. */
  private readonly risen = new Set<string>();

  constructor(columns: Columns = new Columns()) {
    const isStored = columns.byName.has('counts in use');
    this.inUse = isStored ? columns.get('counts in use') : columns.renew('counts in use', 4);
    this.counts = new CountTable(columns);
    this.projectWords = new ProjectWords(columns);
    this.lengthId = this.counts.idOf(this.key.of(List.Length, ''));
    if (isStored) this.takeChanges();
  }

  /** Whether it holds so many words that have gone that it is better built anew. */
  get isWornOut(): boolean {
    return this.counts.size - this.inUse.int(0) > Math.max(MOST_IDLE, this.inUse.int(0));
  }

  /** Adds a file's words. Gives a receipt, which only this vocabulary can read. */
  add(lists: WordLists): Uint8Array {
    for (const name of FILE_LISTS) this.addList(List[name], lists[name]);
    const length = lists.prose.counts?.reduce((sum, count) => sum + count, 0) ?? 0;
    this.change(this.lengthId, length);
    this.receipt.add(this.lengthId, length);
    return this.receipt.finish();
  }

  remove(receipt: Uint8Array): void {
    readReceipt(receipt, (id, count) => this.change(id, -count));
  }

  /** The keys of the questions whose answers have changed since the last call, or nothing if all may have. */
  takeChanges(): Set<number> | undefined {
    const { before, counts } = this;
    this.before = { length: this.proseLength, counts: new Map() };
    const words = this.listRisenWords();
    if (!before || before.length !== this.proseLength || words.length > MOST_NEW_WORDS) return undefined;
    const keys = new Set(this.projectWords.soughtNear(words).map((word) => this.key.of(List.Near, word).first));
    before.counts.forEach((count, id) => {
      if (rounded(count) !== rounded(counts.countOf(id))) keys.add(counts.hashOf(id));
    });
    return keys;
  }

  get proseLength(): number {
    return rounded(this.counts.countOf(this.lengthId));
  }

  inCode(folded: string): number {
    return this.ask(List.codeParts, folded);
  }

  inProse(folded: string): number {
    return this.ask(List.prose, folded);
  }

  isWritten(folded: string): boolean {
    return this.inProse(folded) + this.ask(List.mentions, folded) > 0;
  }

  hasSymbol(name: string, list: 'codeSymbols' | 'quotedSymbols' = 'codeSymbols'): boolean {
    return this.ask(List[list], name) > 0;
  }

  usageOf(folded: string): Usage {
    return {
      code: this.inCode(folded),
      names: this.ask(List.DistinctNames, folded),
      quoted: this.ask(List.quotedParts, folded),
      prose: this.inProse(folded),
      phrases: this.ask(List.DistinctPhrases, folded),
    };
  }

  wordsOn(firstUnit: number, length: number): readonly string[] {
    return this.projectWords.shelf(firstUnit, length);
  }

  noteSearch(word: string): void {
    const key = this.key.of(List.Near, word);
    this.questions?.add(key.first);
    if (this.counts.find(key) !== 0) return;
    this.counts.idOf(key);
    this.projectWords.addSought(word);
  }

  private ask(list: number, word: string): number {
    const key = this.key.of(list, word);
    this.questions?.add(key.first);
    return rounded(this.counts.countOf(this.counts.find(key)));
  }

  /** Gives the count before. A parent counts those of its children that are in use. */
  private change(id: number, change: number): number {
    const { counts, before, inUse } = this;
    const old = counts.countOf(id);
    counts.setCount(id, old + change);
    if (before && !before.counts.has(id) && before.counts.set(id, old).size > MOST_CHANGES) this.before = undefined;
    if (old !== 0 && old + change !== 0) return old;
    inUse.setInt(0, inUse.int(0) + Math.sign(change));
    if (counts.parentOf(id) !== 0) this.change(counts.parentOf(id), Math.sign(change));
    return old;
  }

  private addList(list: number, { text, counts: weights }: WordList): void {
    const { key, counts } = this;
    for (let start = 0, index = 0; start < text.length; index++) {
      const end = text.indexOf(' ', start);
      const count = weights ? weights[index] : 1;
      const parent = list >= List.phrases ? counts.idOf(key.of(list + 2, text, start, text.indexOf(':', start))) : 0;
      key.of(list, text, start, end);
      const id = counts.idOf(parent === 0 ? key : key.below(parent));
      const old = this.change(id, count);
      this.receipt.add(id, count);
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
    const words = [...risen].filter(
      (word) => isEstablished(word.length, this.inCode(word), this.inProse(word)) && !projectWords.has(word),
    );
    risen.clear();
    return words.filter((word) => projectWords.add(word));
  }
}
