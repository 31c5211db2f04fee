// /src/spelling/judge/factors.ts
//
// See /LICENSE for Copyright information

/**
 * What counts for and against a word being a typo: the points for one unit of each factor, and how
 * `--explain-word` says it. Points are natural-log odds. docs/spelling.md tells how they were fitted.
 */
export const FACTORS = {
  // The likeliest slip
  unknown: [2.7, 'is not in the dictionary'],
  commonTarget: [0.62, 'how common the suggestion is'],
  slipCost: [-0.74, 'how unlikely the slip is'],
  usedTarget: [0.11, "the project's prose uses the suggestion"],
  projectTarget: [-1.7, 'only the project knows the suggestion'],
  extendsTarget: [-1.6, 'is the suggestion with letters added, as names often are'],
  clipsTarget: [-1.5, 'is the start of the suggestion, as abbreviations are'],
  otherStart: [-0.34, 'starts with another letter than the suggestion'],
  lostApostrophe: [2.9, 'is the suggestion without its apostrophe'],
  swap: [1.3, 'has the letters of the suggestion in another order'],
  twoWords: [-2, 'the suggestion is two words'],
  // The word by itself
  length: [6.5, 'how long it is: short words are near many others by chance'],
  noVowel: [-1, 'has no vowel, like an abbreviation'],
  derived: [-0.57, 'can be built from known words'],
  rare: [-1.9, 'is a rare but valid word'],
  foreignWord: [-0.79, 'is a common word of another language'],
  jargon: [-3.5, 'is the name of a tool or a function'],
  proper: [-4.2, 'is a proper name'],
  knownName: [-6, 'is written like the name of a person or a company that we know'],
  capitals: [-2.1, 'is in capitals, like an acronym'],
  // The project
  recurs: [-3.2, "recurs in the project's prose"],
  outnumbers: [-1.1, 'recurs often, compared with the suggestion'],
  quoted: [-4.3, 'occurs in strings, data or examples'],
  // The place
  inSentence: [1, 'stands in an English sentence'],
  capitalInSentence: [-1.7, 'has a capital inside a sentence'],
  besideName: [-8, 'stands beside a name'],
  credit: [-8, 'stands in a credit'],
  linkName: [-8, 'names the site, account or repository of a link beside it'],
  foreign: [-20, 'stands in foreign or filler text'],
  amongStrangers: [-4, 'stands among other unknown words'],
  inQuotes: [-1.5, 'is quoted by itself'],
  hyphenated: [-1.1, 'is part of a hyphenated name or word'],
  label: [-0.65, 'is used as a label'],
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
export const REWRITE_PLAIN_SLIP_FROM = 2.2;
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
