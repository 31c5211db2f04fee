// /src/text/range.ts
//
// See /LICENSE for Copyright information

/** Offsets into a text, in UTF-16 units. The end is exclusive. */
export interface Range {
  start: number;
  end: number;
}

/** The number of leading items for which `isBefore` holds. It must hold for a prefix only. */
export function countBefore<Item>(items: ArrayLike<Item>, isBefore: (item: Item) => boolean): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (isBefore(items[middle])) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The ranges must be sorted and must not overlap. */
export function rangeAt<Item extends Range>(ranges: readonly Item[], offset: number): Item | undefined {
  const range = ranges.at(countBefore(ranges, ({ end }) => end <= offset));
  return range && range.start <= offset ? range : undefined;
}

/** Sorts the ranges and joins those that overlap or touch. */
export function mergeRanges(ranges: readonly Range[]): Range[] {
  const merged: Range[] = [];
  for (const { start, end } of ranges.toSorted((a, b) => a.start - b.start)) {
    const last = merged.at(-1);
    if (last && start <= last.end) last.end = Math.max(last.end, end);
    else merged.push({ start, end });
  }
  return merged;
}

export function rangeOf(match: RegExpExecArray, base = 0): Range {
  return { start: base + match.index, end: base + match.index + match[0].length };
}

/** What is left of the ranges outside the holes, which must be sorted and must not overlap. */
export function subtractRanges(ranges: readonly Range[], holes: readonly Range[]): readonly Range[] {
  if (holes.length === 0) return ranges;
  const left: Range[] = [];
  for (const range of ranges) {
    let { start } = range;
    for (let at = countBefore(holes, ({ end }) => end <= start); holes[at]?.start < range.end; at++) {
      if (holes[at].start > start) left.push({ start, end: holes[at].start });
      start = holes[at].end;
    }
    if (start < range.end) left.push({ start, end: range.end });
  }
  return left;
}
