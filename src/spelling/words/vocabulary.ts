import type { WordLists } from './file-words.js';

/** How a project uses one word, in any case. Of a common word only `prose` is counted. */
export interface Usage {
  /** The files whose code has it in a name, counted once for each such name. */
  code: number;
  /** The same for strings, data, examples and inline code. */
  quoted: number;
  /** Its occurrences in prose. */
  prose: number;
}

type ListName = Exclude<keyof WordLists, 'proseCounts'>;

function tally(words: readonly string[], weights?: readonly number[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (let at = 0; at < words.length; at++)
    counts.set(words[at], (counts.get(words[at]) ?? 0) + (weights ? weights[at] : 1));
  return counts;
}

/** The words of a project, or of one file. It does not depend on the order of the files. */
export class Vocabulary {
  private readonly tallies = new Map<ListName, ReadonlyMap<string, number>>();
  private readonly sets = new Map<ListName, ReadonlySet<string>>();
  private length: number | undefined;

  constructor(private readonly files: readonly WordLists[]) {}

  /** Each list is counted when it is first needed: most suspects are cleared by the code alone. */
  counts(name: 'codeParts' | 'quotedParts' | 'prose'): ReadonlyMap<string, number> {
    const counts = this.tallies.get(name) ?? tally(this.items(name), name === 'prose' ? this.proseCounts() : undefined);
    this.tallies.set(name, counts);
    return counts;
  }

  symbols(name: 'codeSymbols' | 'quotedSymbols'): ReadonlySet<string> {
    const symbols = this.sets.get(name) ?? new Set(this.items(name));
    this.sets.set(name, symbols);
    return symbols;
  }

  get proseLength(): number {
    this.length ??= this.proseCounts().reduce((sum, count) => sum + count, 0);
    return this.length;
  }

  inCode(folded: string): number {
    return this.counts('codeParts').get(folded) ?? 0;
  }

  inProse(folded: string): number {
    return this.counts('prose').get(folded) ?? 0;
  }

  usageOf(folded: string): Usage {
    return {
      code: this.inCode(folded),
      quoted: this.counts('quotedParts').get(folded) ?? 0,
      prose: this.inProse(folded),
    };
  }

  private items(name: ListName): string[] {
    const items = this.files
      .map((lists) => lists[name])
      .join('')
      .split(' ');
    items.pop();
    return items;
  }

  private proseCounts(): number[] {
    const counts: number[] = [];
    for (const { proseCounts } of this.files)
      for (let at = 0; at < proseCounts.length; at++) counts.push(proseCounts[at]);
    return counts;
  }
}
