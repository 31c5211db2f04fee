// /src/spelling/words/vocabulary.ts
//
// See /LICENSE for Copyright information

import { CountTable, Key } from './count-table.js';
import type { WordLists } from './file-words.js';
import { ProjectWords, type StoredWords } from './project-words.js';

/** How a project uses one word, in any case. A common word is counted in prose only. */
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

export interface StoredVocabulary {
  slots: Int32Array;
  rest: { used: number; length: number; words: StoredWords };
}

export const ESTABLISHED_IN_PROSE = 5;
const MOST_COPIES = 3;
/** Past this many changed counts, or new or lost project words, it is quicker to draw all verdicts again. */
const MOST_CHANGES = 100_000;
const MOST_NEW_WORDS = 300;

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
  /** Holds no counts. Its key changes when a project word appears near the word. */
  Near: 10,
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

/** A word that only prose has, once or twice, may be a typo itself. */
export function isEstablished(length: number, code: number, prose: number): boolean {
  return (code > 1 && length > 7) || (length > 2 && prose >= (code > 0 ? 1 : ESTABLISHED_IN_PROSE));
}

/** The sum of the words of a project's files. It does not depend on the order in which they came and went. */
export class Vocabulary {
  /** While it is set, it collects the key of every question. */
  questions: Set<number> | undefined;
  readonly projectWords: ProjectWords;
  private readonly counts: CountTable;
  private readonly key = new Key();
  private length: number;
  /** What was true when the changes were last taken. Nothing is kept until some verdict may depend on it. */
  private before:
    | { length: number; counts: Map<number, [second: number, count: number][]>; words: Set<string> }
    | undefined;

  constructor(stored?: StoredVocabulary) {
    this.counts = new CountTable(stored?.slots, stored?.rest.used);
    this.projectWords = new ProjectWords(stored?.rest.words);
    this.length = stored?.rest.length ?? 0;
    if (stored) this.takeChanges();
  }

  get stored(): StoredVocabulary {
    return {
      slots: this.counts.slots,
      rest: { used: this.counts.used, length: this.length, words: this.projectWords.toJSON() },
    };
  }

  /** Adds a file's words, or with a sign of -1 takes them away. */
  add(lists: WordLists, sign: 1 | -1 = 1): void {
    if (this.before && this.before.counts.size > MOST_CHANGES) this.before = undefined;
    this.length += lists.proseLength * sign;
    for (const name of FILE_LISTS)
      this.addList(List[name], lists[name], sign, name === 'prose' ? lists.proseCounts : undefined);
  }

  /** The keys of the questions whose answers have changed since the last call, or nothing if all may have. */
  takeChanges(): Set<number> | undefined {
    const { before } = this;
    this.before = { length: this.proseLength, counts: new Map(), words: new Set() };
    if (!before || before.length !== this.proseLength || before.words.size > MOST_NEW_WORDS) return undefined;
    const keys = new Set(
      this.projectWords.soughtNear([...before.words]).map((word) => this.key.of(List.Near, word).first),
    );
    for (const [first, olds] of before.counts) {
      if (olds.some(([second, count]) => rounded(count) !== rounded(this.counts.get(first, second)))) keys.add(first);
    }
    return keys;
  }

  get proseLength(): number {
    return rounded(this.length);
  }

  inCode(folded: string): number {
    return this.ask(List.codeParts, folded);
  }

  inProse(folded: string): number {
    return this.ask(List.prose, folded);
  }

  inNames(folded: string): number {
    return this.ask(List.DistinctNames, folded);
  }

  /** Whether prose has the word, or inline code. */
  isWritten(folded: string): boolean {
    return this.inProse(folded) + this.ask(List.mentions, folded) > 0;
  }

  hasSymbol(name: string, list: 'codeSymbols' | 'quotedSymbols' = 'codeSymbols'): boolean {
    return this.ask(List[list], name) > 0;
  }

  usageOf(folded: string): Usage {
    const prose = this.inProse(folded);
    return {
      code: this.inCode(folded),
      names: this.inNames(folded),
      quoted: this.ask(List.quotedParts, folded),
      prose,
      unpasted: Math.min(prose, this.ask(List.DistinctPhrases, folded) * MOST_COPIES),
    };
  }

  /** Tell it before the project's words are searched for those near a word. */
  noteSearch(word: string): void {
    this.projectWords.noteSearch(word);
    this.questions?.add(this.key.of(List.Near, word).first);
  }

  private ask(list: number, word: string): number {
    const { first, second } = this.key.of(list, word);
    this.questions?.add(first);
    return rounded(this.counts.get(first, second));
  }

  private change({ first, second }: Key, change: number): number {
    const old = this.counts.add(first, second, change);
    const olds = this.before && (this.before.counts.get(first) ?? []);
    if (olds?.every(([other]) => other !== second)) this.before?.counts.set(first, [...olds, [second, old]]);
    return old;
  }

  private addList(list: number, text: string, sign: number, weights: readonly number[] | undefined): void {
    const { key } = this;
    for (let start = 0, index = 0; start < text.length; index++) {
      const end = text.indexOf(' ', start);
      const change = weights ? weights[index] * sign : sign;
      const old = this.change(key.of(list, text, start, end), change);
      const lower = Math.min(old, old + change);
      if (list >= List.phrases && lower === 0)
        this.change(key.of(list + 2, text, start, text.indexOf(':', start)), sign);
      if (list === List.prose ? lower < ESTABLISHED_IN_PROSE : list === List.codeParts && lower < 2)
        this.review(list, text, start, end, old, old + change);
      start = end + 1;
    }
  }

  /** A count has changed in the range in which it decides whether the word is established. */
  private review(list: number, text: string, start: number, end: number, old: number, count: number): void {
    const isProse = list === List.prose;
    const { first, second } = this.key.of(isProse ? List.codeParts : List.prose, text, start, end);
    const other = this.counts.get(first, second);
    const was = isEstablished(end - start, isProse ? other : old, isProse ? old : other);
    if (was === isEstablished(end - start, isProse ? other : count, isProse ? count : other)) return;
    // A slice would keep the whole list alive. Slicing a new string does not.
    const word = ` ${text.slice(start, end)}`.slice(1);
    if (was) this.projectWords.delete(word);
    else this.projectWords.add(word);
    if (this.before?.words.delete(word) === false) this.before.words.add(word);
  }
}
