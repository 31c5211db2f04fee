// /src/engine/vocabulary/change-log.ts
//
// Remembers which counts have changed, so that only the words whose scores read them are scored again.
//
// See /LICENSE for Copyright information

import type { CountTable } from './count-table.js';
import { rounded } from './lists.js';

/** Past this many changed counts, it is quicker to score all words again. */
const MAX_CHANGES = 100_000;

export class ChangeLog {
  /** The words that have become established, if only while an edited file counted twice. */
  readonly risen = new Set<string>();
  /** The count that each changed entry had at the start. */
  private readonly oldCounts = new Map<number, number>();

  /** `proseLength` is the one at the start. Every score depends on it. */
  constructor(readonly proseLength: number) {}

  get isFull(): boolean {
    return this.oldCounts.size > MAX_CHANGES;
  }

  note(id: number, oldCount: number): void {
    if (!this.isFull && !this.oldCounts.has(id)) this.oldCounts.set(id, oldCount);
  }

  /** The keys of the counts that a score would now read differently. */
  changedKeys(counts: CountTable): number[] {
    return [...this.oldCounts]
      .filter(([id, old]) => rounded(old) !== rounded(counts.countOf(id)))
      .map(([id]) => counts.hashOf(id));
  }
}
