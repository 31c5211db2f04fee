// /src/spelling/usage/project-usage.ts
//
// What the scorer may ask about the words of a project. All words are passed in folded.
//
// See /LICENSE for Copyright information

/** How a project uses one word, in any case. A common word is counted in prose only. */
export interface Usage {
  /** The files whose code has it in a name, counted once for each such name. */
  code: number;
  /** The same, for strings, data, examples and inline code. */
  quoted: number;
  /** Its occurrences in prose. */
  prose: number;
  /** How many different names contain it, such as `maxLevle` and `levle_of`. It is counted for possible typos only. */
  names: number;
  /** In how many different sentences it stands, for possible typos only. The copies of a pasted line count once. */
  contexts: number;
}

export interface ProjectUsage {
  /** The number of words in all of its prose. */
  readonly proseLength: number;
  usageOf(folded: string): Usage;
  /** The files that have the same name or the same piece of a sentence. See `copyKeyOf`. */
  copiesOf(key: string, list: 'names' | 'contexts'): number;
  inCode(folded: string): number;
  inProse(folded: string): number;
  /** Whether prose has the word, or inline code. */
  isWritten(folded: string): boolean;
  /** Takes a name as it is written. */
  hasSymbol(name: string, list?: 'codeSymbols' | 'quotedSymbols'): boolean;
  isDependency(name: string): boolean;
  /** The project's words that may serve as suggestions, by first UTF-16 unit and length. Some may have left it since. */
  wordsOn(firstUnit: number, length: number): readonly string[];
  /** Records that suggestions were sought for a word, so that it is scored again when a similar word enters the project. */
  noteSearch(folded: string): void;
}

export const NO_USAGE: ProjectUsage = {
  proseLength: 0,
  usageOf: () => ({ code: 0, quoted: 0, prose: 0, names: 0, contexts: 0 }),
  copiesOf: () => 0,
  inCode: () => 0,
  inProse: () => 0,
  isWritten: () => false,
  hasSymbol: () => false,
  isDependency: () => false,
  wordsOn: () => [],
  noteSearch: () => undefined,
};

export const ESTABLISHED_IN_PROSE = 5;

/** Whether a project's word may be suggested. One that only prose has, and only a few times, may be a typo itself. */
export function isEstablished(length: number, code: number, prose: number): boolean {
  return (code > 1 && length > 7) || (length > 2 && prose >= (code > 0 ? 1 : ESTABLISHED_IN_PROSE));
}
