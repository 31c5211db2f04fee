// /checks/spelling/phrase.ts
//
// See /LICENSE for Copyright information

import type { Lexicon } from '../../src/spelling/dictionary/lexicon.js';
import { inStyleOf } from '../../src/spelling/dictionary/suggester.js';
import { allMatches, escapeRegExp, matchAt, wordsOf } from '../../src/text/lines.js';
import type { Passage } from '../../src/text/passage.js';
import { rangeOf } from '../../src/text/range.js';
import type { Check, Diagnostic, SourceFile } from '../check.js';
import { wordMessage } from './word-message.js';

const GAP = String.raw`(?:[ \t]{1,2}|[ \t]{0,9}\n[ \t]{0,120})`;
const DOUBLED = new RegExp(String.raw`(?<![^\s("\0])([A-Za-z][a-z']{0,20})(${GAP})\1(?=[\s,;)!?]|[.:](?!\S)|$)`, 'iy');
/** Words that English does repeat. */
const MAY_REPEAT =
  /^(?:had|that|very|so|many|no|long|really|much|bye|ha|blah|bla|far|test|foo|bar|yes|can|do|one|more|her)$/;
/** No sentence repeats these, so a pair is a fault wherever it stands. */
const FUNCTION_WORD =
  /^(?:the|a|an|of|to|and|be|for|with|from|are|was|will|should|not|we|it|this|as|by|if|when|or|has|have|is|in|on|at)$/;

/**
 * One of a pair often stands for another word, as in `attach it the the berth`. These are the pairs in which the
 * word before or after leaves no room for one.
 */
const SETTLED: readonly { word: RegExp; before?: RegExp; after?: RegExp }[] = [
  {
    word: /^(?:the|an?)$/,
    before:
      /(?:^\s*|[.!?]\s+|\b(?:of|in|at|for|from|with|by|into|to|on|as|if|when|where|because|whether|unless|until)\s+)$/i,
  },
  { word: /^(?:for|with|from|by)$/, after: /^\s+(?:the|an?|this|these|each|every|its|their|our|your)\s/ },
];

/** Less common words repeat in names, examples and tables more often than by mistake, unless they are inflected. */
const MIN_LIKELIHOOD = -7.2;
/** A verb's particle may come before the same word as a preposition, as in "sign in in order to". */
const PHRASAL_VERB =
  /\b(?:sign|log|opt|check|plug|pass|fill|bring|built|pull|come|turn|switch|carry|go|mov|kick|read)(?:e?s|[a-z]?ed|e|[a-z]?ing)?(?: it| them)? $/i;

/** Nouns are what repeats on purpose, as in "the key key", so a rarer word counts only in a sentence and as no noun. */
function mayBeDoubled(word: string, before: string, lexicon: Lexicon): boolean {
  if (/^(?:in|on)$/.test(word) && PHRASAL_VERB.test(before)) return false;
  if (lexicon.likelihood(word) >= MIN_LIKELIHOOD) return true;
  return (
    word.length > 3 &&
    lexicon.isCommon(word) &&
    (/(?:ed|ing|ly)$/.test(word) || /\b(?:is|are|be|more|most|very|not|to|can|will) $/.test(before))
  );
}

interface Pair {
  passage: Passage;
  match: RegExpExecArray;
}

/** The second word of a pair starts no other. */
function pairsIn({ words }: SourceFile): Pair[] {
  const pairs: Pair[] = [];
  let reached = 0;
  for (const { passage, offset } of words.repeated) {
    const isTaken = pairs.at(-1)?.passage === passage && offset < reached;
    const match = isTaken ? null : matchAt(DOUBLED, passage.text, offset);
    if (!match) continue;
    pairs.push({ passage, match });
    reached = offset + match[0].length;
  }
  return pairs;
}

function doubledWord({ passage, match }: Pair, { document, lexicon, words }: SourceFile): Diagnostic[] {
  const [both, first, gap] = match;
  const second = both.slice(-first.length);
  const { start, end } = rangeOf(match, passage.start);
  const before = passage.text.slice(Math.max(0, match.index - 40), match.index);
  const after = passage.text.slice(match.index + both.length, match.index + both.length + 40);
  if (words.isForeign(start) || second !== first.toLowerCase() || MAY_REPEAT.test(second) || /.[A-Z]/.test(first))
    return [];
  if (!mayBeDoubled(second, before, lexicon) || before.endsWith(`${second} `) || after.startsWith(` ${second} `))
    return [];
  const isFunctionWord = FUNCTION_WORD.test(second);
  const overLines = gap.includes('\n');
  const standsInSentence = /[a-z,] $/.test(before) && /^(?:\s+[a-z]|[.,])/.test(after);
  if (!isFunctionWord && (overLines || !standsInSentence || first !== second)) return [];
  // A capital inside a sentence marks a name, as in "Plan A a little later".
  if (first !== second && /[\w:] $/.test(before)) return [];
  // As in "what it is is simple".
  if (/^(?:is|was)$/.test(second) && /\b(?:what|where|which|who|how)(?:ever)? (?:\S+ ){1,3}$/i.test(before)) return [];
  if (first === 'a' && !/^\s+[a-z]{2}/.test(after)) return [];
  // Over a line end the comment mark lies between the two, so one word goes with the space beside it.
  const removal = !overLines
    ? { start: start + first.length, end }
    : document.text[end] === ' '
      ? { start: end - second.length, end: end + 1 }
      : undefined;
  const isSettled = SETTLED.some(
    (row) => row.word.test(second) && row.before?.test(before) !== false && row.after?.test(after) !== false,
  );
  const word = `${first} ${second}`;
  const edit = removal && { ...removal, text: '' };
  return [
    {
      start,
      end,
      ...wordMessage('Doubled word', word),
      suggestions: [first],
      edit,
      reason: isSettled ? undefined : overLines ? 'overLines' : 'lostWord',
    },
  ];
}

function phrasePattern(phrase: string): RegExp {
  const words = wordsOf(phrase.normalize()).map((word) => escapeRegExp(word).replace(/['’]/g, "['’]"));
  return new RegExp(String.raw`(?<![\p{L}\d_'’/.@-])${words.join(GAP)}(?![\p{L}\d_/@(-]|['’.]\p{L})`, 'giu');
}

function userPhrases(phrase: string, preferred: string | null, { layout, document }: SourceFile): Diagnostic[] {
  const pattern = phrasePattern(phrase);
  return layout.passages.flatMap((passage) =>
    allMatches(pattern, passage.text).flatMap((match) => {
      const range = rangeOf(match, passage.start);
      const word = wordsOf(match[0]).join(' ');
      if (preferred === null) return [{ ...range, word, message: `Avoid the phrase "${word}"`, confidence: 1 }];
      const text = /\p{Lu}/u.test(preferred) ? preferred : inStyleOf(word, preferred);
      if (text === word) return [];
      const isOnOneLine = document.text.startsWith(match[0], range.start) && !match[0].includes('\n');
      // A replacement that holds the phrase would be replaced again without end.
      const isStable = text.toLowerCase() === word.toLowerCase() || !phrasePattern(phrase).test(text);
      const edit = isOnOneLine && isStable ? { ...range, text } : undefined;
      return [{ ...range, word, message: `Write "${text}" for "${word}"`, suggestions: [text], confidence: 1, edit }];
    }),
  );
}

export const phrase: Check = {
  name: 'file/phrase',
  tags: ['words'],
  purpose: 'No word is doubled, and none of the `phrases` in the settings is used.',
  reason: 'The eye skips a doubled word, above all at a line end, and no dictionary notices it.',
  example: { path: 'tides.md', text: 'Wait for for the tide.\n', fixed: 'Wait for the tide.\n' },
  presets: ['recommended'],
  confidence: 0.95,
  edits: 'word',

  inspect(file): Diagnostic[] {
    return [
      ...pairsIn(file).flatMap((pair) => doubledWord(pair, file)),
      ...[...file.settings.phrases].flatMap(([text, preferred]) => userPhrases(text, preferred, file)),
    ];
  },
};
