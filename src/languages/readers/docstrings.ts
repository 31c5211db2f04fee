// /src/languages/readers/docstrings.ts
//
// See /LICENSE for Copyright information

import { skipBlanks, startsLine } from '../../text/lines.js';
import type { Region } from '../syntax.js';

function standsAlone(text: string, { start, end }: Region, isTriple: boolean): boolean {
  const first = /[ru]/i.test(text[start - 1] ?? '') ? start - 1 : start;
  const before = text.slice(Math.max(0, first - 200), first);
  const opensBody = /\)(?: *->[^:\n]+)?:\s*$|\bclass \w+:\s*$/.test(before);
  const startsStatement = startsLine(text, first) ? !/\\\n[ \t]*$/.test(before) : opensBody;
  const endsStatement = '\n#'.includes(text[skipBlanks(text, end)] ?? '\n');
  return startsStatement && endsStatement && (isTriple || opensBody || first === 0);
}

/** In Python a docstring is a string that makes up a whole statement, so it stands in no bracket. */
export function findPythonDocstrings(text: string, regions: readonly Region[]): void {
  let depth = 0;
  let at = 0;
  for (const region of regions) {
    for (; at < region.start; at++) {
      const character = text[at];
      if (character === '(' || character === '[' || character === '{') depth++;
      else if (character === ')' || character === ']' || character === '}') depth = Math.max(0, depth - 1);
      // An unclosed bracket must not hide the docstrings of the definitions after it.
      else if (character === 'd' && text.startsWith('def ', at) && startsLine(text, at)) depth = 0;
    }
    at = region.end;
    const quotes = region.bodyStart - region.start;
    const isWhole = quotes > 0 && region.end - region.bodyEnd === quotes;
    if (region.kind !== 'string' || depth > 0 || !isWhole) continue;
    const mayStandAlone = quotes === 3 || '\n#'.includes(text[region.end] ?? '\n');
    if (mayStandAlone && standsAlone(text, region, quotes === 3)) region.kind = 'docstring';
  }
}
