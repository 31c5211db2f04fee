// /src/ownership/legal.ts
//
// Reads copyright holders and licences from a file's banner or a licence file.
//
// See /LICENSE for Copyright information

import { allMatches, wordsOf } from '../text/lines.js';

/** Who holds a text, and under which terms. */
export interface Attribution {
  /** Each is the distinctive words of a name, in lower case. */
  holders: string[];
  /** Families such as `GPL`, without versions. */
  licences: string[];
}

const LICENCES: Readonly<Record<string, RegExp>> = {
  Apache: /\bapache[ -](?:software )?(?:licen|2|v2)|licenses\/LICENSE-2/i,
  MIT: /\bMIT\b(?!\.edu)|[Pp]ermission is hereby granted, free of charge, to any person obtaining|\bmit-license/,
  BSD: /\b0?BSD\b|[Rr]edistribution and use (?:in|of)/,
  ISC: /\bISC\b|[Pp]ermission to use, copy, modify,? (?:and\/or |and )?distribute/,
  GPL: /\b[AL]?GPL|general public licen/i,
  MPL: /\bMPL\b|mozilla public/i,
  EPL: /\bEPL\b|eclipse public/i,
  Boost: /\bBSL-1|boost software licen|any person or organization obtaining/i,
  Zlib: /\bzlib(?:\/libpng)?[ -]licen|identifier: zlib|origin of this software must not be misrep/i,
  Artistic: /\bartistic[ -](?:licen|\d)|same terms as perl/i,
  CC: /\bCC[ -]BY\b|creative ?commons\W+(?:org\W+licenses|attribution)/i,
  PublicDomain: /\bpublic[ -]domain\b|\bunlicense\b|\bCC0\b|\bWTFPL\b/i,
};

/** A statement has a year or a sign, or starts its line. The text of a licence only speaks of "the copyright holder". */
const STATEMENT =
  /(?:\bcopyright(?:text)?\b[ :]*(?=\(c\)|©|&copy;|\d{4})|(?:©|&copy;|\(c\)) ?(?=\d{4})|^[^\w\n]*(?:SPDX-File)?copyright(?:text)?\b:?|©|\| ?\(c\))(.*(?:\n.*)?)/gim;
const NO_HOLDER =
  /^\W*(?:also|lines?|licensing|notices?|holders?|owners?|ownership|and|or|licen[cs]es?|laws?|information|statements?|interest|on|in|is|of|to|for|that|protection|disclaimer|header|year|yyyy|name)\b|\[yyyy|[<{[](?:year|name)/i;
const END_OF_NAME =
  /(?:all )?rights? reserved|\b(?:licen[cs]ed|released|distributed|permission|this|use of|see|under|SPDX|MIT|portions)\b|\|/i;
const NO_NAME = /<[^>]*>|\S+@\S+|\b(?:https?:|www\.)\S+|\(c\)|&copy;|\bcopyright\b/gi;
const GENERIC = new Set(
  wordsOf(`the and by of for its or an at de inc ltd llc gmbh ag co corp corporation company limited incorporated sa bv ab
    software foundation project projects team group labs authors author contributors developers maintainers community
    other others all original affiliates present respective various individual technologies systems university
    com org net io js css min lib library open source et al now version`),
);
const MAX_NAME_WORDS = 6;
const MAX_HOLDERS = 12;

/** The words that tell a name from others. */
export function nameOf(text: string): string {
  const words =
    text
      .normalize('NFD')
      .replace(/\p{M}/gu, '')
      .toLowerCase()
      .match(/\p{L}[\p{L}\d]+/gu) ?? [];
  return words
    .filter((word) => !GENERIC.has(word))
    .slice(0, MAX_NAME_WORDS)
    .join(' ');
}

function holderIn(line: string): string {
  const name = line.slice(0, 200).replace(NO_NAME, ' ');
  return NO_HOLDER.test(name) ? '' : nameOf(name.split(END_OF_NAME)[0]);
}

export function holdersIn(text: string): string[] {
  const holders = new Set<string>();
  // Each statement is read with the next line, where the name stands if the years fill the first.
  for (const part of text.split(/\n(?=.{0,20}(?:copyright|©|\(c\)))/i)) {
    for (const [whole, statement] of allMatches(STATEMENT, part)) {
      // A sentence that was wrapped before the word "copyright" goes on in lower case.
      if (/^\W*copyright\W+(?!c\))[a-z]/.test(whole)) continue;
      const [first, next = ''] = statement.split('\n');
      holders.add(/\p{L}{3}/u.test(first) ? holderIn(first) : holderIn(next));
    }
  }
  holders.delete('');
  return [...holders].slice(0, MAX_HOLDERS);
}

export function licencesIn(text: string): string[] {
  const unwrapped = text.replace(/\s+/g, ' ');
  return Object.keys(LICENCES).filter((name) => LICENCES[name].test(unwrapped));
}

/** Takes plain text, without comment marks. */
export function attributionIn(text: string): Attribution {
  return { holders: holdersIn(text), licences: licencesIn(text) };
}

/** One shared word may be a first name, so it is enough only if it is a whole name. */
export function isSameName(a: string, b: string): boolean {
  const [ours, theirs] = [a.split(' '), b.split(' ')];
  const shared = ours.filter((word) => theirs.includes(word)).length;
  return shared >= Math.min(2, ours.length, theirs.length) || ours.join('') === theirs.join('');
}

/** What the licence files, the manifests and the list of authors say about a project. */
export interface Owner extends Attribution {
  /** What the project calls itself. */
  names: string[];
  /** The list of authors, in lower case. */
  authors: string;
}

export const NO_OWNER: Owner = { holders: [], licences: [], names: [], authors: '' };

/** Whether a name is that of the project or of one of its holders. */
export function isOwnName(name: string, { holders, names }: Owner): boolean {
  return holders.some((own) => isSameName(own, name)) || names.some((own) => isSameName(own, name));
}

/** Spellings of one name mostly differ in what follows its first words. */
export function keyOf(name: string): string {
  return name.split(' ', 2).join(' ');
}

/** A list of authors may have a megabyte, and thousands of files name the same holder. */
const KNOWN_AUTHORS = new WeakMap<Owner, Map<string, boolean>>();

export function isAuthor(name: string, owner: Owner): boolean {
  if (!name.includes(' ')) return false;
  const [key, known] = [keyOf(name), KNOWN_AUTHORS.get(owner) ?? new Map<string, boolean>()];
  if (!known.has(key)) KNOWN_AUTHORS.set(owner, known.set(key, owner.authors.includes(key)));
  return known.get(key) === true;
}

/** False where either side names no licence. */
export function hasOtherLicence({ licences }: Attribution, owner: Attribution): boolean {
  return licences.length > 0 && owner.licences.length > 0 && !licences.some((each) => owner.licences.includes(each));
}

/** In these folders, another holder is enough to show a bundled library. */
export const LIBRARY_PLACE = /(?:^|\/)(?:externa?l?s?|deps?|dependencies|subprojects|bundled)\//i;
/** The packages of a monorepo and the plug-ins of contributors lie in these, and each may have its own licence. */
export const PACKAGE_PLACE =
  /(?:^|\/)(?:packages|crates|apps|plugins|extensions|modules|contrib|addons?|themes?|docs?|examples?|samples?)\//i;
