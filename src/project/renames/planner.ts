// /src/project/renames/planner.ts
//
// Gives the planning of renames what it needs from the disk.
//
// See /LICENSE for Copyright information

import path from 'node:path';
import type { Corpus } from '../../engine/renames/corpus.js';
import { type Plan, planRenames, searchTextsOf } from '../../engine/renames/plan.js';
import { type Parse, SearchedFile } from '../../engine/renames/searched-file.js';
import type { Subject } from '../../engine/renames/subjects.js';
import { type Family, familyOf } from '../../languages/names/grammars.js';
import { Document } from '../../text/document.js';
import { relativePath } from '../files/io.js';
import { BASELINE_NAME } from '../files/skipped.js';
import { knownFilesAround } from './known-files.js';
import { lockOn, lockOnMove, type Scope } from './locks.js';
import { withParsers } from './parsers.js';
import { Search } from './search.js';

/** The language of a file shows in its name and in this much of its text. */
const OPENING_LENGTH = 400;

function cached<Value>(compute: (key: string) => Value): (key: string) => Value {
  const values = new Map<string, Value>();
  return (key) => {
    if (!values.has(key)) values.set(key, compute(key));
    return values.get(key) as Value;
  };
}

/** Searches every file that git knows, for all the subjects in one pass, and plans each. Nothing is written. */
export async function planInProject(subjects: readonly Subject[], scope: Scope): Promise<Plan[]> {
  if (subjects.length === 0) return [];
  const { project, log } = scope.loader;
  const { root, linter } = project;
  const known = knownFilesAround(root);
  // A file that git ignores is part of the project if the user names it or opens it.
  const origins = subjects.flatMap((subject) => subject.origins.map((origin) => origin.path));
  const paths = [...new Set([...known.files.map((file) => relativePath(root, file)), ...origins])].filter(
    (key) => !key.endsWith(BASELINE_NAME),
  );
  const search = new Search(root, paths, scope.unsaved);
  search.findAll(subjects.flatMap(searchTextsOf));
  const familyAt = cached((key): Family | undefined =>
    familyOf(linter.languageOf(new Document(key, search.textOf(key)?.slice(0, OPENING_LENGTH) ?? ''))),
  );
  const nameOf = (key: string): string => log.nameOf(path.resolve(root, key));
  const corpusWith = (parse: Parse): Corpus => {
    const file = cached((key) => {
      const text = search.textOf(key);
      return text === undefined ? undefined : new SearchedFile(key, text, linter, parse);
    });
    return {
      paths: paths.filter((key) => !search.isMissing(key)),
      file,
      nameOf,
      *filesWith(text, family) {
        for (const key of search.pathsWith(text, (each) => !family || familyAt(each) === family))
          yield* [file(key) ?? []].flat();
      },
      lockOn: (key, references, subject) => lockOn(key, references, subject, scope),
      lockOnMove: (key) => lockOnMove(key, scope),
    };
  };
  const withWords = subjects.flatMap(({ words }) => [...words.keys()]).flatMap((word) => search.pathsWith(word));
  const families = new Set(withWords.flatMap((key) => familyAt(key) ?? []));
  const plans = await withParsers(families, (parse) => planRenames(subjects, corpusWith(parse)));
  const [unseen] = [...known.unseen.map((file) => log.nameOf(file)), ...search.unreadable.map(nameOf)];
  return unseen ? plans.map((plan) => ({ ...plan, reason: plan.reason ?? `${unseen} could not be searched` })) : plans;
}
