// /scripts/dictionary/grammar.ts
//
// Derives the classes of words, and the usual neighbours of those that have lookalikes, from the counts in manuals.
//
// See /LICENSE for Copyright information

import { withS } from '../../src/spelling/dictionary/forms.js';
import { Lexicon, WordKind } from '../../src/spelling/dictionary/lexicon.js';
import type { WordEntry } from '../../src/spelling/dictionary/word-table.js';
import { pastForms, WordClass } from '../../src/spelling/grammar/classes.js';
import { MAX_LOOKALIKE_COST } from '../../src/spelling/grammar/lookalikes.js';
import type { Counts } from './corpus.js';
import { type ManualWord, manualPairs } from './manuals.js';

const UNSEEN: ManualWord = {
  count: 0,
  manuals: 0,
  modal: 0,
  to: 0,
  be: 0,
  is: 0,
  has: 0,
  it: 0,
  the: 0,
  a: 0,
  these: 0,
  of: 0,
};
/** A lookalike is at least so many times rarer than its word in manuals, and has at most this count in subtitles. */
const LOOKALIKE_RARITY = 150;
const MAX_SPOKEN = 250;

class Classes extends Map<string, number> {
  mark(word: string, wordClass: number, holds: boolean): void {
    if (holds) this.set(word, (this.get(word) ?? 0) | wordClass);
  }
}

function classify(words: ReadonlyMap<string, ManualWord>, lexicon: Lexicon): Classes {
  const classes = new Classes();
  const countsOf = (word: string): ManualWord => words.get(word) ?? UNSEEN;
  for (const [word, plain] of words) {
    if (!lexicon.isCommon(word)) continue;
    const [third, past] = [withS(word), pastForms(word).find((form) => words.has(form) && lexicon.isCommon(form))];
    const [withEnding, participle] = [countsOf(third), countsOf(past ?? '')];
    const asNoun = plain.the + plain.a + plain.these + plain.of;
    const asVerb = plain.modal + plain.to / 2;
    const asPlural = withEnding.the + withEnding.these + withEnding.of;
    const isVerb = plain.modal >= 2 && word.length > 1 && lexicon.isCommon(third) && past !== undefined;
    const isOwnPast = past === word || plain.has + plain.be > participle.has + participle.be + 3;
    classes.mark(word, WordClass.Verb, isVerb || word === 'be');
    classes.mark(word, WordClass.OnlyVerb, isVerb && !isOwnPast && asVerb > (asNoun + plain.is) * 6);
    classes.mark(
      word,
      WordClass.NeedsEnding,
      isVerb && participle.be >= 4 && participle.be + participle.is > (plain.be + plain.is) * 15,
    );
    classes.mark(third, WordClass.ThirdPerson, isVerb);
    classes.mark(third, WordClass.OnlyThirdPerson, isVerb && withEnding.it >= 3 && withEnding.it > asPlural * 4);
    classes.mark(
      past ?? word,
      WordClass.Past,
      isVerb &&
        past !== undefined &&
        past !== word &&
        participle.modal * 50 < participle.count &&
        !words.has(`${past}ed`),
    );
    const isNoun = plain.a >= 5 && asPlural >= 8 && asNoun > asVerb * 5 && withEnding.it * 25 < asPlural;
    classes.mark(word, WordClass.Noun, isNoun && (plain.is + plain.be) * 10 < asNoun);
    classes.mark(third, WordClass.Plural, isNoun && withEnding.a * 25 < asPlural);
  }
  return classes;
}

/** The words that one lost, halved or swapped letter makes of a word. */
function typosOf(word: string): string[] {
  return [...word].flatMap((letter, at) => [
    word.slice(0, at) + word.slice(at + 1),
    word.slice(0, at) + letter + word.slice(at),
    word.slice(0, at) + (word[at + 1] ?? '') + letter + word.slice(at + 2),
  ]);
}

export function grammarEntries(
  words: ReadonlyMap<string, ManualWord>,
  spoken: Counts,
  dictionary: Uint8Array,
): WordEntry[] {
  const lexicon = new Lexicon(() => dictionary);
  const classes = classify(words, lexicon);
  const pairs = new Set<string>();
  for (const [word, usual] of manualPairs()) {
    const isLookalike = (rare: string): boolean =>
      rare.length > 3 &&
      (lexicon.kindOf(rare) & (WordKind.Jargon | WordKind.British | WordKind.Foreign)) === 0 &&
      ((lexicon.kindOf(rare) & (WordKind.Common | WordKind.Rare)) !== 0 || lexicon.isListed(rare)) &&
      !/^[sdrn]$/.test(word.replace(rare, '')) &&
      (words.get(rare)?.count ?? 0) * LOOKALIKE_RARITY < (words.get(word)?.count ?? 0) &&
      (spoken.get(rare) ?? 0) < MAX_SPOKEN &&
      lexicon.likelihood(rare) < lexicon.likelihood(word) - Math.log(LOOKALIKE_RARITY) &&
      lexicon.nearWords(rare, MAX_LOOKALIKE_COST).costs.has(word);
    const lookalikes = typosOf(word).filter(isLookalike);
    for (const rare of lookalikes) classes.mark(rare, WordClass.Lookalike, true);
    classes.mark(word, WordClass.HasLookalike, lookalikes.length > 0);
    for (const pair of lookalikes.length > 0 ? usual : []) pairs.add(pair);
  }
  return [...classes, ...[...pairs].map((pair) => [pair, 0] as const)].map(([word, flags]) => ({
    word,
    flags,
    frequency: 0,
  }));
}
