// /src/languages/scan.ts
//
// See /LICENSE for Copyright information

import { matchAt } from '../text/lines.js';
import type { Range } from '../text/range.js';
import { indexRules, type RuleIndex, Scanner } from './scanner.js';
import type { Language, Region, Rule } from './syntax.js';

export interface Scan {
  /** Sorted, and without overlaps. */
  regions: Region[];
  /** What may be a string although `regions` says otherwise. No fix may touch it. */
  unclosed: Range[];
}

type Syntax = Pick<Language, 'rules' | 'preamble' | 'findDocstrings'>;

/** A memo of a pure function. It changes no result. */
const INDEXES = new WeakMap<readonly Rule[], RuleIndex>();

function run(text: string, syntax: Syntax, index: RuleIndex): Scanner {
  const scanner = new Scanner(text, index);
  const start = (syntax.preamble && matchAt(syntax.preamble, text, 0)) || /^#!(?!\[).*/.exec(text);
  scanner.add(syntax.preamble ? 'string' : 'text', 0, start?.[0].length ?? 0);
  scanner.readCode(start?.[0].length ?? 0);
  syntax.findDocstrings?.(text, scanner.regions);
  return scanner;
}

/** Finds the comments, docstrings and strings of a source text. */
export function scan(text: string, syntax: Syntax): Scan {
  const { rules } = syntax;
  if (!rules) return { regions: [], unclosed: [] };
  const index = INDEXES.get(rules) ?? indexRules(rules);
  INDEXES.set(rules, index);
  const { regions, unbalanced, firstUnclosed } = run(text, syntax, index);
  const unclosedFrom = (start: number): Range[] => (start < text.length ? [{ start, end: text.length }] : []);
  if (!unbalanced) return { regions, unclosed: unclosedFrom(firstUnclosed) };
  // A stray quote turns every later string inside out. Ending those strings with their line contains it.
  const contained = rules.map((rule) => (rule === unbalanced ? { ...rule, multiline: false } : rule));
  const firstLong = regions.find(({ kind, start, end }) => kind === 'string' && text.slice(start, end).includes('\n'));
  return {
    regions: run(text, syntax, indexRules(contained)).regions,
    unclosed: unclosedFrom(Math.min(firstUnclosed, firstLong?.start ?? firstUnclosed)),
  };
}
