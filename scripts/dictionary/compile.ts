// /scripts/dictionary/compile.ts
//
// See /LICENSE for Copyright information

import { respellings } from '../../src/spelling/dictionary/dialects.js';
import { withS } from '../../src/spelling/dictionary/forms.js';
import { fold, Lexicon, LISTED, toFrequency, WordKind } from '../../src/spelling/dictionary/lexicon.js';
import { type PublicUse, PublicWords } from '../../src/spelling/dictionary/public-words.js';
import { type WordEntry, WordTable } from '../../src/spelling/dictionary/word-table.js';
import { packContextData } from '../../src/spelling/grammar/context-data.js';
import { publicCorrections, publicUsage } from '../public/tables.js';
import { readContextData } from './context.js';
import { type Counts, spokenCounts, technicalCounts } from './corpus.js';
import { estimateFrequencies } from './frequencies.js';
import { grammarEntries } from './grammar.js';
import { type ManualWord, manualWords } from './manuals.js';
import { isVariantOf } from './variants.js';
import * as lists from './word-lists.js';

const OFFERED = WordKind.Common | WordKind.Proper | WordKind.British;
const OWN_WORD_FLOOR = 1.5e-5;
const SOFTWARE_TERM_FLOOR = 7e-7;
/** A British spelling is offered, but after the American one. */
const BRITISH_SHARE = 0.1;
/** `probability` is that of a term in prose, for each project that uses it times each that does so regularly. */
const TERM = { minLength: 6, minProjects: 15, minRegulars: 2, probability: 1e-9 };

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

function classify(
  american: readonly string[],
  technical: readonly Counts[],
  manuals: ReadonlyMap<string, ManualWord>,
): Kinds {
  const kinds = new Kinds();
  const inAmerican = new Set(american);
  kinds.add(american, byCase(WordKind.Common, WordKind.Proper));
  kinds.add([...lists.ownProgrammingWords(), ...lists.softwareTerms()], WordKind.Common);
  // The lists of programming words mostly have the singular alone.
  const terms = kinds
    .having(WordKind.Common)
    .filter((word) => word.length > 4 && /[^sdg]$/.test(word) && !inAmerican.has(word));
  kinds.add(terms.map(withS), WordKind.Jargon);
  kinds.add(lists.largeAmerican(), byCase(WordKind.Rare, WordKind.Name));
  const british = lists.hunspell('dictionary-en-gb').words.filter((word) => word === fold(word));
  const inBritish = new Set(british);
  kinds.add(
    british.filter((word) => !inAmerican.has(word)),
    WordKind.British,
  );
  kinds.add(
    american.filter((word) => word === fold(word) && !inBritish.has(word)),
    WordKind.American,
  );
  const unlisted = [...british, ...lists.wordGameWords()].filter(
    (word) => !kinds.is(word, WordKind.Common | WordKind.Rare),
  );
  kinds.add(
    unlisted.filter((word) => isVariantOf(word, (usual) => kinds.is(usual, WordKind.Common))),
    WordKind.Rare,
  );
  const inSeveral = [...manuals].flatMap(([word, counts]) =>
    counts.manuals > 1 && counts.count > 5 && !word.endsWith('nt') ? word : [],
  );
  kinds.add([...lists.jargon(), ...sharedWords(technical), ...inSeveral], WordKind.Jargon);
  kinds.add(lists.names(), WordKind.Name);
  kinds.add(lists.foreignWords(), WordKind.Foreign);
  kinds.add(
    lists.wordGameWords().filter((word) => word.length > 4 && !kinds.is(word, OFFERED | WordKind.Rare)),
    LISTED,
  );
  for (const [word, isVowel] of lists.firstSounds()) {
    if (kinds.is(word, WordKind.Common)) kinds.add([word], isVowel ? WordKind.VowelFirst : WordKind.ConsonantFirst);
  }
  return kinds;
}

/** Words that many projects use and none corrects. They may be suggested, whether or not a dictionary has them. */
function wellKnownTerms(usage: ReadonlyMap<string, PublicUse>, corrections: ReadonlyMap<string, unknown>): WordEntry[] {
  return [...usage].flatMap(([word, { projects, regulars }]) => {
    const isKnown = word.length >= TERM.minLength && projects >= TERM.minProjects && regulars >= TERM.minRegulars;
    const frequency = toFrequency(Math.log(TERM.probability * projects * regulars));
    return isKnown && !corrections.has(word) ? { word, flags: 0, frequency } : [];
  });
}

/** Builds the buffer that `Lexicon` reads. */
export function compileDictionary(): Uint8Array {
  const american = lists.hunspell('dictionary-en');
  const technical = technicalCounts();
  const [manuals, spoken] = [manualWords(), spokenCounts()];
  const kinds = classify(american.words, technical, manuals);
  const floors = new Map([
    ...lists.softwareTerms().map((word): [string, number] => [fold(word), SOFTWARE_TERM_FLOOR]),
    ...lists.ownProgrammingWords().map((word): [string, number] => [word, OWN_WORD_FLOOR]),
  ]);
  const inManuals = new Map([...manuals].map(([word, { count }]) => [word, count]));
  const offered = kinds.having(OFFERED);
  const probabilities = estimateFrequencies(offered, [...technical, inManuals], spoken, lists.scowlSizes(), floors);
  const entries = [...kinds].map(([word, flags]) => {
    const forms =
      flags & WordKind.British ? respellings(word, 'en-US').filter((each) => kinds.is(each, WordKind.American)) : [];
    const probability =
      Math.max(...[word, ...forms].map((each) => probabilities.get(each) ?? 0)) *
      (flags & WordKind.Common && forms.length === 0 ? 1 : BRITISH_SHARE);
    const hasRank = probability > 0 && !american.unsuggested.has(word);
    return { word, flags, frequency: hasRank ? toFrequency(Math.log(probability)) : 0 };
  });
  const isOffered = ({ flags }: WordEntry): boolean => (flags & OFFERED) !== 0;
  const [usage, corrections] = [publicUsage(), publicCorrections()];
  const unlisted = wellKnownTerms(usage, corrections).filter(({ word }) => !kinds.is(word, OFFERED));
  const tables = [[...entries.filter(isOffered), ...unlisted], entries.filter((entry) => !isOffered(entry))].map(
    WordTable.pack,
  );
  const terms = [...usage].flatMap(([word, { regulars }]) =>
    regulars > 0 && !kinds.is(word, WordKind.Common | WordKind.British) && !corrections.has(word) ? word : [],
  );
  const publicWords = PublicWords.pack(usage, corrections, terms);
  const withGrammar = (grammar: WordEntry[], lexicon?: Lexicon): Uint8Array =>
    new Uint8Array(
      Buffer.concat([...tables, WordTable.pack(grammar), ...packContextData(readContextData(lexicon)), ...publicWords]),
    );
  // Each stage reads the dictionary as the stage before has left it.
  const grammar = grammarEntries(manuals, spoken, withGrammar([]));
  const withClasses = withGrammar(grammar);
  return withGrammar(grammar, new Lexicon(() => withClasses));
}
