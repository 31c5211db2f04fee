// /src/report/explain.ts
//
// See /LICENSE for Copyright information

import type { Check, Evidence } from '../../checks/check.js';
import type { Finding } from '../engine/finding.js';
import { fold, WordKind } from '../spelling/dictionary/lexicon.js';
import { Clue } from '../spelling/judge/clues.js';
import { FACTORS, pointsOf, REPORT_FROM, REWRITE_FROM, REWRITE_PLAIN_SLIP_FROM } from '../spelling/judge/factors.js';
import type { Judgement } from '../spelling/judge/judge.js';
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

/** A place that has the word, with what the run made of it. */
export interface WordPlace {
  name: string;
  /** Absent where the check needs no judge. */
  judgement?: Judgement;
  finding?: Finding;
}

const MOST_PLACES = 20;

function verdictOf({ finding }: Pick<WordPlace, 'finding'>): string {
  if (!finding) return 'accept';
  return finding.fix ? 'rewrite' : `report as ${finding.check}; no fix, because ${finding.noFixReason}`;
}

function pointLines({ score, measures }: Judgement): string[] {
  const signed = (points: number): string => `${points < 0 ? '' : '+'}${points.toFixed(1)}`.padStart(8);
  return [
    ...pointsOf(measures).map(([factor, points]) => `${signed(points)}  ${FACTORS[factor][1]}`),
    `${signed(score)}  in all (in prose, reported from ${REPORT_FROM}, and rewritten from ${REWRITE_PLAIN_SLIP_FROM} to ${REWRITE_FROM})`,
  ];
}

/** The evidence for a word at each of its places. For one that the project lacks, as it would stand in a sentence. */
export function describeWord(
  word: string,
  { lexicon, settings, vocabulary, judge }: Omit<Evidence, 'ownSymbols'>,
  places: readonly WordPlace[],
): string {
  const folded = fold(word);
  const kinds = Object.entries(WordKind).filter(
    ([, flag]) => lexicon.kindOf(folded) & flag && flag < WordKind.American,
  );
  const { code, quoted, prose } = vocabulary.usageOf(folded);
  const inSentence = judge.judge(word, Clue.InSentence | Clue.AmongEnglish);
  const unseen = (): string => {
    if (settings.allowed.hasOrdinary(word)) return 'accept, because you allow it';
    if (prose > 0) return 'accept';
    if (inSentence.isTypo) return inSentence.doubt ? 'report' : 'rewrite';
    return settings.strict && !lexicon.isAmerican(folded)
      ? 'report, in strict mode, unless its file has such a symbol'
      : 'accept';
  };
  const strongest = places.find(({ finding }) => finding?.fix) ?? places.find(({ finding }) => finding) ?? places.at(0);
  const lines = [
    `Word:        ${word}`,
    `Word lists:  ${kinds.map(([name]) => name.toLowerCase()).join(', ') || 'none'}`,
    `Project:     ${code} in code, ${quoted} in strings and examples, ${prose} in prose`,
    `Suggestions: ${inSentence.suggestions.slice(0, 5).join(', ') || 'none'}`,
    ...(strongest ? [] : ['Evidence that it is a typo, in a sentence:', ...pointLines(inSentence)]),
    `Verdict:     ${strongest ? verdictOf(strongest) : unseen()}`,
    ...places
      .slice(0, MOST_PLACES)
      .flatMap((place) => [
        '',
        `${place.name}: ${verdictOf(place)}`,
        ...(place.judgement ? pointLines(place.judgement) : []),
      ]),
    ...(places.length > MOST_PLACES ? ['', `And ${places.length - MOST_PLACES} more places.`] : []),
  ];
  return `${lines.map(printable).join('\n')}\n`;
}
