// /src/spelling/grammar/terms.ts
//
// Turns the tokens of a passage into the terms that the network reads: words and marks.
//
// See /LICENSE for Copyright information

import { editDistance } from '../../text/distance.js';
import { firstHash, secondHash } from '../../text/hash.js';
import { LINE_FEED, SPACE } from '../../text/lines.js';
import { toBytes } from '../dictionary/bucket.js';
import { EditMeter } from '../dictionary/edit-costs.js';
import { fold, type Lexicon } from '../dictionary/lexicon.js';
import type { Rows, TokenStream } from '../tokens/stream.js';
import { Numbering, type WordFacts } from '../tokens/word-pool.js';
import { WordClass } from './classes.js';
import type { KnownWords, Rival } from './context-data.js';
import { classIdOf, MARKS, type Mark } from './marks.js';
import { REACH, type Term } from './network.js';

/** A word that the writer may have meant. */
export interface Alternative extends Rival {
  /** Its lead, with the prior of its kind. */
  odds: number;
  /** Set where it is the written word with a lost one before it. */
  isGap: boolean;
}

export interface WordTerm extends Term {
  /** Folded. It is empty for a mark. */
  word: string;
  isCapitalised: boolean;
  isEnglish: boolean;
  /** Whether it stands for a token, and not for what lies between two. */
  isToken: boolean;
  alternatives: readonly Alternative[];
}

const GAP_PART = /\n\s*\n|\n\s*[*-] |[.!?](?=[)"]*(?:\s|$))|[,;:()"-]|[^\s,;:()"*_\x01.!?-]+(?:[.-]\w+)*/g;
const PUNCTUATION = new Map([...'.!?,;:()"-'].map((part) => [part, ('!?'.includes(part) ? '.' : part) as Mark]));
/** A short non-word may stand for one of so many commonest words, if that has this log probability or more. */
const FREQUENT = { count: 200, likelihood: -6.6 };
const MAX_SHORT_LENGTH = 3;
const NO_ALTERNATIVES: readonly Alternative[] = [];
/** The log probability of a term that no public project uses regularly. */
export const UNUSED_TERM = -16;

function markTerm(mark: Mark): WordTerm {
  const id = MARKS.indexOf(mark);
  const isToken = mark === 'code' || mark === 'name' || mark === 'capitals';
  return { id, classId: id, word: '', isCapitalised: false, isEnglish: false, isToken, alternatives: NO_ALTERNATIVES };
}

const MARK_TERMS = Object.fromEntries(MARKS.map((mark) => [mark, markTerm(mark)])) as Record<Mark, WordTerm>;
/** A text and each of its paragraphs start with so many marks that no word sees past them. */
const BOUNDARY: readonly WordTerm[] = Array.from({ length: REACH }, () => MARK_TERMS.start);

/** The marks that stand between two tokens. */
function marksIn(gap: string): WordTerm[] {
  const terms: WordTerm[] = [];
  for (const part of gap.match(GAP_PART) ?? []) {
    const mark = part[0] === '\n' ? 'start' : (PUNCTUATION.get(part) ?? 'other');
    if (terms.at(-1) !== MARK_TERMS[mark]) terms.push(...(mark === 'start' ? BOUNDARY : [MARK_TERMS[mark]]));
  }
  return terms;
}

export class TermReader {
  private readonly terms: WordFacts<WordTerm>;
  private readonly gaps = new Numbering();
  private marksByGap: (readonly WordTerm[])[] = [];
  private readonly frequent: readonly string[];

  /** An alternative needs a kind in `priors`, and odds above `minOdds`. */
  constructor(
    private readonly stream: TokenStream,
    private readonly lexicon: Lexicon,
    private readonly known: KnownWords,
    private readonly priors: ReadonlyMap<string, number>,
    private readonly minOdds = Number.NEGATIVE_INFINITY,
  ) {
    this.terms = stream.pool.factsBy((word) => this.describe(word));
    this.frequent = known
      .commonest(FREQUENT.count)
      .filter((word) => word.length > 1 && lexicon.likelihood(word) > FREQUENT.likelihood);
  }

  /** The terms of a text, between two runs of `start` marks. */
  read(text: string, { first, end }: Rows): WordTerm[] {
    const { stream } = this;
    const terms = BOUNDARY.slice();
    let reached = 0;
    for (let row = first; row < end; row++) {
      const start = stream.startAt(row);
      if (start !== reached + 1 || text.charCodeAt(reached) !== SPACE) this.addMarks(text, reached, start, terms);
      const term = stream.kindAt(row) === 'ordinary' ? this.terms.of(stream.wordAt(row)) : MARK_TERMS.code;
      terms.push(term.isCapitalised && isInSentence(terms[terms.length - 1]) ? MARK_TERMS.name : term);
      reached = stream.endAt(row);
    }
    this.addMarks(text, reached, text.length, terms);
    terms.push(...BOUNDARY);
    return terms;
  }

  /** Gaps are known by their hash, in which a run of blanks or of masks counts as one. */
  private addMarks(text: string, start: number, end: number, terms: WordTerm[]): void {
    let first = 0;
    let second = 0;
    for (let at = start, previous = -1; at < end; at++) {
      const unit = text.charCodeAt(at);
      if (unit === previous && unit <= SPACE && unit !== LINE_FEED) continue;
      first = firstHash(first, unit);
      second = secondHash(second, unit);
      previous = unit;
    }
    if (this.gaps.isFull) {
      this.gaps.clear();
      this.marksByGap = [];
    }
    const gap = this.gaps.numberOf(first, second);
    if (gap === this.marksByGap.length) this.marksByGap.push(marksIn(text.slice(start, end)));
    const marks = this.marksByGap[gap];
    for (let at = 0; at < marks.length; at++) terms.push(marks[at]);
  }

  private describe(written: string): WordTerm {
    if (/^.[A-Z]/.test(written)) return MARK_TERMS.capitals;
    const word = fold(written);
    const isCapitalised = written[0] !== word[0];
    const { id, classId, rivals } = this.termOf(word);
    const isEnglish = this.lexicon.isEnglish(word);
    const all = isEnglish ? rivals.concat(this.withLostWord(word)) : isCapitalised ? [] : this.frequentWordsNear(word);
    const alternatives: Alternative[] = [];
    for (const { id, classId, word, kind, lead } of all) {
      const odds = lead + (this.priors.get(kind) ?? Number.NEGATIVE_INFINITY);
      if (odds > this.minOdds) alternatives.push({ id, classId, word, kind, lead, odds, isGap: kind[0] === '+' });
    }
    return {
      id,
      classId,
      word,
      isCapitalised: isCapitalised && word !== 'i',
      isEnglish,
      isToken: true,
      alternatives: alternatives.length > 0 ? alternatives : NO_ALTERNATIVES,
    };
  }

  private termOf(word: string): Term & { rivals: Rival[] } {
    const known = this.known.find(word);
    if (known) return known;
    const classId = classIdOf(word, this.lexicon);
    return { id: classId, classId, rivals: [] };
  }

  /** A participle may have lost its "be", and a verb its "to". */
  private withLostWord(word: string): Rival[] {
    const classes = this.lexicon.classOf(word);
    const lost = classes & WordClass.Past ? 'be' : classes & WordClass.Verb ? 'to' : undefined;
    if (!lost) return [];
    const { id } = MARK_TERMS[`${lost} gap`];
    return [{ id, classId: id, word: `${lost} ${word}`, kind: `+${lost}`, lead: 0 }];
  }

  /** The scorer of typos sees too little in a very short word, and in a contraction without its apostrophe. */
  private frequentWordsNear(word: string): Rival[] {
    const { lexicon } = this;
    const contraction = word.replace(/(?<=..)s$/, "'s");
    const isShort = word.length > 1 && word.length <= MAX_SHORT_LENGTH;
    // One edit leaves one of the first two letters, which spares most words the count of their edits.
    const near = isShort
      ? this.frequent.filter(
          (each) =>
            each.length <= word.length + 1 &&
            (each.includes(word[0]) || each.includes(word[1])) &&
            editDistance(word, each) === 1,
        )
      : [];
    if (contraction !== word && this.known.find(contraction) && lexicon.isCommon(contraction)) near.push(contraction);
    const written = UNUSED_TERM + Math.log1p(near.length > 0 ? lexicon.publicWords.useOf(word).regulars : 0);
    return near.map((each) => {
      const { id, classId } = this.termOf(each);
      const lead =
        Math.max(lexicon.likelihood(each), UNUSED_TERM) -
        written -
        new EditMeter(toBytes(word)).cost(toBytes(each), Number.POSITIVE_INFINITY);
      return { id, classId, word: each, kind: 'short', lead };
    });
  }
}

/** A capital after this term marks a name. */
function isInSentence(previous: WordTerm): boolean {
  return previous.word !== '' || previous === MARK_TERMS[','] || previous === MARK_TERMS.name;
}
