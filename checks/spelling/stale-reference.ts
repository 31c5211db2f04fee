// /checks/spelling/stale-reference.ts
//
// See /LICENSE for Copyright information

import { Clue } from '../../src/spelling/judge/clues.js';
import { nearSymbols } from '../../src/spelling/judge/symbols.js';
import { isCompoundName, partsOf } from '../../src/spelling/words/symbols.js';
import { editDistance } from '../../src/text/distance.js';
import type { Check, Evidence, Suspect, Verdict } from '../check.js';

/** Such files speak of the names of the past. */
const CHANGELOG = /(?:^|\/)[^/]*(?:change(?:log|s)|history|news|release|migrat|upgrad|whats[_-]?new)[^/]*(?:$|\/)/i;
const MIN_LENGTH = 8;

/** Whether the two names differ in one part only, and so little that they cannot name different things. */
function isSameName(name: string, symbol: string, { lexicon, vocabulary }: Evidence): boolean {
  const [written, real] = [name, symbol].map(partsOf);
  const frame = (text: string): string => text.replace(/[a-z]+/gi, 'a');
  // `getUserName` for `getUsername`. A name with a capital first may be a product's, in its own spelling.
  if (name.toLowerCase() === symbol.toLowerCase())
    return /^[a-z]/.test(name) && name[0] === symbol[0] && real.length > 1;
  if (written.length !== real.length || frame(name) !== frame(symbol)) return false;
  const changed = written.flatMap((part, at) => (part === real[at] ? [] : [at]));
  if (changed.length !== 1) return false;
  const [at] = changed;
  const [part, meant] = [written[at].toLowerCase(), real[at].toLowerCase()];
  if (part === meant || meant.length < 3) return false;
  // Prose bends the last word of a name: "two TideTables".
  if (at === written.length - 1 && part.startsWith(meant) && /^(?:e?s|e?d)$/.test(part.slice(meant.length)))
    return false;
  // A list is often named after its item, so a plural tells little in a short name.
  if (`${part}s` === meant) return written.length > 2 || at === 0;
  // It bends the first word too, if that is a verb.
  if (part === `${meant}s`) return at > 0;
  // Families of names differ by a letter at the edge: `execv` and `execvp`.
  const [shorter, longer] = part.length < meant.length ? [part, meant] : [meant, part];
  const isPlainTypo = lexicon.isCommon(meant) && meant.length > 5;
  if ((longer.startsWith(shorter) || longer.endsWith(shorter)) && !isPlainTypo) return false;
  const isWord = lexicon.isCommon(part) || vocabulary.inCode(part) > 0;
  return !isWord && part.length > 3 && editDistance(part, meant) === 1;
}

export const staleReference: Check = {
  name: 'file/stale_reference',
  purpose: 'A comment or document names no symbol that the code lacks while it has a very close one.',
  reason: 'Such a name was mistyped, or outlived a renaming, and a search for it finds nothing.',
  example: { path: 'tides.js', text: '// Call readGaugeAtPier first.\nfunction readGaugesAtPier() {}\n' },
  presets: ['recommended'],
  inspect({ document, language, words, settings }): Suspect[] {
    if (CHANGELOG.test(language.prose ? document.path : '')) return [];
    return words.unusual
      .concat(words.inlineCodeTokens())
      .filter(({ word, kind }) => kind === 'technical' && word.length >= MIN_LENGTH && isCompoundName(word))
      .filter(
        ({ word, start }) => !words.isForeign(start) && !words.hasSymbol(word) && !settings.allowed.hasSymbol(word),
      )
      .map(({ start, end, word }) => ({ start, end, word, clues: Clue.Technical }));
  },
  judge({ word }, evidence): Verdict | undefined {
    const { vocabulary } = evidence;
    if (vocabulary.symbols('codeSymbols').has(word)) return undefined;
    const close = nearSymbols(word, vocabulary, 1).find((symbol) => isSameName(word, symbol, evidence));
    if (close && vocabulary.symbols('quotedSymbols').has(word)) return undefined;
    return close
      ? { message: `No code has the name ${word}, perhaps you meant ${close}`, suggestions: [close] }
      : undefined;
  },
};
