// /scripts/manuals.ts
//
// Counts words and their neighbours in the manuals of Debian's packages, and writes the tables in data.
//
// See /LICENSE for Copyright information

import { writeFileSync } from 'node:fs';
import { forEachToken } from '../src/spelling/tokens/chunks.js';
import { compareText } from '../src/text/lines.js';
import { MANUALS, textsOf } from './debian-manuals.js';
import { distinctParagraphs } from './dictionary/corpus.js';
import { CONTEXTS, NEIGHBOURS_FILE, WORDS_FILE } from './dictionary/manuals.js';

const MIN_COUNT = 3;
const MIN_COUNT_FOR_NEIGHBOURS = 200;
const MAX_NEIGHBOURS = 35;

interface Tally {
  /** One for each manual. */
  counts: number[];
  before: Map<string, number>;
  after: Map<string, number>;
}

const tallies = new Map<string, Tally>();

function addOne(counts: Map<string, number> | undefined, word: string): void {
  counts?.set(word, (counts.get(word) ?? 0) + 1);
}

for (const [manual, source] of MANUALS.entries()) {
  for (const text of distinctParagraphs(textsOf(source))) {
    let previous = { word: '', end: 0 };
    forEachToken(text, (start, end, kind) => {
      const word = text
        .slice(start, end)
        .replaceAll('’', "'")
        .replace(/^./, (first) => first.toLowerCase());
      if (kind !== 'ordinary' || !/^[a-z']+$/.test(word)) return;
      const tally = tallies.get(word) ?? { counts: MANUALS.map(() => 0), before: new Map(), after: new Map() };
      tallies.set(word, tally);
      tally.counts[manual]++;
      if (previous.word && /^\s+$/.test(text.slice(previous.end, start)) && text[end] !== '-') {
        addOne(tally.before, previous.word);
        addOne(tallies.get(previous.word)?.after, word);
      }
      previous = { word, end };
    });
  }
}

const sum = (counts: readonly number[]): number => counts.reduce((total, count) => total + count, 0);

function commonest(counts: ReadonlyMap<string, number>): string {
  const frequent = [...counts].filter(([, count]) => count >= MIN_COUNT).sort((a, b) => b[1] - a[1]);
  return frequent
    .slice(0, MAX_NEIGHBOURS)
    .map(([word]) => word)
    .sort()
    .join(' ');
}

const kept = [...tallies].filter(([, { counts }]) => sum(counts) >= MIN_COUNT).sort(([a], [b]) => compareText(a, b));
const words = kept.map(([word, { counts, before }]) => {
  const inContexts = Object.values(CONTEXTS).map((context) => sum(context.map((each) => before.get(each) ?? 0)) || '');
  return [word, sum(counts), counts.filter(Boolean).length, ...inContexts].join('\t').trimEnd();
});
const neighbours = kept
  .filter(([word, { counts }]) => word.length > 3 && sum(counts) >= MIN_COUNT_FOR_NEIGHBOURS)
  .map(([word, { before, after }]) => [word, commonest(before), commonest(after)].join('\t').trimEnd());
writeFileSync(
  WORDS_FILE,
  `${[['word', 'count', 'manuals', ...Object.keys(CONTEXTS)].join('\t'), ...words].join('\n')}\n`,
);
writeFileSync(NEIGHBOURS_FILE, `${['word\tbefore\tafter', ...neighbours].join('\n')}\n`);
console.log(`Counted ${sum([...tallies.values()].map(({ counts }) => sum(counts)))} words.`);
