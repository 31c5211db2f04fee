// /src/report/message.ts
//
// See /LICENSE for Copyright information

import type { Finding } from '../engine/finding.js';

/** A finding's message for a person, with its words in quotes. The formats for programs keep the plain form. */
export function readableMessage({ message, word, suggestions = [] }: Finding): string {
  if (word === undefined || message.includes('"')) return message;
  const [head, tail] = message.split(', perhaps you meant');
  // The message may have the word in its own text too, as in "Wrong word word".
  const named = head.replace(/^((?:\S+ )+?(?:word|term|name) )(.*)/s, (whole, start: string, rest: string) =>
    rest.startsWith(word) ? `${start}"${word}"${rest.slice(word.length)}` : whole,
  );
  const quoted = suggestions.map((each) => `"${each}"`);
  const choices = [quoted.slice(0, -1).join(', '), ...quoted.slice(-1)].filter(Boolean).join(' or ');
  return tail === undefined || !choices ? named + message.slice(head.length) : `${named}, perhaps you meant ${choices}`;
}
