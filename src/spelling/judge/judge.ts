import { fold, type Lexicon, WordKind, withoutClitic } from '../dictionary/lexicon.js';
import type { Usage, Vocabulary } from '../words/vocabulary.js';
import { Clue } from './clues.js';
import { derive } from './derived.js';
import { type Candidate, inStyleOf, Suggester } from './suggester.js';

/** One reason to believe, or to doubt, that a word is a typo. Points are natural-log odds. */
export type Reason = readonly [points: number, description: string];

export interface Judgement {
  action: 'accept' | 'report' | 'rewrite';
  /** The sum of the reasons. */
  score: number;
  reasons: Reason[];
  /** Best first, written like the word. */
  suggestions: string[];
}

export const REPORT_FROM = 0;
export const REWRITE_FROM = 2.5;
/** How far the best suggestion must lead the second for a rewrite. */
export const REWRITE_LEAD = 1.8;
/** Typos are rarer than new words by about this much. */
const TYPO_PRIOR = -3;
const NEW_WORD_PRIOR = -2;
const CERTAINLY_NOT = -100;

/** How likely a writer is to mean a word that only one of the wider lists has. */
const LISTED: readonly (readonly [kind: number, likelihood: number, description: string])[] = [
  [WordKind.Proper, -15, 'a proper name'],
  [WordKind.Rare, -14.5, 'a rare but valid word'],
  [WordKind.Jargon, -14, 'the name of a tool or a function'],
  [WordKind.Obscure, -18, 'an obscure word'],
  [WordKind.Foreign, -16, 'a foreign word'],
];

const CLUE_POINTS: readonly (readonly [clue: number, ...Reason])[] = [
  [Clue.CapitalInSentence, -2.5, 'has a capital inside a sentence'],
  [Clue.BesideName, -12, 'stands beside a name'],
  [Clue.Credit, -8, 'stands in a credit'],
  [Clue.Foreign, -20, 'stands in foreign or filler text'],
  [Clue.AmongStrangers, -4, 'stands among other unknown words'],
  [Clue.Quoted, -5, 'is quoted by itself'],
  [Clue.Alone, -2, 'is no part of a sentence'],
  [Clue.Hyphenated, -1.5, 'is part of a hyphenated name or word'],
  [Clue.Label, -3, 'is used as a label'],
  [Clue.AboutTypos, -5, 'stands on a line about spelling'],
  [Clue.InSentence, 1, 'stands in an English sentence'],
];
const NEVER_REWRITTEN =
  Clue.Technical | Clue.Identifier | Clue.Pinned | Clue.Quoted | Clue.AboutTypos | Clue.BesideName;

/** What is known of a word wherever it stands. */
interface Evidence {
  candidates: Candidate[];
  reasons: Reason[];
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
    if (alibi && !this.thorough) return { action: 'accept', score: CERTAINLY_NOT, reasons: [alibi], suggestions: [] };
    const evidence = this.evidenceFor(word, usage);
    const reasons = [...(alibi ? [alibi] : []), ...evidence.reasons, ...this.placeReasons(stem, word, clues)];
    const score = reasons.reduce((sum, [points]) => sum + points, 0);
    const [best, second] = evidence.candidates;
    const isSafe = (clues & NEVER_REWRITTEN) === 0 && !(clues & Clue.Heading && usage.quoted > 0);
    const isSure = score >= REWRITE_FROM && best.score - (second?.score ?? CERTAINLY_NOT) >= REWRITE_LEAD;
    return {
      action: score < REPORT_FROM ? 'accept' : isSafe && isSure ? 'rewrite' : 'report',
      score,
      reasons,
      suggestions: evidence.candidates.map((each) => inStyleOf(stem, each.word) + written.slice(stem.length)),
    };
  }

  /** What clears a word whatever else is known. */
  private alibi(word: string, usage: Readonly<Usage>, clues: number): Reason | undefined {
    const kind = this.lexicon.kindOf(word);
    if (kind & WordKind.Common) return [CERTAINLY_NOT, 'is in the dictionary'];
    if (kind & WordKind.British) return [CERTAINLY_NOT, 'is a British spelling'];
    if (word.length < 3) return [CERTAINLY_NOT, 'is too short to judge'];
    // A name cannot vouch for itself, but one that the project uses widely is meant.
    if (usage.code > (clues & Clue.Identifier ? 4 : 0)) return [CERTAINLY_NOT, "is used by the project's code"];
    return undefined;
  }

  private evidenceFor(word: string, usage: Readonly<Usage>): Evidence {
    let evidence = this.evidence.get(word);
    if (evidence) return evidence;
    const limit = this.thorough ? 15 : Math.min(13, 5.5 + word.length * 0.8);
    const candidates = this.suggester.suggest(word, limit).slice(0, 20);
    const reasons: Reason[] =
      candidates.length === 0
        ? [[CERTAINLY_NOT, 'is close to no known word']]
        : [this.slipAgainstIntent(word, candidates[0]), ...this.usageReasons(usage, candidates[0])];
    evidence = { candidates, reasons };
    this.evidence.set(word, evidence);
    return evidence;
  }

  /** Compares the likeliest slip with the likeliest way in which the word could be meant as it is. */
  private slipAgainstIntent(word: string, best: Candidate): Reason {
    const kind = this.lexicon.kindOf(word);
    const intents: Reason[] = [[this.lexicon.letterLikelihood(word) + NEW_WORD_PRIOR, 'a new word']];
    for (const [flag, likelihood, description] of LISTED) if (kind & flag) intents.push([likelihood, description]);
    const derived = derive(word, (part) => this.suggester.likelihood(part), best.word);
    if (derived) intents.push([derived.likelihood, `built from ${derived.parts.join(' + ')}`]);
    const [likelihood, intent] = intents.reduce((a, b) => (b[0] > a[0] ? b : a));
    return [best.score + TYPO_PRIOR - likelihood, `as a slip for "${best.word}", against being ${intent}`];
  }

  private usageReasons(usage: Readonly<Usage>, best: Candidate): Reason[] {
    const reasons: Reason[] = [];
    if (usage.prose > 1) {
      // A typo may be pasted around, but it stays much rarer than the word that it stands for.
      const share = usage.prose / (usage.prose + this.vocabulary.usageOf(best.word).prose);
      reasons.push([-Math.log(usage.prose) * (1.5 + 3 * share), `occurs ${usage.prose} times in prose`]);
    }
    if (usage.quoted > 0) reasons.push([-3 - 2 * Math.log(usage.quoted), 'occurs in strings, data or examples']);
    return reasons;
  }

  private placeReasons(written: string, word: string, clues: number): Reason[] {
    const reasons: Reason[] = CLUE_POINTS.filter(([clue]) => clues & clue).map(([, ...reason]) => reason);
    if (/^\p{Lu}{2}/u.test(written)) reasons.push([word.length < 6 ? -8 : -2, 'may be an acronym']);
    else if (/^\p{Lu}/u.test(written) && this.lexicon.kindOf(word) & WordKind.Name)
      reasons.push([-8, 'is a known name']);
    return reasons;
  }
}
