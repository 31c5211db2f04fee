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

export class Network {
  private readonly hidden = new Int32Array(WIDTH);
  private readonly starts = new Int32Array(NEIGHBOURS.length);

  constructor(private readonly weights: Int8Array) {}

  /** Takes in the neighbours of the term at an index, or with `isGap` those of the gap before it. */
  look(terms: readonly Term[], index: number, isGap = false): void {
    const { hidden, weights, starts } = this;
    for (let side = 0; side < NEIGHBOURS.length; side++) {
      const { offset, rows } = NEIGHBOURS[side];
      const { id, classId } = terms[index + offset - Number(isGap && offset > 0)];
      starts[side] = (FIRST_ROWS[side] + (id < rows ? id : classId)) * WIDTH;
    }
    const [a, b, c, d, e, f] = [starts[0], starts[1], starts[2], starts[3], starts[4], starts[5]];
    // The first unit is constant, so that each word has a bias.
    hidden[0] = 1 / STEP;
    for (let at = 1; at < WIDTH; at++) {
      const sum =
        weights[a + at] + weights[b + at] + weights[c + at] + weights[d + at] + weights[e + at] + weights[f + at];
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
