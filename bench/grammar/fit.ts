// /bench/grammar/fit.ts
//
// Trains the context model, and writes its data. It needs the manuals of scripts/debian-manuals.ts, and 8 GB of memory.
// Usage: npm run fit:grammar -- CLONES
//
// See /LICENSE for Copyright information

import { MANUALS, textsOf } from '../../scripts/debian-manuals.js';
import { writeContextData } from '../../scripts/dictionary/context.js';
import { REPOSITORIES_FILE } from '../../scripts/public/tables.js';
import { readTable } from '../../scripts/table.js';
import { Lexicon } from '../../src/spelling/dictionary/lexicon.js';
import { grammarRepositories } from '../accuracy/rows.js';
import { cloneOf, readDictionary } from '../checkouts.js';
import { englishParagraphs, paragraphsAt } from './corpus.js';
import { wordFixesIn } from './mine.js';
import { frequentKinds, ratesOf, termsOf, vocabularyOf } from './model.js';
import { trainNetwork } from './train.js';

const lexicon = new Lexicon(readDictionary);
const repositories = [...grammarRepositories('network'), ...readTable<'repository' | 'commit'>(REPOSITORIES_FILE)].map(
  ({ repository, commit }) => ({ clone: cloneOf(process.argv[2] ?? '.', repository), commit }),
);
const fixes = repositories.map(({ clone, commit }) => wordFixesIn(clone, commit, lexicon));
const paragraphs = [
  ...repositories.map(({ clone, commit }) => paragraphsAt(clone, commit, lexicon)),
  ...MANUALS.map((manual) => englishParagraphs(textsOf(manual), lexicon)),
].flat();
const kinds = frequentKinds(fixes, lexicon);
const vocabulary = vocabularyOf(paragraphs, lexicon);
const terms = termsOf(paragraphs, vocabulary, kinds.keys(), lexicon);
writeContextData(trainNetwork(terms), vocabulary, ratesOf(kinds, terms));
console.log(`${fixes.flat().length} fixes gave ${kinds.size} kinds. The text has ${terms.length} words and marks.`);
