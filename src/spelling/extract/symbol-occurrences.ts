// /src/spelling/extract/symbol-occurrences.ts
//
// Finds the occurrences in text that is not prose: code, strings, data and examples.
//
// See /LICENSE for Copyright information

import { allMatches, lineEndAt, lineStartAt } from '../../text/lines.js';
import { type Range, rangeOf } from '../../text/range.js';
import { isDefinition } from './definitions.js';
import { firstHashOf } from './key-table.js';
import { isNonWord } from './non-words.js';
import { CONTEXT_LENGTH, contextIn, type Occurrence, Trait, type WordPlace } from './occurrence.js';
import type { Symbols } from './symbol-reader.js';
import { collectSymbols, SYMBOL_PART } from './symbols.js';

/** A shell prints these words, although no quotes make them a string. */
const ECHO = /(?:^|[\s;@])echo\s[^;|&$=]*$/i;
const WORD_BEFORE = /[A-Za-z][,:;.]? $/;
const WORD_AFTER = /^[,:;.]? [A-Za-z]/;
/** A longer word with two characters on either side, where those show another word. */
const RUNNING_TEXT = /^(?:[a-z] [a-z]{5,}\W.|.\W[A-Za-z][a-z]{4,} [a-z])$/s;
const ENDS_KEY = /^["']?\s?[:=]/;
const STARTS_LINE = /^[\s"'-]*$/;

function usesOf(text: string, ranges: readonly Range[], { possibleTypos }: Symbols): Map<string, Range[]> {
  const uses = new Map<string, Range[]>([...possibleTypos.keys()].map((name) => [name, []]));
  const hashes = new Set([...possibleTypos.keys()].map(firstHashOf));
  const sink = {
    add: (_text: string, start: number, end: number, hash: number): unknown =>
      hashes.has(hash) && uses.get(text.slice(start, end))?.push({ start, end }),
  };
  for (const range of ranges) collectSymbols(text, range, sink);
  return uses;
}

/** The use's line, or as much of it as a context needs. */
function lineAround(text: string, { start, end }: Range): Range {
  const before = text.slice(Math.max(0, start - CONTEXT_LENGTH), start);
  return {
    start: start - before.length + lineStartAt(before, before.length),
    end: end + lineEndAt(text.slice(end, end + CONTEXT_LENGTH), 0),
  };
}

export function isRunningText(text: string, { start, end }: Range): boolean {
  return RUNNING_TEXT.test(text.slice(Math.max(0, start - 2), end + 2));
}

export function isEchoed(text: string, word: Range): boolean {
  return isRunningText(text, word) && ECHO.test(text.slice(lineAround(text, word).start, word.start));
}

/** A word of running text is reported wherever it stands. Any other is a name or a token, of which once is enough. */
function describe(
  text: string,
  use: Range,
  found: WordPlace,
  isWhole: boolean,
): { place: WordPlace; isName: boolean; isText: boolean } {
  const [before, after] = contextIn(text, use, lineAround(text, use));
  const place = found === 'name' && isWhole && ECHO.test(before) ? 'string' : found;
  const isKey = place === 'data' && ENDS_KEY.test(after) && STARTS_LINE.test(before);
  const isName = !isWhole || isKey || place === 'name' || place === 'example';
  return { place, isName, isText: !isName && (WORD_BEFORE.test(before) || WORD_AFTER.test(after)) };
}

function chooseUses(text: string, uses: readonly Range[], isCode: boolean, isText: (use: Range) => boolean): Range[] {
  const words = uses.filter((use) => !isNonWord(text, use, isCode));
  const inText = words.filter(isText);
  if (inText.length > 0) return inText;
  return [(isCode && words.find(({ start, end }) => isDefinition(text, start, end))) || words.slice(0, 1)].flat();
}

/** `symbols` are those of the ranges. */
export function symbolOccurrences(
  text: string,
  ranges: readonly Range[],
  symbols: Symbols,
  placeAt: (offset: number) => WordPlace,
): Occurrence[] {
  if (symbols.possibleTypos.size === 0) return [];
  return [...usesOf(text, ranges, symbols)].flatMap(([name, uses]) => {
    const parts = allMatches(SYMBOL_PART, name).filter(([part]) =>
      symbols.possibleTypos.get(name)?.includes(part.toLowerCase()),
    );
    const describeUse = (use: Range): ReturnType<typeof describe> =>
      describe(text, use, placeAt(use.start), parts[0]?.[0] === name);
    const isCode = placeAt(uses[0].start) === 'name';
    return chooseUses(text, uses, isCode, (use) => describeUse(use).isText).flatMap((use) => {
      const { place, isName } = describeUse(use);
      const traits =
        (isName ? Trait.InName : 0) |
        (isCode && place === 'string' ? Trait.Echoed : 0) |
        (isCode && isDefinition(text, use.start, use.end) ? Trait.Defined : 0);
      return parts.map((part): Occurrence => {
        const range = rangeOf(part, use.start);
        const context = contextIn(text, range, lineAround(text, range));
        return { start: range.start, end: range.end, word: part[0], place, traits, context, shares: symbols.shares };
      });
    });
  });
}
