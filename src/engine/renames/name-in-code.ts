// /src/engine/renames/name-in-code.ts
//
// See /LICENSE for Copyright information

import type { Family } from '../../languages/names/grammars.js';
import type { Role } from '../../languages/names/roles.js';
import type { Corpus } from './corpus.js';
import type { Provenance } from './provenance.js';
import type { Reference } from './searched-file.js';

/** A reference in code. */
export type Use = Reference & { role: Role };

/** All that the code of one family does with a name. */
export interface NameInCode {
  family: Family;
  definitions: readonly Use[];
  /** The references that define nothing. */
  uses: readonly Use[];
  provenance: Provenance;
  corpus: Corpus;
}

export function isLocal({ definitions }: NameInCode): boolean {
  return definitions.every(({ role }) => role.level === 'local');
}

export function isPrivate({ text, role: { modifiers }, file }: Use): boolean {
  if (file.family === 'Go') return !/^[A-Z]/.test(text);
  if (file.family === 'Rust') return ![...modifiers].some((each) => each === 'pub');
  if (file.family === 'Java' || file.family === 'C#') return !modifiers.has('public') && !modifiers.has('protected');
  return modifiers.has('private') || text.startsWith('_');
}
