/**
 * What counts for and against a word being a typo: the points for one unit of each factor, and how
 * `--explain-word` says it. Points are natural-log odds. docs/spelling.md tells how they were fitted.
 */
export const FACTORS = {
  // The likeliest slip
  unknown: [3.2, 'is not in the dictionary'],
  commonTarget: [0.52, 'how common the suggestion is'],
  slipCost: [-0.65, 'how unlikely the slip is'],
  usedTarget: [0.11, "the project's prose uses the suggestion"],
  projectTarget: [-1.4, 'only the project knows the suggestion'],
  extendsTarget: [-1.5, 'is the suggestion with letters added, as names often are'],
  clipsTarget: [-1.6, 'is the start of the suggestion, as abbreviations are'],
  otherStart: [-0.49, 'starts with another letter than the suggestion'],
  lostApostrophe: [3.4, 'is the suggestion without its apostrophe'],
  swap: [1.7, 'has the letters of the suggestion in another order'],
  twoWords: [-1.8, 'the suggestion is two words'],
  // The word by itself
  length: [5.4, 'how long it is: short words are near many others by chance'],
  noVowel: [-1.4, 'has no vowel, like an abbreviation'],
  derived: [-0.57, 'can be built from known words'],
  rare: [-2.1, 'is a rare but valid word'],
  foreignWord: [-1.3, 'is a common word of another language'],
  jargon: [-3.1, 'is the name of a tool or a function'],
  proper: [-4, 'is a proper name'],
  knownName: [-6, 'is written like the name of a person or a company that we know'],
  capitals: [-2.6, 'is in capitals, like an acronym'],
  // The project
  recurs: [-3.1, "recurs in the project's prose"],
  outnumbers: [-1.2, 'recurs often, compared with the suggestion'],
  quoted: [-3.1, 'occurs in strings, data or examples'],
  // The place
  inSentence: [0.59, 'stands in an English sentence'],
  capitalInSentence: [-2.1, 'has a capital inside a sentence'],
  besideName: [-8, 'stands beside a name'],
  credit: [-8, 'stands in a credit'],
  linkName: [-8, 'names the site, account or repository of a link beside it'],
  foreign: [-20, 'stands in foreign or filler text'],
  amongStrangers: [-4, 'stands among other unknown words'],
  inQuotes: [-1.7, 'is quoted by itself'],
  alone: [-0.32, 'is no part of a sentence'],
  hyphenated: [-1.5, 'is part of a hyphenated name or word'],
  label: [-0.75, 'is used as a label'],
  aboutTypos: [-5, 'stands on a line about spelling'],
  // Each of these settles the matter
  known: [-100, 'is in the dictionary'],
  british: [-100, 'is a British spelling'],
  tooShort: [-100, 'is too short to judge'],
  inCode: [-100, "is used by the project's code"],
  contraction: [-100, 'is a contraction or a literal that the writer made up'],
  farFromAll: [-100, 'is not close enough to any known word'],
} as const satisfies Record<string, readonly [points: number, description: string]>;

export type Factor = keyof typeof FACTORS;

/** How much of each factor a word has. */
export type Measures = { [Name in Factor]?: number | boolean };

export const REPORT_FROM = -0.7;
export const REWRITE_FROM = 3.3;
/** How far the best suggestion must lead the second for a rewrite. */
export const REWRITE_LEAD = 2;
