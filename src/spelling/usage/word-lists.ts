// /src/spelling/usage/word-lists.ts
//
// See /LICENSE for Copyright information

export interface WordList {
  /** A space follows every item. */
  text: string;
  /** One for each item. Without them, each counts once. */
  counts?: number[];
}

/** What a file adds to its project's vocabulary. */
export interface WordLists {
  /** The symbols of its code, and of its strings, data and examples. */
  codeSymbols: WordList;
  quotedSymbols: WordList;
  /** The parts of those that are no common words. Inline code counts as quoted. */
  codeParts: WordList;
  quotedParts: WordList;
  /** Each word of running text that may be a typo, then `:` and the letters around it. */
  contexts: WordList;
  /** Each part of a name that may be a typo, then `:` and that name. */
  names: WordList;
  prose: WordList;
  /** The words of its inline code. */
  mentions: WordList;
  /** What it declares, if it is a manifest. */
  dependencies: WordList;
}

export function listOf(items: readonly string[], counts?: number[]): WordList {
  return { text: items.length === 0 ? '' : `${items.join(' ')} `, counts };
}

const EMPTY = listOf([]);

export const NO_WORDS: WordLists = {
  codeSymbols: EMPTY,
  quotedSymbols: EMPTY,
  codeParts: EMPTY,
  quotedParts: EMPTY,
  contexts: EMPTY,
  names: EMPTY,
  prose: EMPTY,
  mentions: EMPTY,
  dependencies: EMPTY,
};
