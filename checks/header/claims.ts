// /checks/header/claims.ts
//
// Tells what the opening comments of a file say about its holder and its licence.
//
// See /LICENSE for Copyright information

import type { CommentLine } from '../../src/languages/opening.js';
import { essenceOf, type Notice } from './notice.js';

const HOLDER =
  /(?:\bcopyright\b|©|\(c\))\W{0,6}(?:c\W{1,3})?(?:\d{4}|\{year\})|^\W*(?:(?:file)?copyright(?:text)?\b(?! (?:and|notices?|holders?|owner\w*|information)\b)|©|SPDX-FileCopyrightText:)\W*\w/i;
const IDENTIFIER = /SPDX[- ]Licen[cs]e[- ]Identifier\s*:\s*(\S.*)/i;
const LICENCE =
  /\blicen[cs]ed (?:under|to the)\b|\b(?:released|distributed|available) under\b|@licen[cs]e\b|^\W*licen[cs](?:es?|ing)\W{0,2}\s*(?:[:=]|-+ |$)|\bunder (?:\w+ ){1,3}licen[cs]e\b|\bunder the (?:same )?terms (?:of|as)\b|\b(?:general|mozilla|eclipse) public licen[cs]e|\bpermission is hereby granted|\bpermission to use, copy|\bredistribution and use\b|\b(?:MIT|BSD|ISC|Apache|Boost Software)(?:-style)? licen[cs]e|\bpublic[ -]domain\b(?! (?:name|suffix))|\bis free software\b/i;
/** A licence by its short name: alone on a line, or beside a word for licensing. */
const SHORT_NAME =
  '(?:MIT|0?BSD|ISC|Apache|[AL]?GPL|MPL|EPL|CDDL|EUPL|CC0|CC[ -]BY|WTFPL|Unlicense|[Zz]lib|Artistic)(?![a-uw-z])';
const NAMED_LICENCE = new RegExp(
  String.raw`\b${SHORT_NAME}.{0,20}\b[Ll]icen[cs]|\b(?:[Ll]icen[cs]\w+|LICEN[CS]E)\b.{0,12}\b${SHORT_NAME}|\b[Uu]nder (?:the )?(?:GNU )?(?!Apache|[Zz]lib)${SHORT_NAME}|^\W*(?:GNU )?[AL]?GPL[\w .+-]{0,15}$`,
);
const TAKEN = '(?:taken|copied|adapted|borrowed|ported|derived|vendored|imported|lifted|extracted|forked) from';
/** A class is "derived from" another too, so the sentence must be about the file, or give an address. */
const ORIGIN = new RegExp(
  [
    String.raw`^\W*(?:\w+ly )?${TAKEN}`,
    String.raw`\bthis (?:\w+ )?(?:file|code|module|script|implementation) (?:is|was|has been) (?:\w+ly )?(?:${TAKEN}|based on)`,
    String.raw`(?:${TAKEN}|\bbased on|^\W*(?:source|origin|upstream|from)\W).{0,60}(?:https?://|github\.com)`,
    String.raw`\boriginal(?:ly)? (?:(?:written|code|version|work) )?(?:by|from)\b|\bbased on (?:the )?(?:code|work) (?:by|from|of)\b`,
  ].join('|'),
  'i',
);
/** From this share of a notice's pairs of words on, a text is that notice with changes. */
const NEAR_SHARE = 0.6;

function namesLicence(text: string): boolean {
  return LICENCE.test(text) || NAMED_LICENCE.test(text);
}

export function isLegalLine(text: string): boolean {
  return HOLDER.test(text) || IDENTIFIER.test(text) || namesLicence(text);
}

/** Why the notice cannot simply be added to a file that lacks it. */
export interface Claim {
  kind: 'otherHolder' | 'otherLicence' | 'otherOrigin' | 'nearNotice' | 'lateNotice';
  line: CommentLine;
}

function pairsOf(words: readonly string[]): string[] {
  return words.slice(1).map((word, at) => `${words[at]} ${word}`);
}

function holdsAll(text: string, words: readonly string[]): boolean {
  const found = essenceOf(text);
  return words.every((word) => found.includes(word));
}

export function claimIn(lines: readonly CommentLine[], notice: Notice): Claim | undefined {
  const own = notice.lines.join(' ');
  const ownHolders = notice.lines.filter((line) => HOLDER.test(line)).map(essenceOf);
  const isOurs = ({ text }: CommentLine): boolean =>
    notice.resembles(text) || ownHolders.some((words) => holdsAll(text, words));
  const holders = lines.filter(({ text }) => HOLDER.test(text));
  const identifier = lines.find(({ text }) => IDENTIFIER.test(text) && !notice.resembles(text));
  const hasOwnTerms = IDENTIFIER.test(own) || namesLicence(own);
  const isOwnFile = holders.some(isOurs);
  // A notice that only points to the licence claims nothing from a holder.
  if (holders.length > 0 && !isOwnFile && (hasOwnTerms || ownHolders.length > 0))
    return { kind: 'otherHolder', line: holders[0] };
  const found = new Set(pairsOf(essenceOf(lines.map(({ text }) => text).join(' '))));
  const expected = pairsOf(essenceOf(own));
  const isNear = expected.filter((pair) => found.has(pair)).length > Math.max(2, expected.length * NEAR_SHARE);
  const terms = identifier ?? lines.find(({ text }) => namesLicence(text) && !notice.resembles(text));
  if (terms && (!isOwnFile || hasOwnTerms) && (identifier || !isNear)) return { kind: 'otherLicence', line: terms };
  const origin = isOwnFile || isNear ? undefined : lines.find(({ text }) => ORIGIN.test(text));
  if (origin && (hasOwnTerms || ownHolders.length > 0)) return { kind: 'otherOrigin', line: origin };
  const isChanged = ({ text }: CommentLine): boolean =>
    new Set(pairsOf(essenceOf(text)).map((pair) => expected.includes(pair))).size === 2;
  const near = isNear || lines.some(isOurs) ? (lines.find(isChanged) ?? lines.find(isOurs) ?? lines[0]) : undefined;
  return near && { kind: 'nearNotice', line: near };
}

/** Below the opening comments, only the notice itself and a formal statement count. Other comments may speak of anything. */
export function lateClaimIn(lines: readonly CommentLine[], notice: Notice): Claim | undefined {
  const line = lines.find(({ text }) => isLegalLine(text));
  if (line && notice.findIn(lines)) return { kind: 'lateNotice', line };
  const statements = lines.filter(({ text }) => HOLDER.test(text) || IDENTIFIER.test(text));
  return statements.length > 0 ? claimIn(statements, notice) : undefined;
}
