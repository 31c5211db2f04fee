// /checks/registry.ts
//
// See /LICENSE for Copyright information

import type { Check, Tag } from './check.js';
import { conflictMarker } from './conflict-marker.js';
import { copyright } from './header/copyright.js';
import { descSpace } from './header/desc-space.js';
import { filename } from './header/filename.js';
import { spaceCopyright } from './header/space-copyright.js';
import { invisibleCharacter } from './invisible-character.js';
import { lineEndings } from './line-endings.js';
import { newlineLastChar } from './newline-last-char.js';
import { identifierSpelling } from './spelling/identifier-spelling.js';
import { phrase } from './spelling/phrase.js';
import { spellingError } from './spelling/spelling-error.js';
import { staleReference } from './spelling/stale-reference.js';
import { stringSpelling } from './spelling/string-spelling.js';
import { wrongWord } from './spelling/wrong-word.js';
import { trailingWhitespace } from './trailing-whitespace.js';
import { unusedIgnore } from './unused-ignore.js';

/** Findings at the same place are reported in this order. */
export const CHECKS: readonly Check[] = [
  filename,
  descSpace,
  spaceCopyright,
  copyright,
  newlineLastChar,
  trailingWhitespace,
  spellingError,
  phrase,
  staleReference,
  identifierSpelling,
  unusedIgnore,
  stringSpelling,
  wrongWord,
  lineEndings,
  conflictMarker,
  invisibleCharacter,
];

/** The names of the built-in checks that have a tag. */
export function checksTagged(tag: Tag): string[] {
  return CHECKS.flatMap(({ name, tags }) => (tags?.includes(tag) ? name : []));
}

export function hasTag(checkName: string, tag: Tag): boolean {
  return CHECKS.some(({ name, tags }) => name === checkName && tags?.includes(tag));
}
