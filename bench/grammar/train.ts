// /bench/grammar/train.ts
//
// Trains the network by stochastic gradient descent. In clean text, each word must beat the errors that could be put
// in its place, and a few random words. The second part is noise-contrastive estimation, which gives fits a fixed scale.
//
// See /LICENSE for Copyright information

import { FIRST_WORD_ID } from '../../src/spelling/grammar/marks.js';
import {
  FIRST_OUTPUT_ROW,
  FIRST_ROWS,
  NEIGHBOURS,
  OUTPUT_ROWS,
  REACH,
  STEP,
  type Term,
  WIDTH,
} from '../../src/spelling/grammar/network.js';
import type { Alternative, WordTerm } from '../../src/spelling/grammar/terms.js';
import { seededRandom } from '../accuracy/boosting.js';

const EPOCHS = 2;
const RATE = 0.03;
const NOISE_WORDS = 2;
/** Text is read in runs of this length, in random order, so that no source comes last. */
const RUN_LENGTH = 64;
/** Only so many of the gaps in which nothing is lost are shown. */
const GAP_SHARE = 0.5;

const sigmoid = (value: number): number => 1 / (1 + Math.exp(-value));

class Trainer {
  /** A word's vector is added to that of its class, so a rare word learns from the others. */
  readonly weights = new Float32Array((FIRST_OUTPUT_ROW + OUTPUT_ROWS) * WIDTH);
  rate = RATE;
  private readonly hidden = new Float32Array(WIDTH);
  private readonly gradient = new Float32Array(WIDTH);
  private readonly inputs = new Int32Array(NEIGHBOURS.length * 2);
  private inputCount = 0;

  constructor(private readonly random: () => number) {
    for (const row of [...FIRST_ROWS].flatMap((first) => Array.from({ length: FIRST_WORD_ID }, (_, id) => first + id)))
      for (let at = 0; at < WIDTH; at++) this.weights[row * WIDTH + at] = (random() - 0.45) * 0.2;
  }

  learnWord(terms: readonly WordTerm[], index: number): void {
    const term = terms[index];
    this.look(terms, index, false);
    const fit = this.fitOf(term);
    let ownError = 1 - sigmoid(fit - Math.log(NOISE_WORDS));
    for (let draw = 0; draw < NOISE_WORDS; draw++) {
      const noise = terms[Math.floor(this.random() * terms.length)];
      if (noise.word !== '') this.move(noise, -sigmoid(this.fitOf(noise) - Math.log(NOISE_WORDS)));
      else draw--;
    }
    for (const other of term.alternatives) {
      if (other.isGap || other.kind === 'short') continue;
      // The commoner word of a pair weighs less, which halves the lead that the pair must be given.
      const error = Math.min(1, Math.exp(other.lead / 2)) * (1 - sigmoid(fit - this.fitOf(other) - other.lead / 2));
      this.move(other, -error);
      ownError += error;
    }
    this.move(term, ownError);
    const lost = terms[index + 1].alternatives.find(({ kind }) => kind.length === 3 && kind.slice(1) === term.word);
    if (lost?.isGap) this.move(lost, 1 - sigmoid(this.fitOf(lost)));
    this.finish();
  }

  learnGap(terms: readonly WordTerm[], index: number, gap: Alternative): void {
    this.look(terms, index, true);
    this.move(gap, -sigmoid(this.fitOf(gap)) / GAP_SHARE);
    this.finish();
  }

  private look(terms: readonly Term[], index: number, isGap: boolean): void {
    const { hidden, weights, inputs } = this;
    this.inputCount = 0;
    for (let side = 0; side < NEIGHBOURS.length; side++) {
      const { offset, rows } = NEIGHBOURS[side];
      const { id, classId } = terms[index + offset - Number(isGap && offset > 0)];
      inputs[this.inputCount++] = (FIRST_ROWS[side] + classId) * WIDTH;
      if (id !== classId && id < rows) inputs[this.inputCount++] = (FIRST_ROWS[side] + id) * WIDTH;
    }
    for (let at = 1; at < WIDTH; at++) {
      let sum = 0;
      for (let input = 0; input < this.inputCount; input++) sum += weights[inputs[input] + at];
      hidden[at] = Math.max(sum, 0);
      this.gradient[at] = 0;
    }
    hidden[0] = 1;
  }

  private fitOf({ id, classId }: Term): number {
    const { hidden, weights } = this;
    const [own, shared] = [(FIRST_OUTPUT_ROW + id) * WIDTH, (FIRST_OUTPUT_ROW + classId) * WIDTH];
    const ownShare = Number(id !== classId);
    let sum = 0;
    for (let at = 0; at < WIDTH; at++) sum += hidden[at] * (weights[shared + at] + ownShare * weights[own + at]);
    return sum;
  }

  /** Raises the term's fit in proportion to `error`. */
  private move({ id, classId }: Term, error: number): void {
    if (Math.abs(error) < 1e-3) return;
    const { hidden, weights, gradient } = this;
    const [own, shared] = [(FIRST_OUTPUT_ROW + id) * WIDTH, (FIRST_OUTPUT_ROW + classId) * WIDTH];
    const ownShare = Number(id !== classId);
    const step = error * this.rate;
    for (let at = 0; at < WIDTH; at++) {
      gradient[at] += step * (weights[shared + at] + ownShare * weights[own + at]);
      weights[own + at] += ownShare * step * hidden[at];
      weights[shared + at] += 0.2 * step * hidden[at];
    }
  }

  private finish(): void {
    const { hidden, weights, gradient, inputs, inputCount } = this;
    for (let at = 1; at < WIDTH; at++) {
      if (hidden[at] === 0) continue;
      for (let input = 0; input < inputCount; input++) weights[inputs[input] + at] += gradient[at];
    }
  }
}

/** Adds each word's class into its vectors, and rounds them to bytes. `known` has the terms of the vocabulary. */
function toBytes(weights: Float32Array, known: readonly Term[]): Int8Array {
  const merged = weights.slice();
  for (const [table, first] of FIRST_ROWS.entries()) {
    const rows = NEIGHBOURS[table]?.rows ?? OUTPUT_ROWS;
    for (const { id, classId } of known.filter((term) => term.id < rows && term.id !== term.classId))
      for (let at = 0; at < WIDTH; at++) merged[(first + id) * WIDTH + at] += weights[(first + classId) * WIDTH + at];
  }
  return Int8Array.from(merged, (weight) => Math.max(-127, Math.min(127, Math.round(weight / STEP))));
}

function distinctWords(terms: readonly Term[]): Term[] {
  const byId = new Map<number, Term>();
  for (const term of terms) byId.set(term.id, term);
  return [...byId.values()];
}

export function trainNetwork(terms: readonly WordTerm[]): Int8Array {
  const random = seededRandom(1);
  const trainer = new Trainer(random);
  const runs = Math.floor((terms.length * EPOCHS) / RUN_LENGTH);
  for (let run = 0; run < runs; run++) {
    trainer.rate = RATE * (1 - run / runs);
    const first = REACH + Math.floor(random() * (terms.length - RUN_LENGTH - 2 * REACH));
    for (let index = first; index < first + RUN_LENGTH; index++) {
      const { word, alternatives } = terms[index];
      if (word !== '') trainer.learnWord(terms, index);
      const gap = alternatives.at(-1);
      if (gap?.isGap && random() < GAP_SHARE) trainer.learnGap(terms, index, gap);
    }
  }
  return toBytes(trainer.weights, distinctWords(terms));
}
