// /scripts/dictionary/compile.ts
//
// See /LICENSE for Copyright information

import { fold, toFrequency, WordKind } from '../../src/spelling/dictionary/lexicon.js';
import { type WordEntry, WordTable } from '../../src/spelling/dictionary/word-table.js';
import { type Counts, spokenCounts, technicalCounts } from './corpus.js';
import { estimateFrequencies } from './frequencies.js';
import { isVariantOf } from './variants.js';
import * as lists from './word-lists.js';

const OFFERED = WordKind.Common | WordKind.Proper | WordKind.British;
const OWN_WORD_FLOOR = 1.5e-5;
const SOFTWARE_TERM_FLOOR = 7e-7;
/** A British spelling is offered, but after the American one. */
const BRITISH_SHARE = 0.1;

/** Other words that end in 's are possessives, which are known by their stem. */
const CONTRACTED_IS = /^(?:that|there|here|what|where)'s$/;

class Kinds extends Map<string, number> {
  add(words: Iterable<string>, kindOf: number | ((written: string) => number)): void {
    for (const written of words) {
      if (!/^[a-z][a-z']*$/i.test(written) || (/.{4}'s$/.test(written) && !CONTRACTED_IS.test(written))) continue;
      const word = fold(written);
      this.set(word, (this.get(word) ?? 0) | (typeof kindOf === 'number' ? kindOf : kindOf(written)));
    }
  }

  is(word: string, kind: number): boolean {
    return ((this.get(word) ?? 0) & kind) !== 0;
  }

  having(kind: number): string[] {
    return [...this.keys()].filter((word) => this.is(word, kind));
  }
}

function byCase(lowerCaseKind: number, capitalKind: number): (written: string) => number {
  return (written) => (written === fold(written) || written.startsWith("I'") ? lowerCaseKind : capitalKind);
}

/** A word that two manuals share is no typo of one of them. */
function sharedWords(sources: readonly Counts[]): string[] {
  const words = new Set(sources.flatMap((counts) => [...counts.keys()]));
  return [...words].filter((word) => sources.filter((counts) => (counts.get(word) ?? 0) > 1).length > 1);
}

function classify(american: readonly string[], technical: readonly Counts[]): Kinds {
  const kinds = new Kinds();
  kinds.add(american, byCase(WordKind.Common, WordKind.Proper));
  kinds.add([...lists.ownProgrammingWords(), ...lists.softwareTerms()], WordKind.Common);
  kinds.add(lists.largeAmerican(), byCase(WordKind.Rare, WordKind.Name));
  const british = lists.hunspell('dictionary-en-gb').words.filter((word) => word === fold(word));
  kinds.add(
    british.filter((word) => !kinds.is(word, WordKind.Common)),
    WordKind.British,
  );
  const unlisted = [...british, ...lists.wordGameWords()].filter(
    (word) => !kinds.is(word, WordKind.Common | WordKind.Rare),
  );
  kinds.add(
    unlisted.filter((word) => isVariantOf(word, (usual) => kinds.is(usual, WordKind.Common))),
    WordKind.Rare,
  );
  kinds.add([...lists.jargon(), ...sharedWords(technical)], WordKind.Jargon);
  kinds.add(lists.names(), WordKind.Name);
  kinds.add(lists.foreignWords(), WordKind.Foreign);
  return kinds;
}

/** Builds the buffer that `Lexicon` reads. */
export function compileDictionary(): Uint8Array {
  const american = lists.hunspell('dictionary-en');
  const technical = technicalCounts();
  const kinds = classify(american.words, technical);
  const floors = new Map([
    ...lists.softwareTerms().map((word): [string, number] => [fold(word), SOFTWARE_TERM_FLOOR]),
    ...lists.ownProgrammingWords().map((word): [string, number] => [word, OWN_WORD_FLOOR]),
  ]);
  const offered = kinds.having(OFFERED);
  const probabilities = estimateFrequencies(offered, technical, spokenCounts(), lists.scowlSizes(), floors);
  const entries = [...kinds].map(([word, flags]) => {
    const probability = (probabilities.get(word) ?? 0) * (flags & WordKind.Common ? 1 : BRITISH_SHARE);
    const hasRank = probability > 0 && !american.unsuggested.has(word);
    return { word, flags, frequency: hasRank ? toFrequency(Math.log(probability)) : 0 };
  });
  const isOffered = ({ flags }: WordEntry): boolean => (flags & OFFERED) !== 0;
  return Buffer.concat([entries.filter(isOffered), entries.filter((entry) => !isOffered(entry))].map(WordTable.pack));
}
