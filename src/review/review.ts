// /src/review/review.ts
//
// See /LICENSE for Copyright information

import { hasTag } from '../../checks/registry.js';
import type { Finding } from '../engine/finding.js';
import { fold, withoutClitic } from '../spelling/dictionary/lexicon.js';
import { inStyleOf } from '../spelling/dictionary/suggester.js';
import { isOrdinary } from '../spelling/extract/tokens.js';
import type { Edit } from '../text/edits.js';

export interface Item {
  path: string;
  finding: Finding;
}

export type Decision = { kind: 'edit'; edit: Edit } | { kind: 'allow'; word: string } | { kind: 'leave' };
export type Reach = 'once' | 'everywhere';

/** A phrase that crosses a line end has a comment mark inside, which a replacement would remove. */
function editFor(
  { line, column, endLine, endColumn, fix, unsafeFix, suggestions }: Finding,
  text: string,
): Edit | undefined {
  if (line === endLine) return { line, column, endLine, endColumn, text };
  return text === suggestions?.[0] ? (fix ?? unsafeFix) : undefined;
}

/** The state of a review: what was decided for each finding, in steps that can be taken back. */
export class Review {
  readonly decisions = new Map<Item, Decision>();
  private readonly steps: Item[][] = [];

  constructor(readonly items: readonly Item[]) {}

  get current(): Item | undefined {
    return this.items.find((item) => !this.decisions.has(item));
  }

  /** Gives false if the current finding cannot be replaced. */
  replace(text: string, reach: Reach): boolean {
    const first = this.current?.finding;
    if (!first || !editFor(first, text)) return false;
    this.decide(this.alike(reach), ({ finding }) => {
      const isSameCase = finding.word === first.word;
      const edit = editFor(
        finding,
        isSameCase ? text : inStyleOf(finding.word ?? '', restyled(text, first.word ?? '')),
      );
      return edit && { kind: 'edit', edit };
    });
    return true;
  }

  ignore(reach: Reach): void {
    this.decide(this.alike(reach), () => ({ kind: 'leave' }));
  }

  /** Gives false for a phrase, which DICTIONARY cannot allow. */
  allow(): boolean {
    const { check, word } = this.current?.finding ?? {};
    if (word === undefined || !hasTag(check ?? '', 'unknownWord')) return false;
    this.decide(this.alike('everywhere'), ({ finding }) => ({
      kind: 'allow',
      word: isOrdinary(word) ? withoutClitic(word) : (finding.word ?? word),
    }));
    return true;
  }

  skipFile(): void {
    const path = this.current?.path;
    this.decide(
      this.items.filter((item) => item.path === path),
      () => ({ kind: 'leave' }),
    );
  }

  /** Gives false if there is nothing to take back. */
  undo(): boolean {
    const step = this.steps.pop();
    for (const item of step ?? []) this.decisions.delete(item);
    return step !== undefined;
  }

  private alike(reach: Reach): Item[] {
    const { current } = this;
    const keyOf = ({ finding }: Item): string => `${finding.check} ${fold(finding.word ?? '')}`;
    return this.items.filter(
      (item) => item === current || (current && reach === 'everywhere' && keyOf(item) === keyOf(current)),
    );
  }

  private decide(items: readonly Item[], decisionFor: (item: Item) => Decision | undefined): void {
    const step: Item[] = [];
    for (const item of items) {
      const decision = this.decisions.has(item) ? undefined : decisionFor(item);
      if (decision) this.decisions.set(item, decision);
      if (decision) step.push(item);
    }
    this.steps.push(step);
  }
}

/** Capitals that only mirror the replaced word belong to its place, and not to the replacement. */
function restyled(text: string, replaced: string): string {
  return text === inStyleOf(replaced, text.toLowerCase()) ? text.toLowerCase() : text;
}
