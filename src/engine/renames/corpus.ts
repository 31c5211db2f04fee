// /src/engine/renames/corpus.ts
//
// See /LICENSE for Copyright information

import type { Family } from '../../languages/names/grammars.js';
import type { Reference, SearchedFile } from './searched-file.js';
import type { Subject } from './subjects.js';

/** All that planning a rename may know of a project: every file, also those that are not checked. */
export interface Corpus {
  /** From the project root. */
  readonly paths: readonly string[];
  /** The files that have the text in any letter case. With a family, only the programs of that family. */
  filesWith(text: string, family?: Family): Iterable<SearchedFile>;
  file(path: string): SearchedFile | undefined;
  /** Why this run may not edit some references in one file. It completes "because". */
  lockOn(path: string, references: readonly Reference[], subject: Subject): string | undefined;
  lockOnMove(path: string): string | undefined;
  /** The path as the user is told it. */
  nameOf(path: string): string;
}

/** What speaks against a rename. `{place}` in the text stands for the reference's file and line. */
export interface Objection {
  text: string;
  at?: Pick<Reference, 'file' | 'start'>;
}

/** What a rename would change, before it is known whether this run may. */
export interface Draft {
  subject: Subject;
  /** Each with its new text. */
  changes: readonly (readonly [Reference, string])[];
  /** Each file to move, with its new stem. */
  moves: readonly (readonly [path: string, stem: string])[];
  exported: boolean;
  objection?: Objection;
}

/** The first objection that `against` has to any of the items. */
export function firstObjection<Item>(
  items: Iterable<Item>,
  against: (item: Item) => Objection | undefined,
): Objection | undefined {
  for (const item of items) {
    const objection = against(item);
    if (objection) return objection;
  }
  return undefined;
}

export function objectionAt(at: Reference, text: string | false | undefined): Objection | undefined {
  return text ? { at, text } : undefined;
}

export function referencesTo(name: string, files: Iterable<SearchedFile>, flags: '' | 'i' = ''): Reference[] {
  return [...files].flatMap((file) => file.referencesTo(name, flags));
}
