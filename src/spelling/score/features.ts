// /src/spelling/score/features.ts
//
// What the model knows of an occurrence.
//
// See /LICENSE for Copyright information

/**
 * Each feature has the words in which `--explain-word` gives it, and the only way in which more of it may move the
 * odds of a typo: up (1), down (-1) or either (0). That keeps the fit sensible where it has few examples.
 */
type FeatureTable = Record<string, readonly [description: string, direction: -1 | 0 | 1]>;

export const WORD_FEATURES = {
  // The word by itself
  length: ['its length', 0],
  apostrophe: ['it has an apostrophe', 0],
  consonantsOnly: ['it has no vowel after its first letter, as abbreviations do', -1],
  listed: ['it is in the widest list of English words', 0],
  rare: ['it is a rare but valid word', -1],
  foreignWord: ['it is a common word of another language', -1],
  jargon: ['it is listed as the name of a tool or a function', -1],
  proper: ['it is listed as a proper name', -1],
  lettersAsTerm: ['how likely its letters are in a coined term', 0],
  lettersAsTypo: ['how much likelier they are in a typo', 1],
  twoPieces: ['it is two usual pieces of names', -1],
  shortPiece: ['it is such a piece with two letters added', -1],
  letterBefore: ['it is such a piece after one letter', 0],
  letterAfter: ['it is such a piece before one letter', 0],
  otherForm: ['projects use it with another ending', 0],
  misplacedSpace: ['moving a space makes common words of it and its neighbour', 1],
  neighbourLoss: ['that would make its neighbour a rarer word', -1],
  // Public repositories. Counts here and below are logarithms.
  publicProjects: ['public projects use it', 0],
  publicRegulars: ['public projects use it regularly', -1],
  publicCorrections: ['public projects have corrected it', 1],
  correctedShare: ['its corrections, compared with its uses', 1],
  // The rest of the project
  otherContexts: ['other contexts have it', -1],
  otherNames: ['other names have it', -1],
  inProse: ['other prose has it', -1],
  inCode: ['other code has it', -1],
  inLiterals: ['other strings, data and examples have it', -1],
} as const satisfies FeatureTable;

export const PLACE_FEATURES = {
  prose: ['it stands in prose', 0],
  document: ['it stands in a document', 0],
  string: ['it stands in a string', 0],
  code: ['it stands in code', 0],
  example: ['it stands in an example', 0],
  data: ['it stands in data', 0],
  unknownFile: ['it stands in a file without a reader', 0],
  inName: ['it is in a name', 0],
  defined: ['its file defines that name', 1],
  heading: ['it stands in a heading', 0],
  inTest: ['its file is a test', 0],
  inCredits: ['its file lists people', -1],
  inChangelog: ['its file is a changelog', 0],
  languageInPath: ["its file's path names another language", -1],
  unknownInFile: ['the percentage of unknown words in its file', -1],
  foreignInFile: ['the percentage of foreign words in its file', -1],
  foreignParagraph: ['its paragraph looks like another language', -1],
  linkName: ['it names the site, account or repository of a link beside it', -1],
} as const satisfies FeatureTable;

export const CONTEXT_FEATURES = {
  // Its case
  capitals: ['it is in capitals', 0],
  capitalised: ['it starts with a capital', 0],
  camelCase: ['a capital sets it off inside a name', 0],
  capitalInSentence: ['it has a capital inside a sentence', -1],
  besideCapital: ['its neighbour has a capital too', 0],
  besideName: ['it stands beside a proper name', -1],
  knownName: ['it is written like a person or a company that we know', -1],
  // Its neighbours
  englishNeighbours: ['English words near it', 1],
  functionWords: ['words such as "the" and "of" near it', 1],
  unknownNeighbours: ['unknown words near it', -1],
  unknownShare: ['the share of unknown words near it', -1],
  foreignNeighbours: ['foreign words near it', -1],
  capitalNeighbours: ['words in capitals near it', 0],
  wordBefore: ['a word comes before it', 0],
  wordAfter: ['a word comes after it', 0],
  afterAcronym: ['its capital may end the acronym before it', -1],
  wordsInName: ['English words in the rest of its name', 1],
  otherParts: ['other parts in the rest of its name', 0],
  joinsNeighbour: ['it makes a word with the letters beside it', -1],
  cutsMeant: ['the suggestion is there, but a capital or a mark cuts it', 0],
  meantNearby: ['the suggestion stands near it', 0],
  // The marks around it
  quoted: ['it is quoted by itself', -1],
  bracketed: ['it is in brackets by itself', -1],
  hyphenated: ['a hyphen joins it to another word', 0],
  inPath: ['it is part of a path', 0],
  inPattern: ['it is part of a pattern', -1],
  label: ['it is used as a label', -1],
  testTitle: ['it is in the title of a test', 1],
  credit: ['it stands in a credit', -1],
  aboutSpelling: ['the text speaks of spelling', -1],
  aboutRenaming: ['the text speaks of a renaming', -1],
  aboutFailure: ['the text speaks of a failure', 0],
} as const satisfies FeatureTable;

/** These compare the word with its first suggestion. */
export const SUGGESTION_FEATURES = {
  derived: ['how likely it is as a word built from known ones', 0],
  publicShare: ['its uses, compared with those of the suggestion', 0],
  meantLikelihood: ['how common the suggestion is in prose', 0],
  meantProjects: ['public projects use the suggestion', 0],
  meantRegulars: ['public projects use the suggestion regularly', 0],
  projectWord: ['the dictionary lacks the suggestion', -1],
  clearLead: ['how clearly the suggestion leads', 0],
  scoreLead: ['how much likelier it is than the next suggestion', 0],
  agreement: ['the share of maintainers who chose the suggestion', 0],
  editCost: ['how unlikely the edits from the suggestion are', 0],
  edits: ['the number of those edits', 0],
  typoLikelihood: ['how likely it is as a typo for the suggestion', 0],
  typoOverTerm: ['how much likelier it is as a typo than as a coined term', 1],
  derivedOverTypo: ['how much likelier it is as a built word than as a typo', 0],
  lettersOverMeant: ['how usual its letters are, compared with the suggestion', 0],
  lengthChange: ['how much longer it is than the suggestion', 0],
  sharedHead: ['the letters that the two share at the start', 0],
  sharedTail: ['the letters that the two share at the end', 0],
  extendsMeant: ['it is the suggestion with letters added, as names often are', 0],
  clipsMeant: ['it is the start of the suggestion, as abbreviations are', 0],
  lostVowels: ['it lacks only vowels', 0],
  otherVowels: ['it has other vowels', 0],
  doubling: ['a letter is doubled or halved', 1],
  swap: ['it has the letters of the suggestion in another order', 1],
  lostApostrophe: ['only an apostrophe differs', 0],
  twoWords: ['the suggestion is two words', 0],
  otherEnding: ['only the ending differs', 0],
  freeVariation: ['careful writers choose between such spellings', -1],
  wrongRule: ['it has an ending that this word does not take', 1],
  meantUses: ["the project's prose uses the suggestion", 0],
  meantInCode: ["the project's code uses the suggestion", 0],
  outnumbers: ['its uses in the project, compared with those of the suggestion', -1],
  rightName: ['the code has this name with the suggestion in it', 1],
} as const satisfies FeatureTable;

/** These ask the context model, so they are worked out for likely typos in running text alone. */
export const FIT_FEATURES = {
  meantFit: ['how well the suggestion fits between its neighbours', 1],
  fitOverOwn: ['how much better it fits there than an unknown word', 1],
} as const satisfies FeatureTable;

export const FEATURES = {
  ...WORD_FEATURES,
  ...PLACE_FEATURES,
  ...CONTEXT_FEATURES,
  ...SUGGESTION_FEATURES,
  ...FIT_FEATURES,
};

export type Feature = keyof typeof FEATURES;

export const FEATURE_NAMES = Object.keys(FEATURES) as Feature[];

/** How much of some features an occurrence has. */
export type Features = { [Name in Feature]?: number | boolean };

/** A value for each feature, in the order of their table. */
export type FeatureVector = Float32Array;

const INDEXES = new Map(FEATURE_NAMES.map((name, index): [string, number] => [name, index]));

export function featureIn(vector: FeatureVector, name: Feature): number {
  return vector[INDEXES.get(name) ?? -1];
}

/** Writes the groups into `vector`, and gives that back. */
export function withFeatures(vector: FeatureVector, groups: readonly Features[]): FeatureVector {
  for (const group of groups) {
    for (const name in group) vector[INDEXES.get(name) ?? -1] = Number(group[name as Feature]);
  }
  return vector;
}

/** Features that no group has are zero. */
export function vectorOf(groups: readonly Features[]): FeatureVector {
  return withFeatures(new Float32Array(FEATURE_NAMES.length), groups);
}
