import { fold } from '../../src/spelling/dictionary/lexicon.js';
import { Clue, cluesAround } from '../../src/spelling/judge/clues.js';
import { findMisplacedSpace, respace } from '../../src/spelling/judge/spaces.js';
import { inStyleOf } from '../../src/spelling/judge/suggester.js';
import { nearSymbols } from '../../src/spelling/judge/symbols.js';
import type { Token } from '../../src/spelling/words/file-words.js';
import type { Check, CheckSettings, Evidence, Problem, SourceFile, Suspect, Verdict } from '../check.js';
import { placeClues } from './places.js';
import { passesStrictRule } from './strict-rule.js';

function misspelled(word: string, suggestions: readonly string[], { wholeFile }: CheckSettings): string {
  if (suggestions.length === 0) return `Misspelled word ${word}`;
  const list = wholeFile ? `: ${suggestions.join(', ')}` : ` ${suggestions.join(' ')}`;
  return `Misspelled word ${word}, perhaps you meant${list}`;
}

/** What no evidence from other files could make a finding. */
function isAccepted(token: Token, file: SourceFile): boolean {
  const { word, kind } = token;
  const { strict, allowed } = file.settings;
  if (strict) return passesStrictRule(token, file);
  return kind !== 'ordinary' || word.length < 2 || file.words.code.countOf(word) > 0 || allowed.hasOrdinary(word);
}

/** Whether the word is half of one that a hyphen breaks over two lines. */
function isBrokenOverLines({ word, start, end, passage }: Token, { lexicon }: SourceFile): boolean {
  const [from, to] = [start - passage.start, end - passage.start];
  const tail = /^-[ \t]*\n[ \t]*(\p{L}+)/u.exec(passage.text.slice(to, to + 100))?.[1];
  const head = /(\p{L}{1,30})-[ \t]*\n[ \t]*$/u.exec(passage.text.slice(Math.max(0, from - 100), from))?.[1];
  return (
    (tail !== undefined && lexicon.kindOf(fold(word + tail)) !== 0) ||
    (head !== undefined && lexicon.kindOf(fold(head + word)) !== 0)
  );
}

function inspectToken(token: Token, placed: number, file: SourceFile): Problem | Suspect | undefined {
  const { settings, lexicon, document } = file;
  const { start, end, word } = token;
  const isProse = token.kind === 'ordinary' && !token.isInlineCode;
  const correction = isProse ? settings.corrections.get(fold(word)) : undefined;
  if (correction) {
    const text = inStyleOf(word, correction);
    const fix = placed & Clue.Pinned ? undefined : { start, end, text };
    return text === word
      ? undefined
      : { start, end, word, message: misspelled(word, [text], settings), suggestions: [text], fix };
  }
  if (isAccepted(token, file)) return undefined;
  if (!isProse) return { start, end, word, clues: token.kind === 'technical' ? Clue.Technical : Clue.Pinned };
  // After inline code, letters finish the name in it: `parse`rs.
  if (document.text[start - 1] === '`' || isBrokenOverLines(token, file)) return undefined;
  const clues = placed | cluesAround(token, document.text, lexicon);
  const range = clues & Clue.Foreign ? undefined : findMisplacedSpace(token, lexicon);
  const pair = range ? document.text.slice(range.start, range.end) : '';
  const isPair =
    range && !pair.split(' ').some((half) => settings.allowed.hasOrdinary(half) && !lexicon.isCommon(fold(half)));
  return isPair ? { ...range, word: pair, clues: clues | Clue.Pair } : { start, end, word, clues };
}

/** A half that is no word but that the project uses elsewhere is meant as it stands. */
function judgePair(pair: string, clues: number, { settings, lexicon, vocabulary }: Evidence): Verdict | undefined {
  const strangers = fold(pair)
    .split(' ')
    .filter((half) => !lexicon.isCommon(half));
  const isUsed = strangers
    .map((half) => vocabulary.usageOf(half))
    .every(({ code, quoted, prose }) => code + quoted > 0 || prose > 3);
  const text = respace(pair, lexicon);
  if (!text || (isUsed && !settings.strict)) return undefined;
  // A common word beside a stranger may be right as it is, and the stranger a piece of jargon.
  const hasCommonHalf = fold(pair)
    .split(' ')
    .some((half) => lexicon.likelihood(half) > -11);
  const isSure =
    !isUsed &&
    !hasCommonHalf &&
    !(clues & Clue.Pinned) &&
    strangers.some((half) => half.length > 2 && lexicon.kindOf(half) === 0);
  return { message: misspelled(pair, [text], settings), suggestions: [text], replacement: isSure ? text : undefined };
}

export const spellingError: Check = {
  name: 'file/spelling_error',
  purpose: 'Comments, docstrings and documents have no misspelled words.',
  reason: 'A typo hides its line from a search, and makes readers doubt the rest.',
  example: { path: 'tides.py', text: '# Predicts the highest levle.\n', fixed: '# Predicts the highest level.\n' },
  presets: ['polysquare', 'recommended'],
  inspect(file): (Problem | Suspect)[] {
    const { words, settings } = file;
    const cluesAt = placeClues(file);
    const found: (Problem | Suspect)[] = [];
    for (const token of settings.strict ? [...words.unusual, ...words.inlineCodeTokens()] : words.unusual) {
      // The second word of a misplaced space is part of the finding before it.
      const last = found.at(-1);
      if (last && last.start < token.start && token.start < last.end) continue;
      const result = inspectToken(token, cluesAt(token.start), file);
      if (result && last && result.start >= last.start && result.start < last.end) found.pop();
      if (result) found.push(result);
    }
    return found;
  },
  judge(word, clues, evidence): Verdict | undefined {
    const { settings, judge, vocabulary } = evidence;
    if (clues & Clue.Pair) return judgePair(word, clues, evidence);
    if (clues & Clue.Technical) {
      const message = settings.wholeFile
        ? `Technical term ${word} not used in any scanned code file`
        : `Technical word ${word} not used in surrounding body`;
      return { message, suggestions: nearSymbols(word, vocabulary).slice(0, settings.suggestions) };
    }
    const { action, suggestions: all } = judge.judge(word, clues);
    if (action === 'accept' && !settings.strict) return undefined;
    const suggestions = all.slice(0, settings.suggestions);
    return {
      message: misspelled(word, suggestions, settings),
      suggestions,
      replacement: action === 'rewrite' ? all[0] : undefined,
    };
  },
};
