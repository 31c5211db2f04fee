// /src/spelling/words/names.ts
//
// Finds the names that have a part which looks like a slip, and tells which of them a file defines.
//
// See /LICENSE for Copyright information

import { allMatches, lineStartAt } from '../../text/lines.js';
import { type Range, rangeOf } from '../../text/range.js';
import { collectSymbols, SYMBOL_PART } from './symbols.js';

/** The doubtful part of a name, at the name's definition, or else where the file first has it. */
export interface DoubtfulPart extends Range {
  word: string;
  name: string;
  isDefined: boolean;
}

const REACH = 100;
const KEYWORD =
  /(?:\b(?:def\w*|fun(?:c|ction)?\*?|fn|sub|proc|class|struct|enum|union|interface|trait|type|typedef|data|newtype|module|namespace|object|const|let|mut|var|val|my|local|static|macro_rules!|for|as)|\bfunc \([^()]*\)|\bdef self\.)\s*[$@%]?$/;
/** In the family of C, a name that follows a type is declared. */
const TYPE =
  /(?:^|[\s(,])(?!(?:return|new|else|case|throws?|await|yield|in|is|of|not|and|or|if|elif|import|from|extends|implements|instanceof|typeof|goto|delete|raise|rescue|when|while|do|then|using|use|assert)\b)[A-Za-z_][\w.:]*(?:<[^()=]*>|\[\])?(?: +[*&]*|[*&]+ +)$/;
const STARTS_STATEMENT = /^\s*(?:self\.|this\.|[$@]|(?:public|private|protected|readonly|async|export|pub) )*$/;
const PARAMETERS = /\b(?:def|function|fn|func|fun)\b[^()]*\((?:[^()]*,)?\s*$/;

function isDefinition(text: string, start: number, end: number): boolean {
  const near = text.slice(Math.max(0, start - REACH), start);
  const before = near.slice(lineStartAt(near, near.length));
  const after = text.slice(end, end + REACH);
  // `struct tide level;` uses the type, and a definition has more to say.
  const isUsedType = /\b(?:struct|enum|union) $/.test(before) && !/^\s*[{<(:]/.test(after);
  // What is defined only if it is missing belongs to the platform.
  if (/#\s*ifndef \w+\s*#\s*define $/.test(near) && /^[ \t]+\S/.test(after)) return false;
  return (
    (KEYWORD.test(before) && !isUsedType) ||
    PARAMETERS.test(before) ||
    (TYPE.test(before) && /^\s*[(=;,)[]/.test(after)) ||
    (STARTS_STATEMENT.test(before) && /^(?: ?:=| = |\s::\s|\([^()]*\)(?:: [^{]+)? \{)/.test(after))
  );
}

/** `doubtful` holds the names to look for, each with its doubtful parts in lower case. */
export function findDoubtfulParts(
  text: string,
  ranges: readonly Range[],
  doubtful: ReadonlyMap<string, readonly string[]>,
): DoubtfulPart[] {
  const places = new Map<string, { start: number; isDefined: boolean }>();
  const lengths = new Set([...doubtful.keys()].map(({ length }) => length));
  const add = (_text: string, start: number, end: number): void => {
    const name = lengths.has(end - start) ? text.slice(start, end) : '';
    if (!doubtful.has(name) || places.get(name)?.isDefined) return;
    const isDefined = isDefinition(text, start, end);
    if (isDefined || !places.has(name)) places.set(name, { start, isDefined });
  };
  for (const range of doubtful.size > 0 ? ranges : []) collectSymbols(text, range, { add });
  return [...places].flatMap(([name, { start, isDefined }]) =>
    allMatches(SYMBOL_PART, name)
      .filter(([word]) => doubtful.get(name)?.includes(word.toLowerCase()))
      .map((part) => ({ ...rangeOf(part, start), word: part[0], name, isDefined })),
  );
}
