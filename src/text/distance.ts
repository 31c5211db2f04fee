// /src/text/distance.ts
//
// See /LICENSE for Copyright information

const MAX_NEAR_EDITS = 3;

/** The number of insertions, deletions, replacements and swaps of neighbours between two texts. */
export function editDistance(a: string, b: string): number {
  const width = b.length + 1;
  // The table of the dynamic programme, row by row.
  const cells: number[] = [];
  for (let column = 0; column < width; column++) cells.push(column);
  for (let row = 1; row <= a.length; row++) {
    cells.push(row);
    for (let column = 1; column < width; column++) {
      const at = cells.length;
      const replaced = cells[at - width - 1] + (a[row - 1] === b[column - 1] ? 0 : 1);
      const isSwap = row > 1 && column > 1 && a[row - 1] === b[column - 2] && a[row - 2] === b[column - 1];
      const swapped = isSwap ? cells[at - width * 2 - 2] + 1 : replaced;
      cells.push(Math.min(replaced, swapped, cells[at - width] + 1, cells[at - 1] + 1));
    }
  }
  return cells[cells.length - 1];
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
