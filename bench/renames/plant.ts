// /bench/renames/plant.ts
//
// Misspells names and messages in all their places, with no knowledge of any language.
//
// See /LICENSE for Copyright information

import { publicCorrections } from '../../scripts/public/tables.js';
import { inStyleOf } from '../../src/spelling/dictionary/suggester.js';
import { isDefinition } from '../../src/spelling/extract/definitions.js';
import { isCompoundName, SYMBOL_PART } from '../../src/spelling/tokens/names.js';
import { allMatches } from '../../src/text/lines.js';
import { seededRandom } from '../accuracy/boosting.js';

/** The text of each file, by its path. Each character stands for one byte. */
export type Files = ReadonlyMap<string, string>;

export interface Plant {
  kind: 'name' | 'message';
  right: string;
  wrong: string;
}

const COUNTS = { name: 24, message: 8 };
const SOURCE = /\.(?:py|m?[jt]s|[ch]|cc|cpp|go|rs|java|rb|cs|php)$/;
const NAME = /\b[A-Za-z_]\w+/g;
const MESSAGE = /(?<=["'])[A-Za-z][a-z]*(?: [a-z]+){3,}/g;
const MIN_CORRECTIONS = 3;

export function wholeText(text: string): RegExp {
  return new RegExp(`(?<!\\w)${text}(?!\\w)`, 'g');
}

function textsIn(files: Files): Record<Plant['kind'], Set<string>> {
  const sources = [...files].flatMap(([path, text]) => (SOURCE.test(path) ? text : []));
  const definedIn = (text: string): string[] =>
    allMatches(NAME, text).flatMap(({ 0: name, index }) =>
      isCompoundName(name) && isDefinition(text, index, index + name.length) ? name : [],
    );
  return {
    name: new Set(sources.flatMap(definedIn)),
    message: new Set(sources.flatMap((text) => text.match(MESSAGE) ?? [])),
  };
}

/** Each plant has a misspelling of its own, which maintainers of other projects have corrected. */
export function choosePlants(files: Files, seed: number): Plant[] {
  const random = seededRandom(seed);
  const everything = [...files.values()].join('\n').toLowerCase();
  const common = [...publicCorrections()].filter(
    ([wrong, { projects }]) => projects >= MIN_CORRECTIONS && /^[a-z]{5,}$/.test(wrong),
  );
  // The commonest misspelling of a word comes last, and is the one that stays.
  common.sort((a, b) => a[1].projects - b[1].projects);
  const misspellings = new Map(common.map(([wrong, { right }]) => [right, wrong]));
  const plants: Plant[] = [];
  for (const [kind, texts] of Object.entries(textsIn(files)) as [Plant['kind'], Set<string>][]) {
    const shuffled = [...texts].map((text) => ({ text, lot: random() })).sort((a, b) => a.lot - b.lot);
    for (const { text: right } of shuffled) {
      if (plants.filter((each) => each.kind === kind).length === COUNTS[kind]) break;
      const part = allMatches(SYMBOL_PART, right).find(([word]) => misspellings.has(word.toLowerCase()));
      const typo = part && misspellings.get(part[0].toLowerCase());
      if (
        !part ||
        !typo ||
        everything.includes(typo) ||
        plants.some((each) => each.right.includes(right) || right.includes(each.right))
      )
        continue;
      misspellings.delete(part[0].toLowerCase());
      plants.push({
        kind,
        right,
        wrong: right.slice(0, part.index) + inStyleOf(part[0], typo) + right.slice(part.index + part[0].length),
      });
    }
  }
  return plants;
}

export function withPlants(files: Files, plants: readonly Plant[]): Files {
  const planted = (text: string): string =>
    plants.reduce((sum, { right, wrong }) => (sum.includes(right) ? sum.replace(wholeText(right), wrong) : sum), text);
  return new Map([...files].map(([path, text]) => [planted(path), planted(text)]));
}
