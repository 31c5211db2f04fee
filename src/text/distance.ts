// /src/text/distance.ts
//
// See /LICENSE for Copyright information

/** The number of insertions, deletions, replacements and swaps of neighbours between two texts. */
export function editDistance(a: string, b: string): number {
  let twoBack: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (let row = 1; row <= a.length; row++) {
    const current = [row];
    for (let column = 1; column <= b.length; column++) {
      const replaced = previous[column - 1] + Number(a[row - 1] !== b[column - 1]);
      const isSwap = row > 1 && column > 1 && a[row - 1] === b[column - 2] && a[row - 2] === b[column - 1];
      const swapped = isSwap ? twoBack[column - 2] + 1 : replaced;
      current.push(Math.min(replaced, swapped, previous[column] + 1, current[column - 1] + 1));
    }
    [twoBack, previous] = [previous, current];
  }
  return previous[b.length];
}

/** The valid name to offer for a wrong one. */
export function nearestName(wrong: string, names: readonly string[]): string {
  const lower = wrong.slice(0, 100).toLowerCase();
  const distances = names.map((name) =>
    name.toLowerCase().includes(lower) ? 1.5 : editDistance(lower, name.toLowerCase()),
  );
  return names[distances.indexOf(Math.min(...distances))];
}
