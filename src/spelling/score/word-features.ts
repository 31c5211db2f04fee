// /src/spelling/score/word-features.ts
//
// The features that a word has by itself: its letters, the word lists and public use.
//
// See /LICENSE for Copyright information

import { type Lexicon, WordKind } from '../dictionary/lexicon.js';
import type { Features } from './features.js';

function listFeatures(word: string, lexicon: Lexicon): Features {
  const kind = lexicon.kindOf(word);
  return {
    length: word.length,
    apostrophe: word.includes("'"),
    consonantsOnly: !/.[aeiouy]/.test(word),
    listed: lexicon.isListed(word),
    rare: (kind & WordKind.Rare) !== 0,
    foreignWord: (kind & WordKind.Foreign) !== 0,
    jargon: (kind & WordKind.Jargon) !== 0,
    proper: (kind & (WordKind.Proper | WordKind.Name)) !== 0,
  };
}

function publicFeatures(word: string, { publicWords }: Lexicon): Features {
  const { projects, regulars } = publicWords.useOf(word);
  const corrected = publicWords.correctionOf(word)?.projects ?? 0;
  const asTerm = publicWords.letterLikelihood(word, 'terms');
  return {
    publicProjects: Math.log1p(projects),
    publicRegulars: Math.log1p(regulars),
    publicCorrections: Math.log1p(corrected),
    correctedShare: Math.log((corrected + 0.5) / (projects + 0.5)),
    lettersAsTerm: asTerm,
    lettersAsTypo: publicWords.letterLikelihood(word, 'typos') - asTerm,
  };
}

/** How well the word reads as two pieces that projects use in names, as `nitems` and `isopen` do. */
function runTogether(word: string, { publicWords }: Lexicon): Features {
  const use = (piece: string): number => Math.log1p(publicWords.useOf(piece).regulars);
  const cuts = Array.from({ length: Math.max(0, word.length - 3) }, (_, at) => at + 2);
  const weaker = (cut: number): number => Math.min(use(word.slice(0, cut)), use(word.slice(cut)));
  const isLong = (cut: number): boolean => cut > 2 && word.length - cut > 2;
  return {
    twoPieces: Math.max(0, ...cuts.filter(isLong).map(weaker)),
    shortPiece: Math.max(0, ...cuts.filter((cut) => !isLong(cut)).map(weaker)),
    letterBefore: use(word.slice(1)),
    letterAfter: use(word.slice(0, -1)),
    otherForm: Math.max(
      use(`${word}s`),
      use(word.replace(/(?:e?s|ed|ing|er)$/, '')),
      use(word.replace(/(?:ed|ing|er)$/, 'e')),
    ),
  };
}

export function wordFeatures(word: string, lexicon: Lexicon): Features[] {
  return [listFeatures(word, lexicon), publicFeatures(word, lexicon), runTogether(word, lexicon)];
}
