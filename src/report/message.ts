// /src/report/message.ts
//
// See /LICENSE for Copyright information

import type { Finding } from '../engine/finding.js';

/** A finding's message for a person, with its words in quotes. The formats for programs keep the plain form. */
export function readableMessage({ message, wording, word, suggestions = [] }: Finding): string {
  if (!wording) return message;
  const quoted = wording.suggests ? suggestions.map((each) => `"${each}"`) : [];
  const choices = [quoted.slice(0, -1).join(', '), ...quoted.slice(-1)].filter(Boolean).join(' or ');
  return `${wording.lead} "${word}"${wording.rest}${choices && `, perhaps you meant ${choices}`}`;
}
