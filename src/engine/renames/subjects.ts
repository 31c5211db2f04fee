// /src/engine/renames/subjects.ts
//
// Groups findings by the whole name, document or message that they lie in.
//
// See /LICENSE for Copyright information

import { REASONS } from '../../../checks/reasons.js';
import { hasTag } from '../../../checks/registry.js';
import type { Language } from '../../languages/syntax.js';
import { SYMBOL_PART } from '../../spelling/tokens/names.js';
import type { Document } from '../../text/document.js';
import { groupBy } from '../../text/lines.js';
import type { Range } from '../../text/range.js';
import type { Finding } from '../finding.js';
import { isOnPath, type Rename, stemOfPath } from './rename.js';

export interface Origin {
  path: string;
  finding: Finding;
  /** The offset of the finding's word. */
  start: number;
}

/** What a rename would correct. The findings of a message may prove to lie in several messages with the same word. */
export interface Subject extends Pick<Rename, 'kind' | 'from' | 'to'> {
  /** Each misspelled word with its correction. */
  words: ReadonlyMap<string, string>;
  origins: readonly Origin[];
}

export interface FileWithFindings {
  document: Document;
  language: Language;
  findings: readonly Finding[];
}

const NAME_REACH = 100;
const NAME_START = /(?:(?<=\\[nrt])|(?<![\p{L}\d_\\])|(?<=\\)(?![nrt]))[\p{L}\d_]*$/u;
const NAME_END = /^[\p{L}\d_]*/u;

/** The name that has this range in it. An escape such as `\n` is no part of it. */
export function nameAround(text: string, { start, end }: Range): Range {
  const before = NAME_START.exec(text.slice(Math.max(0, start - NAME_REACH), start))?.[0] ?? '';
  return {
    start: start - before.length,
    end: end + (NAME_END.exec(text.slice(end, end + NAME_REACH))?.[0].length ?? 0),
  };
}

/** Whether a person could choose to mend it by a rename. */
export function mayNeedRename({ check, suggestions, noFixReason }: Finding): boolean {
  const isInCode = hasTag(check, 'rename') || hasTag(check, 'message');
  return isInCode && Boolean(suggestions?.length) && noFixReason !== REASONS.folderName.text;
}

/** Whether the word and its correction are sure enough for a rename that nobody looks at. */
export function needsRename({ noFixReason }: Finding): boolean {
  return noFixReason === REASONS.needsRename.text;
}

export function corrected(name: string, words: Subject['words']): string {
  return words.get(name) ?? name.replace(SYMBOL_PART, (part) => words.get(part) ?? part);
}

function wholeOf({ finding, start }: Origin, { document, language }: FileWithFindings): Pick<Subject, 'kind' | 'from'> {
  const { check, word = '' } = finding;
  if (hasTag(check, 'message')) return { kind: 'message', from: word };
  if (isOnPath(finding)) return { kind: language.prose ? 'document' : 'name', from: stemOfPath(document.path) };
  const name = nameAround(document.text, { start, end: start + word.length });
  return { kind: 'name', from: document.text.slice(name.start, name.end) };
}

/** A word is corrected if `isChosen` holds for it in any place of the subject. */
export function subjectsOf(files: readonly FileWithFindings[], isChosen: (finding: Finding) => boolean): Subject[] {
  const all = files.flatMap((file) =>
    file.findings.filter(mayNeedRename).map((finding) => {
      const { path, lineStarts } = file.document;
      const origin = { path, finding, start: lineStarts[finding.line - 1] + finding.column - 1 };
      return { ...wholeOf(origin, file), origin };
    }),
  );
  return [...groupBy(all, ({ kind, from }) => `${kind} ${from}`).values()].flatMap((group) => {
    const [{ kind, from }] = group;
    const origins = group.map(({ origin }) => origin).filter(({ finding }) => kind !== 'message' || isChosen(finding));
    const chosen = origins.map(({ finding }) => finding).filter(isChosen);
    const words = new Map(chosen.map(({ word = '', suggestions = [] }) => [word, suggestions[0]]));
    const to = corrected(from, words);
    return to === from ? [] : { kind, from, to, words, origins };
  });
}
