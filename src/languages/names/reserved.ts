// /src/languages/names/reserved.ts
//
// See /LICENSE for Copyright information

import { wordsOf } from '../../text/lines.js';

/** The keywords of all languages with a grammar, and the members that their objects have without a definition. */
const RESERVED: ReadonlySet<string> = new Set(
  wordsOf(`abstract alias and arguments assert async auto await base become begin bool boolean break byte case catch chan
  char checked class clone concept const constructor continue crate debugger decimal declare default defer defined del
  delegate delete double echo elif else elsif empty end ensure enum equals eval event except explicit export extends
  extern fallthrough false final finalize finally fixed float for foreach friend from func function global goto impl
  implements implicit import include initialize inline instanceof int interface internal lambda let list lock long loop
  macro map match module move mutable namespace native new next nil none nonlocal not null object operator out override
  package params pass print private protected prototype pub public raise range readonly redo ref register require
  requires rescue restrict retry return sealed select self short signed sizeof static string struct super switch
  synchronized template then this throw throws trait transient true try type typedef typename typeof undefined union
  unless unsafe unset unsigned until use using var virtual void volatile when where while with yield
  hashcode tostring valueof tojson main init`),
);

/** A name may be misspelled on purpose, to differ from one of these. */
export function isReserved(name: string): boolean {
  return (/^[a-z]|^(?:None|True|False|Self)$/.test(name) && RESERVED.has(name.toLowerCase())) || /^__\w+__$/.test(name);
}
