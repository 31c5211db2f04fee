// /src/engine/vocabulary/usage-reader.ts
//
// See /LICENSE for Copyright information

import { bareName } from '../../spelling/tokens/names.js';
import type { ProjectUsage, Usage } from '../../spelling/usage/project-usage.js';
import { type CountTable, Key } from './count-table.js';
import { List, PARENT_LISTS, rounded } from './lists.js';
import type { ProjectWords } from './project-words.js';

/** Answers the scorer's questions from the vocabulary's counts. */
export class UsageReader implements ProjectUsage {
  private readonly key = new Key();

  /** The key of each count that it reads is added to `readKeys`, so that the caller knows what its result depends on. */
  constructor(
    private readonly counts: CountTable,
    private readonly projectWords: ProjectWords,
    private readonly readKeys?: Set<number>,
  ) {}

  /** Every score depends on this, so it is not among the read keys. */
  get proseLength(): number {
    return rounded(this.counts.countOf(this.counts.find(this.key.of(List.Length, ''))));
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

  isDependency(name: string): boolean {
    return this.ask(List.dependencies, bareName(name)) > 0;
  }

  usageOf(folded: string): Usage {
    return {
      code: this.inCode(folded),
      names: this.ask(List.DistinctNames, folded),
      quoted: this.ask(List.quotedParts, folded),
      prose: this.inProse(folded),
      contexts: this.ask(List.DistinctContexts, folded),
    };
  }

  copiesOf(text: string, list: 'names' | 'contexts'): number {
    const { key, counts } = this;
    const parent = counts.find(key.of(PARENT_LISTS[list], text, 0, text.indexOf(':')));
    key.of(List[list], text);
    this.readKeys?.add(key.first);
    return rounded(counts.countOf(counts.find(key.below(parent))));
  }

  wordsOn(firstUnit: number, length: number): readonly string[] {
    return this.projectWords.bucket(firstUnit, length);
  }

  noteSearch(word: string): void {
    const key = this.key.of(List.Near, word);
    this.readKeys?.add(key.first);
    if (this.counts.find(key) !== 0) return;
    this.counts.idOf(key);
    this.projectWords.addSought(word);
  }

  private ask(list: number, word: string): number {
    const key = this.key.of(list, word);
    this.readKeys?.add(key.first);
    return rounded(this.counts.countOf(this.counts.find(key)));
  }
}
