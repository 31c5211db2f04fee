/** The letters, the apostrophe or any other character, and the edge of a word. */
const SYMBOLS = 28;
const EDGE = 27;
const CONTEXTS = SYMBOLS ** 3;
/** Costs are stored in sixteenths of a nat. */
const SCALE = 16;
const DISCOUNT = 0.85;

export const LETTER_MODEL_BYTES = CONTEXTS * SYMBOLS;

/** Calls back with each character's place in the table, which the three characters before it decide. */
function forEachCell(word: string, visit: (cell: number) => void): void {
  let context = CONTEXTS - 1;
  for (let at = 0; at <= word.length; at++) {
    const letter = word.charCodeAt(at) - 97;
    const cell = context * SYMBOLS + (at === word.length ? EDGE : letter >= 0 && letter < 26 ? letter : 26);
    visit(cell);
    context = cell % CONTEXTS;
  }
}

/** The log probability that a new word is spelled this way. */
export function letterLikelihood(model: Uint8Array, word: string): number {
  let cost = 0;
  forEachCell(word, (cell) => {
    cost += model[cell];
  });
  return -cost / SCALE;
}

/** Counts runs of four letters, and smooths each order with the one below by absolute discounting. */
export function trainLetterModel(words: Iterable<string>): Uint8Array {
  const counts = [1, 2, 3, 4].map((order) => new Float64Array(SYMBOLS ** order));
  for (const word of words) {
    forEachCell(word, (cell) => {
      for (const table of counts) table[cell % table.length]++;
    });
  }
  let lower = Float64Array.of(1 / SYMBOLS);
  for (const table of counts) {
    for (let start = 0; start < table.length; start += SYMBOLS) {
      const row = table.subarray(start, start + SYMBOLS);
      const total = row.reduce((sum, count) => sum + count, 0) + 2;
      const spare = (row.filter((count) => count > 0).length * DISCOUNT + 2) / total;
      row.set(
        row.map((count, at) => Math.max(0, count - DISCOUNT) / total + spare * lower[(start + at) % lower.length]),
      );
    }
    lower = table;
  }
  return Uint8Array.from(lower, (probability) => Math.min(255, Math.round(-Math.log(probability) * SCALE)));
}
