// /scripts/dictionary/rivals.ts
//
// See /LICENSE for Copyright information

import type { Lexicon } from '../../src/spelling/dictionary/lexicon.js';
import { type KnownWord, KnownWords } from '../../src/spelling/grammar/context-data.js';
import { classIdOf, FIRST_WORD_ID } from '../../src/spelling/grammar/marks.js';
import type { Term } from '../../src/spelling/grammar/network.js';
import { UNUSED_TERM } from '../../src/spelling/grammar/terms.js';
import { groupBy } from '../../src/text/lines.js';
import { otherFormsOf } from './forms.js';

/** Gives each word of the network its rivals of the wanted kinds, so that no run has to work them out. */
export function knownWordsOf(vocabulary: readonly string[], kinds: ReadonlySet<string>, lexicon: Lexicon): KnownWords {
  const ids = new Map(vocabulary.map((word, at) => [word, FIRST_WORD_ID + at]));
  const pairs = groupBy(
    [...kinds].filter((kind) => kind.startsWith('=')),
    (kind) => kind.slice(1, kind.indexOf('>')),
  );
  const termOf = (word: string): Term => ({
    id: ids.get(word) ?? classIdOf(word, lexicon),
    classId: classIdOf(word, lexicon),
  });
  const likelihoodOf = (word: string): number => Math.max(lexicon.likelihood(word), UNUSED_TERM);
  const describe = (written: string): KnownWord => {
    const paired = pairs.get(written)?.map((kind) => ({ kind, word: kind.slice(kind.indexOf('>') + 1) })) ?? [];
    // The network cannot tell the forms of a word apart unless it knows that word.
    const forms = (ids.has(written) ? otherFormsOf(written, lexicon) : []).filter(
      ({ kind, word }) => kinds.has(kind) && !paired.some((each) => each.word === word),
    );
    const rivals = [...paired, ...forms].map(({ kind, word }) => ({
      ...termOf(word),
      word,
      kind,
      lead: Number((likelihoodOf(word) - likelihoodOf(written)).toFixed(1)),
    }));
    return { ...termOf(written), rivals };
  };
  return KnownWords.of(new Map([...vocabulary, ...pairs.keys()].map((word) => [word, describe(word)])));
}
