// /checks/spelling/spelling-error.ts
//
// See /LICENSE for Copyright information

import { inLocale } from '../../src/spelling/dictionary/dialects.js';
import { fold, WordKind } from '../../src/spelling/dictionary/lexicon.js';
import { Clue, cluesIn, contextOf, isNamedByLink } from '../../src/spelling/judge/clues.js';
import { LEAST_TYPO_LENGTH } from '../../src/spelling/judge/gauge.js';
import { findMisplacedSpace, type Pair } from '../../src/spelling/judge/spaces.js';
import { inStyleOf } from '../../src/spelling/judge/suggester.js';
import { nearSymbols } from '../../src/spelling/judge/symbols.js';
import type { Token } from '../../src/spelling/words/word-reader.js';
import type { Check, CheckSettings, Evidence, Problem, SourceFile, Suspect, Verdict } from '../check.js';
import { placeClues } from './places.js';
import { passesStrictRule, touchesPath } from './strict-rule.js';

const LEAST_ALTERNATIVE = -11.5;

function misspelled(word: string, suggestions: readonly string[], { wholeFile }: CheckSettings): string {
  if (suggestions.length === 0) return `Misspelled word ${word}`;
  const list = wholeFile ? `: ${suggestions.join(', ')}` : ` ${suggestions.join(' ')}`;
  return `Misspelled word ${word}, perhaps you meant${list}`;
}

/** What no evidence from other files could make a finding. */
function isAccepted(token: Token, file: SourceFile): boolean {
  const { word, kind } = token;
  const { strict, allowed, locale } = file.settings;
  if (strict)
    return passesStrictRule(token, file) || (locale === 'en-GB' && file.lexicon.is(fold(word), WordKind.British));
  if (kind !== 'ordinary' || word.length < 2 || allowed.hasOrdinary(word)) return true;
  // The judge would clear these too. Without suspects, a file needs no look at the rest of the project.
  const folded = fold(word);
  return file.lexicon.is(folded, WordKind.British) || file.words.clears(folded);
}

/** Whether the word is half of one that a hyphen breaks over two lines. */
function isBrokenOverLines({ word, start, end, passage }: Token, { lexicon }: SourceFile): boolean {
  const [from, to] = [start - passage.start, end - passage.start];
  if (
    passage.text[to] !== '-' &&
    !passage.text
      .slice(Math.max(0, from - 100), from)
      .trimEnd()
      .endsWith('-')
  )
    return false;
  const tail = /^-[ \t]*\n[ \t]*(\p{L}+)/u.exec(passage.text.slice(to, to + 100))?.[1];
  const head = /$(?<=(\p{L}{1,30})-[ \t]*\n[ \t]*)/u.exec(passage.text.slice(Math.max(0, from - 100), from))?.[1];
  return (
    (tail !== undefined && lexicon.kindOf(fold(word + tail)) !== 0) ||
    (head !== undefined && lexicon.kindOf(fold(head + word)) !== 0)
  );
}

/** Names keep their spelling, and so does a word that speaks of a symbol. */
function inOtherDialect(token: Token, local: string, { settings, words }: SourceFile): Problem | undefined {
  const { start, end, word } = token;
  const isName = /^[A-Z]/.test(word) && /[\w,] $/.test(contextOf(token)[0]);
  if (isName || settings.allowed.hasOrdinary(word) || words.isForeign(start)) return undefined;
  const text = inStyleOf(word, local);
  const doubt = token.kind === 'ordinary' && !words.hasSymbolInAnyCase(fold(word)) ? undefined : 'spokenOf';
  return {
    start,
    end,
    word,
    message: misspelled(word, [text], settings),
    suggestions: [text],
    edit: { start, end, text },
    doubt,
  };
}

/** Words around a slash are alternatives only if the other is plain English. */
function isPartOfPath({ start, end }: Token, { document: { text }, lexicon }: SourceFile): boolean {
  const other =
    text[end] === '/'
      ? /^[A-Za-z]*/.exec(text.slice(end + 1, end + 30))
      : text[start - 1] === '/'
        ? /[A-Za-z]*$/.exec(text.slice(Math.max(0, start - 30), start - 1))
        : undefined;
  return Boolean(other?.[0]) && lexicon.likelihood(fold(other?.[0] ?? '')) < LEAST_ALTERNATIVE;
}

function inspectToken(
  token: Token,
  cluesAt: (offset: number) => number,
  file: SourceFile,
): Problem | Suspect | undefined {
  const { settings, document } = file;
  const { start, end, word } = token;
  const isProse = token.kind === 'ordinary' && !token.isInlineCode;
  const correction = isProse && settings.corrections.size > 0 ? settings.corrections.get(fold(word)) : undefined;
  if (correction) {
    const text = inStyleOf(word, correction);
    const edit = { start, end, text };
    return text === word
      ? undefined
      : { start, end, word, message: misspelled(word, [text], settings), suggestions: [text], edit };
  }
  const local = isProse && settings.locale && inLocale(fold(word), settings.locale, file.lexicon);
  if (local) return inOtherDialect(token, local, file);
  if (isAccepted(token, file) || (isProse && isPartOfPath(token, file))) return undefined;
  const isLenient = settings.strict && touchesPath(token, document.text);
  if (!isProse && isLenient) return undefined;
  if (!isProse) return { start, end, word, clues: token.kind === 'technical' ? Clue.Technical : Clue.InCode };
  // After inline code, letters finish the name in it: `parse`rs.
  if (document.text[start - 1] === '`' || isBrokenOverLines(token, file)) return undefined;
  const context = contextOf(token);
  // So short a word is no typo, and its neighbours matter only if a space is out of place.
  const needsContext =
    word.length >= LEAST_TYPO_LENGTH || findMisplacedSpace(word, context, file.lexicon) !== undefined;
  return {
    start,
    end,
    word,
    clues:
      cluesAt(start) |
      (file.words.isForeign(start) ? Clue.Foreign : 0) |
      (isLenient ? Clue.Lenient : 0) |
      (isNamedByLink(token, document.text) ? Clue.LinkName : 0),
    context: needsContext ? context : undefined,
  };
}

/** A half that is no word but that the project uses elsewhere is meant as it stands. */
function judgePair(
  { written, meant, lead }: Pair,
  clues: number,
  { settings, lexicon, vocabulary }: Evidence,
): Verdict | undefined {
  const halves = fold(written).split(' ');
  const strangers = halves.filter((half) => !lexicon.isCommon(half));
  const isUsed = strangers
    .map((half) => vocabulary.usageOf(half))
    .every(({ code, quoted, prose }) => code + quoted > 0 || prose > 3);
  if (isUsed || clues & Clue.Foreign || strangers.some((half) => settings.allowed.hasOrdinary(half))) return undefined;
  // A common word beside a stranger may be right as it is, and the stranger a piece of jargon.
  const isSure =
    halves.every((half) => lexicon.likelihood(half) < -11) &&
    strangers.some((half) => half.length > 2 && lexicon.kindOf(half) === 0);
  const doubt = !isSure ? 'weakEvidence' : clues & Clue.Heading ? 'referenced' : undefined;
  return {
    message: misspelled(written, [meant], settings),
    suggestions: [meant],
    replacement: meant,
    doubt,
    wider: { text: written, lead },
  };
}

export const spellingError: Check = {
  name: 'file/spelling_error',
  purpose: 'Comments, docstrings and documents have no misspelled words.',
  reason: 'A typo hides its line from a search, and makes readers doubt the rest.',
  example: { path: 'tides.py', text: '# Predicts the highest levle.\n', fixed: '# Predicts the highest level.\n' },
  presets: ['polysquare', 'recommended'],
  edits: 'word',
  inspect(file): (Problem | Suspect)[] {
    const { words, settings } = file;
    const cluesAt = placeClues(file);
    const tokens = settings.strict ? words.unusual.concat(words.inlineCodeTokens()) : words.unusual;
    return tokens.map((token) => inspectToken(token, cluesAt, file)).filter((found) => found !== undefined);
  },
  judge({ word, clues, context }, evidence): Verdict | undefined {
    const { settings, judge, lexicon } = evidence;
    if (clues & Clue.Technical) {
      const message = settings.wholeFile
        ? `Technical term ${word} not used in any scanned code file`
        : `Technical word ${word} not used in surrounding body`;
      return { message, suggestions: nearSymbols(word, evidence.ownSymbols()).slice(0, settings.suggestions) };
    }
    const { isTypo, doubt, suggestions: all, measures } = judge.judge(word, clues, context);
    const pair =
      context && !measures.inCode && !measures.british ? findMisplacedSpace(word, context, lexicon) : undefined;
    const respaced = context && pair && judgePair(pair, clues | cluesIn(word, context, lexicon), evidence);
    if (respaced) return respaced;
    if (!isTypo && (!settings.strict || clues & Clue.Lenient)) return undefined;
    const suggestions = all.slice(0, settings.suggestions);
    return {
      message: misspelled(word, suggestions, settings),
      suggestions,
      replacement: all[0],
      doubt,
    };
  },
};
