// /src/engine/dependency-graph.ts
//
// See /LICENSE for Copyright information

import type { IntList } from './storage.js';

const MAX_ADDED = 20_000;
const FILTER_MASK = 2 ** 16 - 1;

/**
 * What depends on what, as hashes. A link is never dropped: one too many, like a collision, only has a word scored
 * again. The list holds runs, each of a dependent, a count, and so many sources.
 */
export class DependencyGraph {
  /** For each dependent, what it was seen to depend on since the last flush. */
  private readonly added = new Map<number, Set<number>>();

  constructor(private readonly list: IntList) {}

  /** The caller adds to this set. */
  sourcesOf(dependent: number): Set<number> {
    let sources = this.added.get(dependent);
    if (!sources) {
      sources = new Set();
      this.added.set(dependent, sources);
    }
    return sources;
  }

  dependentsOf(sources: ReadonlySet<number>): Set<number> {
    const found = new Set<number>();
    if (sources.size === 0) return found;
    const runs = this.list.all();
    // This answers most questions to the set with one read of an array.
    const mayHave = new Uint8Array(FILTER_MASK + 1);
    for (const source of sources) mayHave[source & FILTER_MASK] = 1;
    for (let run = 0, at = 2; run < runs.length; run = at, at += 2) {
      for (const end = at + runs[run + 1]; at < end; at++)
        if (mayHave[runs[at] & FILTER_MASK] === 1 && sources.has(runs[at])) found.add(runs[run]);
    }
    for (const [dependent, own] of this.added) {
      const [fewer, more] = own.size < sources.size ? [own, sources] : [sources, own];
      for (const source of fewer) if (more.has(source)) found.add(dependent);
    }
    return found;
  }

  /** Keeps the sets few, for they take ten times the room of the list. No caller may hold one. */
  flushIfLarge(): void {
    if (this.added.size > MAX_ADDED) this.flush();
  }

  /** Appends the links that the list lacks. */
  flush(): void {
    const { added, list } = this;
    if (added.size === 0) return;
    const runs = list.all();
    for (let run = 0; run < runs.length; run += runs[run + 1] + 2) {
      const sources = added.get(runs[run]);
      for (let at = 0; sources && at < runs[run + 1]; at++) sources.delete(runs[run + 2 + at]);
    }
    for (const [dependent, sources] of added) {
      if (sources.size === 0) continue;
      let at = list.extend(sources.size + 2);
      list.set(at++, dependent);
      list.set(at++, sources.size);
      for (const source of sources) list.set(at++, source);
    }
    added.clear();
  }
}
