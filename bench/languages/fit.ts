// /bench/languages/fit.ts
//
// Fits the model for other languages, and writes data/other-languages.json. Usage: MANUALS PACKAGES
//
// See /LICENSE for Copyright information

import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from '../../scripts/packages.js';
import { isOccurrence } from '../../src/engine/analysis.js';
import { Linter } from '../../src/engine/linter.js';
import { setupOf } from '../../src/engine/profile.js';
import { Workspace } from '../../src/engine/workspace.js';
import { readDictionaryFiles } from '../../src/settings/disk/dictionary-files.js';
import { startHunspell } from '../../src/settings/disk/hunspell.js';
import { withoutAccents } from '../../src/spelling/dictionary/lexicon.js';
import { readDictionary } from '../checkouts.js';
import { fitLogistic, type WeighedExample } from '../logistic.js';
import { chanceOf, filesOf, LANGUAGES, type Slip, sentenceAt, sentencesOf, swap, withTypo } from './corpus.js';

/** Projects of several sizes, because a small one has less evidence to give. */
const SIZES = [1000, 1000, 500, 200, 100, 100, 40, 40, 20];
const TYPO_SHARE = 0.3;
/** The weights make it as if one sentence in so many had a typo. */
const SENTENCES_PER_TYPO = 20;
const ROUNDS = 2000;
const SHRINKAGE = 1e-3;

const omit: Slip = (word, at) => word.slice(0, at) + word.slice(at + 1);
const SLIPS: readonly Slip[] = [
  swap,
  swap,
  omit,
  omit,
  (word, at) => word.slice(0, at) + word.slice(at - 1),
  (word, at, letter) => word.slice(0, at) + letter + word.slice(at),
  (word, at, letter) => word.slice(0, at) + letter + word.slice(at + 1),
  withoutAccents,
];

/** Every unknown word that was not put in counts as right, although a few are the translators' typos. */
function examplesIn(sentences: readonly string[], linter: Linter): WeighedExample[] {
  const typos = sentences.map((each) => {
    const slip = SLIPS[Math.floor(chanceOf(`slip${each}`) * SLIPS.length)];
    return chanceOf(`typo${each}`) < TYPO_SHARE ? withTypo(each, slip, 5) : undefined;
  });
  const workspace = new Workspace(linter);
  for (const [name, text] of filesOf(sentences.map((each, at) => typos[at]?.sentence ?? each)))
    workspace.update(name, text);
  const [scorer] = linter.profileFor('').otherScorers;
  return [...workspace.files].flatMap(([name, record]) =>
    record.analysis().results.flatMap((result) => {
      const score =
        isOccurrence(result) && result.dictionary ? scorer.score(result, workspace.vocabulary.usage()) : undefined;
      const isTypo = typos[sentenceAt(name, result.line)]?.wrong === result.word;
      const weight = isTypo ? 1 / (TYPO_SHARE * SENTENCES_PER_TYPO) : 1;
      return score?.corrections.length ? [{ features: score.features, isTrue: isTypo, weight }] : [];
    }),
  );
}

const [manuals, packages] = process.argv.slice(2);
if (!packages) throw new Error('Usage: npm run fit:languages -- MANUALS PACKAGES');
const compiled = readDictionary();
const hunspell = await startHunspell();
const examples = LANGUAGES.flatMap(([, name, folder]) => {
  const dictionaries = new Map([[name, readDictionaryFiles(name, path.resolve(packages))]]);
  const setup = { ...setupOf({ spelling: { dictionaries: [name] } }), dictionaries };
  const linter = new Linter(setup, { dictionary: () => compiled, hunspell });
  const sentences = sentencesOf(
    path.join(manuals, folder),
    'fit',
    SIZES.reduce((sum, size) => sum + size),
  );
  return SIZES.flatMap((size) => examplesIn(sentences.splice(0, size), linter));
});
console.log(`${examples.length} examples, of which ${examples.filter(({ isTrue }) => isTrue).length} are typos`);
const weights = fitLogistic(examples, ROUNDS, () => SHRINKAGE);
writeFileSync(path.join(ROOT, 'data/other-languages.json'), `${JSON.stringify(weights, undefined, 2)}\n`);
