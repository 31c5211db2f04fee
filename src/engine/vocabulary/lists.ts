// /src/engine/vocabulary/lists.ts
//
// The lists in which the vocabulary counts a word.
//
// See /LICENSE for Copyright information

/** Those in lower case are a file's own. The others are derived from them. */
export const List = {
  codeSymbols: 0,
  quotedSymbols: 1,
  codeParts: 2,
  quotedParts: 3,
  prose: 4,
  mentions: 5,
  contexts: 6,
  names: 7,
  DistinctContexts: 8,
  DistinctNames: 9,
  /** The words near which project words were sought. Such a key changes when one appears there. */
  Near: 10,
  /** Has one count: that of all words of prose. */
  Length: 11,
  dependencies: 12,
} as const;

/** An item of these lists is `word:rest`. Its parent is the word, which counts the distinct items that are in use. */
export const PARENT_LISTS = { contexts: List.DistinctContexts, names: List.DistinctNames } as const;

/** Keeps three significant bits. That is all a score needs, and few edits then change a count. */
export function rounded(count: number): number {
  const dropped = Math.max(0, 29 - Math.clz32(count));
  return (count >>> dropped) << dropped;
}
