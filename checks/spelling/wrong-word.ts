// /checks/spelling/wrong-word.ts
//
// See /LICENSE for Copyright information

import { fold } from '../../src/spelling/dictionary/lexicon.js';
import { inStyleOf } from '../../src/spelling/dictionary/suggester.js';
import { contextOf, type Occurrence } from '../../src/spelling/extract/occurrence.js';
import type { ReadPassage } from '../../src/spelling/extract/prose-reader.js';
import { articleFor } from '../../src/spelling/grammar/articles.js';
import { meantByLookalike } from '../../src/spelling/grammar/lookalikes.js';
import { checkPair } from '../../src/spelling/grammar/pairs.js';
import { UNSAFE_FIX } from '../../src/spelling/grammar/thresholds.js';
import { partsOf } from '../../src/spelling/tokens/names.js';
import { matchAt } from '../../src/text/lines.js';
import { BREAK, type Passage } from '../../src/text/passage.js';
import type { Range } from '../../src/text/range.js';
import type { Check, Diagnostic, SourceFile } from '../check.js';

/** An article before a letter that may not fit it, with the gap up to the next word. */
const ARTICLE = /\b(?<![^\s("])(?:[Aa]\s{1,40}(?=[[*]{0,2}[aeiouhAEIOUHFLMNRX\0])|[Aa]n\s{1,40}(?=[^aeioAEIO\s]))/y;
const NEXT_WORD = /(?:[[*]{0,2}([A-Za-z]+)(?![\w@\\]|\/\D|[.:(][A-Za-z:(])|\[?`([A-Z]?[a-z]{3,}\w*)`)/y;
const STARTS_SENTENCE = /(?:^|[.!?]\s|\n\s*\n|\n\s*[*-] |: )\s*$/;
/** A word that recurs more often is the project's own. */
const MAX_OCCURRENCES = 2;
/** A suggestion gains support if the project's prose has it so many times as often as the word. */
const MIN_FREQUENCY_RATIO = 10;

/** `hasEdit` offers the suggestion as an unsafe fix. A wrong word never has a safe one. */
function wrongWordAt(start: number, word: string, right: string, hasEdit = true): Diagnostic {
  const suggestion = inStyleOf(word, right);
  const message = `Wrong word ${word}, perhaps you meant ${suggestion}`;
  const end = start + word.length;
  const edit = hasEdit ? { start, end, text: suggestion } : undefined;
  return { start, end, word, message, suggestions: [suggestion], edit, reason: 'realWord' };
}

function wrongArticle({ start, text }: Passage, index: number, { document, lexicon }: SourceFile): Diagnostic[] {
  const [match] = matchAt(ARTICLE, text, index) ?? [];
  if (match === undefined) return [];
  const [article, after] = [match.trimEnd(), index + match.length];
  const [, word, name] = matchAt(NEXT_WORD, document.text, start + after) ?? [];
  const before = text.slice(Math.max(0, index - 20), index);
  // A capital inside a sentence is a label, and so is a letter after another.
  const isLabel = article === 'A' ? !STARTS_SENTENCE.test(before) : /(?:^|\s)[b-zB-HJ-Z],? $/.test(before);
  const next = word && text[after] !== BREAK ? word : name;
  const right =
    next && !isLabel && !/\n\s*\n/.test(match)
      ? articleFor(partsOf(next)[0], lexicon, document.text[start + after + next.length] === '-')
      : undefined;
  // The letters of a name in code may be said one by one.
  const isSoundKnown =
    !name ||
    'bcdgjkpqtvwz'.includes(name[0].toLowerCase()) ||
    (lexicon.isCommon(partsOf(name)[0]) && /^[a-z]{4}/.test(name));
  return right && isSoundKnown && right !== article.toLowerCase() ? [wrongWordAt(start + index, article, right)] : [];
}

function wrongInPair(passage: Passage, { start: from, end: to }: Range, { lexicon }: SourceFile): Diagnostic[] {
  const [start, end] = [passage.start + from, passage.start + to];
  const words = /^([A-Z]?[a-z'’]+)(?: {1,2}| *\n[ \t]*)([a-z'’]+)$/.exec(passage.text.slice(from, to))?.slice(1);
  const standsFree =
    /^[\s("]?$/.test(passage.text[from - 1] ?? '') && /^(?:[\s.,;:!?)]|$)/.test(passage.text.slice(to, to + 1));
  if (!words || !standsFree) return [];
  if (/^[A-Z]/.test(words[0]) && /[\w,] $/.test(passage.text.slice(Math.max(0, from - 2), from))) return [];
  const found = checkPair([fold(words[0]), fold(words[1])], () => contextOf({ start, end, passage }), lexicon);
  return found ? [wrongWordAt(found.side === 0 ? start : end - words[1].length, words[found.side], found.right)] : [];
}

function wrongInContext(
  { passage: { start }, text, rows }: ReadPassage,
  { grammar, words, lexicon }: SourceFile,
): Diagnostic[] {
  return grammar.contextModel.wrongWordsIn(text, rows).flatMap(({ start: at, word, meant, margin, lead }) => {
    // Comments name short variables without any marks.
    if (!lexicon.isCommon(word) && words.hasSymbolInAnyCase(word)) return [];
    // `margin` is how far the error is above its threshold, and `lead` how far the suggestion is ahead of the next.
    const hasEdit = margin > UNSAFE_FIX.margin && lead > UNSAFE_FIX.lead;
    return wrongWordAt(start + at, text.slice(at, at + word.length), meant, hasEdit);
  });
}

/** Two neighbours that do not fit are one error, and the first diagnostic on them is kept. */
function withoutNeighbours(found: readonly Diagnostic[]): Diagnostic[] {
  const taken = new Set<number>();
  return found.filter(({ start, end }) => {
    if (taken.has(start) || taken.has(end)) return false;
    for (const edge of [start, start - 1, end + 1]) taken.add(edge);
    return true;
  });
}

function lookalike(passage: Passage, { start, end }: Range, { lexicon, words }: SourceFile): Occurrence[] {
  const word = passage.text.slice(start, end);
  const token = { start: passage.start + start, end: passage.start + end, word, passage };
  const context = contextOf(token);
  const standsFree = /(?:^|\s)$/.test(context[0]) && /^(?:[\s.,;:!?)]|$)/.test(context[1]);
  const isName = /^[A-Z]/.test(word) && !STARTS_SENTENCE.test(context[0]);
  const isLikely =
    standsFree && !isName && meantByLookalike(fold(word), context, lexicon) && !words.hasSymbolInAnyCase(fold(word));
  return isLikely ? [words.occurrences.of(token)] : [];
}

export const wrongWord: Check = {
  name: 'file/wrong_word',
  tags: ['words', 'spelling'],
  precedence: 4,
  purpose:
    'In prose and messages, no word stands in the place of another: a wrong article, apostrophe or form, or a word that only looks right.',
  reason: 'A fifth of the errors that maintainers fix are real words, which no dictionary objects to.',
  example: { path: 'tides.md', text: 'The flood is higher then the ebb.\n' },
  presets: ['recommended'],
  confidence: 0.9,
  edits: 'word',
  inspect(file): (Diagnostic | Occurrence)[] {
    const { words, settings, grammar } = file;
    // What English is left in a translation is quoted from its source.
    if (words.isPassedOver) return [];
    const [inPairs, inText, lookalikes]: [Diagnostic[], Diagnostic[], Occurrence[]] = [[], [], []];
    const messages = words.messages();
    for (const [at, read] of words.passages.concat(messages).entries()) {
      const { passage } = read;
      const isMessage = at >= words.passages.length;
      const { pairs, articles, lookalikes: rare } = grammar.suspects.suspectsIn(read.rows);
      const found = articles
        .flatMap(({ start }) => wrongArticle(passage, start, file))
        .concat(wrongInContext(read, file));
      if (isMessage && found.length > 0 && !words.isEnglish(read.rows)) continue;
      for (const each of found) inText.push(isMessage ? { ...each, edit: undefined } : each);
      if (isMessage) continue;
      for (const pair of pairs) inPairs.push(...wrongInPair(passage, pair, file));
      for (const range of rare) lookalikes.push(...lookalike(passage, range, file));
    }
    const diagnostics = withoutNeighbours(inPairs.concat(inText));
    const isAllowed = ({ word = '' }: { word?: string }): boolean => settings.allowed.hasOrdinary(word);
    return [
      ...diagnostics.filter(
        (diagnostic) => file.lexicon.isCommon(fold(diagnostic.word ?? '')) || !isAllowed(diagnostic),
      ),
      ...lookalikes.filter((occurrence) => !isAllowed(occurrence)),
    ].filter(({ start }) => !words.isForeign(start));
  },
  resolve({ start, word, context }, { lexicon, project }): Diagnostic | undefined {
    const found = meantByLookalike(fold(word), context, lexicon);
    const own = project.inProse(fold(word));
    if (!found || own > MAX_OCCURRENCES) return undefined;
    // Each side with a usual neighbour of the suggestion gives one point of support, and frequency gives half.
    // An everyday word needs more support than one that hardly anyone writes on purpose.
    const support = found.sides + Number(project.inProse(found.meant) >= own * MIN_FREQUENCY_RATIO) / 2;
    const isLikely = support >= (lexicon.isCommon(fold(word)) ? 1 : 0.5);
    return isLikely && project.usageOf(fold(word)).code === 0
      ? wrongWordAt(start, word, found.meant, false)
      : undefined;
  },
};
