// /src/spelling/grammar/network.ts
//
// A small neural network that tells how well a word fits between its six neighbours. Each neighbour adds a vector to
// one hidden layer, and a word's fit is the product of that layer with the word's own vector.
//
// See /LICENSE for Copyright information

/** A word, or a mark. A table that is too short for its id has its class in its place. */
export interface Term {
  id: number;
  classId: number;
}

export const WIDTH = 32;
/** For each neighbour, its distance and the length of its table. Nearer words matter more, so more of them are known. */
export const NEIGHBOURS = [
  { offset: -3, rows: 800 },
  { offset: -2, rows: 2500 },
  { offset: -1, rows: 5000 },
  { offset: 1, rows: 5000 },
  { offset: 2, rows: 2000 },
  { offset: 3, rows: 600 },
] as const;
export const REACH = 3;
export const OUTPUT_ROWS = 6000;
/** The first row of each neighbour's table, and then that of the words' own vectors. */
export const FIRST_ROWS = [...NEIGHBOURS, 0].map((_, at) =>
  NEIGHBOURS.slice(0, at).reduce((sum, { rows }) => sum + rows, 0),
);
export const FIRST_OUTPUT_ROW = FIRST_ROWS[NEIGHBOURS.length];
/** A stored byte counts steps of this size. */
export const STEP = 1 / 40;

function startOf(side: number, { id, classId }: Term): number {
  return (FIRST_ROWS[side] + (id < NEIGHBOURS[side].rows ? id : classId)) * WIDTH;
}

export class Network {
  private readonly hidden = new Int32Array(WIDTH);

  constructor(private readonly weights: Int8Array) {
    // The first unit is constant, so that each word has a bias.
    this.hidden[0] = 1 / STEP;
  }

  /** Takes in the neighbours of the term at an index, or with `isGap` those of the gap before it. */
  look(terms: readonly Term[], index: number, isGap = false): void {
    const { hidden, weights } = this;
    const next = isGap ? index : index + 1;
    const a = startOf(0, terms[index - 3]);
    const b = startOf(1, terms[index - 2]);
    const c = startOf(2, terms[index - 1]);
    const d = startOf(3, terms[next]);
    const e = startOf(4, terms[next + 1]);
    const f = startOf(5, terms[next + 2]);
    for (let at = 1; at < WIDTH; at++) {
      const sum =
        weights[a + at] + weights[b + at] + weights[c + at] + weights[d + at] + weights[e + at] + weights[f + at];
      // This is `Math.max(sum, 0)` without a branch, which the processor could not predict.
      hidden[at] = sum & ~(sum >> 31);
    }
  }

  /** The log of how much likelier the term is among the neighbours that were last taken in than elsewhere. */
  fitOf({ id, classId }: Term): number {
    const { hidden, weights } = this;
    const start = (FIRST_OUTPUT_ROW + (id < OUTPUT_ROWS ? id : classId)) * WIDTH;
    let sum = 0;
    for (let at = 0; at < WIDTH; at++) sum += hidden[at] * weights[start + at];
    return sum * STEP * STEP;
  }
}
