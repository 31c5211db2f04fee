// /src/spelling/words/vocabulary.ts
//
// See /LICENSE for Copyright information

import { countsOf } from '../../text/lines.js';
import type { WordLists } from './file-words.js';

/** How a project uses one word, in any case. A common word is not counted. */
export interface Usage {
  /** The files whose code has it in a name, counted once for each such name. */
  code: number;
  /** The distinct names that the project defines with it, if it looks like a slip. */
  names: number;
  /** The same as `code`, for strings, data, examples and inline code. */
  quoted: number;
  /** Its occurrences in prose. */
  prose: number;
  /** The same, but a line that was pasted many times counts as a few. */
  unpasted: number;
}

type ListName = Exclude<keyof WordLists, 'proseCounts' | 'proseLength'>;

export const ESTABLISHED_IN_PROSE = 5;
const MOST_COPIES = 3;

/** Keeps three significant bits. That is all a verdict needs, and few edits then change a count. */
function rounded(count: number): number {
  const dropped = Math.max(0, 29 - Math.clz32(count));
  return (count >>> dropped) << dropped;
}

function tally(files: readonly WordLists[], name: ListName): Map<string, number> {
  const counts = new Map<string, number>();
  for (const lists of files)
    addCounts(counts, lists[name].split(' '), name === 'prose' ? lists.proseCounts : undefined);
  return counts;
}

function addCounts(
  counts: Map<string, number>,
  words: readonly string[],
  weights: readonly number[] | undefined,
): void {
  for (let at = 0; at < words.length - 1; at++)
    counts.set(words[at], (counts.get(words[at]) ?? 0) + (weights ? weights[at] : 1));
}

/** The words of a project, or of one file. It does not depend on the order of the files. */
export class Vocabulary {
  private readonly tallies = new Map<ListName, ReadonlyMap<string, number>>();
  private readonly sets = new Map<ListName, ReadonlySet<string>>();
  readonly proseLength: number;
  /** The words that `inProse` was asked about. */
  readonly proseQuestions = new Set<string>();

  constructor(private readonly files: readonly WordLists[]) {
    this.proseLength = rounded(files.reduce((sum, lists) => sum + lists.proseLength, 0));
  }

  /** Each list is counted when it is first needed: most suspects are cleared by the code alone. */
  counts(name: 'codeParts' | 'quotedParts' | 'prose'): ReadonlyMap<string, number> {
    const counts = this.tallies.get(name) ?? tally(this.files, name);
    this.tallies.set(name, counts);
    return counts;
  }

  symbols(name: 'codeSymbols' | 'quotedSymbols'): ReadonlySet<string> {
    const symbols =
      this.sets.get(name) ??
      new Set(
        this.files
          .map((lists) => lists[name])
          .join('')
          .split(' '),
      );
    this.sets.set(name, symbols);
    return symbols;
  }

  inCode(folded: string): number {
    return this.counts('codeParts').get(folded) ?? 0;
  }

  inProse(folded: string): number {
    this.proseQuestions.add(folded);
    return rounded(this.counts('prose').get(folded) ?? 0);
  }

  /** The words that prose has too often for them to be typos. */
  establishedInProse(): string[] {
    const words: string[] = [];
    this.counts('prose').forEach((count, word) => {
      if (count >= ESTABLISHED_IN_PROSE) words.push(word);
    });
    return words;
  }

  /** All that a verdict can have learned from the prose, if it asked about these words only. */
  proseAnswers(questions: readonly string[]): string {
    return `${this.proseLength} ${questions.map((word) => this.inProse(word))} ${this.establishedInProse().sort()}`;
  }

  /** The number of distinct items that start with the word and a colon. */
  private distinct(name: 'phrases' | 'names', folded: string): number {
    const counts =
      this.tallies.get(name) ??
      countsOf([...tally(this.files, name).keys()].map((item) => item.slice(0, item.indexOf(':'))));
    this.tallies.set(name, counts);
    return counts.get(folded) ?? 0;
  }

  inNames(folded: string): number {
    return this.distinct('names', folded);
  }

  hasSymbol(name: string): boolean {
    return this.symbols('codeSymbols').has(name);
  }

  usageOf(folded: string): Usage {
    return {
      code: this.inCode(folded),
      names: this.inNames(folded),
      quoted: this.counts('quotedParts').get(folded) ?? 0,
      prose: this.inProse(folded),
      unpasted: Math.min(this.inProse(folded), this.distinct('phrases', folded) * MOST_COPIES),
    };
  }
}
