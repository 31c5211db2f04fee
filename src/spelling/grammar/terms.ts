// /src/spelling/grammar/terms.ts
//
// Turns text into the terms that the network reads, each with the words that it may stand for.
//
// See /LICENSE for Copyright information

import { editDistance } from '../../text/distance.js';
import { fold, type Lexicon } from '../dictionary/lexicon.js';
import { forEachToken } from '../extract/tokens.js';
import { WordClass } from './classes.js';
import { otherFormsOf } from './forms.js';
import { REACH, type Term } from './network.js';
import { classIdOf, FIRST_WORD_ID, MARKS, type Mark } from './symbols.js';

/** A word that the writer may have meant. */
export interface Alternative extends Term {
  word: string;
  /** A pair of words such as `=then>than`, a pair of forms such as `plain>s`, `+be`, `+to` or `short`. */
  kind: string;
  /** The log of how much more common it is than the written word. */
  lead: number;
  /** That, with the prior of its kind. */
  odds: number;
  /** Set where it is the written word with a lost one before it. */
  isGap: boolean;
}

export interface WordTerm extends Term {
  word: string;
  isCapitalised: boolean;
  isEnglish: boolean;
  alternatives: readonly Alternative[];
}

/** The terms of a text between two runs of `start` marks, and where each word lies. */
export interface Sequence {
  terms: WordTerm[];
  starts: number[];
}

/** A distinct word as it is written. Whoever has read the text keeps these, so each gets its term only once. */
export interface WrittenWord {
  word: string;
  term: WordTerm | undefined;
}

/** The tokens of a text. One that is no ordinary word has no entry in `words`. */
export interface Tokens {
  text: string;
  /** The start and the end of each. */
  bounds: number[];
  words: (WrittenWord | undefined)[];
}

const GAP_PART = /\n\s*\n|\n\s*[*-] |[.!?](?=[)"]*(?:\s|$))|[,;:()"-]|[^\s,;:()"*_\x01.!?-]+(?:[.-]\w+)*/g;
const LINE_BREAK = /^ *\n?[ \t]*$/;
const MAX_KEPT_GAP = 16;
const MAX_KEPT_WORDS = 100_000;
/** A short non-word may stand for a word of this log probability or more. */
const FREQUENT = -6.6;
const MAX_SHORT_LENGTH = 3;
/** The log probability of a term that no public project uses regularly. */
const UNUSED_TERM = -16;

function markTerm(mark: Mark): WordTerm {
  const id = MARKS.indexOf(mark);
  return { id, classId: id, word: '', isCapitalised: false, isEnglish: false, alternatives: [] };
}

export const MARK_TERMS = Object.fromEntries(MARKS.map((mark) => [mark, markTerm(mark)])) as Record<Mark, WordTerm>;

function marksIn(gap: string): WordTerm[] {
  const marks = (gap.match(GAP_PART) ?? []).map((part): Mark => {
    if (part[0] === '\n') return 'start';
    return /^[.!?]$/.test(part) ? '.' : /^[,;:()"-]$/.test(part) ? (part as Mark) : 'other';
  });
  const distinct = marks.filter((mark, at) => mark !== marks[at - 1]);
  return distinct.flatMap((mark) => Array.from({ length: mark === 'start' ? REACH : 1 }, () => MARK_TERMS[mark]));
}

export class TermReader {
  private readonly ids: ReadonlyMap<string, number>;
  private readonly frequent: readonly string[];
  private readonly pairs = new Map<string, string[]>();
  private readonly words = new Map<string, WrittenWord>();
  private readonly gaps = new Map<string, WordTerm[]>();

  /** `vocabulary` has the words that the network knows, commonest first. An alternative needs a kind in `priors`, and `minOdds`. */
  constructor(
    private readonly lexicon: Lexicon,
    vocabulary: readonly string[],
    private readonly priors: ReadonlyMap<string, number>,
    private readonly minOdds = Number.NEGATIVE_INFINITY,
  ) {
    this.ids = new Map(vocabulary.map((word, at) => [word, FIRST_WORD_ID + at]));
    this.frequent = vocabulary.slice(0, 200).filter((word) => word.length > 1 && lexicon.likelihood(word) > FREQUENT);
    for (const [wrong, right] of [...priors.keys()]
      .filter((kind) => kind.startsWith('='))
      .map((kind) => kind.slice(1).split('>')))
      this.pairs.set(wrong, [...(this.pairs.get(wrong) ?? []), right]);
  }

  tokensOf(text: string): Tokens {
    const tokens: Tokens = { text, bounds: [], words: [] };
    if (this.words.size > MAX_KEPT_WORDS) this.words.clear();
    forEachToken(text, (start, end, kind) => {
      tokens.bounds.push(start, end);
      tokens.words.push(kind === 'ordinary' ? this.writtenWord(text.slice(start, end)) : undefined);
    });
    return tokens;
  }

  read({ text, bounds, words }: Tokens): Sequence {
    const sequence: Sequence = { terms: [], starts: [] };
    const { terms, starts } = sequence;
    let reached = 0;
    this.addMarks('\n\n', sequence, 0);
    for (let at = 0; at < words.length; at++) {
      const start = bounds[at * 2];
      if (start !== reached + 1 || text.charCodeAt(reached) !== 32)
        this.addMarks(text.slice(reached, start), sequence, reached);
      terms.push(this.termAfter(terms[terms.length - 1], words[at]));
      starts.push(start);
      reached = bounds[at * 2 + 1];
    }
    this.addMarks(text.slice(reached), sequence, reached);
    this.addMarks('\n\n', sequence, reached);
    return sequence;
  }

  private writtenWord(slice: string): WrittenWord {
    const known = this.words.get(slice);
    if (known) return known;
    // A slice would keep the whole text of its file alive.
    const written = { word: ` ${slice}`.slice(1), term: undefined };
    this.words.set(written.word, written);
    return written;
  }

  private termAfter(previous: WordTerm, written: WrittenWord | undefined): WordTerm {
    if (!written) return MARK_TERMS.code;
    written.term ??= this.describe(written.word);
    const { term } = written;
    if (!term.isCapitalised || term.word === 'i') return term;
    return previous.word !== '' || previous === MARK_TERMS[','] || previous === MARK_TERMS.name
      ? MARK_TERMS.name
      : term;
  }

  private addMarks(gap: string, { terms, starts }: Sequence, start: number): void {
    let marks = this.gaps.get(gap);
    if (!marks) {
      marks = LINE_BREAK.test(gap) ? [] : marksIn(gap);
      if (this.gaps.size > MAX_KEPT_WORDS) this.gaps.clear();
      if (gap.length <= MAX_KEPT_GAP) this.gaps.set(` ${gap}`.slice(1), marks);
    }
    for (let at = 0; at < marks.length; at++) {
      terms.push(marks[at]);
      starts.push(start);
    }
  }

  private describe(written: string): WordTerm {
    if (/^.[A-Z]/.test(written)) return MARK_TERMS.capitals;
    const word = fold(written);
    const isCapitalised = written[0] !== word[0];
    const { id, classId } = this.termOf(word);
    const english = this.lexicon.isEnglish(word);
    const all = english ? this.alternativesOf(word) : isCapitalised ? [] : this.frequentWordsNear(word);
    const alternatives = all.filter(({ odds }) => odds > this.minOdds);
    return { id, classId, word, isCapitalised, isEnglish: english, alternatives };
  }

  private termOf(word: string): Term {
    const classId = classIdOf(word, this.lexicon);
    return { id: this.ids.get(word) ?? classId, classId };
  }

  private alternative(word: string, kind: string, written: number): Alternative {
    const { id, classId } = this.termOf(word);
    const lead = this.likelihoodOf(word) - written;
    return { id, classId, word, kind, lead, odds: lead + (this.priors.get(kind) ?? 0), isGap: false };
  }

  private likelihoodOf(word: string): number {
    return Math.max(this.lexicon.likelihood(word), UNUSED_TERM);
  }

  /** The network cannot tell the forms of a word apart unless it knows that word. */
  private alternativesOf(word: string): Alternative[] {
    const { lexicon, priors } = this;
    const paired = this.pairs.get(word) ?? [];
    const others = [
      ...paired.map((right) => ({ kind: `=${word}>${right}`, word: right })),
      ...(this.ids.has(word) ? otherFormsOf(word, lexicon) : []).filter(
        (other) => priors.has(other.kind) && !paired.includes(other.word),
      ),
    ];
    const classes = lexicon.classOf(word);
    const lost = classes & WordClass.Past ? 'be' : classes & WordClass.Verb ? 'to' : undefined;
    const gap = lost && priors.has(`+${lost}`) ? MARK_TERMS[`${lost} gap`] : undefined;
    return [
      ...others.map((other) => this.alternative(other.word, other.kind, this.likelihoodOf(word))),
      ...(gap
        ? [
            {
              id: gap.id,
              classId: gap.id,
              word: `${lost} ${word}`,
              kind: `+${lost}`,
              lead: 0,
              odds: priors.get(`+${lost}`) ?? 0,
              isGap: true,
            },
          ]
        : []),
    ];
  }

  /** The scorer of typos sees too little in a very short word, and in a contraction without its apostrophe. */
  private frequentWordsNear(word: string): Alternative[] {
    const { lexicon } = this;
    const contraction = word.replace(/(?<=..)s$/, "'s");
    const near =
      word.length > 1 && word.length <= MAX_SHORT_LENGTH
        ? this.frequent.filter((each) => editDistance(word, each) === 1)
        : [];
    if (contraction !== word && lexicon.isCommon(contraction) && this.ids.has(contraction)) near.push(contraction);
    if (near.length === 0 || !this.priors.has('short')) return [];
    const costs = lexicon.nearWords(word, Number.MAX_SAFE_INTEGER, 1).costs;
    const written = UNUSED_TERM + Math.log1p(lexicon.publicWords.useOf(word).regulars);
    return near.map((each) => this.alternative(each, 'short', written + (costs.get(each) ?? -UNUSED_TERM)));
  }
}
