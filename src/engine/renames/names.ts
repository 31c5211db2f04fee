// /src/engine/renames/names.ts
//
// See /LICENSE for Copyright information

import { grammarOf } from '../../languages/names/grammars.js';
import { isDefinition, PLAIN_USE } from '../../languages/names/roles.js';
import { partsOf } from '../../spelling/tokens/names.js';
import { groupBy } from '../../text/lines.js';
import { againstNewName } from './collisions.js';
import { type Corpus, type Draft, firstObjection, type Objection, objectionAt, referencesTo } from './corpus.js';
import { againstDefinition, isExported } from './definitions.js';
import { againstFolders, againstMoves, draftSourceFile, filesNamed, isPathTo } from './documents.js';
import { isCompared, isInText, isKey, isTitle, literalOf } from './literals.js';
import { againstComparedText, againstNewLength } from './messages.js';
import type { NameInCode, Use } from './name-in-code.js';
import type { Provenance } from './provenance.js';
import { againstDerivedNames } from './relatives.js';
import type { Reference } from './searched-file.js';
import type { Subject } from './subjects.js';
import { againstUse } from './uses.js';

/** These take the name of a member or of an argument as a string. */
const REFLECTS =
  /\b(?:[gs]etattr|hasattr|delattr|patch(?:\.object)?|parametrize|usefixtures|getfixturevalue|spyOn|spy|stub|send|respond_to\?|method|instance_variable_[gs]et|(?:method|property|function)_exists|[gG]et(?:Declared)?(?:Method|Field|Property)|\w*NotNull|\w*NonNull|Argument\w*Exception|MemberData|MethodSource|dataProvider)\s*\([^()]*$|\b__(?:all|slots)__\b/;

function isUse(reference: Reference): reference is Use {
  return reference.role !== undefined;
}

/** The query of an address belongs to the site that it leads to. */
function isInQuery({ file, start }: Reference): boolean {
  return /:\/\/\S*[?&]$/.test(file.text.slice(Math.max(0, start - 300), start));
}

function snakeCase(name: string): string {
  return name.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, '_').toLowerCase();
}

/** In Python a file defines the name by which it is imported. */
function modulesAmong(uses: readonly Use[], { from }: Subject, corpus: Corpus): Use[] {
  const path = filesNamed(from, corpus).find((each) => each.endsWith('.py'));
  const file = path && uses.some(({ role }) => role.kind === 'import') ? corpus.file(path) : undefined;
  return file ? [{ file, start: 0, end: 0, text: from, kind: 'code', role: { ...PLAIN_USE, kind: 'type' } }] : [];
}

/** In a function that reads `reply.name` and sets `self.name`, the name is the reply's, and no definition of ours. */
function isCopied({ file, role: { scope, isAssigned } }: Use, uses: readonly Use[]): boolean {
  const isSource = ({ role, ...use }: Use): boolean =>
    use.file === file &&
    role.scope?.start === scope?.start &&
    role.kind === 'member' &&
    !role.isAssigned &&
    !/^(?:self|this|cls|exports)$/.test(role.qualifier.at(-1) ?? '');
  return isAssigned === true && scope !== undefined && uses.some(isSource);
}

function againstCode(subject: Subject, name: NameInCode, corpus: Corpus): Objection | undefined {
  const { definitions, uses } = name;
  if (definitions.every((each) => isCopied(each, uses))) {
    const imported = firstObjection(uses, (use) =>
      use.role.kind === 'import' ? objectionAt(use, againstUse(use, name)) : undefined,
    );
    const [first] = uses;
    const hasParser = grammarOf(first.file.language) !== undefined;
    return (
      imported ?? {
        at: first,
        text: hasParser
          ? 'the project uses it at {place}, and does not define it'
          : 'there is no parser for the code at {place}',
      }
    );
  }
  return (
    firstObjection(definitions, (each) => objectionAt(each, againstDefinition(each, name))) ??
    firstObjection(uses, (each) => objectionAt(each, againstUse(each, name))) ??
    againstNewName(subject, name) ??
    againstDerivedNames(subject, name, corpus)
  );
}

/** A string may speak of a name, or look it up in the project's own code. Any other is known to the outside. */
function againstString(reference: Reference, definitions: readonly Use[], provenance: Provenance): string | undefined {
  const literal = literalOf(reference);
  const { head, tail, before } = literal;
  const module = /^[A-Za-z_][\w.\\]*(?=(?:[.:#\\]|::)$)/.exec(head)?.[0];
  const owners = definitions.map(({ role }) => role.type?.name);
  const isQualified =
    module !== undefined &&
    !isKey(literal) &&
    (provenance.isOwnModule(module) || owners.includes(module.split(/\W/).at(-1)));
  const isType =
    definitions.some(({ role }) => role.kind === 'type') &&
    /^[A-Z]/.test(reference.text) &&
    reference.kind === 'string' &&
    !/[/-]$/.test(head) &&
    !isKey(literal) &&
    (!isCompared(literal) || /name/i.test(before));
  const isReflected = reference.kind === 'string' && REFLECTS.test(before);
  const isCall = /^\(/.test(tail) && reference.kind === 'string';
  return isInText(literal) || isTitle(literal) || isQualified || isType || isReflected || isCall
    ? undefined
    : 'it is a key or a value at {place}';
}

/** The stems of the files that go by the name, each with its correction. Ruby loads a class from its name in snake case. */
function stemsOf({ from, to }: Subject, definitions: readonly Use[], corpus: Corpus): [string, string][] {
  const outer = definitions.filter(({ role }) => role.level === 'global' || role.kind === 'type');
  const isRuby = outer.some(({ file, role }) => file.family === 'Ruby' && role.kind === 'type');
  const stems: [string, string][] = [
    [from, to],
    ...(isRuby ? [[snakeCase(from), snakeCase(to)] satisfies [string, string]] : []),
  ];
  return outer.length > 0 ? stems.filter(([stem]) => filesNamed(stem, corpus).length > 0) : [];
}

export function draftName(subject: Subject, corpus: Corpus, provenance: Provenance): Draft {
  const { from, to, words } = subject;
  const files = [...corpus.filesWith([...words.keys()][0])];
  const all = referencesTo(from, files);
  const ownFiles = filesNamed(from, corpus);
  const isPath = (each: Reference): boolean => (each.kind !== 'code' || !each.file.family) && isPathTo(each, ownFiles);
  const code = all.filter(isUse).filter((each) => !isPath(each));
  const names = [...groupBy(code, ({ file }) => file.family)].flatMap(([family, references]): NameInCode[] => {
    const uses = references.filter(({ role }) => !isDefinition(role));
    const modules = family === 'Python' ? modulesAmong(uses, subject, corpus) : [];
    return family
      ? [
          {
            family,
            definitions: [...references.filter(({ role }) => isDefinition(role)), ...modules],
            uses,
            provenance,
            corpus,
          },
        ]
      : [];
  });
  const file = names.length === 0 ? draftSourceFile(subject, corpus) : undefined;
  if (file) return file;
  const definitions = names.flatMap((name) => name.definitions);
  const stems = stemsOf(subject, definitions, corpus);
  const literals = all.filter((each) => (each.kind === 'string' || each.kind === 'data') && !isPath(each));
  const prose = all.filter((each) => each.kind === 'prose' && !isPath(each) && !isInQuery(each));
  const links = stems.flatMap(([stem, right]) =>
    referencesTo(stem, files)
      .filter((each) =>
        stem === from ? isPath(each) : each.kind !== 'code' && isPathTo(each, filesNamed(stem, corpus)),
      )
      .map((each) => [each, right] as const),
  );
  // The anchor of a heading that has the name is in lower case.
  const anchors =
    from === from.toLowerCase()
      ? []
      : referencesTo(from.toLowerCase(), files).filter(
          ({ kind, file, start }) => kind === 'prose' && file.text[start - 1] === '#',
        );
  const unparsed = code.find(({ file }) => !file.family);
  const isOneWord = partsOf(from).length === 1;
  const moves = stems.flatMap(([stem, right]) => filesNamed(stem, corpus).map((path) => [path, right] as const));
  const objection =
    (/^[\p{L}\d_]+$/u.test(to) ? undefined : { text: `${to} would be no name` }) ??
    (unparsed && { at: unparsed, text: 'there is no parser for the code at {place}' }) ??
    (names.length === 0 ? { text: 'no code of the project has this name' } : undefined) ??
    firstObjection(names, (name) => againstCode(subject, name, corpus)) ??
    firstObjection(
      literals,
      (each) => objectionAt(each, againstString(each, definitions, provenance)) ?? againstNewLength(each, to),
    ) ??
    (isOneWord
      ? againstComparedText(
          literals.filter((each) => isInText(literalOf(each))),
          prose,
        )
      : undefined) ??
    againstMoves(
      moves.map(([path]) => path),
      corpus,
    ) ??
    (definitions.some(({ role }) => role.level !== 'local') ? againstFolders(from, corpus) : undefined);
  return {
    subject,
    changes: [
      ...[...code, ...literals, ...prose].map((each) => [each, to] as const),
      ...links,
      ...anchors.map((each) => [each, to.toLowerCase()] as const),
    ],
    moves,
    exported: names.some((name) => name.definitions.some((each) => isExported(each, name))),
    objection,
  };
}
