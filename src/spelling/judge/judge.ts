import { fold, type Lexicon, WordKind, withoutClitic } from '../dictionary/lexicon.js';
import type { Usage, Vocabulary } from '../words/vocabulary.js';
import { Clue, measureClues } from './clues.js';
import { derive } from './derived.js';
import { FACTORS, type Factor, type Measures, REPORT_FROM, REWRITE_FROM, REWRITE_LEAD } from './factors.js';
import { americanised } from './forms.js';
import { type Candidate, inStyleOf, Suggester } from './suggester.js';

export interface Judgement {
  action: 'accept' | 'report' | 'rewrite';
  /** The sum of each measure times its factor's points. */
  score: number;
  measures: Measures;
  /** Best first, written like the word. */
  suggestions: string[];
}

/** What is known of a word wherever it stands. */
interface Evidence {
  candidates: Candidate[];
  measures: Measures;
}

const NEVER_REWRITTEN =
  Clue.Identifier | Clue.Pinned | Clue.InQuotes | Clue.AboutTypos | Clue.BesideName | Clue.LinkName;
/** A name cannot vouch for itself, but one that the project uses this often is meant. */
const ESTABLISHED_IN_CODE = 5;
const COMMON_LIKELIHOOD = -10;
const UNCOMMON_STEM = -13;
const TYPICAL_PROSE_LENGTH = 200_000;

export function pointsOf(measures: Measures): [Factor, number][] {
  return (Object.keys(measures) as Factor[])
    .filter((factor) => measures[factor])
    .map((factor) => [factor, Number(measures[factor]) * FACTORS[factor][0]]);
}

function clamp(value: number, least: number, most: number): number {
  return Math.min(most, Math.max(least, value));
}

/** Decides whether a suspect word is accepted, reported or rewritten. */
export class Judge {
  private readonly suggester: Suggester;
  private readonly evidence = new Map<string, Evidence>();

  /** A `thorough` judge looks further for suggestions, and has some for the words that it accepts. */
  constructor(
    private readonly lexicon: Lexicon,
    private readonly vocabulary: Vocabulary,
    allowed: ReadonlySet<string>,
    private readonly thorough: boolean,
  ) {
    this.suggester = new Suggester(lexicon, vocabulary, allowed);
  }

  judge(written: string, clues: number): Judgement {
    const stem = withoutClitic(written);
    const word = fold(stem);
    const usage = this.vocabulary.usageOf(word);
    const alibi = this.alibi(word, usage, clues);
    if (alibi && !this.thorough)
      return { action: 'accept', score: FACTORS[alibi][0], measures: { [alibi]: true }, suggestions: [] };
    const evidence = this.evidence.get(word) ?? this.gatherEvidence(word, usage);
    this.evidence.set(word, evidence);
    const isCapitalised = /^\p{Lu}\p{Ll}/u.test(stem);
    const measures: Measures = {
      ...evidence.measures,
      ...measureClues(clues),
      ...(alibi && { [alibi]: true }),
      capitals: /^\p{Lu}{2}/u.test(stem) && clamp((8 - word.length) / 3, 0.1, 1.5),
      knownName: isCapitalised && (this.lexicon.kindOf(word) & WordKind.Name) !== 0,
    };
    const score = pointsOf(measures).reduce((sum, [, points]) => sum + points, 0);
    // A link may point at a heading by its words.
    const isSafe = (clues & NEVER_REWRITTEN) === 0 && !(clues & Clue.Heading && usage.quoted > 0);
    const isSure = score >= REWRITE_FROM && !measures.rare && this.isClearWinner(evidence.candidates);
    return {
      action: score < REPORT_FROM ? 'accept' : isSafe && isSure ? 'rewrite' : 'report',
      score,
      measures,
      suggestions: evidence.candidates.map((each) => inStyleOf(stem, each.word) + written.slice(stem.length)),
    };
  }

  /** Frequency alone must not choose between two common words that are equally near. */
  private isClearWinner([best, ...rivals]: readonly Candidate[]): boolean {
    const isWord =
      best.word.includes(' ') || this.lexicon.isCommon(best.word) || this.vocabulary.usageOf(best.word).prose > 4;
    const isSerious = ({ cost, score }: Candidate): boolean =>
      cost < best.cost + 0.5 && score + cost > COMMON_LIKELIHOOD;
    return isWord && rivals.every((rival) => best.score - rival.score >= REWRITE_LEAD * (isSerious(rival) ? 2 : 1));
  }

  /** What clears a word whatever else is known. */
  private alibi(word: string, usage: Readonly<Usage>, clues: number): Factor | undefined {
    const { lexicon } = this;
    const kind = lexicon.kindOf(word);
    if (kind & WordKind.Common) return 'known';
    if (word.length < 3) return 'tooShort';
    // A name can hold no apostrophe, so `dont_wait` says nothing for "dont".
    const lacksApostrophe = word.endsWith('nt') && lexicon.isCommon(`${word.slice(0, -1)}'t`);
    if (usage.code >= (clues & Clue.Identifier ? ESTABLISHED_IN_CODE : 1) && !lacksApostrophe) return 'inCode';
    return kind & WordKind.British || lexicon.isCommon(americanised(word)) ? 'british' : undefined;
  }

  private gatherEvidence(word: string, usage: Readonly<Usage>): Evidence {
    const limit = this.thorough ? 15 : Math.min(13, 5.5 + word.length * 0.8);
    const candidates = this.suggester.suggest(word, limit).slice(0, 20);
    const [best] = candidates;
    if (!best) return { candidates, measures: { farFromAll: true } };
    if (word.includes("'") && !best.word.includes("'")) return { candidates, measures: { contraction: true } };
    return {
      candidates,
      measures: { ...this.measureSlip(word, best), ...this.measureWord(word, best), ...this.measureUsage(usage, best) },
    };
  }

  private measureSlip(word: string, best: Candidate): Measures {
    const isDoubling = /^(.)\1|(.)\2$/.test(word) && word.length === best.word.length + 1;
    return {
      unknown: true,
      commonTarget: clamp(best.score + best.cost, -17, -5) + 11,
      slipCost: best.cost - 4,
      projectTarget: !best.word.includes(' ') && !this.lexicon.isCommon(best.word),
      extendsTarget: (word.startsWith(best.word) || word.endsWith(best.word)) && !isDoubling,
      clipsTarget: best.word.startsWith(word),
      otherStart: word[0] !== best.word[0],
      lostApostrophe: best.word.replace("'", '') === word,
      swap: best.word.length === word.length && [...word].sort().join('') === [...best.word].sort().join(''),
      twoWords: best.word.includes(' '),
    };
  }

  private measureWord(word: string, best: Candidate): Measures {
    const { lexicon } = this;
    const kind = lexicon.kindOf(word);
    const derived = derive(
      word,
      (part) => Math.max(this.suggester.likelihood(part), this.asUncommonStem(part)),
      best.word,
    );
    return {
      length: Math.log(Math.min(word.length, 12) / 7),
      noVowel: !/[aeiouy]/.test(word),
      derived: derived !== undefined && clamp(derived.likelihood - best.score + 6, 0, 12),
      rare: (kind & WordKind.Rare) !== 0,
      obscure: (kind & (WordKind.Obscure | WordKind.Foreign)) !== 0,
      jargon: (kind & WordKind.Jargon) !== 0,
      proper: (kind & WordKind.Proper) !== 0,
    };
  }

  /** Jargon is never suggested, but words are built on it all the same. */
  private asUncommonStem(stem: string): number {
    const isUsed =
      stem.length > 3 &&
      ((this.lexicon.kindOf(stem) & WordKind.Jargon) !== 0 || this.vocabulary.usageOf(stem).code > 1);
    return isUsed ? UNCOMMON_STEM : Number.NEGATIVE_INFINITY;
  }

  /** A typo may be pasted around, but it stays much rarer than the word that it stands for. */
  private measureUsage({ prose, quoted }: Readonly<Usage>, best: Candidate): Measures {
    // That a small project lacks the suggestion says nothing, so it is padded with general text.
    const padding = Math.max(0, TYPICAL_PROSE_LENGTH - this.vocabulary.proseLength);
    const meant = this.vocabulary.usageOf(best.word).prose + padding * Math.exp(best.score + best.cost);
    const recurs = Math.log(Math.max(1, prose));
    return {
      usedTarget: Math.log(1 + Math.min(meant, 20)),
      // A cheap slip, like a doubled letter, is one that a writer makes again and again.
      recurs: recurs * clamp(best.cost / 5, 0.4, 1),
      outnumbers: (recurs * prose) / (prose + meant + 10),
      quoted: quoted > 0 && !best.word.includes("'") && Math.log(1 + quoted),
    };
  }
}
