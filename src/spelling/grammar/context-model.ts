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
import { confidenceIn, type WrongWord } from './wrong-word.js';

/** Neighbours hardly ever outweigh worse odds, and weighing those would take most of the time. */
const MIN_PRIOR = -8.7;
/** With worse odds than these after its neighbours are weighed, no kind of error gets a confidence worth a report. */
const MIN_ODDS = -4.5;
/** A longer lead over the next best suggestion tells no more. */
const MAX_LEAD = 4;
/** A word that is never suggested counts as having this log probability. */
const RAREST = -16;
const MIN_ENGLISH_NEIGHBOURS = 2;
/** The mean fit that the words within this reach of a wrong one must have. */
const FLUENCY = { reach: 7, minFit: -0.2 };

/** The best alternative to one word. */
interface Weighed {
  best: Alternative;
  /** The log odds that it was meant, and how far that is ahead of the next best. */
  odds: number;
  lead: number;
  ownFit: number;
}

/** A word in quotes, in a compound or among words of another language is not what the network has learned from. */
function standsInSentence(terms: readonly WordTerm[], index: number, text: string, start: number): boolean {
  const { word } = terms[index];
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

  constructor(
    private readonly stream: TokenStream,
    private readonly lexicon: Lexicon,
  ) {
    const { weights, words, rates } = unpackContextData(lexicon.contextBytes);
    this.reader = new TermReader(stream, lexicon, words, new Map(Object.entries(rates)), MIN_PRIOR);
    this.network = new Network(weights);
  }

  /** `rows` are the tokens of the text. */
  wrongWordsIn(text: string, rows: Rows, minConfidence: number): WrongWord[] {
    if (rows.end - rows.first <= MIN_ENGLISH_NEIGHBOURS) return [];
    const terms = this.reader.read(text, rows);
    const found: (Weighed & { index: number; start: number })[] = [];
    for (let index = REACH, row = rows.first - 1; index < terms.length - REACH; index++) {
      const { isToken, alternatives } = terms[index];
      if (isToken) row++;
      const weighed = alternatives.length > 0 ? this.weigh(terms, index) : undefined;
      if (!weighed) continue;
      const start = this.stream.startAt(row);
      if (!standsInSentence(terms, index, text, start)) continue;
      // One error makes its neighbours look wrong too.
      const last = found.at(-1);
      if (!last || last.index < index - 2) found.push({ ...weighed, index, start });
      else if (weighed.odds > last.odds)
        found[found.length - 1] = { ...weighed, index, start, lead: Math.min(weighed.lead, weighed.odds - last.odds) };
      else last.lead = Math.min(last.lead, last.odds - weighed.odds);
    }
    return found.flatMap(({ index, start, best, odds, lead, ownFit }) => {
      const { word } = terms[index];
      const rarity = (Math.max(RAREST, this.lexicon.likelihood(word)) + 8) / -4;
      const features = {
        network: 1,
        [best.kind]: 1,
        odds: odds / 2,
        ownFit: ownFit / 2,
        lead: Math.min(lead, MAX_LEAD) / MAX_LEAD,
        rarity,
        // Most rare words are meant, but not those that are a contraction without its apostrophe.
        lostApostrophe: best.word.replace("'", '') === word ? Math.max(0, rarity + 1) : 0,
      };
      if (confidenceIn(features) < minConfidence || !this.isFluent(terms, index)) return [];
      return { start, word: text.slice(start, start + word.length), meant: best.word, features };
    });
  }

  /** How well the word that starts at an offset fits between its neighbours, in log odds. */
  fitAt(text: string, rows: Rows, start: number): number {
    const terms = this.reader.read(text, rows);
    let row = rows.first;
    const index = terms.findIndex(
      ({ isToken, word }) => isToken && this.stream.startAt(row++) === start && word !== '',
    );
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

  private weigh(terms: readonly WordTerm[], index: number): Weighed | undefined {
    const { network } = this;
    const term = terms[index];
    network.look(terms, index);
    const ownFit = network.fitOf(term);
    let best: Alternative | undefined;
    let highest = Number.NEGATIVE_INFINITY;
    let second = highest;
    for (const other of term.alternatives) {
      // A gap comes last, and has other neighbours.
      if (other.isGap) network.look(terms, index, true);
      const odds = network.fitOf(other) - (other.isGap ? 0 : ownFit) + other.odds;
      second = Math.max(second, Math.min(odds, highest));
      if (odds <= highest) continue;
      best = other;
      highest = odds;
    }
    return best && highest > MIN_ODDS ? { best, odds: highest, lead: highest - second, ownFit } : undefined;
  }
}
