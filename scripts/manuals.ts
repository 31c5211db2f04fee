// /scripts/manuals.ts
//
// Counts words and their neighbours in the manuals of Debian's packages, and writes the tables in data.
//
// See /LICENSE for Copyright information

import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { gunzipSync } from 'node:zlib';
import { forEachToken } from '../src/spelling/extract/tokens.js';
import { compareText } from '../src/text/lines.js';
import { distinctParagraphs } from './dictionary/corpus.js';
import { CONTEXTS, NEIGHBOURS_FILE, WORDS_FILE } from './dictionary/manuals.js';

/** Each package, with its folder under /usr/share, its files, and the extension of their format. */
const MANUALS: readonly (readonly [name: string, folder: string, files: RegExp, format: string])[] = [
  ['python3.11-doc', 'doc/python3.11/html/_sources', /\.rst\.txt$/, 'rst'],
  ['linux-doc-6.1', 'doc/linux-doc-6.1/Documentation', /^(?!translations).*\.rst\.gz$/, 'rst'],
  ['perl-doc', 'perl/5.36/pod', /\.pod$/, 'pod'],
  ['git-doc', 'doc/git-doc', /\.txt$/, 'adoc'],
  ['postgresql-doc-15', 'doc/postgresql-doc-15/html', /\.html$/, 'html'],
  ['python-django-doc', 'doc/python-django-doc/html', /^(?!_).*\.html$/, 'html'],
];
const MIN_COUNT = 3;
const MIN_COUNT_FOR_NEIGHBOURS = 200;
const MAX_NEIGHBOURS = 35;

interface Tally {
  /** One for each manual. */
  counts: number[];
  before: Map<string, number>;
  after: Map<string, number>;
}

function* textsOf([name, folder, files, format]: (typeof MANUALS)[number]): Generator<[string, string]> {
  const root = path.join('/usr/share', folder);
  if (!existsSync(root)) throw new Error(`${root} is missing: install ${name}`);
  for (const file of readdirSync(root, { recursive: true, encoding: 'utf8' }).sort()) {
    const bytes = files.test(file) ? readFileSync(path.join(root, file)) : undefined;
    if (bytes) yield [`a.${format}`, (file.endsWith('.gz') ? gunzipSync(bytes) : bytes).toString()];
  }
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
