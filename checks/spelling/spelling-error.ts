// /checks/spelling/spelling-error.ts
//
// See /LICENSE for Copyright information

import { inLocale } from '../../src/spelling/dictionary/dialects.js';
import { fold } from '../../src/spelling/dictionary/lexicon.js';
import { nearSymbols } from '../../src/spelling/dictionary/near-symbols.js';
import { inStyleOf } from '../../src/spelling/dictionary/suggester.js';
import { contextOf, type Occurrence, Trait } from '../../src/spelling/extract/occurrence.js';
import type { Token } from '../../src/spelling/extract/prose-reader.js';
import type { OtherScorer } from '../../src/spelling/other-languages/scorer.js';
import { minConfidenceFor } from '../../src/spelling/score/policy.js';
import type { Check, CheckSettings, Diagnostic, Evidence, SourceFile } from '../check.js';
import { strictOccurrences } from './strict-rule.js';
import { assess, correctionOf, extentOf, mixedScriptWords, occurrencesOf, suggestionsFor } from './typos.js';
import type { WordMessage } from './word-message.js';
import { MISSPELLED, wordMessage } from './word-message.js';

function misspelled(word: string, suggestions: readonly string[], { wholeFile }: CheckSettings): WordMessage {
  const list = wholeFile ? `: ${suggestions.join(', ')}` : ` ${suggestions.join(' ')}`;
  return wordMessage(MISSPELLED, word, { meant: suggestions.length > 0 ? list : undefined });
}

function respelled({ start, end, word }: Token, text: string, settings: CheckSettings): Diagnostic {
  const message = misspelled(word, [text], settings);
  return { start, end, ...message, suggestions: [text], confidence: 1, edit: { start, end, text } };
}

/** Names keep their spelling, and so does a word that speaks of a symbol. */
function inOtherDialect(token: Token, local: string, { settings, words }: SourceFile): Diagnostic[] {
  const { start, word } = token;
  const isName = /^[A-Z]/.test(word) && /[\w,] $/.test(contextOf(token)[0]);
  if (isName || settings.allowed.hasOrdinary(word) || words.isForeign(start)) return [];
  // Style sheets and interfaces have American names, such as `background-color` and `color: red;`.
  const [before, after] = contextOf(token);
  const isLikeCode = /[a-z]-$/.test(before) || /^(?:-[a-z]|: ?[\w#]+;)/.test(after);
  const reason = isLikeCode || words.hasSymbolInAnyCase(fold(word)) ? 'spokenOf' : undefined;
  return [{ ...respelled(token, inStyleOf(word, local), settings), reason }];
}

/** Gives nothing for a word on which the user's corrections and locale are silent. */
function againstSettings(token: Token, file: SourceFile): Diagnostic[] | undefined {
  const { settings, lexicon } = file;
  if (token.kind !== 'ordinary') return undefined;
  const correction = correctionOf(token.word, file);
  if (correction) return correction === token.word ? [] : [respelled(token, correction, settings)];
  const local = settings.locale && inLocale(fold(token.word), settings.locale, lexicon);
  return local ? inOtherDialect(token, local, file) : undefined;
}

function unknownSymbol({ start, end, word }: Occurrence, { settings, ownSymbols }: Evidence): Diagnostic {
  const message = settings.wholeFile
    ? wordMessage('Technical term', word, { rest: ' not used in any scanned code file' })
    : wordMessage('Technical word', word, { rest: ' not used in surrounding body' });
  return {
    start,
    end,
    ...message,
    suggestions: nearSymbols(word, ownSymbols()).slice(0, settings.suggestions),
    confidence: 0,
  };
}

/** Scores a word against one of the user's dictionaries. Strict spelling reports it whatever the score. */
function againstDictionary(
  occurrence: Occurrence,
  scorer: OtherScorer,
  { settings, project }: Evidence,
): Diagnostic | undefined {
  const { start, end, word } = occurrence;
  const score = scorer.score(occurrence, project);
  const isLikely =
    score.corrections.length > 0 && score.confidence >= minConfidenceFor('otherLanguage', settings.minConfidence);
  if (!isLikely && !settings.strict) return undefined;
  const corrections = isLikely ? score.corrections : scorer.corrections(word, project, 'thorough');
  const all = corrections.map((each) => inStyleOf(word, each.word));
  const suggestions = all.slice(0, settings.suggestions);
  return {
    start,
    end,
    ...misspelled(word, suggestions, settings),
    suggestions,
    confidence: score.confidence,
    edit: isLikely ? { start, end, text: all[0] } : undefined,
    reason: scorer.unsafeReasonOf(word, score, project),
  };
}

/** In English text, a word may be a typo for a term that only the user's dictionaries have. */
function againstWordLists(occurrence: Occurrence, evidence: Evidence): Diagnostic | undefined {
  const { otherScorers, strict } = evidence.settings;
  return otherScorers
    .filter(({ speller }) => speller.kind === 'list' || (strict && /[^\0-\x7f]/.test(occurrence.word)))
    .map((scorer) => againstDictionary(occurrence, scorer, evidence))
    .find((diagnostic) => diagnostic?.suggestions?.length);
}

export const spellingError: Check = {
  name: 'file/spelling_error',
  tags: ['words', 'spelling', 'unknownWord'],
  precedence: 3,
  purpose: 'Comments, docstrings, documents and the text of unknown files have no misspelled words.',
  reason: 'A typo hides its line from a search, and makes readers doubt the rest.',
  // polysquare:words hieght
  example: {
    path: 'tides.py',
    text: '# Predicts the hieght of the tide.\n',
    fixed: '# Predicts the height of the tide.\n',
  },
  presets: ['polysquare', 'recommended'],
  edits: 'word',
  inspect(file): (Diagnostic | Occurrence)[] {
    const settled = new Map(mixedScriptWords('prose', file).map((each) => [each.start, [each]]));
    for (const token of file.words.unusual) {
      const diagnostics = againstSettings(token, file);
      if (diagnostics) settled.set(token.start, diagnostics);
    }
    const occurrences = file.settings.strict ? strictOccurrences(file) : occurrencesOf('prose', file);
    return [...[...settled.values()].flat(), ...occurrences.filter(({ start }) => !settled.has(start))];
  },
  resolve(occurrence, evidence): Diagnostic | undefined {
    const { word, traits, place } = occurrence;
    const { settings, scorer, project } = evidence;
    if (traits & Trait.Technical) return unknownSymbol(occurrence, evidence);
    const other = settings.otherScorers.find(({ speller }) => speller.name === occurrence.dictionary);
    if (other) return againstDictionary(occurrence, other, evidence);
    const { isReported, confidence, candidates, respacing, unsafeReason } = assess(occurrence, evidence);
    const ofList =
      isReported || place === 'unknown' || traits & Trait.Lenient ? undefined : againstWordLists(occurrence, evidence);
    if (ofList) return ofList;
    if (!isReported && (!settings.strict || traits & Trait.Lenient)) return undefined;
    const wider = isReported ? respacing : undefined;
    const all = wider
      ? [wider.meant]
      : suggestionsFor(word, settings.strict ? scorer.suggest(word, project) : candidates, settings);
    const suggestions = all.slice(0, settings.suggestions);
    // In `werent'` the apostrophe is misplaced, and the edit would leave two.
    const doublesApostrophe = /^['’]/.test(occurrence.context[1]) && /['’]/.test(all[0]);
    const isEditable =
      place !== 'unknown' &&
      !doublesApostrophe &&
      all[0] === (wider?.meant ?? suggestionsFor(word, candidates, settings)[0]);
    const extent = extentOf(occurrence, wider);
    return {
      ...extent,
      ...misspelled(extent.word, suggestions, settings),
      suggestions,
      confidence,
      edit: isEditable && all.length > 0 ? { start: extent.start, end: extent.end, text: all[0] } : undefined,
      reason: unsafeReason,
    };
  },
};
