// /src/spelling/grammar/context-model.ts
//
// Finds the words that another word would fit so much better that they are probably errors.
//
// See /LICENSE for Copyright information

import type { Lexicon } from '../dictionary/lexicon.js';
import type { Rows, TokenStream } from '../tokens/stream.js';
import { unpackContextData } from './context-data.js';
import { Network, REACH } from './network.js';
import { type Alternative, TermReader, type WordTerm } from './terms.js';
import { thresholdOf } from './thresholds.js';

/** Neighbours hardly ever outweigh worse odds, and weighing those would take most of the time. */
const MIN_ODDS = -8;
const MIN_ENGLISH_NEIGHBOURS = 2;
/** The mean fit that the words within this reach of a wrong one must have. */
const FLUENCY = { reach: 7, minFit: -0.2 };

export interface WrongWord {
  /** The offset in the text. */
  start: number;
  /** Both are folded. */
  word: string;
  meant: string;
  /** A report needs more than zero. */
  margin: number;
  /** How far the suggestion is ahead of the next best, in log odds. */
  lead: number;
}

/** A word in quotes, in a compound or among words of another language is not what the network has learned from. */
function standsInSentence(
  terms: readonly WordTerm[],
  index: number,
  text: string,
  { start, word }: WrongWord,
): boolean {
  const [before, after] = [
    text.slice(Math.max(0, start - 1), start),
    text.slice(start + word.length, start + word.length + 2),
  ];
  const neighbours = terms
    .slice(index - REACH, index + REACH + 1)
    .filter((term, at) => at !== REACH && term.word !== '');
  const english = neighbours.filter((term) => term.isEnglish).length;
  return (
    /^[\s(]?$/.test(before) &&
    /^(?:\s|$|[.,;:!?)](?!\w))/.test(after) &&
    english >= MIN_ENGLISH_NEIGHBOURS &&
    english * 2 > neighbours.length
  );
}

export class ContextModel {
  private readonly reader: TermReader;
  private readonly network: Network;

  constructor(stream: TokenStream, lexicon: Lexicon) {
    const { weights, words, rates } = unpackContextData(lexicon.contextBytes);
    const priors = Object.entries(rates).map(([kind, rate]): [string, number] => [kind, rate - thresholdOf(kind)]);
    this.reader = new TermReader(stream, lexicon, words, new Map(priors), MIN_ODDS);
    this.network = new Network(weights);
  }

  /** `rows` are the tokens of the text. */
  wrongWordsIn(text: string, rows: Rows): WrongWord[] {
    if (rows.end - rows.first <= MIN_ENGLISH_NEIGHBOURS) return [];
    const { terms, starts } = this.reader.read(text, rows);
    const found: WrongWord[] = [];
    for (let index = REACH; index < terms.length - REACH; index++) {
      if (terms[index].alternatives.length === 0) continue;
      const wrong = this.weigh(terms, index, starts[index]);
      if (!wrong || !standsInSentence(terms, index, text, wrong) || !this.isFluent(terms, index)) continue;
      // One error makes its neighbours look wrong too.
      const last = found.at(-1);
      if (!last || last.start < starts[index - 2]) found.push(wrong);
      else if (wrong.margin > last.margin)
        found[found.length - 1] = { ...wrong, lead: Math.min(wrong.lead, wrong.margin - last.margin) };
      else last.lead = Math.min(last.lead, last.margin - wrong.margin);
    }
    return found;
  }

  /** How well the word that starts at an offset fits between its neighbours, in log odds. */
  fitAt(text: string, rows: Rows, start: number): number {
    const { terms, starts } = this.reader.read(text, rows);
    const index = starts.findIndex((each, at) => each === start && terms[at].word !== '');
    if (index < 0) return 0;
    this.network.look(terms, index);
    return this.network.fitOf(terms[index]);
  }

  /** In a list of words every word fits badly. */
  private isFluent(terms: readonly WordTerm[], index: number): boolean {
    const fits: number[] = [];
    for (
      let at = Math.max(REACH, index - FLUENCY.reach);
      at <= index + FLUENCY.reach && at < terms.length - REACH;
      at++
    ) {
      if (at === index || terms[at].word === '') continue;
      this.network.look(terms, at);
      fits.push(this.network.fitOf(terms[at]));
    }
    return fits.reduce((sum, fit) => sum + fit, 0) >= fits.length * FLUENCY.minFit;
  }

  private weigh(terms: readonly WordTerm[], index: number, start: number): WrongWord | undefined {
    const { network } = this;
    const term = terms[index];
    network.look(terms, index);
    const ownFit = network.fitOf(term);
    let best: Alternative | undefined;
    let margin = Number.NEGATIVE_INFINITY;
    let second = margin;
    for (const other of term.alternatives) {
      // A gap comes last, and has other neighbours.
      if (other.isGap) network.look(terms, index, true);
      const odds = network.fitOf(other) - (other.isGap ? 0 : ownFit) + other.odds;
      second = Math.max(second, Math.min(odds, margin));
      if (odds <= margin) continue;
      best = other;
      margin = odds;
    }
    if (!best || margin <= 0) return undefined;
    return { start, word: term.word, meant: best.word, margin, lead: margin - second };
  }
}
