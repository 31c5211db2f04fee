// /src/spelling/extract/definitions.ts
//
// Tells whether a name is being defined, by the habits that most languages share.
//
// See /LICENSE for Copyright information

import { lineStartAt } from '../../text/lines.js';

const REACH = 100;
const KEYWORD =
  /(?:\b(?:def\w*|fun(?:c|ction)?\*?|fn|sub|proc|class|struct|enum|union|interface|trait|type|typedef|data|newtype|module|namespace|object|const|let|mut|var|val|my|local|static|macro_rules!|for|as)|\bfunc \([^()]*\)|\bdef self\.)\s*[$@%]?$/;
/** In the family of C, a name that follows a type is declared. */
const TYPE =
  /(?:^|[\s(,])(?!(?:return|new|else|case|throws?|await|yield|in|is|of|not|and|or|if|elif|import|from|extends|implements|instanceof|typeof|goto|delete|raise|rescue|when|while|do|then|using|use|assert)\b)[A-Za-z_][\w.:]*(?:<[^()=]*>|\[\])?(?: +[*&]*|[*&]+ +)$/;
const STARTS_STATEMENT = /^\s*(?:self\.|this\.|[$@]|(?:public|private|protected|readonly|async|export|pub) )*$/;
const PARAMETERS = /\b(?:def|function|fn|func|fun)\b[^()]*\((?:[^()]*,)?\s*$/;

export function isDefinition(text: string, start: number, end: number): boolean {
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
