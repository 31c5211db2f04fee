import { fold, withoutClitic } from '../dictionary/lexicon.js';
import type { WordLists } from './file-words.js';
import { partsOf, tallySymbols } from './symbols.js';
import { Tally } from './tally.js';

/** How a project uses one word, in any case. */
export interface Usage {
  /** The files whose code has it in a name, counted once for each such name. */
  code: number;
  /** The same for strings, data, examples and inline code. */
  quoted: number;
  /** Its occurrences in prose. */
  prose: number;
}

const UNUSED: Readonly<Usage> = { code: 0, quoted: 0, prose: 0 };

function tallyProse(list: string): Tally {
  const tally = new Tally(list);
  for (let start = 0, colon = -1, at = 0; at < list.length; at++) {
    const unit = list.charCodeAt(at);
    if (unit === 58) colon = at;
    if (unit !== 32) continue;
    if (colon > start) tally.add(start, colon, Number(list.slice(colon + 1, at)));
    else if (at > start) tally.add(start, at);
    start = at + 1;
  }
  return tally;
}

/** The words of a project, or of one file. It does not depend on the order of the files. */
export class Vocabulary {
  /** Each symbol of the code, with the number of files that have it. */
  readonly symbols: Tally;
  readonly literals: Tally;
  readonly mentions: Tally;
  readonly prose: Tally;
  readonly proseLength: number;
  readonly usages = new Map<string, Usage>();

  constructor(files: readonly WordLists[]) {
    const joined = (key: keyof WordLists): string => `${files.map((lists) => lists[key]).join(' ')} `;
    this.symbols = tallySymbols(joined('code'));
    this.literals = tallySymbols(joined('literals'));
    this.mentions = tallySymbols(joined('mentions'));
    this.prose = tallyProse(joined('prose'));
    this.proseLength = this.prose.counts.reduce((sum, count) => sum + count, 0);
    this.addSymbols(this.symbols, 'code');
    this.addSymbols(this.literals, 'quoted');
    this.addSymbols(this.mentions, 'quoted');
    this.prose.counts.forEach((count, id) => {
      const folded = fold(this.prose.wordOf(id));
      const usage = this.entry(folded.includes("'") ? withoutClitic(folded) : folded);
      usage.prose += count;
    });
  }

  usageOf(folded: string): Readonly<Usage> {
    return this.usages.get(folded) ?? UNUSED;
  }

  private entry(folded: string): Usage {
    let usage = this.usages.get(folded);
    if (!usage) {
      usage = { code: 0, quoted: 0, prose: 0 };
      this.usages.set(folded, usage);
    }
    return usage;
  }

  private addSymbols(tally: Tally, field: 'code' | 'quoted'): void {
    tally.counts.forEach((count, id) => {
      const symbol = tally.wordOf(id);
      const parts = partsOf(symbol);
      for (const part of parts) this.entry(part.toLowerCase())[field] += count;
      // Prose writes `readFile` as "readfile".
      if (parts.length === 2 && symbol.length > 5) this.entry(parts.join('').toLowerCase())[field] += count;
    });
  }
}
