// /src/spelling/judge/clues.ts
//
// See /LICENSE for Copyright information

import { lineEndAt, lineStartAt } from '../../text/lines.js';
import { fold, type Lexicon, WordKind } from '../dictionary/lexicon.js';
import type { Token } from '../words/word-reader.js';
import type { Measures } from './factors.js';

/** What the place of a word says about it. A set of clues is the sum of their bits. */
export const Clue = {
  Technical: 1 << 0,
  Identifier: 1 << 1,
  InCode: 1 << 2,
  Heading: 1 << 3,
  CapitalInSentence: 1 << 4,
  BesideName: 1 << 5,
  Credit: 1 << 6,
  Foreign: 1 << 7,
  InQuotes: 1 << 8,
  LinkName: 1 << 9,
  AmongStrangers: 1 << 10,
  Hyphenated: 1 << 11,
  Label: 1 << 12,
  AboutTypos: 1 << 13,
  InSentence: 1 << 14,
  /** Strict mode too reports it only as a likely typo. */
  Lenient: 1 << 15,
  /** Its neighbours show that the text is English. */
  AmongEnglish: 1 << 16,
  /** In a string: the title of a test, or another string of a test. */
  Title: 1 << 17,
  TestData: 1 << 18,
  /** In a name: one that the file defines, one that prose or an example has, or the file's own. */
  Defined: 1 << 19,
  Mention: 1 << 20,
  FileName: 1 << 21,
} as const;

export function measureClues(clues: number): Measures {
  const has = (clue: number): boolean => (clues & clue) !== 0;
  return {
    inSentence: has(Clue.InSentence),
    capitalInSentence: has(Clue.CapitalInSentence),
    besideName: has(Clue.BesideName),
    credit: has(Clue.Credit),
    linkName: has(Clue.LinkName),
    foreign: has(Clue.Foreign),
    amongStrangers: has(Clue.AmongStrangers),
    inQuotes: has(Clue.InQuotes),
    hyphenated: has(Clue.Hyphenated),
    label: has(Clue.Label),
    aboutTypos: has(Clue.AboutTypos),
  };
}

const REACH = 70;
// Letters are listed by range here, because a pattern with `\p{L}` takes long to compile.
const WORD = /[A-Za-zÀ-ԯ]+(?:['’][A-Za-zÀ-ԯ]+)?/g;
const ADDRESS_OR_HASH = /\w+:\/\/\S*|[a-f]*\d[\da-f]{5,}/g;
const CREDIT = /\b(?:copyright|authors?|thanks?|credits?|contribut(?:ed|ors?)|courtesy|maintainers?|by)\b|\(c\)|©/i;
/** A link's host, and on a code host its account and repository too. */
const LINK_OWNER = /:\/\/(?:(?:github|gitlab|bitbucket|pypi|crates|www\.npmjs)\.\w+(?:\/[\w.-]+){1,2}|[\w.-]+)/g;
const ABOUT_TYPOS = /\b(?:typos?|misspel\w+|spelling|did you mean|sic)\b/i;
/** The log probability from which a word is a function word, like "the" and "of". */
const FUNCTION_WORD = -6.2;

export function isAboutSpelling(line: string): boolean {
  return ABOUT_TYPOS.test(line);
}

function clueIf(holds: boolean, clue: number): number {
  return holds ? clue : 0;
}

function nameClues(word: string, before: string, after: string, lexicon: Lexicon): number {
  if (!/^[A-ZÀ-ÞČŁŠŽ][a-zß-ɏ]/.test(word)) return 0;
  const neighbours = [
    /([A-ZÀ-ÞČŁŠŽ][A-Za-zÀ-ɏ'’]*)\.?[ -]$/.exec(before)?.[1],
    /^[ -]([A-ZÀ-ÞČŁŠŽ][A-Za-zÀ-ɏ'’]*)/.exec(after)?.[1],
  ];
  // A person has few names that are all English words.
  const following = /^(?: (?:[a-z]{1,4} )?[A-Z][a-z]+)+/.exec(after)?.[0].match(/[A-Z][a-z]+/g) ?? [];
  const isEnglish = (each: string): boolean => lexicon.is(fold(each), WordKind.Common | WordKind.British);
  const isPlain = (each: string): boolean => (lexicon.kindOf(fold(each)) & (WordKind.Name | WordKind.Proper)) === 0;
  const isTitleCase = !neighbours[0] && following.every(isEnglish) && (following.length > 1 || following.some(isPlain));
  const isName = (neighbour: string | undefined): boolean =>
    neighbour !== undefined &&
    /[a-zß-ɏ]/.test(neighbour) &&
    lexicon.likelihood(fold(neighbour)) < -11.5 &&
    !isTitleCase;
  const inSentence = /[A-Za-zÀ-ɏ,][ \n]+[(["]?$/.test(before);
  return (
    clueIf(inSentence, Clue.CapitalInSentence) |
    clueIf(neighbours.some(isName), Clue.BesideName) |
    clueIf(
      (inSentence || /\W {1,3}$/.test(before)) && (CREDIT.test(before.slice(-40)) || /^[A-Za-zÀ-ɏ ]*<\S+@/.test(after)),
      Clue.Credit,
    )
  );
}

function companyClues(before: string, after: string, lexicon: Lexicon): number {
  const wordsIn = (text: string): string[] => text.replace(ADDRESS_OR_HASH, ' ').match(WORD) ?? [];
  const [left, right] = [wordsIn(before).slice(-6), wordsIn(after).slice(0, 6)];
  let strangers = 0;
  let foreigners = 0;
  let functionWords = 0;
  for (const neighbour of [...left, ...right]) {
    const folded = fold(neighbour);
    const kind = lexicon.kindOf(folded);
    const likelihood = lexicon.likelihood(folded);
    if (/[a-zß-ɏ][A-ZÀ-ÞČŁŠŽ]/.test(neighbour) || folded.length === 1) continue;
    const isAccented = /[^\0-\x7f]/.test(folded);
    if ((kind & (WordKind.Common | WordKind.British)) === 0) strangers++;
    if ((kind & WordKind.Foreign && likelihood < -10.5) || (isAccented && neighbour === folded)) foreigners++;
    if (likelihood > FUNCTION_WORD) functionWords++;
  }
  const count = left.length + right.length;
  return (
    clueIf(
      count > 1 && foreigners * 3 > strangers && strangers + foreigners > Math.max(1.5, functionWords * 2, count / 3),
      Clue.Foreign,
    ) |
    clueIf(strangers > 2 && strangers * 5 > count * 2, Clue.AmongStrangers) |
    clueIf(count > 0 && (strangers + foreigners === 0 || functionWords > foreigners), Clue.AmongEnglish) |
    clueIf(functionWords > 1 && /[a-z,] $/.test(before) && /^(?:[ ,.]|$)/.test(after), Clue.InSentence)
  );
}

/** Whether a link near the word has it in its host, account or repository. Passages mask links. */
export function isNamedByLink({ word, start, end }: Token, fileText: string): boolean {
  const nearby = `${fileText.slice(Math.max(0, start - 150), start)} ${fileText.slice(end, end + 150)}`.toLowerCase();
  const links = nearby.includes(word.toLowerCase()) ? (nearby.match(LINK_OWNER) ?? []) : [];
  return links.some((link) => link.split(/[^a-z]/).includes(word.toLowerCase()));
}

/** The prose on either side of a word. Few suspects come far enough to need its clues, so it is kept as text. */
export type Context = readonly [before: string, after: string];

export function contextOf({ start, end, passage }: Pick<Token, 'start' | 'end' | 'passage'>): Context {
  const before = passage.text.slice(Math.max(0, start - passage.start - REACH), start - passage.start);
  const after = passage.text.slice(end - passage.start, end - passage.start + REACH);
  const cut = (text: string, partialWord: RegExp): string =>
    (text.length < REACH ? text : text.replace(partialWord, '')).replace(/[\0\x01]+/g, '\0');
  return [cut(before, /^[a-z]+/i), cut(after, /[a-z]{1,20}$/i)];
}

export function cluesIn(word: string, [before, after]: Context, lexicon: Lexicon): number {
  const lineBefore = before.slice(lineStartAt(before, before.length));
  const lineAfter = after.slice(0, lineEndAt(after, 0));
  const startsLine = !/[A-Za-zÀ-ԯ]/.test(lineBefore);
  return (
    nameClues(word, before, after, lexicon) |
    companyClues(before, after, lexicon) |
    clueIf(/["'“‘]$/.test(before) && /^[.,!?]?["'”’]/.test(after), Clue.InQuotes) |
    clueIf(/\w-$/.test(before) || /^-\w/.test(after), Clue.Hyphenated) |
    clueIf(startsLine && /^[a-zß-ɏ]/.test(word) && /^\**(?::| +[-=(:])/.test(lineAfter), Clue.Label) |
    clueIf(isAboutSpelling(lineBefore + lineAfter), Clue.AboutTypos)
  );
}
