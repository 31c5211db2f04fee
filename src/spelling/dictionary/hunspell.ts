// /src/spelling/dictionary/hunspell.ts
//
// See /LICENSE for Copyright information

import nspell from 'nspell';

export interface Expansion {
  words: string[];
  /** Words that the dictionary accepts and never offers, such as swear words. */
  unsuggested: Set<string>;
}

/** nspell has no call that lists its words, so this reads the table that it builds when it loads. */
interface Loaded {
  data: Record<string, readonly string[]>;
  flags: Record<string, unknown>;
}

/** Applies the affix rules of a Hunspell dictionary to its stems. */
export function expandHunspell(affixes: string, stems: string): Expansion {
  const { data, flags } = nspell(affixes, stems) as unknown as Loaded;
  const has = (word: string, flag: string): boolean => data[word].some((code) => code === flags[flag]);
  const words = Object.keys(data).filter(
    (word) => !has(word, 'FORBIDDENWORD') && !has(word, 'ONLYINCOMPOUND') && !has(word, 'NEEDAFFIX'),
  );
  return { words, unsuggested: new Set(words.filter((word) => has(word, 'NOSUGGEST'))) };
}
