// /src/project/setup/expand-hunspell.ts
//
// The entry of a child process. It writes the word table of STEM.aff and STEM.dic to standard output.
//
// See /LICENSE for Copyright information

import { readFileSync } from 'node:fs';
import { expandHunspell } from '../../spelling/dictionary/hunspell.js';
import { fold, toFrequency, WordKind } from '../../spelling/dictionary/lexicon.js';
import { WordTable } from '../../spelling/dictionary/word-table.js';
import { decode } from '../../text/encoding.js';
import { messageOf } from '../../text/errors.js';

/** A Hunspell dictionary has no counts, so each of its words ranks like a fairly rare English one. */
const FREQUENCY = toFrequency(-13);

const SAMPLE_SIZE = 300;
const MAX_FORMS = 3e6;

/** What is not Unicode is in the encoding that the affix file names. */
function read(file: string, declared: string | undefined): string {
  const bytes = readFileSync(file);
  const decoded = decode(bytes);
  if (!decoded) throw new Error(`${file} is not a text file`);
  const label = declared?.replace(/^ISO8859/i, 'iso-8859').replace(/^microsoft-/i, '');
  const text =
    decoded.encoding.name === 'legacy' && label && !/utf/i.test(label)
      ? new TextDecoder(label).decode(bytes)
      : decoded.text;
  return text.replace(/\r\n?/g, '\n');
}

/** Expands a sample, so that a language with too many forms is refused in seconds and not when memory ends. */
function assertExpandable(affixes: string, rows: readonly string[]): void {
  const step = Math.ceil(rows.length / SAMPLE_SIZE);
  const forms = step * expandHunspell(affixes, rows.filter((_, at) => at % step === 0).join('\n')).words.length;
  if (forms > MAX_FORMS)
    throw new Error(
      `it has about ${Math.round(forms / 1e6)} million word forms, and the limit is ${MAX_FORMS / 1e6} million`,
    );
}

try {
  const stem = process.argv[2];
  const declared = /^SET\s+(\S+)/m.exec(read(`${stem}.aff`, undefined))?.[1];
  // nspell takes the first line for a count, whether or not it is one.
  const stems = read(`${stem}.dic`, declared).replace(/^(?!\d+\s*$)/m, (_, at) => (at === 0 ? '0\n' : ''));
  const affixes = read(`${stem}.aff`, declared);
  assertExpandable(affixes, stems.split('\n'));
  const { words, unsuggested } = expandHunspell(affixes, stems);
  const frequencies = new Map(words.map((word) => [fold(word), unsuggested.has(word) ? 0 : FREQUENCY]));
  const entries = [...frequencies].map(([word, frequency]) => ({ word, flags: WordKind.Common, frequency }));
  process.stdout.write(WordTable.pack(entries));
} catch (error) {
  process.stderr.write(messageOf(error));
  process.exitCode = 1;
}
