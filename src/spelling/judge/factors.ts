// /src/spelling/judge/factors.ts
//
// See /LICENSE for Copyright information

/**
 * What counts for and against a word being a typo: the points for one unit of each factor, and how
 * `--explain-word` says it. Points are natural-log odds. docs/spelling.md tells how they were fitted.
 */
export const FACTORS = {
  // The likeliest slip
  unknown: [1.8, 'is not in the dictionary'],
  commonTarget: [0.52, 'how common the suggestion is'],
  slipCost: [-0.61, 'how unlikely the slip is'],
  usedTarget: [0.16, "the project's prose uses the suggestion"],
  projectTarget: [-3.7, 'only the project knows the suggestion'],
  extendsTarget: [-1.2, 'is the suggestion with letters added, as names often are'],
  clipsTarget: [-1.3, 'is the start of the suggestion, as abbreviations are'],
  otherStart: [-1.2, 'starts with another letter than the suggestion'],
  lostApostrophe: [2, 'is the suggestion without its apostrophe'],
  swap: [1.4, 'has the letters of the suggestion in another order'],
  twoWords: [-0.81, 'the suggestion is two words'],
  // The word by itself
  length: [5.5, 'how long it is: short words are near many others by chance'],
  noVowel: [-0.083, 'has no vowel, like an abbreviation'],
  derived: [-0.31, 'can be built from known words'],
  rare: [-0.56, 'is a rare but valid word'],
  listed: [-1, 'is in the widest list of English words'],
  otherEnding: [0.74, 'is a possible word, and differs from the suggestion in its ending alone'],
  validAndFar: [-3, 'is a rare word, and only a dear slip leads to it'],
  foreignWord: [0.98, 'is a common word of another language'],
  jargon: [-3.1, 'is the name of a tool or a function'],
  proper: [-0.2, 'is a proper name'],
  knownName: [-6, 'is written like the name of a person or a company that we know'],
  capitals: [-3.4, 'is in capitals, like an acronym'],
  // The project
  recurs: [-1.8, "recurs in the project's prose"],
  outnumbers: [-1.2, 'recurs often, compared with the suggestion'],
  inNames: [-1.5, 'is in names that the project defines'],
  inFiles: [-1, 'those names are in many files'],
  quoted: [-2.6, 'occurs in strings, data or examples'],
  // The place
  inSentence: [0.41, 'stands in an English sentence'],
  capitalInSentence: [-1.5, 'has a capital inside a sentence'],
  besideName: [-8, 'stands beside a name'],
  credit: [-8, 'stands in a credit'],
  linkName: [-8, 'names the site, account or repository of a link beside it'],
  foreign: [-20, 'stands in foreign or filler text'],
  amongStrangers: [-4, 'stands among other unknown words'],
  inQuotes: [-2.2, 'is quoted by itself'],
  hyphenated: [-0.25, 'is part of a hyphenated name or word'],
  label: [-2, 'is used as a label'],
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

/** These are too rare among the labelled words for a fit, and were set by judgement. */
export const JUDGED: readonly Factor[] = [
  'listed',
  'validAndFar',
  'knownName',
  'besideName',
  'credit',
  'linkName',
  'foreign',
  'amongStrangers',
  'aboutTypos',
  'inNames',
  'inFiles',
];

/** How much of each factor a word has. */
export type Measures = { [Name in Factor]?: number | boolean };

export const REPORT_FROM = -1.7;
export const REWRITE_FROM = 2.4;
export const REWRITE_PLAIN_SLIP_FROM = 1.3;
/** How far the best suggestion must lead the second for a rewrite. */
export const REWRITE_LEAD = 2;

export function pointsOf(measures: Measures): [Factor, number][] {
  return (Object.keys(measures) as Factor[])
    .filter((factor) => measures[factor])
    .map((factor) => [factor, Number(measures[factor]) * FACTORS[factor][0]]);
}

export function scoreOf(measures: Measures): number {
  let score = 0;
  for (const factor in measures) score += Number(measures[factor as Factor]) * FACTORS[factor as Factor][0];
  return score;
}
