// /src/engine/links.ts
//
// See /LICENSE for Copyright information

/**
 * What depends on what, as pairs of hashes. A link is never dropped: one too many, like a collision, only has a
 * verdict drawn again.
 */
export class Links {
  /** For each dependent, what it was seen to depend on since the pairs were stored. */
  private readonly added = new Map<number, Set<number>>();

  constructor(private readonly pairs: Int32Array = new Int32Array()) {}

  /** The caller adds to this set. */
  sourcesOf(dependent: number): Set<number> {
    const sources = this.added.get(dependent) ?? new Set<number>();
    this.added.set(dependent, sources);
    return sources;
  }

  dependentsOf(sources: ReadonlySet<number>): Set<number> {
    const { pairs } = this;
    const found = new Set<number>();
    if (sources.size === 0) return found;
    const mayHave = filterOf(sources);
    for (let at = 0; at < pairs.length; at += 2)
      if (mayHave[pairs[at] & FILTER_MASK] && sources.has(pairs[at])) found.add(pairs[at + 1]);
    for (const [dependent, own] of this.added) {
      const [fewer, more] = own.size < sources.size ? [own, sources] : [sources, own];
      for (const source of fewer) if (more.has(source)) found.add(dependent);
    }
    return found;
  }

  /** All pairs, each once. */
  stored(): Int32Array[] {
    const { pairs } = this;
    const mayHave = filterOf(this.added.keys());
    for (let at = 0; at < pairs.length; at += 2)
      if (mayHave[pairs[at + 1] & FILTER_MASK]) this.added.get(pairs[at + 1])?.delete(pairs[at]);
    let length = 0;
    for (const sources of this.added.values()) length += sources.size * 2;
    const more = new Int32Array(length);
    for (const [dependent, sources] of this.added) {
      for (const source of sources) {
        more[--length] = dependent;
        more[--length] = source;
      }
    }
    return [pairs, more];
  }
}

const FILTER_MASK = 2 ** 16 - 1;

/** Answers most questions to a set with one read of an array. */
function filterOf(hashes: Iterable<number>): Uint8Array {
  const filter = new Uint8Array(FILTER_MASK + 1);
  for (const hash of hashes) filter[hash & FILTER_MASK] = 1;
  return filter;
}
