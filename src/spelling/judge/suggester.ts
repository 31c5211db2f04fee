import { compareText } from '../../text/lines.js';
import type { Lexicon } from '../dictionary/lexicon.js';
import { NearWords } from '../dictionary/near-words.js';
import { WordTable } from '../dictionary/word-table.js';
import type { Usage, Vocabulary } from '../words/vocabulary.js';
import { irregularForm } from './forms.js';

export interface Candidate {
  word: string;
  /** What the slips from this word to the typed one cost. */
  cost: number;
  /** The log probability that the writer meant this word and typed the other. */
  score: number;
}

/** The project's own counts weigh as much as the general ones once it has this many words of prose. */
const GENERAL_WEIGHT = 20_000;
const WRONG_RULE_COST = 2;
const LOST_SPACE_COST = 3.5;

function weightOf({ prose, code }: Readonly<Usage>): number {
  return prose + Math.min(code, 10) / 2;
}

/** Ranks the words that a typed word may stand for, by the slips needed and by how common each is. */
export class Suggester {
  private projectWords: NearWords | undefined;

  constructor(
    private readonly lexicon: Lexicon,
    private readonly vocabulary: Vocabulary,
    private readonly allowed: ReadonlySet<string>,
  ) {}

  /** The log probability of a word in this project's prose. Minus infinity for one that is not known. */
  likelihood(word: string): number {
    const general = Math.exp(this.lexicon.likelihood(word));
    const usage = this.vocabulary.usageOf(word);
    if (general === 0 && !this.isProjectWord(word, usage)) return Number.NEGATIVE_INFINITY;
    const own = (weightOf(usage) + Number(this.allowed.has(word))) / (this.vocabulary.proseLength + GENERAL_WEIGHT);
    return Math.log((general + own) / 2);
  }

  /** Best first. `limit` is the most that the slips may cost. */
  suggest(word: string, limit: number): Candidate[] {
    this.projectWords ??= this.indexProjectWords();
    const costs = new Map<string, number>();
    for (const source of [...this.lexicon.nearWords, this.projectWords]) {
      for (const near of source.find(word, limit)) costs.set(near.word, near.cost);
    }
    const irregular = irregularForm(word);
    if (irregular && this.lexicon.isCommon(irregular)) costs.set(irregular, WRONG_RULE_COST);
    const candidates = [...costs].map(([near, cost]) => ({ word: near, cost, score: this.likelihood(near) - cost }));
    candidates.push(...this.splits(word));
    return candidates.sort((a, b) => b.score - a.score || compareText(a.word, b.word));
  }

  /** Two words without their space. One must be a function word, or "filename" would count. */
  private splits(word: string): Candidate[] {
    const splits: Candidate[] = [];
    for (let cut = 1; cut < word.length; cut++) {
      if (cut > 5 && word.length - cut > 5) continue;
      const halves = [word.slice(0, cut), word.slice(cut)];
      const [first, second] = halves.map((half) =>
        half.length > 1 || (half === 'a' && cut === 1) ? this.lexicon.likelihood(half) : -99,
      );
      if (Math.max(first, second) < -5.7 || Math.min(first, second) < -10.5) continue;
      // Two letters at the end are more often a suffix than a word.
      const cost = LOST_SPACE_COST + (halves[1].length === 2 ? 3 : 0);
      splits.push({ word: halves.join(' '), cost, score: first + second - cost });
    }
    return splits;
  }

  /** A word that only prose has, once or twice, may be a typo itself. */
  private isProjectWord(word: string, usage: Readonly<Usage>): boolean {
    const isEstablished = usage.code > 0 ? usage.prose > 0 || word.length > 5 : usage.prose > 4;
    return (isEstablished && word.length > 2) || this.allowed.has(word);
  }

  private indexProjectWords(): NearWords {
    const words = new Set(this.allowed);
    for (const [word, usage] of this.vocabulary.usages) {
      if (usage.prose > 0 && this.isProjectWord(word, usage) && !this.lexicon.isCommon(word)) words.add(word);
      else if (word.length > 7 && usage.code > 1 && !this.lexicon.isCommon(word)) words.add(word);
    }
    const entries = [...words].filter((word) => /^[\p{L}']+$/u.test(word));
    return new NearWords(WordTable.from(entries.map((word) => ({ word, flags: 0, frequency: 1 }))));
  }
}

/** Writes a suggestion the way the typed word was written. */
export function inStyleOf(typed: string, suggestion: string): string {
  const text = (typed.includes('’') ? suggestion.replaceAll("'", '’') : suggestion).replace(/^i(?=['’ ])/, 'I');
  if (/^\p{Lu}{2}/u.test(typed)) return text.toUpperCase();
  return /^\p{Lu}/u.test(typed) ? text.charAt(0).toUpperCase() + text.slice(1) : text;
}
