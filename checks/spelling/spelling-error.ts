import { fold, withoutClitic } from '../../src/spelling/dictionary/lexicon.js';
import { Clue, cluesAround } from '../../src/spelling/judge/clues.js';
import { findRespacing } from '../../src/spelling/judge/spaces.js';
import { inStyleOf } from '../../src/spelling/judge/suggester.js';
import { nearSymbols } from '../../src/spelling/judge/symbols.js';
import type { Token } from '../../src/spelling/words/file-words.js';
import type { Check, CheckSettings, Problem, SourceFile, Suspect, Verdict } from '../check.js';
import { placeClues } from './places.js';

function misspelled(word: string, suggestions: readonly string[], { wholeFile }: CheckSettings): string {
  if (suggestions.length === 0) return `Misspelled word ${word}`;
  const list = wholeFile ? `: ${suggestions.join(', ')}` : ` ${suggestions.join(' ')}`;
  return `Misspelled word ${word}, perhaps you meant${list}`;
}

function isAccepted({ word, kind, isInlineCode }: Token, { settings, words, lexicon }: SourceFile): boolean {
  const { allowed, strict, wholeFile } = settings;
  if (kind === 'technical') {
    if (!strict || allowed.hasSymbol(word)) return true;
    return wholeFile ? (wholeFile.terms?.hasSymbol(word) ?? true) : words.hasSymbol(word);
  }
  const stem = withoutClitic(fold(word));
  if (allowed.hasOrdinary(word) || stem.length < 2) return true;
  if (!strict) return kind === 'option' || words.code.countOf(word) > 0;
  if (lexicon.isAmerican(fold(word)) || lexicon.isAmerican(stem)) return true;
  if (isInlineCode && /[^\0-\x7f]/.test(stem)) return true;
  if (/^\p{Lu}{2,}s$/u.test(word) && (lexicon.isAmerican(stem.slice(0, -1)) || allowed.hasOrdinary(word.slice(0, -1))))
    return true;
  return wholeFile ? (wholeFile.terms?.hasOrdinary(word) ?? false) : words.hasSymbolInAnyCase(stem);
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

function replacing(range: Suspect, text: string, isSafe: boolean, settings: CheckSettings): Problem {
  const { start, end, word } = range;
  const message = misspelled(word, [text], settings);
  return { start, end, word, message, suggestions: [text], fix: isSafe ? { start, end, text } : undefined };
}

function inspectToken(token: Token, placed: number, file: SourceFile): Problem | Suspect | undefined {
  const { settings, lexicon, document, words } = file;
  const { start, end, word } = token;
  const isProse = token.kind === 'ordinary' && !token.isInlineCode;
  const correction = isProse ? settings.corrections.get(fold(word)) : undefined;
  if (correction)
    return replacing({ start, end, word, clues: 0 }, inStyleOf(word, correction), !(placed & Clue.Pinned), settings);
  if (isAccepted(token, file)) return undefined;
  if (!isProse) return { start, end, word, clues: token.kind === 'technical' ? Clue.Technical : Clue.Pinned };
  if (isBrokenOverLines(token, file)) return undefined;
  const clues = placed | cluesAround(token, lexicon);
  const respacing = clues & (Clue.Foreign | Clue.AmongStrangers) ? undefined : findRespacing(token, lexicon);
  const pair = respacing && document.text.slice(respacing.start, respacing.end);
  const isVouchedFor = (half: string): boolean =>
    !lexicon.isCommon(fold(half)) && (words.hasSymbol(half) || settings.allowed.hasOrdinary(half));
  if (!respacing || !pair || pair.split(' ').some(isVouchedFor)) return { start, end, word, clues };
  return replacing(
    { ...respacing, word: pair, clues },
    respacing.replacement,
    respacing.isCertain && !(clues & Clue.Pinned),
    settings,
  );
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
  judge(word, clues, { settings, judge, vocabulary }): Verdict | undefined {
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
