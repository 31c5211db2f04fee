// /src/engine/renames/definitions.ts
//
// Tells whether something outside the project may know a name by the way in which it is defined.
//
// See /LICENSE for Copyright information

import type { Declaration } from '../../languages/names/declarations.js';
import type { Family } from '../../languages/names/grammars.js';
import { isTest } from '../../ownership/file-kinds.js';
import {
  bindsParameters,
  buildsNames,
  hasOwnWireName,
  isConventionalType,
  isReadByName,
  isSerialised,
  publishes,
  unknownAnnotationOf,
} from './frameworks.js';
import { isPrivate, type NameInCode, type Use } from './name-in-code.js';

const READ_BY_FRAMEWORK = 'a framework may read its name at {place}';
const TEST_NAME = /^(?:test|Test|Benchmark|Fuzz)/;
/** Their methods override without a keyword or an annotation, and often without a call in the project's own tests. */
const WITHOUT_TYPES: ReadonlySet<Family> = new Set(['Python', 'Ruby', 'JavaScript', 'PHP']);

function isMarkedOverride({ modifiers, annotations }: Declaration): boolean {
  return modifiers.has('override') || annotations.some((each) => /^\W*(?:\w+\.)?override\b/i.test(each));
}

function isTestCase({ text, role, file }: Use): boolean {
  return isTest(file.path) && (TEST_NAME.test(text) || role.annotations.some((each) => /test|fact|theory/i.test(each)));
}

function againstMethod(method: Use, { family, definitions, uses, provenance }: NameInCode): string | undefined {
  const { role, file } = method;
  const isCalled = uses.some((each) => each.role.qualifier.at(-1) !== 'super');
  if (family === 'Go') {
    const isInInterface = definitions.some((each) => each.role.type !== undefined);
    return isPrivate(method) || isCalled || isInInterface || isTestCase(method)
      ? undefined
      : "it may satisfy a library's interface at {place}";
  }
  if (!role.type?.bases.length || isTestCase(method)) return undefined;
  const { own, foreign } = provenance.ancestryOf(role.type, file);
  if (definitions.some((each) => own.has(each.role.type?.name ?? ''))) return undefined;
  if (isMarkedOverride(role) || family === 'Rust') return "it overrides a library's method at {place}";
  const isHidden =
    role.modifiers.has('private') || role.modifiers.has('static') || (family === 'C#' && isPrivate(method));
  const isOurs = isCalled && (!WITHOUT_TYPES.has(family) || isTest(file.path) || isPrivate(method));
  return foreign && !isHidden && !isOurs ? `it may override a method of ${foreign} at {place}` : undefined;
}

/** A field that the project only reads is filled from outside, and one that it only sets is read there. */
function isSetAndRead({ uses, definitions }: NameInCode): boolean {
  const isSet = ({ role }: Use): boolean => role.isAssigned === true || role.kind === 'key' || role.kind === 'keyword';
  return [...uses, ...definitions].some(isSet) && uses.some((each) => !isSet(each));
}

function againstField(field: Use, name: NameInCode): string | undefined {
  const { role, file } = field;
  const { family, uses, provenance } = name;
  if (hasOwnWireName(role)) return undefined;
  const isConstant = /^[A-Z\d_]+$/.test(field.text) || role.modifiers.has('static') || role.modifiers.has('const');
  const annotation = unknownAnnotationOf(role, isConstant || role.isAssigned ? undefined : role.type);
  if (annotation) return READ_BY_FRAMEWORK;
  const { foreign } = WITHOUT_TYPES.has(family) ? provenance.ancestryOf(role.type, file) : {};
  // A base class reads the attributes of a Python class, and often makes columns or options of them.
  const isOption = !role.isAssigned && (!isConstant || /Settings|Config/.test(foreign ?? '')) && !isPrivate(field);
  if (foreign && (uses.length === 0 || (family === 'Python' && isOption)))
    return `${foreign} may read its name at {place}`;
  if (isReadByName(field, name)) return 'the name at {place} may be a value of data';
  if (isConstant || ['C', 'Rust', 'Ruby'].includes(family) || (isPrivate(field) && family !== 'Java')) return undefined;
  if (isSerialised(field, name)) return 'the field at {place} may be a key of data';
  if (role.isAssigned) return undefined;
  const isPlainData =
    family === 'Go' ||
    family === 'C#' ||
    (family === 'JavaScript' && file.language.name !== 'JavaScript' && !role.modifiers.has('='));
  return isPlainData && !isSetAndRead(name)
    ? 'the field at {place} is set or read only outside the project'
    : undefined;
}

/** Python passes any parameter by name, and its frameworks fill parameters by their names. */
function againstParameter({ role, file }: Use, { family, definitions, provenance }: NameInCode): string | undefined {
  const { within, type } = role;
  if (unknownAnnotationOf(role, family === 'Python' ? within : undefined) || bindsParameters(file))
    return READ_BY_FRAMEWORK;
  if (family !== 'Python' || !within) return undefined;
  const isFixture = within.name.startsWith('test') || within.annotations.some((each) => /\bfixture\b/.test(each));
  const isSupplied =
    definitions.some((each) => each.role.kind === 'function') ||
    within.annotations.some((each) => /parametrize|patch/.test(each));
  if (isFixture) return isSupplied ? undefined : "it may be a library's fixture at {place}";
  const { foreign } = within.name.startsWith('_') || isTest(file.path) ? {} : provenance.ancestryOf(type, file);
  return foreign && `${foreign} may pass it by name at {place}`;
}

function againstVariable({ text, role, file }: Use, { family, uses }: NameInCode): string | undefined {
  if (
    family === 'Shell' &&
    (role.modifiers.has('export') ||
      new RegExp(String.raw`\$\{${text}:?[-=?]`).test(file.text) ||
      (text === text.toUpperCase() && !role.modifiers.has('local')))
  )
    return 'it may be an environment variable at {place}';
  const isSetting =
    family === 'Python' && role.level === 'global' && /(?:^|\/)(?:settings|conf(?:ig)?)\b/.test(file.path);
  if (isSetting && uses.length === 0) return READ_BY_FRAMEWORK;
  const isSwitch = family === 'C' && role.modifiers.has('#define') && uses.length === 0 && !/\.h\w*$/.test(file.path);
  return isSwitch ? "the macro at {place} may be meant for a library's header" : undefined;
}

export function againstDefinition(definition: Use, name: NameInCode): string | undefined {
  const { kind, level, modifiers, annotations } = definition.role;
  if (modifiers.has('extern') || modifiers.has('native') || modifiers.has('declare'))
    return 'the declaration at {place} binds it to code outside the project';
  if (kind === 'field') return againstField(definition, name);
  if (kind === 'parameter') return againstParameter(definition, name);
  if (annotations.some(publishes) || (kind === 'type' && isConventionalType(definition, name)))
    return READ_BY_FRAMEWORK;
  if (kind === 'variable') return againstVariable(definition, name);
  if (kind === 'function' && name.uses.length === 0 && buildsNames(definition.file))
    return 'the file may call it by a name that it gets at run time, at {place}';
  return kind === 'function' && level === 'member' ? againstMethod(definition, name) : undefined;
}

/** Whether other projects could use it, if this one is a library. */
export function isExported(definition: Use, { uses }: NameInCode): boolean {
  const { role, file } = definition;
  if (isTest(file.path) || file.family === 'Shell') return false;
  if (role.kind === 'parameter')
    return file.family === 'Python' && /^(?:[a-z]|__init__$)/i.test(role.within?.name ?? '');
  if (role.level === 'local') return false;
  if (file.family === 'C')
    return /\.h\w*$/.test(file.path) || (role.kind === 'function' && !role.modifiers.has('static'));
  if (file.family === 'JavaScript' && role.level === 'global')
    return (
      role.modifiers.has('export') ||
      uses.some(
        (each) =>
          each.role.qualifier.at(-1) === 'exports' ||
          /^export\b/.test(each.file.document.lineText(each.file.document.lineAt(each.start))),
      )
    );
  // The members of an interface, a trait or an enum are as public as their type.
  const isOpenType = ['interface', 'trait', 'enum'].some((each) => role.type?.modifiers.has(each));
  return isOpenType
    ? ['public', 'pub', 'export'].some((each) => role.type?.modifiers.has(each))
    : !isPrivate(definition);
}
