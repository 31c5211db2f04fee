// /checks/spelling/stale-reference.ts
//
// See /LICENSE for Copyright information

import { inStyleOf } from '../../src/spelling/dictionary/suggester.js';
import { NO_CONTEXT, NO_SHARES, type Occurrence, Trait } from '../../src/spelling/extract/occurrence.js';
import { isChangelog } from '../../src/spelling/extract/paths.js';
import { isCompoundName, SYMBOL_PART } from '../../src/spelling/tokens/names.js';
import { editDistance } from '../../src/text/distance.js';
import { allMatches } from '../../src/text/lines.js';
import type { Check, Diagnostic, Evidence } from '../check.js';
import { wordMessage } from './word-message.js';

const MAX_EDIT_COST = 11;
const MIN_LENGTH = 8;

/** `getUserName` for `getUsername`, and the reverse. A name with a capital first may be a product's, in its own spelling. */
function inOtherCase(part: string, isFirst: boolean, { lexicon }: Evidence): string[] {
  // Prose writes an abbreviation in capitals, whatever the code does.
  if (/^[A-Z]{2,}$/.test(part)) return [];
  const isWord = (piece: string): boolean => piece.length > 1 && lexicon.isCommon(piece.toLowerCase());
  const cuts = [...part].flatMap((letter, at) =>
    /[a-z]/.test(letter) && isWord(part.slice(0, at)) && isWord(part.slice(at))
      ? part.slice(0, at) + letter.toUpperCase() + part.slice(at + 1)
      : [],
  );
  const capitals = [1, 2, part.length].map(
    (count) => part.slice(0, count).toUpperCase() + part.slice(count).toLowerCase(),
  );
  return isFirst ? cuts : [...cuts, ...capitals, part.toLowerCase()];
}

/** What a part may have been meant as, where the change is so small that both names cannot name different things. */
function meantParts(written: string, at: number, count: number, { lexicon, project, scorer }: Evidence): string[] {
  const part = written.toLowerCase();
  const meant: string[] = [];
  // A list is often named after its item, so a plural tells little in a short name.
  if (part.length > 1 && (count > 2 || at === 0)) meant.push(`${part}s`);
  // Prose bends the last word of a name, as in "two TideTables", and the first if that is a verb.
  if (part.length > 3 && part.endsWith('s') && at > 0 && at < count - 1) meant.push(part.slice(0, -1));
  const isWord = part.length < 4 || lexicon.isCommon(part) || project.inCode(part) > 0;
  for (const { word: near } of isWord ? [] : scorer.suggesterFor(project).suggest(part, MAX_EDIT_COST, 1)) {
    if (editDistance(part, near) !== 1) continue;
    // Families of names differ by a letter at the edge: `execv` and `execvp`.
    const [shorter, longer] = part.length < near.length ? [part, near] : [near, part];
    const isAtEdge = longer.startsWith(shorter) || longer.endsWith(shorter);
    const isBent = part.startsWith(near) && /[sd]$/.test(part);
    if (!isAtEdge || (lexicon.isCommon(near) && near.length > 5 && !isBent)) meant.push(near);
  }
  return meant.map((each) => inStyleOf(written, each));
}

/** The few names that the writer may have meant are looked up, so that no list of all names is needed. */
function meantName(name: string, evidence: Evidence): string | undefined {
  const parts = allMatches(SYMBOL_PART, name);
  const isCamelCase = /^[a-z]+[A-Z]/.test(name);
  for (const [at, { 0: part, index }] of parts.entries()) {
    const others = [
      ...(isCamelCase ? inOtherCase(part, at === 0, evidence) : []),
      ...meantParts(part, at, parts.length, evidence),
    ];
    const names = others.map((other) => name.slice(0, index) + other + name.slice(index + part.length));
    const found = names.find((each) => each !== name && evidence.project.hasSymbol(each) && isCompoundName(each));
    if (found) return found;
  }
  return undefined;
}

export const staleReference: Check = {
  name: 'file/stale_reference',
  tags: ['words', 'spelling', 'unknownWord'],
  precedence: 2,
  purpose: 'A comment or document names no symbol that the code lacks while it has a very close one.',
  reason: 'Such a name was mistyped, or outlived a renaming, and a search for it finds nothing.',
  example: { path: 'tides.js', text: '// Call readGaugeAtPier first.\nfunction readGaugesAtPier() {}\n' },
  presets: ['recommended'],
  confidence: 0.9,
  inspect({ document, language, words, settings }): Occurrence[] {
    // The comments of a table speak of the names in other tables, which the project does not know.
    if (words.isTable || (language.prose && isChangelog(document.path))) return [];
    return words.unusual
      .concat(words.inlineCodeTokens())
      .filter(({ word, kind }) => kind === 'technical' && word.length >= MIN_LENGTH && isCompoundName(word))
      .filter(
        ({ word, start }) => !words.isForeign(start) && !words.hasSymbol(word) && !settings.allowed.hasSymbol(word),
      )
      .map(({ start, end, word }) => ({
        start,
        end,
        word,
        place: 'example',
        traits: Trait.Technical,
        context: NO_CONTEXT,
        shares: NO_SHARES,
      }));
  },
  resolve({ start, end, word }, evidence): Diagnostic | undefined {
    const { project } = evidence;
    if (project.hasSymbol(word) || project.hasSymbol(word, 'quotedSymbols')) return undefined;
    const close = meantName(word, evidence);
    return close
      ? { start, end, ...wordMessage('No code has the name', word, { meant: ` ${close}` }), suggestions: [close] }
      : undefined;
  },
};
