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
    String.raw`^(?:for [\w, ]{1,40} in \S+|(?:if|elif|while) (?:not )?\S+(?: [=!<>]=? \S+)?|try|else):$`,
    String.raw`^(?:def|class|fn|func|function|pub fn|async def) \w+[(:<]`,
    String.raw`^\$ \w|^["'][\w -]+["']: |^\w+ :: |^</?\w[^>]*>$`,
  ].join('|'),
);
const SENTENCE = /(?:^|\s)(?:[A-Za-z]?[a-z']+,? ){3}[a-z]{2,}(?![\w(])/;
const CODE_SIGN = /[;{}()=<$#:\]]|import /;
const QUOTED = /"[^"]*"|'[^']*'/g;

/** Whether a trimmed line has the shape of a statement, and no run of words as a sentence has. */
export function looksLikeCode(line: string): boolean {
  return (
    line.length < MAX_LINE_LENGTH &&
    CODE_SHAPES.test(line) &&
    (/^for .* in \S+:$/.test(line) || !SENTENCE.test(line.replace(QUOTED, '""')))
  );
}

/** Hides each line that looks like code, and the lines in the block that it opens. */
export function hideCommentedCode(text: string): string {
  if (!CODE_SIGN.test(text)) return text;
  let blockIndent = Number.POSITIVE_INFINITY;
  return text.replace(/.+/g, (line) => {
    const content = line.trim();
    const indent = line.length - line.trimStart().length;
    const isInBlock = indent > blockIndent || (indent === blockIndent && content.endsWith(';'));
    const isCode = isInBlock
      ? !SENTENCE.test(content.slice(0, MAX_LINE_LENGTH))
      : CODE_SIGN.test(content) && looksLikeCode(content);
    if (!isInBlock) blockIndent = isCode && /[{:]$/.test(content) ? indent : Number.POSITIVE_INFINITY;
    return isCode ? BREAK.repeat(line.length) : line;
  });
}
