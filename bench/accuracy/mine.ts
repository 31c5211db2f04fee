// /bench/accuracy/mine.ts
//
// Finds the misspellings that a repository's maintainers corrected, and where each can be put back.
//
// See /LICENSE for Copyright information

import { type Correction, correctionsBetween } from '../../scripts/public/corrections.js';
import { type ChangedLine, spellingChanges } from '../../scripts/public/git.js';
import { type Lexicon, WordKind } from '../../src/spelling/dictionary/lexicon.js';
import { inStyleOf } from '../../src/spelling/dictionary/suggester.js';
import { SYMBOL_PART } from '../../src/spelling/tokens/names.js';
import { decoysIn } from './decoys.js';
import { inventedErrors, misspelledNames } from './invent.js';
import { drawUses, type Lines, type Planting } from './planting.js';

type Fix = ChangedLine & Correction;

/** A name is put back wherever one commit corrected it, up to this many lines. */
const MAX_LINES_PER_FIX = 8;

const keyOf = ({ wrong }: Pick<Fix, 'wrong'>): string => wrong.toLowerCase();

function inPlace(fixes: readonly Fix[], files: Lines): Planting[] {
  const byWord = new Map<string, { commit: string; plantings: Planting[] }>();
  for (const { commit, path, after, wrong, right, at } of fixes) {
    const line = (files.get(path)?.findIndex((text) => text.trimEnd() === after.trimEnd()) ?? -1) + 1;
    const earlier = byWord.get(keyOf({ wrong })) ?? { commit, plantings: [] };
    if (line === 0 || earlier.commit !== commit || earlier.plantings.length === MAX_LINES_PER_FIX) continue;
    earlier.plantings.push({ path, line, column: at + 1, wrong, right, origin: 'inPlace' });
    byWord.set(keyOf({ wrong }), earlier);
  }
  return [...byWord.values()].flatMap(({ plantings }) => plantings);
}

/** Puts each error in the place of one use of its right word, drawn at random. */
function elsewhere(fixes: readonly Fix[], files: Lines): Planting[] {
  const wrongFor = new Map(fixes.map(({ wrong, right }) => [right.toLowerCase(), wrong.toLowerCase()]));
  const uses = drawUses(files, SYMBOL_PART, ({ right }) => wrongFor.get(right.toLowerCase()));
  return [...uses].map(([wrong, use]) => ({ ...use, wrong: inStyleOf(use.right, wrong), origin: 'moved' }));
}

/** `files` are the lines of the commit's files. No line gets two errors. */
export function plantingsIn(clone: string, commit: string, files: Lines, lexicon: Lexicon): Planting[] {
  const isEnglish = (word: string): boolean => lexicon.is(word.toLowerCase(), WordKind.Common | WordKind.British);
  const fixes = [...spellingChanges(clone, commit)].flatMap((change) =>
    correctionsBetween(change.before, change.after)
      .filter(({ wrong, right }) => !isEnglish(wrong) && right.split(' ').every(isEnglish))
      .map((correction) => ({ ...change, ...correction })),
  );
  const placed = inPlace(fixes, files);
  const words = new Set(placed.map(keyOf));
  const moved = elsewhere(
    fixes.filter((fix) => !words.has(keyOf(fix))),
    files,
  );
  return [
    ...new Map(
      [
        ...decoysIn(files, lexicon),
        ...inventedErrors(files, lexicon),
        ...misspelledNames(files, lexicon),
        ...moved,
        ...placed,
      ].map((each) => [`${each.line} ${each.path}`, each]),
    ).values(),
  ];
}
