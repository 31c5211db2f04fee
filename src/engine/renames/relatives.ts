// /src/engine/renames/relatives.ts
//
// Looks for the names that a rename would leave behind.
//
// See /LICENSE for Copyright information

import { isDefinition } from '../../languages/names/roles.js';
import { bareName } from '../../spelling/tokens/names.js';
import { allMatches, escapeRegExp, groupBy } from '../../text/lines.js';
import { type Range, rangeOf } from '../../text/range.js';
import { type Corpus, firstObjection, type Objection, objectionAt } from './corpus.js';
import { filesNamed, isPathTo } from './documents.js';
import { hasOwnWireName } from './frameworks.js';
import { isInText, literalOf } from './literals.js';
import { isLocal, type NameInCode, type Use } from './name-in-code.js';
import { stemOfPath } from './rename.js';
import type { Reference, SearchedFile } from './searched-file.js';
import { nameAround, type Subject } from './subjects.js';

/** Outside code, hyphens join the parts of a name too. */
function namesWith(word: string, file: SearchedFile): Range[] {
  const { text } = file;
  return allMatches(new RegExp(escapeRegExp(word), 'gi'), text).map((match) => nameAround(text, rangeOf(match)));
}

function withHyphens({ file: { text }, start, end }: Reference): string {
  const head = /(?<![\w-])[\w-]*$/.exec(text.slice(Math.max(0, start - 100), start))?.[0] ?? '';
  return head + (/^[\w-]*/.exec(text.slice(start, end + 100))?.[0] ?? '');
}

/**
 * Macros and frameworks derive names from names, such as a getter from a field, an option from an attribute or a table
 * from a class. Such a name has the same misspelling, and the project uses it without defining it.
 */
export function againstDerivedNames(subject: Subject, name: NameInCode, corpus: Corpus): Objection | undefined {
  const { from, words } = subject;
  const [word] = words.keys();
  const files = [...corpus.filesWith(word)];
  // Python's `**` passes the keys of a map as arguments.
  const isFilledFromMap = ({ role: { kind, within } }: Use): boolean =>
    name.family === 'Python' && kind === 'parameter' && files.some(({ text }) => text.includes(`${within?.name}(**`));
  if (isLocal(name) && !name.definitions.some(isFilledFromMap)) return undefined;
  const isKin = (other: string): boolean =>
    bareName(other).includes(bareName(from)) || bareName(from).includes(bareName(other));
  const isSeenByName = (each: Use): boolean =>
    (each.role.level === 'member' || each.role.kind === 'type' || isFilledFromMap(each)) && !hasOwnWireName(each.role);
  const isReflected = name.definitions.some(isSeenByName);
  const relatives = files.flatMap((file) =>
    namesWith(word, file)
      .filter(({ start, end }) => file.text.slice(start, end) !== from && isKin(file.text.slice(start, end)))
      .map((range) => file.referenceAt(range)),
  );
  const inCode = groupBy(
    relatives.filter(({ role, file }) => role && file.family === name.family),
    ({ text }) => text,
  );
  const isModule = (other: string): boolean => filesNamed(other, corpus).length > 0;
  const [undefinedName] =
    [...inCode].find(([other, all]) => !all.some(({ role }) => role && isDefinition(role)) && !isModule(other))?.[1] ??
    [];
  if (undefinedName) return { at: undefinedName, text: `${undefinedName.text} at {place} may be derived from it` };
  const derivedFile = corpus.paths.find(
    (path) =>
      path.includes(from) &&
      (stemOfPath(path) !== from || corpus.file(path)?.language.data || /\.[ct]sv$/.test(path)) &&
      !corpus.file(path)?.family &&
      !corpus.file(path)?.language.prose,
  );
  if (derivedFile) return { text: `the name of ${corpus.nameOf(derivedFile)} may be derived from it` };
  return firstObjection(relatives, (each) => {
    if (each.kind === 'prose' || (each.file.family === name.family && each.kind === 'code')) return undefined;
    const other = withHyphens(each);
    const isTied = (isReflected && isKin(other)) || (other.includes(from) && !inCode.has(each.text));
    const isValue =
      each.kind === 'code' ||
      !(
        isInText(literalOf(each)) ||
        isPathTo(each, filesNamed(other, corpus)) ||
        isPathTo(each, filesNamed(each.text, corpus))
      );
    return objectionAt(each, isTied && isValue && `${other} at {place} may be derived from it`);
  });
}
