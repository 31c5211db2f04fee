// /src/spelling/extract/fragments.ts
//
// Tells where a token of prose is no word by itself, or is the name of something that a link points at.
//
// See /LICENSE for Copyright information

import type { Range } from '../../text/range.js';
import { fold, type Lexicon } from '../dictionary/lexicon.js';
import type { Token } from './prose-reader.js';

/** A link's host, and on a code host its account and repository too. */
const LINK_OWNER = /:\/\/(?:(?:github|gitlab|bitbucket|pypi|crates|www\.npmjs)\.\w+(?:\/[\w.-]+){1,2}|[\w.-]+)/g;
/** The rest of a link from the end of its text, if it leads to an account on a code host. */
const TO_ACCOUNT = /^\]\(https:\/\/(?:github|gitlab|bitbucket)\.\w+\/[\w.-]+\/?\)/;
const LINK_REACH = 150;
const MIN_ALTERNATIVE_LIKELIHOOD = -11.5;

/** Whether the word is the text of a link to an account, or a link near it has it as an owner. Passages mask links. */
export function isNamedByLink({ word, start, end }: Range & { word: string }, text: string): boolean {
  if (text[start - 1] === '[' && TO_ACCOUNT.test(text.slice(end, end + LINK_REACH))) return true;
  const nearby =
    `${text.slice(Math.max(0, start - LINK_REACH), start)} ${text.slice(end, end + LINK_REACH)}`.toLowerCase();
  const links = nearby.includes(word.toLowerCase()) ? (nearby.match(LINK_OWNER) ?? []) : [];
  return links.some((link) => link.split(/[^a-z]/).includes(word.toLowerCase()));
}

/** Whether the word is half of one that a hyphen breaks over two lines. */
function isBrokenOverLines({ word, start, end, passage }: Token, lexicon: Lexicon): boolean {
  const [from, to] = [start - passage.start, end - passage.start];
  const before = passage.text.slice(Math.max(0, from - 100), from);
  if (passage.text[to] !== '-' && !before.trimEnd().endsWith('-')) return false;
  const tail = /^-[ \t]*\n[ \t]*(\p{L}+)/u.exec(passage.text.slice(to, to + 100))?.[1];
  const head = /$(?<=(\p{L}{1,30})-[ \t]*\n[ \t]*)/u.exec(before)?.[1];
  return (
    (tail !== undefined && lexicon.kindOf(fold(word + tail)) !== 0) ||
    (head !== undefined && lexicon.kindOf(fold(head + word)) !== 0)
  );
}

/** Whether an ending in brackets finishes the word, as in "entr(y/ies)". */
export function hasOptionalEnding({ word, end }: Token, text: string, lexicon: Lexicon): boolean {
  const ending = text[end] === '(' ? /^[a-z]{1,4}(?=[/|)])/.exec(text.slice(end + 1, end + 6))?.[0] : undefined;
  return ending !== undefined && lexicon.isCommon(fold(word + ending));
}

/** Words around a slash are alternatives only if the other is plain English, or a known misspelling of it. */
function isPartOfPath({ start, end }: Token, text: string, lexicon: Lexicon): boolean {
  const other =
    text[end] === '/'
      ? /^[A-Za-z]*/.exec(text.slice(end + 1, end + 30))
      : text[start - 1] === '/'
        ? /[A-Za-z]*$/.exec(text.slice(Math.max(0, start - 30), start - 1))
        : undefined;
  const word = fold(other?.[0] ?? '');
  const meant = word && (lexicon.isCommon(word) ? word : (lexicon.publicWords.correctionOf(word)?.right ?? word));
  return word !== '' && lexicon.likelihood(meant) < MIN_ALTERNATIVE_LIKELIHOOD;
}

/** Whether a token is only a piece of something longer. After inline code, letters finish the name in it: `parse`rs. */
export function isFragment(token: Token, text: string, lexicon: Lexicon): boolean {
  if (text[token.start - 1] === '`' || hasOptionalEnding(token, text, lexicon)) return true;
  return isPartOfPath(token, text, lexicon) || isBrokenOverLines(token, lexicon);
}
