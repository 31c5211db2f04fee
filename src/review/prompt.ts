// /src/review/prompt.ts
//
// See /LICENSE for Copyright information

import type { Key } from 'node:readline';

/** A line that is being typed: the characters before the cursor, and those from it on. */
export type Typed = readonly [before: readonly string[], after: readonly string[]];

const KEYS: Readonly<Record<string, (typed: Typed) => Typed>> = {
  left: ([before, after]) => [before.slice(0, -1), [...before.slice(-1), ...after]],
  right: ([before, after]) => [[...before, ...after.slice(0, 1)], after.slice(1)],
  home: ([before, after]) => [[], [...before, ...after]],
  end: ([before, after]) => [[...before, ...after], []],
  backspace: ([before, after]) => [before.slice(0, -1), after],
  delete: ([before, after]) => [before, after.slice(1)],
  '^u': ([, after]) => [[], after],
  '^k': ([before]) => [before, []],
  '^w': ([before, after]) => [[...before.join('').replace(/\S*\s*$/, '')], after],
};
const SAME_AS: Readonly<Record<string, string>> = {
  '^a': 'home',
  '^e': 'end',
  '^b': 'left',
  '^f': 'right',
  '^h': 'backspace',
};

/** Edits as a shell does. */
export function withKey(typed: Typed, { name = '', ctrl, sequence = '' }: Key): Typed {
  const key = ctrl ? `^${name}` : name;
  if (/^\P{Cc}+$/u.test(sequence)) return [[...typed[0], ...sequence], typed[1]];
  return KEYS[SAME_AS[key] ?? key]?.(typed) ?? typed;
}
