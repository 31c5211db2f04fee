// /scripts/dictionary/expand.ts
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

const SPECIAL_FLAGS = /^(?:ONLYINCOMPOUND|NEEDAFFIX)[ \t]+(\S+)/gm;

/** Applies the affix rules of a Hunspell dictionary to its stems. The first line of those is their count. */
export function expandHunspell(affixes: string, stems: string): Expansion {
  const bare = stems.split('\n').map((row) => row.replace(/\t.*| +\w\w:.*|\s+$/, ''));
  const rows = bare.slice(1).filter(Boolean);
  const special = [...affixes.matchAll(SPECIAL_FLAGS)].map(([, flag]) => flag);
  // nspell merges the flags of homonyms, so a stem that is no word by itself would remove its twin.
  const isSpecial = (row: string): boolean => special.some((flag) => row.split('/')[1]?.includes(flag));
  const [words, forbidden, unsuggested] = [new Set<string>(), new Set<string>(), new Set<string>()];
  for (const group of [rows.filter((row) => !isSpecial(row)), rows.filter(isSpecial)]) {
    const { data, flags } = nspell(`${affixes}\n`, `0\n${group.join('\n')}`) as unknown as Loaded;
    for (const word of Object.keys(data)) {
      const has = (flag: string): boolean => data[word].some((code) => code === flags[flag]);
      if (has('FORBIDDENWORD')) forbidden.add(word);
      if (has('NOSUGGEST')) unsuggested.add(word);
      if (!has('ONLYINCOMPOUND') && !has('NEEDAFFIX')) words.add(word);
    }
  }
  return { words: [...words].filter((word) => !forbidden.has(word)), unsuggested };
}
