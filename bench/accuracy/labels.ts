// /bench/accuracy/labels.ts
//
// The model-labelled words. A label holds for all uses of a word in one repository.
//
// See /LICENSE for Copyright information

import { readTable } from '../../scripts/table.js';
import { tableFile } from './rows.js';

/** `theirs` is a real error in text that the project does not own. */
export type Label = 'typo' | 'valid' | 'theirs' | 'unsure';

export type LabelRow = Record<'repository' | 'word' | 'kind' | 'label' | 'path' | 'line', string>;

/** The repositories of the fit have their names and their text labelled apart. A held-out one has `any`. */
export function labelKey(repository: string, word: string, kind: string): string {
  return `${repository} ${word} ${kind}`;
}

export function readLabels(): Map<string, Label> {
  return new Map(
    readTable<keyof LabelRow>(tableFile('labels')).map(({ repository, word, kind, label }) => [
      labelKey(repository, word, kind),
      label as Label,
    ]),
  );
}
