// /src/text/distance.ts
//
// See /LICENSE for Copyright information

const MAX_NEAR_EDITS = 3;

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

/** The valid name to offer for a wrong one, if any is near. */
export function nearestName(wrong: string, names: readonly string[]): string | undefined {
  const lower = wrong.slice(0, 100).toLowerCase();
  const distances = names.map((name) => {
    const whole = name.toLowerCase();
    // People often type only the start of a name, or the part after its slash.
    const starts = [whole, whole.slice(whole.indexOf('/') + 1)].flatMap((part) =>
      [0, 1].map((more) => part.slice(0, lower.length + more)),
    );
    const toStart =
      lower.length > 3 ? Math.min(...starts.map((start) => editDistance(lower, start))) : lower.length + 1;
    return Math.min(editDistance(lower, whole), lower.length > 2 && whole.includes(lower) ? 1 : toStart + 0.9);
  });
  const least = Math.min(...distances);
  return least <= Math.min(MAX_NEAR_EDITS, Math.max(1, lower.length / 3)) ? names[distances.indexOf(least)] : undefined;
}

/** Ends the message about a wrong name. */
export function nearestOrAll(wrong: string, names: readonly string[], quote = ''): string {
  const nearest = nearestName(wrong, names);
  return nearest ? `the nearest is ${quote}${nearest}${quote}` : `the choices are ${names.join(', ')}`;
}
