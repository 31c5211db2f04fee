// /src/review/review.ts
//
// See /LICENSE for Copyright information

import { hasTag } from '../../checks/registry.js';
import type { Finding } from '../engine/finding.js';
import type { Plan } from '../engine/renames/plan.js';
import { mends, type Rename } from '../engine/renames/rename.js';
import { fold, withoutClitic } from '../spelling/dictionary/lexicon.js';
import { inStyleOf } from '../spelling/dictionary/suggester.js';
import { isOrdinary } from '../spelling/tokens/chunks.js';
import type { Edit } from '../text/edits.js';
import { groupBy } from '../text/lines.js';

export interface Item {
  path: string;
  finding: Finding;
  /** The rename that would mend a name, a message or the name of a file. */
  plan?: Plan;
}

export type Decision =
  | { kind: 'edit'; edit: Edit }
  | { kind: 'rename'; rename: Rename }
  | { kind: 'allow'; word: string }
  | { kind: 'dismiss' | 'leave' };
/** `shown` is the places on the screen, and `everywhere` adds those of the same word that are decided one by one. */
export type Reach = 'shown' | 'everywhere';

/** Each whole name is decided by itself. Findings without a word are alike within their file. */
function keyOf({ path, finding: { check, word }, plan }: Item): string {
  if (plan && plan.subject.kind !== 'message') return `${check} ${plan.subject.from}`;
  return `${check} ${word === undefined ? path : fold(word)}`;
}

/** A word that is wrong only among its neighbours may be right in the next place. */
function dependsOnPlace({ finding: { check } }: Item): boolean {
  return hasTag(check, 'spelling') && !hasTag(check, 'unknownWord');
}

/** The most frequent word first, and findings without a word last. Ties keep their order. */
function byFrequency(items: readonly Item[]): Item[] {
  const groups = groupBy(items, (item) => (dependsOnPlace(item) ? item : keyOf(item)));
  const weightOf = (group: readonly Item[]): number => (group[0].finding.word === undefined ? 0 : group.length);
  return [...groups.values()].sort((a, b) => weightOf(b) - weightOf(a)).flat();
}

/** A phrase that crosses a line end has a comment mark inside, which a replacement would remove. */
function editFor(
  { line, column, endLine, endColumn, fix, unsafeFix, suggestions }: Finding,
  text: string,
): Edit | undefined {
  if (line === endLine) return { line, column, endLine, endColumn, text };
  return text === suggestions?.[0] ? (fix ?? unsafeFix) : undefined;
}

/** Changing one use of a name would break the program, so a name has a rename or nothing. */
export function isReplaceable({ check, word }: Finding): boolean {
  return word !== undefined && !hasTag(check, 'rename');
}

function renameOf({ plan }: Item): Rename | undefined {
  return plan?.reason ? undefined : plan?.rename;
}

/** What the digits stand for. */
export function choicesFor(item: Pick<Item, 'finding' | 'plan'>): string[] {
  const { finding, plan } = item;
  if (isReplaceable(finding)) return finding.suggestions ?? [];
  return plan && !plan.reason ? [plan.rename.to] : [];
}

/** The copies of a message follow whatever text the user chooses. A name has only the one that was planned. */
function withText(rename: Rename, text: string): Rename {
  if (rename.kind !== 'message' || text === rename.to) return rename;
  const edits = rename.edits.map((edit) => ({
    ...edit,
    text: edit.text === rename.to ? text : inStyleOf(edit.text, restyled(text, rename.to)),
  }));
  return { ...rename, to: text, edits };
}

/** The state of a review: what was decided for each finding, in steps that can be taken back. */
export class Review {
  readonly decisions = new Map<Item, Decision>();
  private readonly steps: Item[][] = [];

  readonly items: readonly Item[];
  /** The keys of the words that the user decides place by place. */
  private readonly split = new Set<string>();

  constructor(items: readonly Item[]) {
    this.items = byFrequency(items);
  }

  get current(): Item | undefined {
    return this.items.find((item) => !this.decisions.has(item));
  }

  /** The places that the next decision holds for. The current one is first. */
  places(reach: Reach = 'shown'): Item[] {
    const { current } = this;
    if (!current) return [];
    const key = keyOf(current);
    if (reach === 'shown' && (dependsOnPlace(current) || this.split.has(key))) return [current];
    return this.items.filter((item) => !this.decisions.has(item) && keyOf(item) === key);
  }

  takeOneByOne(): void {
    if (this.current) this.split.add(keyOf(this.current));
  }

  /** Gives false if the current finding cannot be replaced. */
  replace(text: string, reach: Reach): boolean {
    const first = this.current?.finding;
    if (!first || !editFor(first, text)) return false;
    const places = new Set(this.places(reach));
    const textFor = ({ finding: { word = '' } }: Item): string =>
      word === first.word ? text : inStyleOf(word, restyled(text, first.word ?? ''));
    const planned = new Map([...places].map((item) => [renameOf(item), textFor(item)]));
    const renames = [...planned].flatMap(([rename, chosen]) => (rename ? withText(rename, chosen) : []));
    // A rename decides the findings in all its places, whatever their check.
    this.decide(this.items, (item) => {
      const rename = renames.find((each) => mends(each, item.path, item.finding));
      if (rename) return { kind: 'rename', rename };
      const edit = places.has(item) && isReplaceable(item.finding) ? editFor(item.finding, textFor(item)) : undefined;
      return edit && { kind: 'edit', edit };
    });
    return true;
  }

  ignore(reach: Reach): void {
    this.decide(this.places(reach), () => ({ kind: 'leave' }));
  }

  dismiss(): void {
    this.decide(this.places(), () => ({ kind: 'dismiss' }));
  }

  /** Gives false for a finding that DICTIONARY cannot allow. An allowed word holds for strings and names too. */
  allow(): boolean {
    const isUnknown = ({ finding }: Item): boolean => hasTag(finding.check, 'unknownWord');
    const word = this.current && isUnknown(this.current) ? this.current.finding.word : undefined;
    if (word === undefined) return false;
    this.decide(
      this.items.filter((item) => isUnknown(item) && fold(item.finding.word ?? '') === fold(word)),
      ({ finding }) => ({ kind: 'allow', word: isOrdinary(word) ? withoutClitic(word) : (finding.word ?? word) }),
    );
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
