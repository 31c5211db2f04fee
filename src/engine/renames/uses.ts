// /src/engine/renames/uses.ts
//
// Tells whether a use of a name means the project's own definition, or another thing that has the same name.
//
// See /LICENSE for Copyright information

import { isPrivate, type NameInCode, type Use } from './name-in-code.js';

const CONSTRUCTS = /^(?:cls|super|self|Self|new|replace|__init__|initialize)$/;
const GLOBAL_OBJECT = /^(?:self|this|super|window|global|globalThis|exports|crate|[A-Z])/;

function isOfType({ role }: Use): boolean {
  return role.level === 'member';
}

function againstMember(use: Use, { family, definitions, provenance }: NameInCode): string | undefined {
  const { qualifier, within } = use.role;
  const { file, text } = use;
  const isOurs = definitions.every((each) => each.file === file && isPrivate(each) && family === 'Go');
  const dependency = isOurs ? undefined : provenance.dependencyBehind(qualifier, file);
  if (dependency) return `it is taken from ${dependency} at {place}`;
  // A wrapper often has the name of what it wraps.
  const isOnSelf = /^(?:self|this|Self|cls)$/.test(qualifier.join('.')) || qualifier.at(-1) === use.role.type?.name;
  const functions = definitions.filter(({ role }) => role.kind === 'function');
  if (within?.name === text && !isOnSelf && functions.length === 1)
    return "the call at {place} may go to a library's method of the same name";
  if (definitions.some(isOfType)) return undefined;
  const isFromModule =
    family === 'Rust' ||
    GLOBAL_OBJECT.test(qualifier[0] ?? '') ||
    file.imports.some(({ names }) => names.includes(qualifier[0]));
  const isCallable = definitions.some(({ role }) => role.kind === 'type' || role.kind === 'function');
  const isGlobal = definitions.some(({ role }) => role.level === 'global');
  return isCallable || (isGlobal && isFromModule) ? undefined : 'the project does not define the member at {place}';
}

function againstKeyword({ role, file }: Use, { family, definitions, provenance }: NameInCode): string | undefined {
  const { qualifier } = role;
  const takers = definitions.filter((each) => each.role.kind === 'parameter' || isOfType(each));
  // The key of a map is an expression, which looks like the name of a field.
  if (family === 'Go' && takers.length === 0)
    return definitions.some((each) => each.role.level === 'global')
      ? undefined
      : "it names a library's field at {place}";
  const callee = qualifier.findLast((name) => !CONSTRUCTS.test(name));
  const isTaker = ({ role: { within, type } }: Use): boolean => within?.name === callee || type?.name === callee;
  const isOurs =
    callee === undefined ||
    (family === 'Go' && qualifier[0] === 'struct') ||
    takers.some(isTaker) ||
    provenance.defines(callee, file);
  const isForeign =
    takers.length === 0 ||
    !isOurs ||
    provenance.dependencyBehind(qualifier.slice(0, Math.max(1, qualifier.length - 1)), file);
  return isForeign ? `it names an argument of ${callee ?? 'a library'} at {place}` : undefined;
}

/** A key is a name only where the project reads it back, and has a definition for it. */
function againstKey({ role, file }: Use, { family, definitions, uses, provenance }: NameInCode): string | undefined {
  const callee = role.qualifier.at(-1);
  if (callee === 'exports') return undefined;
  if (callee !== undefined && !provenance.defines(callee, file)) return `it is handed to ${callee} as a key at {place}`;
  const isRead = uses.some((each) => each.role.kind === 'member');
  // A literal that stands by itself is data, unless a declared type has the key.
  const isDefined = definitions.some(
    (each) =>
      (isOfType(each) && (callee !== undefined || !each.role.isAssigned)) ||
      each.role.kind === 'function' ||
      each.role.kind === 'type',
  );
  return family === 'JavaScript' && isRead && isDefined ? undefined : 'it is a key or a value of data at {place}';
}

export function againstUse(use: Use, name: NameInCode): string | undefined {
  const { kind, module = '', isSymbol } = use.role;
  const { definitions, provenance } = name;
  if (kind === 'import') return provenance.isOwnModule(module) ? undefined : `it is imported from ${module} at {place}`;
  if (kind === 'member') return againstMember(use, name);
  if (kind === 'keyword') return againstKeyword(use, name);
  if (kind === 'key') return againstKey(use, name);
  if (isSymbol && !definitions.some(({ role }) => role.kind === 'function' || role.kind === 'type'))
    return 'it is a key or a value of data at {place}';
  // A local definition proves nothing about the same name in another file.
  const isInReach = definitions.some((each) => each.file === use.file || each.role.level !== 'local');
  return isInReach ? undefined : 'the project does not define it for {place}';
}
