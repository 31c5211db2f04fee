// /src/engine/renames/messages.ts
//
// Finds the copies of a message. They have its misspelled word, between neighbours that do not differ.
//
// See /LICENSE for Copyright information

import { isTest } from '../../ownership/file-kinds.js';
import { inStyleOf } from '../../spelling/dictionary/suggester.js';
import { allMatches, escapeRegExp } from '../../text/lines.js';
import { rangeOf } from '../../text/range.js';
import { type Corpus, type Draft, firstObjection, type Objection, objectionAt, referencesTo } from './corpus.js';
import { hasItsLength, isExpectation, isInText, isKey, isMachineText, isPattern, literalOf } from './literals.js';
import type { Reference } from './searched-file.js';
import type { Subject } from './subjects.js';

/** A placeholder or the end of a string is no neighbour, because any word may come there. */
const WORD_BEFORE = /(?<![%$\\{\w])([A-Za-z]+) $/;
const WORD_AFTER = /^ ([A-Za-z]+)(?![?*])/;
const REACH = 30;

function neighboursOf(reference: Reference): (string | undefined)[] {
  const { file, start, end, kind } = reference;
  const { head, tail } =
    kind === 'prose'
      ? { head: file.text.slice(Math.max(0, start - REACH), start), tail: file.text.slice(end, end + REACH) }
      : literalOf(reference);
  return [WORD_BEFORE.exec(head.slice(-REACH)), WORD_AFTER.exec(tail)].map((match) => match?.[1].toLowerCase());
}

/** How many neighbours two references share, or -1 if one differs. A pattern may have only a part of a neighbour. */
function agreementOf(one: Reference, other: Reference): number {
  const [[before, after], [otherBefore, otherAfter]] = [one, other].map(neighboursOf);
  const sides = [
    before && otherBefore ? before.endsWith(otherBefore) || otherBefore.endsWith(before) : undefined,
    after && otherAfter ? after.startsWith(otherAfter) || otherAfter.startsWith(after) : undefined,
  ];
  return sides.includes(false) ? -1 : sides.filter(Boolean).length;
}

/** The literals that may be the same message as the first, directly or through one that is a part of both. */
function groupAround(first: Reference, literals: readonly Reference[]): Reference[] {
  const group = new Set([first]);
  for (const member of group) for (const other of literals) if (agreementOf(member, other) >= 0) group.add(other);
  return [...group];
}

/** Pages and components show their text, which tests then look for. */
function isShownInPage({ file, start }: Reference): boolean {
  return file.family === 'JavaScript' && !file.isInComment(start);
}

/** Two sentences may share one neighbour by chance, so prose must have all those of the literal. */
function isQuoted(literal: Reference, prose: Reference): boolean {
  const needed = isShownInPage(prose) ? 0 : Math.max(1, neighboursOf(literal).filter(Boolean).length);
  return agreementOf(literal, prose) >= needed;
}

/** Text that the project only compares comes from outside, and stays as it is there. */
export function againstComparedText(
  literals: readonly Reference[],
  prose: readonly Reference[],
): Objection | undefined {
  const isWritten = (each: Reference): boolean => !isExpectation(each, literalOf(each));
  return firstObjection(literals, (first) => {
    const group = groupAround(first, literals);
    const isInPage = prose.some((each) => isShownInPage(each) && agreementOf(first, each) >= 0);
    return objectionAt(
      first,
      !isInPage && !group.some(isWritten) && 'the project only compares or feeds this text, at {place}',
    );
  });
}

export function againstNewLength(reference: Reference, text: string): Objection | undefined {
  const isCounted = text.length !== reference.text.length && hasItsLength(reference, literalOf(reference));
  return objectionAt(reference, isCounted && 'the code at {place} counts its characters');
}

function againstLiteral(reference: Reference, text: string): Objection | undefined {
  const literal = literalOf(reference);
  if (/\.[ct]sv$/i.test(reference.file.path) && reference.file.document.lineAt(reference.start) === 1)
    return { at: reference, text: 'it is the name of a column at {place}' };
  // A test may look for a single word of a message.
  const isText = isInText(literal) || (isTest(reference.file.path) && !isKey(literal));
  if (!isText) return { at: reference, text: 'the word is a key or a value at {place}' };
  if (text.includes("'") && !literal.quote.includes('"'))
    return { at: reference, text: 'the apostrophe would end the string at {place}' };
  return againstNewLength(reference, text);
}

/** A pattern such as `[Uu]nkown` has the word without its first letter. */
function againstPatterns({ from }: Subject, corpus: Corpus): Objection | undefined {
  const pattern = new RegExp(`${from[0]}[A-Za-z]?[\\])]${escapeRegExp(from.slice(1))}\\b`, 'gi');
  return firstObjection(corpus.filesWith(from.slice(1)), (file) => {
    const [match] = allMatches(pattern, file.text);
    return match && { at: { file, start: match.index }, text: 'a pattern at {place} has the word in another form' };
  });
}

/** A copy in which the word is encoded, or has an ending, would stay behind. */
function againstPartialCopies(group: readonly Reference[], corpus: Corpus): Objection | undefined {
  const [first] = group;
  const [before] = neighboursOf(first);
  if (before === undefined) return undefined;
  const ending = /^[%{$#]/.test(literalOf(first).tail) ? '' : '(?![a-z])';
  const blank = String.raw`(?: |%20|\+|\\ |\\s\+?)`;
  const pattern = new RegExp(`(?<=${before}${blank})${escapeRegExp(first.text)}${ending}`, 'gi');
  return firstObjection(corpus.filesWith(first.text), (file) => {
    const copies = allMatches(pattern, file.text).map((match) => file.referenceAt(rangeOf(match)));
    const left = copies.find(
      (copy) =>
        copy.kind === 'string' &&
        agreementOf(first, copy) >= 0 &&
        !group.some((each) => each.file === file && each.start === copy.start),
    );
    return left && { at: left, text: 'a copy at {place} has the word in another form' };
  });
}

/** A string that a program reads is no copy. But where it has a neighbour of the message too, it may depend on that. */
function againstLookalikes(group: readonly Reference[], others: readonly Reference[]): Objection | undefined {
  const other = others.find((each) => group.some((member) => agreementOf(member, each) > 0));
  return other && { at: other, text: 'a program may read a copy of it at {place}' };
}

/** A part of an option, a path or a quoted name is no copy of a message, though it has the same word. */
function mayBeCopy(reference: Reference): boolean {
  const literal = literalOf(reference);
  const isInName = /\w\.$/.test(literal.head) || /^(?:\.\w|\()/.test(literal.tail);
  // A test may have the expected message as bytes.
  const isBytes = literal.isBytes && !isTest(reference.file.path);
  return isPattern(literal) || !(isMachineText({ ...literal, isBytes }) || isInName);
}

/** One draft for each different message among the subject's findings. */
export function draftMessages(subject: Subject, corpus: Corpus): Draft[] {
  const { from, to, origins } = subject;
  const references = referencesTo(from, corpus.filesWith(from), 'i');
  const prose = references.filter(({ kind }) => kind === 'prose');
  const literals = references.filter((each) => (each.kind === 'string' || each.kind === 'data') && mayBeCopy(each));
  const others = references.filter((each) => each.kind === 'string' && !literals.includes(each));
  const isAt = ({ path, start }: Subject['origins'][number], each: Reference): boolean =>
    each.file.path === path && each.start === start;
  const drafts: Draft[] = [];
  for (const origin of origins) {
    if (drafts.some((draft) => draft.subject.origins.includes(origin))) continue;
    const first = literals.find((each) => isAt(origin, each));
    const group = first ? groupAround(first, literals) : [];
    const quotes = prose.filter((each) => group.some((member) => isQuoted(member, each)));
    const textFor = ({ text }: Reference): string => (text === from ? to : inStyleOf(text, to.toLowerCase()));
    const objection = first
      ? (firstObjection(group, (each) => againstLiteral(each, textFor(each))) ??
        againstComparedText([first, ...group.slice(1)], prose) ??
        againstPatterns(subject, corpus) ??
        againstPartialCopies(group, corpus) ??
        againstLookalikes(group, others))
      : { text: 'it is part of something that a program reads, such as an option, a path or a query' };
    drafts.push({
      subject: {
        ...subject,
        origins: origins.filter((each) => each === origin || group.some((one) => isAt(each, one))),
      },
      changes: [...group, ...quotes].map((each) => [each, textFor(each)]),
      moves: [],
      exported: false,
      objection,
    });
  }
  return drafts;
}
