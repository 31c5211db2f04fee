import type { Passage } from '../../text/passage.js';
import type { Range } from '../../text/range.js';
import { fold, type Lexicon, WordKind, withoutClitic } from '../dictionary/lexicon.js';
import { extendHash, WordPool } from './pool.js';
import { forEachSymbol, isCompoundName, partsOf } from './symbols.js';
import { forEachToken, type TokenKind } from './tokens.js';

export interface SymbolEntry {
  word: string;
  /** Its parts that are no common words, in lower case, each followed by a space. */
  strangers: string;
  isCompound: boolean;
  /** The last reading that met it. */
  reading: number;
}

interface ProseEntry {
  word: string;
  stem: string;
  isPlain: boolean;
  reading: number;
  /** Its place in the lists of that reading. */
  index: number;
}

/** A word of prose or inline code. Its offsets are into the file. */
export interface Token extends Range {
  word: string;
  kind: TokenKind;
  passage: Passage;
  isInlineCode: boolean;
}

export interface Prose {
  /** Folded, and without what an apostrophe adds. One stem may be listed for several spellings. */
  stems: string[];
  counts: number[];
  /** The technical words, and the ordinary ones that are not plain English. */
  unusual: Token[];
}

/** Reads the words of many files, and looks each distinct word up once. What it remembers changes no result. */
export class WordReader {
  private readonly symbols = new WordPool((word) => this.describeSymbol(word));
  private readonly prose = new WordPool((word) => this.describeWord(word));
  private readonly strangeParts = new Map<string, string>();
  private reading = 0;

  /** `alwaysUnusual` holds folded words that count as unusual although they are English. */
  constructor(
    private readonly lexicon: Lexicon,
    private readonly alwaysUnusual: ReadonlyMap<string, unknown>,
  ) {}

  /** The distinct identifiers in some ranges of a text. */
  readSymbols(text: string, ranges: readonly Range[]): SymbolEntry[] {
    const found: SymbolEntry[] = [];
    const reading = ++this.reading;
    const visit = (start: number, end: number, hash: number): void => {
      const entry = this.symbols.entryAt(text, start, end, hash);
      if (entry.reading !== reading) found.push(entry);
      entry.reading = reading;
    };
    for (let index = 0; index < ranges.length; index++) forEachSymbol(text, ranges[index], visit);
    return found;
  }

  readProse(passages: readonly Passage[]): Prose {
    const stems: string[] = [];
    const counts: number[] = [];
    const unusual: Token[] = [];
    const reading = ++this.reading;
    let passage: Passage;
    const visit = (start: number, end: number, kind: TokenKind): void => {
      const { text } = passage;
      let hash = 0;
      for (let at = start; at < end; at++) hash = extendHash(hash, text.charCodeAt(at));
      const entry = this.prose.entryAt(text, start, end, hash);
      if (entry.reading !== reading) {
        entry.reading = reading;
        entry.index = counts.push(0) - 1;
        stems.push(entry.stem);
      }
      counts[entry.index]++;
      if (entry.isPlain && kind !== 'technical') return;
      unusual.push({
        start: passage.start + start,
        end: passage.start + end,
        word: entry.word,
        kind,
        passage,
        isInlineCode: false,
      });
    };
    for (passage of passages) forEachToken(passage.text, visit);
    return { stems, counts, unusual };
  }

  private describeSymbol(word: string): SymbolEntry {
    const parts = partsOf(word);
    // Prose writes `readFile` as "readfile".
    let strangers = parts.length === 2 && word.length > 5 ? `${(parts[0] + parts[1]).toLowerCase()} ` : '';
    for (let index = 0; index < parts.length; index++) strangers += this.ifStrange(parts[index]);
    return { word, strangers, isCompound: parts.length > 1 && isCompoundName(word), reading: 0 };
  }

  private ifStrange(part: string): string {
    let listed = this.strangeParts.get(part);
    if (listed === undefined) {
      const lower = part.toLowerCase();
      listed = lower.length < 3 || this.lexicon.isCommon(lower) ? '' : `${lower} `;
      this.strangeParts.set(part, listed);
    }
    return listed;
  }

  private describeWord(word: string): ProseEntry {
    const { lexicon } = this;
    const folded = fold(word);
    const stem = folded.includes("'") ? withoutClitic(folded) : folded;
    const accepted = folded === word ? WordKind.Common : WordKind.Common | WordKind.Proper;
    const isEnglish =
      word.length === 1 ||
      lexicon.is(folded, accepted) ||
      (stem !== folded && lexicon.is(stem, accepted)) ||
      (!lexicon.readsAccents && /[^\0-\x7f]/.test(folded));
    return { word, stem, isPlain: isEnglish && !this.alwaysUnusual.has(folded), reading: 0, index: 0 };
  }
}
