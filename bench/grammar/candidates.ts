// /bench/grammar/candidates.ts
//
// Gives all that the search for wrong words finds in a repository, however unlikely.
//
// See /LICENSE for Copyright information

import { wrongWord } from '../../checks/spelling/wrong-word.js';
import { searchWrongWords, weighLookalike } from '../../checks/spelling/wrong-word-search.js';
import { isOccurrence } from '../../src/engine/analysis.js';
import { Linter } from '../../src/engine/linter.js';
import { setupOf } from '../../src/engine/profile.js';
import { LazySourceFile } from '../../src/engine/source-file.js';
import { Workspace } from '../../src/engine/workspace.js';
import type { WrongWord } from '../../src/spelling/grammar/wrong-word.js';
import { ownFilesAt } from '../accuracy/samples.js';
import { readDictionary } from '../checkouts.js';

export interface Candidate extends WrongWord {
  path: string;
  line: number;
  /** The text around the word, for whoever labels it. */
  excerpt: string;
}

const EXCERPT_REACH = 45;
const linter = new Linter(setupOf({ whitelist: [wrongWord.name], spelling: { minConfidence: 0 } }), {
  dictionary: readDictionary,
});

export function candidatesIn(clone: string, commit: string): Candidate[] {
  const files = [...ownFilesAt(clone, commit)].map(([path, lines]) => [path, lines.join('\n')]);
  const workspace = new Workspace(linter);
  for (const [path, text] of files) workspace.update(path, text);
  return files.flatMap(([path, text]) => {
    const { document, language } = linter.classify(path, text);
    const file = new LazySourceFile(document, language, linter.profileFor(path), true);
    if (file.words.isPassedOver) return [];
    const occurrences = workspace.files.get(path)?.analysis().results.filter(isOccurrence) ?? [];
    const lookalikes = occurrences.flatMap((each) => weighLookalike(each, workspace.evidenceFor(path)) ?? []);
    return [...searchWrongWords(file).found, ...lookalikes].map((found) => {
      const [start, end] = [found.start, found.start + found.word.length];
      const before = text.slice(Math.max(0, start - EXCERPT_REACH), start);
      const excerpt = `${before}{${found.word}>${found.meant}}${text.slice(end, end + EXCERPT_REACH)}`;
      return { ...found, path, line: document.placeOf({ start, end }).line, excerpt: excerpt.replace(/\s+/g, ' ') };
    });
  });
}
