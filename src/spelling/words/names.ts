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

/** The names with parts that look like slips: where each first stands, and those parts in lower case. */
export type Slips = Map<string, { start: number; parts: string[] }>;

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

/** Where each of some names is first defined, if it is. */
function findDefinitions(text: string, ranges: readonly Range[], slips: Slips): Map<string, number> {
  const found = new Map<string, number>();
  const lengths = new Set<number>();
  // A name mostly comes first where it is defined, and then the text need not be read again.
  for (const [name, { start }] of slips) {
    if (isDefinition(text, start, start + name.length)) found.set(name, start);
    else lengths.add(name.length);
  }
  const add = (_text: string, start: number, end: number): void => {
    const name = lengths.has(end - start) ? text.slice(start, end) : '';
    if (slips.has(name) && !found.has(name) && isDefinition(text, start, end)) found.set(name, start);
  };
  const sink = { add };
  for (let at = 0; at < ranges.length && found.size < slips.size; at++) collectSymbols(text, ranges[at], sink);
  return found;
}

export function findDoubtfulParts(text: string, ranges: readonly Range[], slips: Slips): DoubtfulPart[] {
  if (slips.size === 0) return [];
  const definitions = findDefinitions(text, ranges, slips);
  return [...slips].flatMap(([name, { start, parts }]) =>
    allMatches(SYMBOL_PART, name)
      .filter(([word]) => parts.includes(word.toLowerCase()))
      .map((part) => ({
        ...rangeOf(part, definitions.get(name) ?? start),
        word: part[0],
        name,
        isDefined: definitions.has(name),
      })),
  );
}
