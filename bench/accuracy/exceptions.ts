// /bench/accuracy/exceptions.ts
//
// Measures each exception on the repositories of the fit: the words on which it overrules the model, and their labels.
// Usage: npm run exceptions -- CLONES
//
// See /LICENSE for Copyright information

import { isOccurrence } from '../../src/engine/analysis.js';
import { Workspace } from '../../src/engine/workspace.js';
import { stemOf } from '../../src/spelling/dictionary/lexicon.js';
import { EXCEPTIONS, type ExceptionName } from '../../src/spelling/exceptions.js';
import { type Occurrence, Trait } from '../../src/spelling/extract/occurrence.js';
import { decide, THRESHOLDS } from '../../src/spelling/score/policy.js';
import { cloneOf } from '../checkouts.js';
import { labelKey, readLabels } from './labels.js';
import { repositoriesFor } from './rows.js';
import { linter, ownFilesAt } from './samples.js';

const labels = readLabels();
/** By exception, the key of each word that it has kept out of a report, brought into one, or denied a safe fix. */
const overruled = new Map(Object.keys(EXCEPTIONS).map((name) => [name, new Set<string>()]));

for (const { repository, commit } of repositoriesFor('fit')) {
  const files = ownFilesAt(cloneOf(process.argv[2] ?? '.', repository), commit);
  const workspace = new Workspace(linter);
  for (const [path, lines] of files) workspace.update(path, lines.join('\n'));
  for (const [path, lines] of files) {
    const { scorer, project } = workspace.evidenceFor(path);
    const note = (occurrence: Occurrence, setAsideBy?: ExceptionName): void => {
      const score = scorer.score(occurrence, project);
      const { isReported, exception = setAsideBy } = decide(score, THRESHOLDS.report);
      const isByModel = score.candidates.length > 0 && score.confidence >= THRESHOLDS.report;
      const key = labelKey(repository, stemOf(occurrence.word), occurrence.traits & Trait.InName ? 'name' : 'text');
      const isOnFix = exception === 'variant' || exception === 'replacedLetter';
      if (exception && (isOnFix || isByModel !== (isReported && !setAsideBy)))
        overruled.get(setAsideBy ?? exception)?.add(key);
    };
    for (const each of workspace.files.get(path)?.analysis().results.filter(isOccurrence) ?? []) note(each);
    for (const [each, exception] of linter.open(path, lines.join('\n')).words.occurrences.setAside)
      note(each, exception);
  }
}
console.log('| Exception | Words | Labelled as errors | Labelled as right | Without a label |\n|---|---|---|---|---|');
for (const [name, keys] of overruled) {
  const countOf = (...some: (string | undefined)[]): number =>
    [...keys].filter((key) => some.includes(labels.get(key))).length;
  const cells = [`\`${name}\``, keys.size, countOf('typo', 'theirs'), countOf('valid'), countOf(undefined, 'unsure')];
  console.log(`| ${cells.join(' | ')} |`);
}
