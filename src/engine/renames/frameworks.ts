// /src/engine/renames/frameworks.ts
//
// The signs that a framework, a serialiser or the program itself reads names at run time.
//
// See /LICENSE for Copyright information

import type { Declaration } from '../../languages/names/declarations.js';
import { isTest } from '../../ownership/file-kinds.js';
import { escapeRegExp } from '../../text/lines.js';
import type { NameInCode, Use } from './name-in-code.js';
import type { SearchedFile } from './searched-file.js';

/** These annotations tell no framework the name of what they annotate. */
const HARMLESS =
  /^\W*(?:[\w.]+[.:])?(?:Override|Deprecated|Obsolete|Nullable|Non[nN]ull\w*|Not[nN]ull\w*|MaybeNull\w*|Suppress\w*|Guarded\w*|Visible\w*|Test\w*|Rule|ClassRule|Mock|RunWith|Fact|Theory|\w*method|\w*property|setter|override|overload|final|\w*contextmanager|\w*cache|wraps|dataclass|total_ordering|allow|cfg|doc|inline|must_use|non_exhaustive|repr|default|deprecated|derive(?![^\]]*(?:[sS]erial|Parser|Args|Subcommand|Value|Row|Query|Encode|Decode|Enum|Display|Json|Builder)))\b|^@(?:pytest|mock|patch|unittest)\b/;
/** These publish what they annotate under its name. */
const PUBLISHES =
  /^[^("]*(?:command|group|task|bean|json|xml|entity|table|no_mangle|bindgen|pyfunction|pymethods|napi|export|dllimport|rpc|tool|resolver|query|mutation|Http[A-Z]|register)/i;
/** The annotation gives the name on the wire, so the one in the code is free. */
const NAMES_IT = /^`(?:\w+:"[\w-][^"]*" ?)+`$|(?:name|rename|Property|Column)\w*(?:\((?:\w+ = )?| = )"/i;
const SERIALISER =
  /json|yaml|xml|toml|marshal|seriali[sz]|gson|jackson|moshi|pickle|axios|envconfig|mapstructure|viper|gorm|sqlx|(?:text|html)\/template/i;
/** These write out all the attributes of any object, also those that no type declares. */
const DUMPS_OBJECTS = /\bJSON\.|\.json\(|\basdict\(|\bvars\(self|__dict__|\bjson_encode\(/;
const BINDS_TYPES = /\.(?:\w*JSON|\w*Bind)\(|@RestController|\[ApiController|\bDbSet</;
const BINDS_PARAMETERS =
  /\b(?:fastapi|typer|fire\.Fire)\b|\.Map(?:Get|Post|Put|Patch|Delete)\(|\[Http[A-Z]|@\w+Mapping\b/;
const BUILDS_NAMES =
  /\bgetattr\([^,\n]+, ?(?:f["']|["'][\w%{}]*["'] ?[+%.])|send\(:?"\w*#\{|\bthis\[(?:`|["']\w*["'] ?\+)|(?:^|[;&|]) *"?\$\{?[@1]/m;
/** A framework makes a table, a route or a command of the name of a class with such a base. */
const CONVENTIONAL_BASE = /Model$|Record|Controller|Document$|Migration|Command$|Job$|Worker$|Mailer|^Base$/;
/** A framework or a build tool takes the names of the files in these folders for routes, commands or steps. */
const CONVENTIONAL_FOLDER = /(?:^|\/)(?:pages|routes|bin|migrat\w+|commands|functions)\//;

export function hasOwnWireName({ annotations }: Declaration): boolean {
  return annotations.some((each) => NAMES_IT.test(each));
}

export function unknownAnnotationOf(...declarations: (Declaration | undefined)[]): string | undefined {
  return declarations.flatMap((each) => each?.annotations ?? []).find((each) => !HARMLESS.test(each));
}

export function publishes(annotation: string): boolean {
  return PUBLISHES.test(annotation) && !HARMLESS.test(annotation);
}

export function bindsParameters({ text }: SearchedFile): boolean {
  return BINDS_PARAMETERS.test(text);
}

export function buildsNames({ text }: SearchedFile): boolean {
  return BUILDS_NAMES.test(text);
}

export function isFoundByName(path: string): boolean {
  return CONVENTIONAL_FOLDER.test(path);
}

export function isConventionalType({ text, role, file }: Use, { provenance }: NameInCode): boolean {
  const { own, foreign = '' } = provenance.ancestryOf(role.type, file);
  return (
    text.endsWith('Controller') || (foreign !== '' && CONVENTIONAL_BASE.test(foreign)) || own.has('ApplicationRecord')
  );
}

/** The files that have a member, and those outside the tests that name its type. */
function filesAround({ role }: Use, { family, definitions, uses, corpus }: NameInCode): Set<SearchedFile> {
  const type = role.type?.name;
  const naming = type ? [...corpus.filesWith(type, family)] : [];
  return new Set([
    ...[...definitions, ...uses].map(({ file }) => file),
    ...naming.filter((file) => !isTest(file.path) && type && file.rangesOf(type).length > 0),
  ]);
}

export function isSerialised(field: Use, name: NameInCode): boolean {
  // Reading the imports takes a parse, so the text is asked first.
  const importsSerialiser = (file: SearchedFile): boolean =>
    SERIALISER.test(file.text) && file.imports.some(({ module }) => SERIALISER.test(module));
  return [...filesAround(field, name)].some(
    (file) =>
      DUMPS_OBJECTS.test(file.text) ||
      (!field.role.isAssigned && (BINDS_TYPES.test(file.text) || importsSerialiser(file))),
  );
}

/** Whether it is a constant of an enumeration that is turned into its name, or looked up by it. */
export function isReadByName(member: Use, name: NameInCode): boolean {
  const { type } = member.role;
  if (!type || !(type.modifiers.has('enum') || type.bases.some((base) => base.at(-1)?.endsWith('Enum')))) return false;
  const pattern = new RegExp(
    String.raw`${member.text}\.name\b|\b${escapeRegExp(type.name)}(?:\.valueOf\(|\[\w)|\bEnum\.\w*Parse\b`,
  );
  return [...filesAround(member, name)].some(({ text }) => pattern.test(text));
}
