// /src/languages/prose/joined.ts
//
// See /LICENSE for Copyright information

import { BREAK, GLUE, hideAll } from '../../text/passage.js';

/** Two or three words with slashes between them, and nothing of a path around them. */
const ALTERNATIVES =
  /\/(?<=(?:^|[\s("])(?:[A-Za-z]{1,20}\/){1,2})(?=[A-Za-z]{1,20}(?:\/[A-Za-z]{1,20})?[.,;:)"]{0,2}(?:\s|$))/g;
const BRACKETED_PREFIX = /\((?<=(?:^|\s)\()[A-Za-z]{1,7}-?\)(?=[a-z]{3})/g;
const EMPHASIS =
  /_(?<=(?:^|[\s(*"])_)(?:_[A-Za-z][^_\n]{0,200} [^_\n]{0,200}[^\s_]_|[A-Za-z][^_\n]{1,300}[^\s_])_(?!\w)/g;

/** Sets free the words that a slash, a bracketed prefix or emphasis would make look like a path or a name. */
export function withWordsApart(text: string): string {
  let apart = text.includes('/') ? hideAll(text, ALTERNATIVES, BREAK) : text;
  if (text.includes(')')) apart = hideAll(apart, BRACKETED_PREFIX, BREAK);
  return text.includes('_') ? apart.replace(EMPHASIS, (words) => words.replaceAll('_', GLUE)) : apart;
}
