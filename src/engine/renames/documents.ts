// /src/engine/renames/documents.ts
//
// Finds the links to a file, so that they can follow it to its new name.
//
// See /LICENSE for Copyright information

import { isTest } from '../../ownership/file-kinds.js';
import { inStyleOf } from '../../spelling/dictionary/suggester.js';
import { lineStartAt } from '../../text/lines.js';
import { type Corpus, type Draft, firstObjection, type Objection, objectionAt, referencesTo } from './corpus.js';
import { isFoundByName } from './frameworks.js';
import { isInText, literalOf } from './literals.js';
import { isOnPath, stemOfPath } from './rename.js';
import type { Reference } from './searched-file.js';
import type { Subject } from './subjects.js';

const REACH = 300;
const ADDRESS_BEFORE = /:\/\/[^\s"'<>()]*$/;
const IMPORTS =
  /\b(?:require\w*|import|from|include|autoload|load|mock)\b[^"'`<]*["'`<][^\s"'`]*$|["'`]\.\.?\/[^\s"'`]*$/;

function lineBefore({ file, start }: Reference): string {
  return file.text.slice(Math.max(lineStartAt(file.text, start), start - REACH), start);
}

export function filesNamed(stem: string, corpus: Corpus): string[] {
  return corpus.paths.filter((path) => path.includes(stem) && stemOfPath(path) === stem);
}

/** Whether the reference has the extension of one of the files, or is the last part of an import. */
export function isPathTo(reference: Reference, paths: readonly string[]): boolean {
  const { file, start, kind } = reference;
  const hasExtension = paths.some((path) => file.text.startsWith(path.slice(path.lastIndexOf('/') + 1), start));
  return paths.length > 0 && (hasExtension || (kind === 'string' && IMPORTS.test(lineBefore(reference))));
}

export function againstFolders(stem: string, corpus: Corpus): Objection | undefined {
  const path = corpus.paths.find((each) => each.includes(stem) && `/${each}`.includes(`/${stem}/`));
  return path === undefined ? undefined : { text: `a folder of ${corpus.nameOf(path)} has that name` };
}

export function againstMoves(paths: readonly string[], corpus: Corpus): Objection | undefined {
  const path = paths.find((each) => isFoundByName(each) && corpus.file(each)?.family);
  return path === undefined ? undefined : { text: `a framework or a tool may find ${corpus.nameOf(path)} by its name` };
}

/** An address that has the file's whole path leads into the repository. Any other leads to a published page. */
function isPublished(reference: Reference, paths: readonly string[]): boolean {
  const address = ADDRESS_BEFORE.exec(lineBefore(reference))?.[0];
  const whole = `${address}${reference.file.text.slice(reference.start, reference.end + REACH)}`;
  return address !== undefined && !paths.some((path) => whole.includes(`/${path}`));
}

function againstLink(reference: Reference, paths: readonly string[]): string | false {
  if (isPublished(reference, paths)) return 'the address at {place} leads outside the project';
  const isLink = reference.kind === 'prose' || isPathTo(reference, paths);
  return !isLink && 'the name may not stand for the file at {place}';
}

/** A site may publish `2020-01-01-title.md` as `/title`, and a link may have such a part of the name alone. */
function againstShortLinks({ from, words }: Subject, corpus: Corpus): Objection | undefined {
  const references = [...words.keys()].flatMap((word) => referencesTo(word, corpus.filesWith(word)));
  return firstObjection(references, (each) => {
    const head = /\/([\w-]*)$/.exec(lineBefore(each))?.[1];
    const part = head + (/^[\w-]+/.exec(each.file.text.slice(each.start, each.end + REACH))?.[0] ?? '');
    return objectionAt(
      each,
      head !== undefined && part !== from && from.includes(part) && 'the link at {place} has a part of the name',
    );
  });
}

/** A runner finds tests, and Go its sources, under any name. Other languages tie a file to a name in it, or run it. */
export function draftSourceFile(subject: Subject, corpus: Corpus): Draft | undefined {
  const { path, finding } = subject.origins[0];
  const family = corpus.file(path)?.family ?? '';
  if (!isOnPath(finding) || !['Python', 'JavaScript', 'Go', 'Ruby', 'C'].includes(family)) return undefined;
  const draft = draftDocument(subject, corpus);
  const isImported = ['JavaScript', 'C'].includes(family) && draft.changes.some(([{ kind }]) => kind !== 'prose');
  if (family === 'Go' || isTest(path)) return draft;
  return isImported ? { ...draft, exported: true } : undefined;
}

/** Translations, pictures and other files with the same stem move along. */
export function draftDocument(subject: Subject, corpus: Corpus): Draft {
  const { from, to, words, origins } = subject;
  const paths = filesNamed(from, corpus);
  const isWholeStem = ({ file: { text }, start, end }: Reference): boolean =>
    text[start - 1] !== '-' && text[end] !== '-';
  const references = referencesTo(from, corpus.filesWith([...words.keys()][0]), 'i')
    .filter((each) => isWholeStem(each) && (each.text === from || each.kind === 'prose'))
    .filter(
      (each) => each.kind === 'prose' || each.kind === 'code' || isPathTo(each, paths) || !isInText(literalOf(each)),
    );
  const { prose, isGuess } = corpus.file(origins[0].path)?.language ?? {};
  const isPage = prose === 'html' || prose === 'component' || isGuess;
  return {
    subject,
    changes: references.map((each) => [each, each.text === from ? to : inStyleOf(each.text, to.toLowerCase())]),
    moves: paths.map((path) => [path, to]),
    exported: false,
    objection: isPage
      ? { text: 'a program or a server may find the file by its name' }
      : (againstFolders(from, corpus) ??
        againstMoves(paths, corpus) ??
        firstObjection(references, (each) => objectionAt(each, againstLink(each, paths))) ??
        againstShortLinks(subject, corpus)),
  };
}
