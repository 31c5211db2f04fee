// /scripts/public-data.ts
//
// Counts in how many public repositories each word is used, and in how many it was corrected, and fits the edit
// costs. Usage: npm run public-data -- CLONES
//
// See /LICENSE for Copyright information

import { writeFileSync } from 'node:fs';
import { cloneOf, readDictionary } from '../bench/checkouts.js';
import { Lexicon } from '../src/spelling/dictionary/lexicon.js';
import { compareText, countsOf } from '../src/text/lines.js';
import { fitEditCosts } from './public/edit-costs.js';
import { wordsOfRepository } from './public/repository.js';
import { CORRECTIONS_FILE, EDIT_COSTS_FILE, REPOSITORIES_FILE, USAGE_FILE } from './public/tables.js';
import { readTable, writeTable } from './table.js';

/** A word of one project says little of the next, and those are most words. */
const MIN_PROJECTS = 2;
/** A project uses a word regularly if so many of its files have it. */
const MIN_REGULAR_FILES = 4;
/** A word outside the dictionary is a right one if so many projects use it regularly. */
const MIN_REGULARS_OF_TERM = 5;

const lexicon = new Lexicon(readDictionary);
const repositories = readTable<'repository' | 'commit'>(REPOSITORIES_FILE).map(({ repository, commit }) =>
  wordsOfRepository(cloneOf(process.argv[2] ?? '.', repository), commit),
);
const used = repositories.flatMap(({ words }) => words);
const projects = countsOf(used.map(([word]) => word));
const regulars = countsOf(used.filter(([, files]) => files >= MIN_REGULAR_FILES).map(([word]) => word));

const isEnglish = (word: string): boolean => lexicon.isEnglish(word);
const isRight = (word: string): boolean => isEnglish(word) || (regulars.get(word) ?? 0) >= MIN_REGULARS_OF_TERM;

/** For each wrong word, the right words with the indexes of the repositories that chose them. */
const corrected = new Map<string, { right: string; by: number }[]>();
for (const [by, { corrections }] of repositories.entries()) {
  for (const [wrong, right] of corrections) {
    if (isEnglish(wrong) || wrong.endsWith("'s") || !right.split(' ').every(isRight)) continue;
    corrected.set(wrong, [...(corrected.get(wrong) ?? []), { right, by }]);
  }
}
const rows = [...corrected]
  .sort(([a], [b]) => compareText(a, b))
  .map(([wrong, choices]) => {
    const [[right, agreeing]] = [...countsOf(choices.map((each) => each.right))].sort(
      (a, b) => b[1] - a[1] || compareText(a[0], b[0]),
    );
    return { wrong, right, projects: new Set(choices.map(({ by }) => by)).size, agreeing };
  });

writeTable(CORRECTIONS_FILE, rows);
writeTable(
  USAGE_FILE,
  [...projects]
    .filter(([, count]) => count >= MIN_PROJECTS)
    .sort(([a], [b]) => compareText(a, b))
    .map(([word, count]) => ({ word, projects: count, regulars: regulars.get(word) ?? 0 })),
);
// A word that projects use regularly was renamed rather than mistyped.
const typos = rows.filter(({ wrong, projects: count }) => (regulars.get(wrong) ?? 0) < count);
writeFileSync(EDIT_COSTS_FILE, `${JSON.stringify(fitEditCosts(typos.map(({ wrong, right }) => [wrong, right])))}\n`);
console.log(`${repositories.length} repositories gave ${rows.length} corrected words.`);
