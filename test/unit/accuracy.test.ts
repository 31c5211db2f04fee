// /test/unit/accuracy.test.ts
//
// Floors for recall and a ceiling for false alarms. Each lies a little beyond what the model reaches, and the words
// run from plain to doubtful, so that a moved threshold or a worse fit fails a test.
//
// See /LICENSE for Copyright information

import { describe, expect, it } from 'vitest';
import { workspaceOf } from '../support/engine.js';

const wordsOf = (text) => text.trim().split(/\s+/);
const capitalised = (word) => word[0].toUpperCase() + word.slice(1);

const TYPOS = wordsOf(`
  recieved seperator occurence lenght treshold adress paramter enviroment dependancy reponse
  mesage chanel schedual calender voltge anchr harbuor vessle ballsat curent
  forcast latitdue longitide bearng compas signall depht mooringg passanger freigth
  tonage lighthose navigaton sesor baterry pressre weathr horizen engien rudedr
  cargoe berht docment almanak chrat ferrry knott tidla beacn saliniy`);
const TERMS = wordsOf(`
  unvalidated procs downcasting inflight unbatched rerouted dispatchers prefetcher memoized unparked
  backfill deduped hostnames idempotency upserts tokenizer coroutines subtrees bitmask nonblocking
  reentrant unmarshal lookups stringify teardown mutexes sharded runtimes resampler denormal
  ebbtide tidewater gaugers dredgers unmoored seabeds dockside windlass reballast tideless
  nitems isopen sendq berths bollards neaps leeward slipways unberthed lockage`);

/** For each place, its floor in percent, the end of a file's name, and the text for one word. */
const PLACES = {
  comment: [78, '.py', (word) => `# The clerk writes the ${word} in the book.\n`],
  document: [70, '.md', (word) => `The clerk writes the ${word} in the book.\n\n`],
  message: [76, '.py', (word) => `print("The clerk writes the ${word} in the book")\n`],
  'short message': [68, '.js', (word) => `fail('Bad ${word}: ' + value);\n`],
  echo: [76, '.sh', (word) => `echo The clerk writes the ${word} in the book\n`],
  value: [76, '.yml', (word) => `- text: The clerk writes the ${word} in the book\n`],
  key: [54, '.yml', (word) => `first_${word}: 1\n`],
  name: [66, '.js', (word) => `function read${capitalised(word)}Table() {}\n`],
  example: [56, '.md', (word) => `Call \`read_${word}\` first.\n\n`],
  unknown: [76, '.reef', (word) => `%% The clerk writes the ${word} in the book.\n`],
};

function findingsOn(words, [, ending, textOf]) {
  const files = Object.fromEntries(words.map((word, at) => [`part${at}${ending}`, textOf(word)]));
  const workspace = workspaceOf(files, { blacklist: ['file/trailing_whitespace'] });
  return Object.keys(files).flatMap((path) => workspace.findingsIn(path).filter(({ word }) => word));
}

describe('accuracy', () => {
  it.each(Object.entries(PLACES))('finds most typos in the place %s', (_name, place) => {
    expect((100 * findingsOn(TYPOS, place).length) / TYPOS.length).toBeGreaterThanOrEqual(place[0]);
  });

  it('reports few right words in all places together', () => {
    expect(Object.values(PLACES).flatMap((place) => findingsOn(TERMS, place)).length).toBeLessThanOrEqual(2);
  });

  it('fixes most typos in prose, and no right word', () => {
    const fixesOf = (words) => findingsOn(words, PLACES.document).filter(({ fix }) => fix);
    expect(fixesOf(TYPOS).length).toBeGreaterThanOrEqual(22);
    expect(fixesOf(TERMS)).toEqual([]);
  });
});
