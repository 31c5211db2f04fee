// /src/spelling/grammar/terms.ts
//
// Turns the tokens of a passage into the terms that the network reads: words and marks.
//
// See /LICENSE for Copyright information

import { editDistance } from '../../text/distance.js';
import { SPACE } from '../../text/lines.js';
import { toBytes } from '../dictionary/bucket.js';
import { EditMeter } from '../dictionary/edit-costs.js';
import { fold, type Lexicon } from '../dictionary/lexicon.js';
import type { Rows, TokenStream } from '../tokens/stream.js';
import type { WordFacts } from '../tokens/word-pool.js';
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
  alternatives: readonly Alternative[];
}

/** The terms of a text between two runs of `start` marks, and the offset of each. */
export interface Sequence {
  terms: WordTerm[];
  starts: number[];
}

const GAP_PART = /\n\s*\n|\n\s*[*-] |[.!?](?=[)"]*(?:\s|$))|[,;:()"-]|[^\s,;:()"*_\x01.!?-]+(?:[.-]\w+)*/g;
/** A short non-word may stand for one of so many commonest words, if that has this log probability or more. */
const FREQUENT = { count: 200, likelihood: -6.6 };
const MAX_SHORT_LENGTH = 3;
/** The log probability of a term that no public project uses regularly. */
export const UNUSED_TERM = -16;

function markTerm(mark: Mark): WordTerm {
  const id = MARKS.indexOf(mark);
  return { id, classId: id, word: '', isCapitalised: false, isEnglish: false, alternatives: [] };
}

const MARK_TERMS = Object.fromEntries(MARKS.map((mark) => [mark, markTerm(mark)])) as Record<Mark, WordTerm>;
/** A text and each of its paragraphs start with so many marks that no word sees past them. */
const BOUNDARY: readonly WordTerm[] = Array.from({ length: REACH }, () => MARK_TERMS.start);

/** The marks that stand between two tokens. */
function marksIn(gap: string): WordTerm[] {
  const marks = (gap.match(GAP_PART) ?? []).map((part): Mark => {
    if (part[0] === '\n') return 'start';
    return /^[.!?]$/.test(part) ? '.' : /^[,;:()"-]$/.test(part) ? (part as Mark) : 'other';
  });
  return marks
    .filter((mark, at) => mark !== marks[at - 1])
    .flatMap((mark) => (mark === 'start' ? BOUNDARY : MARK_TERMS[mark]));
}

export class TermReader {
  private readonly terms: WordFacts<WordTerm>;
  private readonly marks: WordFacts<readonly WordTerm[]>;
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
    this.marks = stream.pool.factsBy(marksIn);
    this.frequent = known
      .commonest(FREQUENT.count)
      .filter((word) => word.length > 1 && lexicon.likelihood(word) > FREQUENT.likelihood);
  }

  read(text: string, rows: Rows): Sequence {
    const sequence: Sequence = { terms: BOUNDARY.slice(), starts: BOUNDARY.map(() => 0) };
    const { terms, starts } = sequence;
    let reached = 0;
    for (const token = this.stream.cursor(rows); token.next(); reached = token.end) {
      const isAfterSpace = token.start === reached + 1 && text.charCodeAt(reached) === SPACE;
      if (!isAfterSpace) this.add(this.marksBetween(text, reached, token.start), reached, sequence);
      const term = token.kind === 'ordinary' ? this.terms.of(token.word) : MARK_TERMS.code;
      terms.push(term.isCapitalised && isInSentence(terms[terms.length - 1]) ? MARK_TERMS.name : term);
      starts.push(token.start);
    }
    this.add(this.marksBetween(text, reached, text.length), reached, sequence);
    this.add(BOUNDARY, reached, sequence);
    return sequence;
  }

  private marksBetween(text: string, start: number, end: number): readonly WordTerm[] {
    const gap = this.stream.gapBetween(text, start, end);
    return gap < 0 ? marksIn(text.slice(start, end)) : this.marks.of(gap);
  }

  private add(marks: readonly WordTerm[], start: number, { terms, starts }: Sequence): void {
    for (let at = 0; at < marks.length; at++) {
      terms.push(marks[at]);
      starts.push(start);
    }
  }

  private describe(written: string): WordTerm {
    if (/^.[A-Z]/.test(written)) return MARK_TERMS.capitals;
    const word = fold(written);
    const isCapitalised = written[0] !== word[0];
    const { id, classId, rivals } = this.termOf(word);
    const isEnglish = this.lexicon.isEnglish(word);
    const all = isEnglish ? rivals.concat(this.withLostWord(word)) : isCapitalised ? [] : this.frequentWordsNear(word);
    const alternatives = all
      .map(({ id, classId, word, kind, lead }) => ({
        id,
        classId,
        word,
        kind,
        lead,
        odds: lead + (this.priors.get(kind) ?? Number.NEGATIVE_INFINITY),
        isGap: kind[0] === '+',
      }))
      .filter(({ odds }) => odds > this.minOdds);
    return { id, classId, word, isCapitalised: isCapitalised && word !== 'i', isEnglish, alternatives };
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
