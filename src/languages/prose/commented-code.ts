// /src/languages/prose/commented-code.ts
//
// See /LICENSE for Copyright information

import { BREAK } from '../../text/passage.js';

const MAX_LINE_LENGTH = 300;
const CODE_SHAPES = new RegExp(
  [
    String.raw`[{}]$|^[}\])]`,
    String.raw`^(?=.*(?:[=(_[*>]|\w\.\w|^(?:return|break|continue|use|using|int|void|char) )).*;$`,
    String.raw`^(?:(?:await|return|new|yield|raise|throw|assert|defer|if|for|while) )?[\w$.:!>-]+\(.*[(),:]$`,
    String.raw`^(?:(?:const|let|var|val|local|my|export|mut) )*[\w$.@[\]'"-]+(?:, \w+)* ?(?:[-+*/|:]?=|<-|=>) ?\S`,
    String.raw`^(?:import [\w.{*"]|from [\w.]+ import |#\s*(?:include|define|if|ifdef|ifndef|endif|pragma)\b)`,
    String.raw`^(?:def|class|fn|func|function|pub fn|async def) \w+[(:<]`,
    String.raw`^\$ \w|^["'][\w -]+["']: |^\w+ :: |^</?\w[^>]*>$`,
  ].join('|'),
);
const SENTENCE = /(?:^|\s)(?:[A-Za-z]?[a-z']+,? ){3}[a-z]{2,}(?![\w(])/;
const QUOTED = /"[^"]*"|'[^']*'/g;
const LINE_WITH_SIGNS = /^(?=[^\n;{}()=<$#:\]]*[;{}()=<$#:\]]| *(?:import|from) ).*/gm;

/** Whether a trimmed line has the shape of a statement, and no run of words as a sentence has. */
export function looksLikeCode(line: string): boolean {
  return line.length < MAX_LINE_LENGTH && CODE_SHAPES.test(line) && !SENTENCE.test(line.replace(QUOTED, '""'));
}

export function hideCommentedCode(text: string): string {
  if (!/[;{}()=<$#:\]]|import /.test(text)) return text;
  return text.replace(LINE_WITH_SIGNS, (line) => (looksLikeCode(line.trim()) ? BREAK.repeat(line.length) : line));
}
