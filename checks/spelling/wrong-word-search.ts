// /checks/spelling/wrong-word-search.ts
//
// Finds what may be a wrong word: by its sound, by a rule for pairs, by the context model, or as a lookalike.
//
// See /LICENSE for Copyright information

import { fold, type Lexicon } from '../../src/spelling/dictionary/lexicon.js';
import { contextOf, type Occurrence } from '../../src/spelling/extract/occurrence.js';
import type { ReadPassage } from '../../src/spelling/extract/prose-reader.js';
import { articleFor } from '../../src/spelling/grammar/articles.js';
import { meantByLookalike } from '../../src/spelling/grammar/lookalikes.js';
import { checkPair } from '../../src/spelling/grammar/pairs.js';
import type { WrongWord } from '../../src/spelling/grammar/wrong-word.js';
import { minConfidenceFor } from '../../src/spelling/score/policy.js';
import { fitOf } from '../../src/spelling/score/ranking.js';
import { partsOf } from '../../src/spelling/tokens/names.js';
import { matchAt } from '../../src/text/lines.js';
import { BREAK, type Passage } from '../../src/text/passage.js';
import type { Range } from '../../src/text/range.js';
import type { Evidence, SourceFile } from '../check.js';

/** An article before a letter that may not fit it, with the gap up to the next word. */
const ARTICLE = /\b(?<![^\s("])(?:[Aa]\s{1,40}(?=[[*]{0,2}[aeiouhAEIOUHFLMNRX\0])|[Aa]n\s{1,40}(?=[^aeioAEIO\s]))/y;
const NEXT_WORD = /(?:[[*]{0,2}([A-Za-z]+)(?![\w@\\]|\/\D|[.:(][A-Za-z:(])|\[?`([A-Z]?[a-z]{3,}\w*)`)/y;
const STARTS_SENTENCE = /(?:^|[.!?]\s|\n\s*\n|\n\s*[*-] |: )\s*$/;
/** A word that recurs more often is the project's own. */
const MAX_OCCURRENCES = 2;
/** A suggestion gains support if the project's prose has it so many times as often as the word. */
const MIN_FREQUENCY_RATIO = 10;

/** A rule sees that a word is wrong, and the context model how well the suggestion would do. */
function withFit(found: WrongWord, passage: Passage, lexicon: Lexicon): WrongWord {
  const context = contextOf({ start: found.start, end: found.start + found.word.length, passage });
  return { ...found, features: { ...found.features, meantFit: fitOf(found.meant, context, lexicon) / 2 } };
}

function wrongArticle(passage: Passage, index: number, { document, lexicon }: SourceFile): WrongWord[] {
  const { start, text } = passage;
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
  if (!right || !isSoundKnown || right === article.toLowerCase()) return [];
  const features = {
    article: 1,
    [`article ${right}`]: 1,
    beforeCode: next === name,
    beforeRareWord: !lexicon.isCommon(fold(next)),
  };
  return [withFit({ start: start + index, word: article, meant: right, features }, passage, lexicon)];
}

function wrongInPair(passage: Passage, { start: from, end: to }: Range, { lexicon }: SourceFile): WrongWord[] {
  const [start, end] = [passage.start + from, passage.start + to];
  const words = /^([A-Z]?[a-z'’]+)(?: {1,2}| *\n[ \t]*)([a-z'’]+)$/.exec(passage.text.slice(from, to))?.slice(1);
  const standsFree =
    /^[\s("]?$/.test(passage.text[from - 1] ?? '') && /^(?:[\s.,;:!?)]|$)/.test(passage.text.slice(to, to + 1));
  if (!words || !standsFree) return [];
  if (/^[A-Z]/.test(words[0]) && /[\w,] $/.test(passage.text.slice(Math.max(0, from - 2), from))) return [];
  const found = checkPair([fold(words[0]), fold(words[1])], () => contextOf({ start, end, passage }), lexicon);
  if (!found) return [];
  const { side, right: meant, rule } = found;
  const at = side === 0 ? start : end - words[1].length;
  return [withFit({ start: at, word: words[side], meant, features: { rule: 1, [rule]: 1 } }, passage, lexicon)];
}

function wrongInContext({ passage, text, rows }: ReadPassage, file: SourceFile, found: WrongWord[]): void {
  const { grammar, lexicon, settings } = file;
  const minConfidence = minConfidenceFor('wrongWord', settings.minConfidence);
  for (const each of grammar.contextModel.wrongWordsIn(text, rows, minConfidence)) {
    // Comments name short variables without any marks.
    if (lexicon.isCommon(fold(each.word)) || !file.words.hasSymbolInAnyCase(fold(each.word)))
      found.push({ ...each, start: passage.start + each.start });
  }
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

/** A lookalike is an occurrence, because the rest of the project may show that it is meant. */
export function searchWrongWords(file: SourceFile): { found: WrongWord[]; lookalikes: Occurrence[] } {
  const { words, grammar } = file;
  const [found, lookalikes]: [WrongWord[], Occurrence[]] = [[], []];
  for (const read of words.passages) {
    const { passage, rows } = read;
    for (const suspect of grammar.suspects.suspectsIn(rows)) {
      if (suspect.kind === 'pair') found.push(...wrongInPair(passage, suspect, file));
      else if (suspect.kind === 'article') found.push(...wrongArticle(passage, suspect.start, file));
      else lookalikes.push(...lookalike(passage, suspect, file));
    }
    wrongInContext(read, file, found);
  }
  for (const read of words.messages()) {
    const inMessage: WrongWord[] = [];
    for (const { kind, start } of grammar.suspects.suspectsIn(read.rows))
      if (kind === 'article') inMessage.push(...wrongArticle(read.passage, start, file));
    wrongInContext(read, file, inMessage);
    if (inMessage.length > 0 && words.isEnglish(read.rows))
      for (const each of inMessage) found.push({ ...each, isInMessage: true });
  }
  const isEnglish = ({ start }: { start: number }): boolean => !words.isForeign(start);
  return { found: found.filter(isEnglish), lookalikes: lookalikes.filter(isEnglish) };
}

export function weighLookalike(
  { start, word, context }: Occurrence,
  { lexicon, project }: Evidence,
): WrongWord | undefined {
  const folded = fold(word);
  const found = meantByLookalike(folded, context, lexicon);
  const own = project.inProse(folded);
  if (!found || own > MAX_OCCURRENCES || project.inCode(folded) > 0) return undefined;
  const features = {
    lookalike: 1,
    meantFit: fitOf(found.meant, context, lexicon) / 2,
    usualNeighbours: found.sides,
    meantIsUsual: project.inProse(found.meant) >= own * MIN_FREQUENCY_RATIO,
    everydayWord: lexicon.isCommon(folded),
  };
  return { start, word, meant: found.meant, features };
}
