// /scripts/dictionary/forms.ts
//
// The ways in which a writer may take one form of a word for another.
//
// See /LICENSE for Copyright information

import { IRREGULAR_VERBS, withS } from '../../src/spelling/dictionary/forms.js';
import type { Lexicon } from '../../src/spelling/dictionary/lexicon.js';
import { pastForms, WordClass } from '../../src/spelling/grammar/classes.js';

export type Form = 'plain' | 's' | 'past' | 'ing';

const VERB = WordClass.Verb | WordClass.OnlyVerb;
const IRREGULAR_STEMS = new Map([...IRREGULAR_VERBS].map(([stem, past]) => [past, stem]))
  .set('has', 'have')
  .set('does', 'do');
const MIN_STEM_LENGTH = 3;
/** A form that is this much rarer than its stem, in log probability, is another word, as `musts` is. */
const MAX_RARITY = 6;

function formsOf(stem: string, lexicon: Lexicon): [Form, string][] {
  const forms: [Form, string][] = [];
  const floor = lexicon.likelihood(stem) - MAX_RARITY;
  const addCommonest = (form: Form, spellings: readonly string[]): void => {
    let [commonest, most] = ['', floor];
    for (const word of spellings) {
      const likelihood = lexicon.likelihood(word);
      if (likelihood > most && lexicon.isCommon(word)) [commonest, most] = [word, likelihood];
    }
    if (commonest) forms.push([form, commonest]);
  };
  addCommonest('plain', [stem]);
  addCommonest('s', [withS(stem)]);
  if (lexicon.classOf(stem) & VERB) {
    addCommonest('past', pastForms(stem));
    addCommonest('ing', [`${stem}${stem.at(-1)}ing`, `${stem.replace(/e$/, '')}ing`]);
  }
  return forms;
}

/** The other forms of a folded word. Each has a kind such as `plain>s`, which names the written form and the other. */
export function otherFormsOf(word: string, lexicon: Lexicon): { kind: string; word: string }[] {
  const cuts = /(?:s|ed|ing)$/.test(word) ? [1, 2, 3, 4].map((cut) => word.slice(0, -cut)) : [];
  const regular = cuts.flatMap((cut) => [`${cut}e`, cut, `${cut}y`]).filter((stem) => stem.length >= MIN_STEM_LENGTH);
  const stems = [
    IRREGULAR_STEMS.get(word) ?? [],
    regular,
    word.length >= MIN_STEM_LENGTH || word === 'do' ? word : [],
  ].flat();
  for (const stem of stems) {
    const forms = lexicon.isCommon(stem) ? formsOf(stem, lexicon) : [];
    const own = forms.find(([, each]) => each === word)?.[0];
    if (own)
      return forms.filter(([, each]) => each !== word).map(([form, each]) => ({ kind: `${own}>${form}`, word: each }));
  }
  return [];
}
