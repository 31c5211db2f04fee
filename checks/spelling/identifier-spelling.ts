// /checks/spelling/identifier-spelling.ts
//
// See /LICENSE for Copyright information

import { Clue, isAboutSpelling } from '../../src/spelling/judge/clues.js';
import { meantByNamePart } from '../../src/spelling/judge/name-slips.js';
import { inStyleOf } from '../../src/spelling/judge/suggester.js';
import type { DoubtfulPart } from '../../src/spelling/words/names.js';
import { partsOf } from '../../src/spelling/words/symbols.js';
import type { Check, SourceFile, Suspect, Verdict } from '../check.js';

const REPORT_FROM = -1;
const REACH = 150;
/** Such a line speaks of a name as it was. */
const ABOUT_RENAMING = /\b(?:renam|deprecat|alias|corrected|fix)|` ?(?:-?->|=>|→)/i;

/** The context of a part is the rest of its name. */
function suspectOf({ start, end, word, name }: DoubtfulPart, clue: number): Suspect {
  const at = name.indexOf(word);
  return {
    start,
    end,
    word,
    clues: Clue.Identifier | clue,
    context: [name.slice(0, at), name.slice(at + word.length)],
  };
}

function inFileName({ document: { path }, language, words }: SourceFile): Suspect[] {
  const name = path.slice(path.lastIndexOf('/') + 1).replace(/\.\w+$/, '');
  const parts = language.rules || language.prose ? partsOf(name).filter((part) => words.looksLikeSlip(part)) : [];
  return parts.map((word) => suspectOf({ start: 0, end: 0, word, name, isDefined: true }, Clue.FileName));
}

function mentions({ document, words }: SourceFile): Suspect[] {
  const isAsItWas = ({ start }: DoubtfulPart): boolean => {
    const { text } = document;
    const isInLink = /:\/\/\S*$/.test(text.slice(Math.max(0, start - REACH), start));
    return (
      isInLink ||
      isAboutSpelling(text.slice(Math.max(0, start - REACH), start + REACH)) ||
      ABOUT_RENAMING.test(document.lineText(document.lineAt(start)))
    );
  };
  return words
    .mentionedParts()
    .filter((part) => !words.isForeign(part.start) && !isAsItWas(part))
    .map((part) => suspectOf(part, Clue.Mention));
}

export const identifierSpelling: Check = {
  name: 'file/identifier_spelling',
  purpose:
    'The names that the project defines, its file names, and the names in its prose and examples have no plain typos. Each name is reported once a file.',
  reason: 'A typo in a name spreads to every caller. Renaming is for a tool that knows the language.',
  example: { path: 'tides.js', text: 'const highestLevle = 4;\n' },
  presets: ['recommended'],
  inspect(file): Suspect[] {
    const { allowed } = file.settings;
    const inCode = file.words.doubtfulParts.map((part) => suspectOf(part, part.isDefined ? Clue.Defined : 0));
    return [...inFileName(file), ...inCode, ...mentions(file)].filter(
      ({ word, context = ['', ''] }) => !allowed.hasOrdinary(word) && !allowed.hasSymbol(context.join(word)),
    );
  },
  judge({ word, clues, context = ['', ''] }, { judge, lexicon, vocabulary, settings }): Verdict | undefined {
    const part = word.toLowerCase();
    const right = inStyleOf(word, meantByNamePart(part, lexicon) ?? word);
    const { code, names } = vocabulary.usageOf(part);
    // A name that is only used may come from a dependency, unless the code has it spelled rightly too.
    const isStray = code === 1 && names === 0 && vocabulary.hasSymbol(context.join(right));
    // One word in code marks may well be shown as it is typed, unless the project writes it rightly elsewhere.
    const isMistyped = code === 0 && (context.join('') !== '' || vocabulary.inProse(right.toLowerCase()) > 1);
    const isOurs =
      clues & Clue.Mention ? isMistyped : clues & (Clue.Defined | Clue.FileName) || isStray || settings.checksUsedNames;
    if (!isOurs || judge.judge(word, clues).score < REPORT_FROM) return undefined;
    const place = clues & Clue.FileName ? "the file's name" : 'a name';
    return { message: `Misspelled word ${word} in ${place}, perhaps you meant ${right}`, suggestions: [right] };
  },
};
