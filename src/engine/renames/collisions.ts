// /src/engine/renames/collisions.ts
//
// Tells whether the corrected name would meet one that exists.
//
// See /LICENSE for Copyright information

import type { Family } from '../../languages/names/grammars.js';
import { isReserved } from '../../languages/names/reserved.js';
import { partsOf } from '../../spelling/tokens/names.js';
import type { Range } from '../../text/range.js';
import { firstObjection, type Objection, objectionAt } from './corpus.js';
import { isLocal, type NameInCode, type Use } from './name-in-code.js';
import type { Reference, SearchedFile } from './searched-file.js';
import type { Subject } from './subjects.js';

/** In these a member is always written after its object, and a top-level name belongs to its module or package. */
const WITH_MODULES: ReadonlySet<Family> = new Set(['Python', 'JavaScript', 'Go']);

function folderOf({ path }: SearchedFile): string {
  return path.slice(0, path.lastIndexOf('/') + 1);
}

/** A local name meets what its own function can see, and in C the names in the macros of its file. */
function meetingOfLocal({ file, role: { scope } }: Use, to: string): Reference | undefined {
  const isInScope = ({ start }: Range): boolean => !scope || (scope.start <= start && start < scope.end);
  const isInMacro = ({ start }: Range): boolean =>
    file.family === 'C' && /^\s*#\s*define\b|\\$/.test(file.document.lineText(file.document.lineAt(start)));
  return file
    .rangesOf(to)
    .filter((range) => isInScope(range) || isInMacro(range))
    .map((range) => file.referenceAt(range))
    .find(({ role }) => role && role.kind !== 'member');
}

/** Whether a file shares a namespace with the name: it has the name, is in its package, or knows a type that has it. */
function isNear(file: SearchedFile, { family, definitions, uses, provenance }: NameInCode): boolean {
  const knowsType = ({ role, file: from }: Use): boolean =>
    role.level === 'member' &&
    [role.type?.name ?? '', ...provenance.ancestryOf(role.type, from).own].some((type) => file.text.includes(type));
  return (
    [...definitions, ...uses].some(
      (each) => each.file === file || (family === 'Go' && folderOf(each.file) === folderOf(file)),
    ) || definitions.some((each) => knowsType(each) || (each.role.level === 'global' && !WITH_MODULES.has(family)))
  );
}

function meetingIn(file: SearchedFile, to: string, name: NameInCode): Reference | undefined {
  const references = file.rangesInCode(to).map((range) => file.referenceAt(range));
  const isOnlyMember = WITH_MODULES.has(name.family) && name.definitions.every(({ role }) => role.level === 'member');
  const isOtherKind = ({ role }: Reference): boolean =>
    isOnlyMember && role?.level !== 'member' && ['parameter', 'variable', 'use'].includes(role?.kind ?? '');
  return references.find((each) => !isOtherKind(each));
}

/** A library's class may have a member of any common name, as `Error` has `message`. */
function mayMeetBase({ role, file, text }: Use, { provenance }: NameInCode): boolean {
  if (role.level !== 'member' || partsOf(text).length > 1 || text.startsWith('_')) return false;
  const { own } = provenance.ancestryOf(role.type, file);
  return role.type?.bases.some((base) => !own.has(base[base.length - 1])) ?? false;
}

export function againstNewName({ to }: Subject, name: NameInCode): Objection | undefined {
  if (isReserved(to)) return { text: `the language may reserve the name ${to}` };
  const { family, definitions, uses, corpus } = name;
  const taken = (at: Reference | undefined): Objection | undefined =>
    at && { at, text: `the name ${to} exists already, at {place}` };
  if (isLocal(name)) return firstObjection([...definitions, ...uses], (each) => taken(meetingOfLocal(each, to)));
  return (
    firstObjection(corpus.filesWith(to, family), (file) =>
      taken(isNear(file, name) ? meetingIn(file, to, name) : undefined),
    ) ??
    firstObjection(definitions, (each) =>
      objectionAt(each, mayMeetBase(each, name) && `the base of the class at {place} may have the name ${to}`),
    )
  );
}
