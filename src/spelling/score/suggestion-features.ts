// /src/spelling/score/suggestion-features.ts
//
// The features that compare a word with its likeliest correction.
//
// See /LICENSE for Copyright information

import { editDistance } from '../../text/distance.js';
import { derive } from '../dictionary/derived.js';
import { irregularForm, isFreeVariation } from '../dictionary/forms.js';
import type { Lexicon } from '../dictionary/lexicon.js';
import { type Candidate, shareOfFirst } from '../dictionary/suggester.js';
import type { Features } from './features.js';

const ENDING = /(?:e?s|e?d|e?ly|e|y|ing|ers?|(?:ed)?ness|ion|al)$/;
const UNCOMMON_STEM = -13;
/** The least that a feature says of a log probability. */
const MIN_LIKELIHOOD = -35;
const MAX_LEAD = 12;

const withoutVowels = (word: string): string => word.replace(/(?<=.)[aeiou]/g, '');
const withoutDoubles = (word: string): string => word.replace(/(?<=.)(.)\1/g, '$1');
const sorted = (word: string): string => [...word].sort().join('');

function publicFeatures(
  word: string,
  { word: meant, likelihood, cost }: Candidate,
  { publicWords }: Lexicon,
): Features {
  const ofMeant = publicWords.useOf(meant.replace(/[' ].*/, ''));
  const asTerm = publicWords.letterLikelihood(word, 'terms');
  return {
    publicShare: Math.log((publicWords.useOf(word).projects + 0.5) / (ofMeant.projects + 0.5)),
    meantProjects: Math.log1p(ofMeant.projects),
    meantRegulars: Math.log1p(ofMeant.regulars),
    lettersOverMeant: asTerm - publicWords.letterLikelihood(meant, 'terms'),
    typoOverTerm: likelihood - cost - asTerm,
  };
}

function editFeatures(word: string, { word: meant, cost }: Candidate): Features {
  let [head, tail] = [0, 0];
  while (head < word.length && word[head] === meant[head]) head++;
  while (tail < word.length && word.at(-1 - tail) === meant.at(-1 - tail)) tail++;
  const doubling = withoutDoubles(word) === withoutDoubles(meant);
  return {
    editCost: cost,
    edits: editDistance(word, meant),
    lengthChange: word.length - meant.length,
    sharedHead: head,
    sharedTail: tail,
    extendsMeant: (word.startsWith(meant) || word.endsWith(meant)) && !doubling,
    clipsMeant: meant.startsWith(word),
    lostVowels: word.length < meant.length && withoutVowels(word) === withoutVowels(meant),
    otherVowels: word.length >= meant.length && withoutVowels(word) === withoutVowels(meant),
    doubling,
    swap: sorted(word) === sorted(meant),
    lostApostrophe: meant.replace("'", '') === word.replace("'", ''),
    twoWords: meant.includes(' '),
    otherEnding: word.replace(ENDING, '') === meant.replace(ENDING, ''),
    freeVariation: isFreeVariation(word, meant),
    wrongRule: irregularForm(word) === meant,
  };
}

/** There must be a candidate. `likelihoodOf` knows the project's words too. */
export function suggestionFeatures(
  word: string,
  candidates: readonly Candidate[],
  lexicon: Lexicon,
  likelihoodOf: (word: string) => number,
): Features[] {
  const [best] = candidates;
  // Most terms are never suggested, but words are built on them all the same.
  const asStem = (stem: string): number =>
    Math.max(likelihoodOf(stem), stem.length > 3 && lexicon.isTerm(stem) ? UNCOMMON_STEM : Number.NEGATIVE_INFINITY);
  const derived = Math.max(MIN_LIKELIHOOD, derive(word, asStem, best.word)?.likelihood ?? MIN_LIKELIHOOD);
  const asTypo = best.likelihood - best.cost;
  const odds = {
    meantLikelihood: best.likelihood,
    typoLikelihood: asTypo,
    derived,
    derivedOverTypo: derived - asTypo,
    clearLead: shareOfFirst(candidates),
    scoreLead: Math.min(MAX_LEAD, best.score - (candidates[1]?.score ?? Number.NEGATIVE_INFINITY)),
    agreement: best.agreement ?? 0,
    projectWord: !best.word.includes(' ') && !lexicon.isEnglish(best.word),
  };
  return [publicFeatures(word, best, lexicon), editFeatures(word, best), odds];
}
