// /src/spelling/extract/name-occurrences.ts
//
// Finds the occurrences in text that is not prose: code, strings, data and examples.
//
// See /LICENSE for Copyright information

import { allMatches, lineEndAt, lineStartAt, SPACE } from '../../text/lines.js';
import { type Range, rangeOf } from '../../text/range.js';
import { SYMBOL_PART } from '../tokens/names.js';
import { isDefinition } from './definitions.js';
import type { Names } from './name-reader.js';
import { isNonWord } from './non-words.js';
import { CONTEXT_LENGTH, contextIn, type Occurrence, Trait, type WordPlace } from './occurrence.js';

/** A shell prints these words, although no quotes make them a string. */
const ECHO = /(?:^|[\s;@])echo\s[^;|&$=]*$/i;
const WORD_BEFORE = /[A-Za-z][,:;.]? $/;
const WORD_AFTER = /^[,:;.]? [A-Za-z]/;
/** A longer word with two characters on either side, where those show another word. */
const RUNNING_TEXT = /^(?:[a-z] [a-z]{5,}\W.|.\W[A-Za-z][a-z]{4,} [a-z])$/s;
const ENDS_KEY = /^["']?\s?[:=]/;
const STARTS_LINE = /^[\s"'-]*$/;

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

export function nameOccurrences(
  text: string,
  { suspects, shares }: Names,
  placeAt: (offset: number) => WordPlace,
): Occurrence[] {
  return suspects.flatMap(({ name, typos, uses }) => {
    const parts = allMatches(SYMBOL_PART, name).filter(([part]) => typos.includes(part.toLowerCase()));
    const describeUse = (use: Range): ReturnType<typeof describe> =>
      describe(text, use, placeAt(use.start), parts[0]?.[0] === name);
    const isCode = placeAt(uses[0].start) === 'name';
    const isWord = (use: Range): boolean => !isNonWord(text, use, isCode);
    const isDefined = ({ start, end }: Range): boolean => isCode && isDefinition(text, start, end);
    const inText =
      parts[0]?.[0] === name
        ? uses.filter(
            (use) => (!isCode || text.charCodeAt(use.start - 1) === SPACE) && describeUse(use).isText && isWord(use),
          )
        : [];
    const chosen =
      inText.length > 0 ? inText : [uses.find((use) => isDefined(use) && isWord(use)) ?? uses.find(isWord) ?? uses[0]];
    return chosen.flatMap((use) => {
      const { place, isName } = describeUse(use);
      const traits =
        (isName ? Trait.InName : 0) |
        (isCode && place === 'string' ? Trait.Echoed : 0) |
        (isWord(use) ? 0 : Trait.NonWord) |
        (isDefined(use) ? Trait.Defined : 0);
      return parts.map((part): Occurrence => {
        const range = rangeOf(part, use.start);
        const context = contextIn(text, range, lineAround(text, range));
        return { start: range.start, end: range.end, word: part[0], place, traits, context, shares };
      });
    });
  });
}
