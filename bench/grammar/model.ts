// /bench/grammar/model.ts
//
// Builds the context model from clean text and from the errors that maintainers fixed.
//
// See /LICENSE for Copyright information

import { otherFormsOf } from '../../scripts/dictionary/forms.js';
import { knownWordsOf } from '../../scripts/dictionary/rivals.js';
import type { Lexicon } from '../../src/spelling/dictionary/lexicon.js';
import { FIRST_WORD_ID } from '../../src/spelling/grammar/marks.js';
import { OUTPUT_ROWS, REACH } from '../../src/spelling/grammar/network.js';
import { TermReader, type WordTerm } from '../../src/spelling/grammar/terms.js';
import { TokenStream } from '../../src/spelling/tokens/stream.js';
import { compareText, wordsOf } from '../../src/text/lines.js';
import type { WordFix } from './mine.js';

export interface Kind {
  kind: string;
  fixes: number;
  /** The log of its fixes for each place in the text where it could be made. */
  rate: number;
}

/** A kind of error must have been fixed in so many repositories. */
const MIN_REPOSITORIES = 3;
/** Short non-words are not mined here. Their rate is that of all non-words, estimated from that of wrong words. */
const TYPOS_PER_WRONG_WORD = 4;

/** The sound of the next word decides on articles better than the network does. */
const BY_RULE = ['=a>an', '=an>a'];
/** Maintainers change these too, but careful writers choose either. */
const MATTERS_OF_STYLE =
  wordsOf(`licence>license practise>practice writeable>writable parseable>parsable unparseable>unparsable
  overrideable>overridable implementors>implementers indexes>indices vertexes>vertices leafs>leaves busses>buses iff>if
  can't>cannot nul>null uniq>unique homogenous>homogeneous showed>shown thru>through indention>indentation`);

function count<Key>(counts: Map<Key, number>, key: Key, more = 1): void {
  counts.set(key, (counts.get(key) ?? 0) + more);
}

export function kindOf({ wrong, right }: WordFix, lexicon: Lexicon): string {
  if (right.includes(' ')) return `+${right.split(' ')[0]}`;
  return otherFormsOf(wrong, lexicon).find(({ word }) => word === right)?.kind ?? `=${wrong}>${right}`;
}

function reversed(kind: string): string {
  return kind.replace(/([^=]+)>(.+)/, '$2>$1');
}

/** The kinds of the fixes of some repositories, each with its count. */
export function frequentKinds(repositories: readonly (readonly WordFix[])[], lexicon: Lexicon): Map<string, number> {
  const [fixes, spread] = [new Map<string, number>(), new Map<string, number>()];
  for (const kinds of repositories.map((each) => each.map((fix) => kindOf(fix, lexicon)))) {
    for (const kind of kinds) count(fixes, kind);
    for (const kind of new Set(kinds)) count(spread, kind);
  }
  return new Map([...fixes].filter(([kind]) => (spread.get(kind) ?? 0) >= MIN_REPOSITORIES));
}

/** Gives the function that reads the terms of a paragraph. */
function termReaderFor(
  vocabulary: readonly string[],
  kinds: ReadonlySet<string>,
  lexicon: Lexicon,
): (text: string) => WordTerm[] {
  const stream = new TokenStream();
  const reader = new TermReader(
    stream,
    lexicon,
    knownWordsOf(vocabulary, kinds, lexicon),
    new Map([...kinds].map((kind) => [kind, 0])),
  );
  return (text) => {
    stream.startFile();
    return reader.read(text, stream.readProse(text));
  };
}

export function vocabularyOf(paragraphs: readonly string[], lexicon: Lexicon): string[] {
  const read = termReaderFor([], new Set(), lexicon);
  const counts = new Map<string, number>();
  for (const text of paragraphs) for (const { word } of read(text)) count(counts, word);
  return [...counts]
    .filter(([word]) => lexicon.isEnglish(word))
    .sort((a, b) => b[1] - a[1] || compareText(a[0], b[0]))
    .slice(0, OUTPUT_ROWS - FIRST_WORD_ID)
    .map(([word]) => word);
}

/** Each kind is trained in both directions. */
export function termsOf(
  paragraphs: readonly string[],
  vocabulary: readonly string[],
  kinds: Iterable<string>,
  lexicon: Lexicon,
): WordTerm[] {
  const read = termReaderFor(vocabulary, new Set([...kinds].flatMap((kind) => [kind, reversed(kind)])), lexicon);
  const terms = read('');
  for (const text of paragraphs) for (const term of read(text).slice(REACH)) terms.push(term);
  return terms;
}

/** The kinds that the model is to look for, commonest first. */
export function ratesOf(fixesByKind: ReadonlyMap<string, number>, terms: readonly WordTerm[]): Kind[] {
  const places = new Map<string, number>();
  for (const [at, { alternatives }] of terms.entries()) {
    for (const { kind } of alternatives)
      if (kind[0] !== '+' || kind.slice(1) === terms[at - 1].word) count(places, kind);
  }
  const typos = [...fixesByKind.values()].reduce((sum, fixes) => sum + fixes) * TYPOS_PER_WRONG_WORD;
  places.set('short', terms.length);
  return [...fixesByKind, ['short', typos] as const]
    .filter(([kind]) => !BY_RULE.includes(kind) && !MATTERS_OF_STYLE.includes(kind.slice(1)))
    .map(([kind, fixes]) => ({
      kind,
      fixes,
      rate: Number(Math.log(fixes / ((places.get(reversed(kind)) ?? 0) + 100)).toFixed(2)),
    }))
    .sort((a, b) => b.fixes - a.fixes || compareText(a.kind, b.kind));
}
