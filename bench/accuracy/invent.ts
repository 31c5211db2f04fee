// /bench/accuracy/invent.ts
//
// Makes up typos. History has few that no other project made too, and few misplaced spaces.
//
// See /LICENSE for Copyright information

import { toBytes } from '../../src/spelling/dictionary/bucket.js';
import { EditMeter } from '../../src/spelling/dictionary/edit-costs.js';
import type { Lexicon } from '../../src/spelling/dictionary/lexicon.js';
import { inStyleOf } from '../../src/spelling/dictionary/suggester.js';
import { mayBeTypo } from '../../src/spelling/extract/screen.js';
import { isCompoundName, SYMBOL_PART } from '../../src/spelling/tokens/names.js';
import { allMatches, groupBy } from '../../src/text/lines.js';
import { seededRandom } from './boosting.js';
import { drawUses, type Lines, type Planting, type Use } from './planting.js';

/** How many of each kind a repository gets. */
const TYPO_COUNTS = {
  anywhere: 25,
  inSentence: 20,
  inMessage: 10,
  inRareWord: 12,
  inFunctionWord: 8,
  inTerm: 10,
  space: 8,
  wholeName: 24,
};
/** Rare words are harder to spell, so they have more than their share of typos. This is a log probability. */
const RARE_WORD = -12.5;
const FUNCTION_WORD = -5.5;
/** So many of the typos in a long word come with a second one. */
const SECOND_EDIT = { share: 0.2, minLength: 8 };
const NAME = /\b[A-Za-z_]\w{6,40}\b/g;
const MAX_NAME_USES = 40;
const AT_START_SHARE = 0.2;
const SWAP_SHARE = 0.6;
const MIN_TERM_LENGTH = 8;
const MIN_TERM_USES = 1;
export const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
export const IN_SENTENCE = /(?<=[A-Za-z],? )[a-z]{3,}(?=,? [a-z]|\.(?: |$))/g;
const IN_MESSAGE = /(?<=\(["'][A-Za-z ]{0,30})\b[A-Za-z][a-z]{4,}(?=[ :.!"'])/g;
const WORD_PAIR = /(?<=^\W*(?:[A-Za-z]+ )+)[a-z]{3,} [a-z]{3,}(?= [a-z])/g;
/** Flattens the odds of edits, so that the rarer ones are drawn too. */
const TEMPERATURE = 1.3;

function singleEditsOf(word: string): Set<string> {
  const edits = [...word, ''].flatMap((letter, at) => {
    const [head, tail] = [word.slice(0, at), word.slice(at + 1)];
    const others = LETTERS.flatMap((other) => [head + other + tail, head + other + letter + tail]);
    return [head + tail, head + tail.slice(0, 1) + letter + tail.slice(1), ...others];
  });
  return new Set(edits.filter((edit) => edit !== word));
}

/** Draws an edit by its fitted cost, with the Gumbel-max method. */
function mistype(word: string, random: () => number): string {
  const keyOf = (edit: string): number =>
    new EditMeter(toBytes(edit)).cost(toBytes(word), Number.POSITIVE_INFINITY) / TEMPERATURE +
    Math.log(-Math.log(random()));
  return [...singleEditsOf(word)].map((edit) => ({ edit, key: keyOf(edit) })).sort((a, b) => a.key - b.key)[0].edit;
}

/** Fingers seldom slip at the start of a word, but the start of a part lies in the middle of its name. */
function mistypeStart(word: string, random: () => number): string {
  return random() < SWAP_SHARE ? word[1] + word[0] + word.slice(2) : word.slice(1);
}

/** Misspells some names in all their places, as a compiler demands. */
export function misspelledNames(files: Lines, lexicon: Lexicon): Planting[] {
  const random = seededRandom(3);
  const uses = [...files].flatMap(([path, lines]) =>
    lines.flatMap((text, at) =>
      allMatches(NAME, text).map(({ 0: right, index }) => ({ path, line: at + 1, column: index + 1, right })),
    ),
  );
  const names = [...groupBy(uses, ({ right }) => right)]
    .filter(([name, { length }]) => isCompoundName(name) && length > 1 && length <= MAX_NAME_USES)
    .map(([name, all]) => ({ name, all, lot: random() / Math.sqrt(all.length) }))
    .sort((a, b) => a.lot - b.lot);
  return names.slice(0, TYPO_COUNTS.wholeName).flatMap(({ name, all }) => {
    const parts = allMatches(SYMBOL_PART, name).filter(
      ([part]) => /^[a-z]{5,20}$/i.test(part) && lexicon.isCommon(part.toLowerCase()),
    );
    if (parts.length === 0) return [];
    const { 0: right, index } = parts[Math.floor(random() * parts.length)];
    const wrong = (random() < AT_START_SHARE ? mistypeStart : mistype)(right.toLowerCase(), random);
    if (!mayBeTypo(wrong, lexicon)) return [];
    return all.map(
      (use): Planting => ({
        ...use,
        column: use.column + index,
        right,
        wrong: inStyleOf(right, wrong),
        origin: 'invented',
      }),
    );
  });
}

export function inventedErrors(files: Lines, lexicon: Lexicon): Planting[] {
  const random = seededRandom(2);
  const counts = new Map<string, number>();
  const lotOf = (lots: number): number => Math.floor(random() * lots);
  const isPlain = (word: string): boolean => /^[a-z]{3,20}$/.test(word);
  const anywhere = drawUses(files, SYMBOL_PART, ({ right }) => {
    const word = right.toLowerCase();
    const count = (counts.get(word) ?? 0) + 1;
    counts.set(word, count);
    // Keywords would take most lots, and a typo in one never reaches a commit.
    if (!isPlain(word) || random() * Math.sqrt(count) > 1) return undefined;
    if (lexicon.isCommon(word)) return word.length > 4 ? lotOf(TYPO_COUNTS.anywhere) : undefined;
    return word.length >= MIN_TERM_LENGTH && count > MIN_TERM_USES
      ? TYPO_COUNTS.anywhere + lotOf(TYPO_COUNTS.inTerm)
      : undefined;
  });
  const drawWords = (pattern: RegExp, lots: number, suits = (_likelihood: number): boolean => true): Use[] => {
    const isWanted = (word: string): boolean =>
      isPlain(word) && lexicon.isCommon(word) && suits(lexicon.likelihood(word));
    return [
      ...drawUses(files, pattern, ({ right }) => (isWanted(right.toLowerCase()) ? lotOf(lots) : undefined)).values(),
    ];
  };
  const uses = [
    ...anywhere.values(),
    ...drawWords(IN_SENTENCE, TYPO_COUNTS.inSentence),
    ...drawWords(IN_MESSAGE, TYPO_COUNTS.inMessage),
    ...drawWords(IN_SENTENCE, TYPO_COUNTS.inRareWord, (likelihood) => likelihood < RARE_WORD),
    ...drawWords(IN_SENTENCE, TYPO_COUNTS.inFunctionWord, (likelihood) => likelihood > FUNCTION_WORD),
  ];
  const typos = uses.flatMap((use) => {
    const once = mistype(use.right.toLowerCase(), random);
    const wrong = once.length >= SECOND_EDIT.minLength && random() < SECOND_EDIT.share ? mistype(once, random) : once;
    return mayBeTypo(wrong, lexicon) && !counts.has(wrong) ? { ...use, wrong: inStyleOf(use.right, wrong) } : [];
  });
  const spaces = [...drawUses(files, WORD_PAIR, () => lotOf(TYPO_COUNTS.space)).values()].map((use, at) => ({
    ...use,
    wrong: use.right.replace(at % 2 === 0 ? /(.)( )/ : /( )(.)/, '$2$1'),
  }));
  return [...typos, ...spaces].map((each) => ({ ...each, origin: 'invented' }));
}
