// /src/report/explain.ts
//
// See /LICENSE for Copyright information

import type { Check } from '../../checks/check.js';
import { fold, type Lexicon, WordKind } from '../spelling/dictionary/lexicon.js';
import { Clue } from '../spelling/judge/clues.js';
import { FACTORS, pointsOf, REPORT_FROM, REWRITE_FROM, REWRITE_PLAIN_SLIP_FROM } from '../spelling/judge/factors.js';
import type { Judge } from '../spelling/judge/judge.js';
import type { AllowedWords } from '../spelling/words/allowed.js';
import type { Vocabulary } from '../spelling/words/vocabulary.js';
import { printable } from './report.js';

function indented(text: string): string {
  const visible = text.replace(/ +$/gm, (blanks) => '·'.repeat(blanks.length));
  return (text.endsWith('\n') ? visible.slice(0, -1) : `${visible}\n(no line end)`).replace(/^(?=.)/gm, '    ');
}

/** Reads as plain text and as Markdown. */
export function describeCheck({ purpose, reason, example, presets }: Check): string {
  return [
    purpose,
    reason,
    presets.length > 0
      ? `On in the ${presets.length > 1 ? 'presets' : 'preset'} ${presets.join(' and ')}.`
      : 'Off unless asked for.',
    `Reported in ${example.path}:`,
    indented(example.text),
    ...(example.fixed === undefined ? ['It is never fixed.'] : ['After the fix:', indented(example.fixed)]),
  ].join('\n\n');
}

export interface WordSources {
  lexicon: Lexicon;
  allowed: AllowedWords;
  vocabulary: Vocabulary;
  judge: Judge;
  strict: boolean;
}

/** The evidence for a word, as it would stand in an English sentence of this project. */
export function describeWord(word: string, { lexicon, allowed, vocabulary, judge, strict }: WordSources): string {
  const folded = fold(word);
  const kinds = Object.entries(WordKind).filter(([, flag]) => lexicon.kindOf(folded) & flag);
  const { code, quoted, prose } = vocabulary.usageOf(folded);
  const { isTypo, doubt, score, measures, suggestions } = judge.judge(word, Clue.InSentence | Clue.AmongEnglish);
  const action = !isTypo ? 'accept' : doubt ? 'report' : 'rewrite';
  const isAllowed = allowed.hasOrdinary(word);
  const isStrictFinding = strict && !lexicon.isAmerican(folded);
  const verdict = isAllowed
    ? 'accept, because you allow it'
    : action === 'accept' && isStrictFinding
      ? 'report, in strict mode, unless its file has such a symbol'
      : action;
  const signed = (points: number): string => `${points < 0 ? '' : '+'}${points.toFixed(1)}`.padStart(8);
  const lines = [
    `Word:        ${word}`,
    `Word lists:  ${kinds.map(([name]) => name.toLowerCase()).join(', ') || 'none'}`,
    `Project:     ${code} in code, ${quoted} in strings and examples, ${prose} in prose`,
    `Suggestions: ${suggestions.slice(0, 5).join(', ') || 'none'}`,
    'Evidence that it is a typo:',
    ...pointsOf(measures).map(([factor, points]) => `${signed(points)}  ${FACTORS[factor][1]}`),
    `${signed(score)}  in all (reported from ${REPORT_FROM}, rewritten from ${REWRITE_PLAIN_SLIP_FROM} to ${REWRITE_FROM} if one suggestion clearly leads)`,
    `Verdict:     ${verdict}`,
  ];
  return `${lines.map(printable).join('\n')}\n`;
}
