// /src/engine/renames/plan.ts
//
// The one place where it is decided whether a rename is made. The command, the review, the library and the editor call it.
//
// See /LICENSE for Copyright information

import { bareName } from '../../spelling/tokens/names.js';
import { overlap } from '../../text/document.js';
import { groupBy } from '../../text/lines.js';
import type { Corpus, Draft, Objection } from './corpus.js';
import { draftDocument } from './documents.js';
import { draftMessages } from './messages.js';
import { draftName } from './names.js';
import { Provenance } from './provenance.js';
import { type FileEdit, type Move, mends, type Rename, stemOfPath } from './rename.js';
import type { Subject } from './subjects.js';

export interface Plan {
  subject: Subject;
  /** What it would change, also if it is withheld. */
  rename: Rename;
  /** Why it is withheld, if it is. It completes "because". */
  reason?: string;
}

const CHANGE_LOG =
  /(?:^|\/)(?:change[_-]?(?:logs?|s|sets?)|history|news|release[_-]?notes|releases|whats[_-]?new|upgrading|\.changeset)(?:[._-][^/]*)?(?:\/|$)/i;

const ACCESSOR = /^(?:get|set|is|[a-z]\w*?By)([A-Z]\w*)$/;

/** The texts that the search must look for, in its one pass. */
export function searchTextsOf({ kind, from, to, words }: Subject): string[] {
  return [...words.keys(), ...(kind === 'name' ? [to] : []), ...(kind === 'message' ? [from.slice(1)] : [])];
}

/** A change log keeps the old name, but its links must still lead somewhere. */
function isHistory([{ file, kind, start }]: Draft['changes'][number], { moves }: Draft): boolean {
  if (kind === 'code' || kind === 'string' || file.family || !CHANGE_LOG.test(file.path)) return false;
  return moves.length === 0 || !/\]\([^\s()]*$|\]: \S*$/.test(file.text.slice(Math.max(0, start - 300), start));
}

function moveOf([from, stem]: Draft['moves'][number]): Move {
  const folder = from.slice(0, from.lastIndexOf('/') + 1);
  return { from, to: folder + from.slice(folder.length).replace(stemOfPath(from), stem) };
}

function describe({ text, at }: Objection, corpus: Corpus): string {
  return at
    ? text.replace('{place}', () => `${corpus.nameOf(at.file.path)}:${at.file.document.lineAt(at.start)}`)
    : text;
}

function lockOn({ subject, changes, moves }: Draft, corpus: Corpus): string | undefined {
  const byPath = groupBy(
    changes.map(([reference]) => reference),
    ({ file }) => file.path,
  );
  const paths = new Set([...byPath.keys(), ...moves.map(([path]) => path)]);
  for (const path of paths) {
    const lock = corpus.lockOn(path, byPath.get(path) ?? [], subject);
    if (lock) return lock;
  }
  return moves.map(([path]) => corpus.lockOnMove(path)).find(Boolean);
}

function takenPath(moves: readonly Move[], corpus: Corpus): string | undefined {
  // Some file systems do not tell letter cases apart.
  const targets = new Set(moves.map(({ to }) => to.toLowerCase()));
  const taken = targets.size > 0 && corpus.paths.find((path) => targets.has(path.toLowerCase()));
  return taken ? `${corpus.nameOf(taken)} exists already` : undefined;
}

function planOf(whole: Draft, corpus: Corpus): Plan {
  const draft = { ...whole, changes: whole.changes.filter((change) => !isHistory(change, whole)) };
  const { subject, changes, exported, objection } = draft;
  const edits = changes.map(([each, text]) => ({ path: each.file.path, ...each.file.document.placeOf(each), text }));
  const moves = draft.moves.map(moveOf);
  const { kind, from, to } = subject;
  const isEmpty = edits.length + moves.length === 0;
  // A definition in a file that is not ours is the plainer reason, so the locks are named first.
  const reason =
    lockOn(draft, corpus) ??
    (objection && describe(objection, corpus)) ??
    takenPath(moves, corpus) ??
    (isEmpty ? 'only a change log has it' : undefined);
  return { subject, rename: { kind, from, to, exported, edits, moves }, reason };
}

function clash(a: FileEdit, b: FileEdit): boolean {
  return overlap(a, b) && (a.column !== b.column || a.endColumn !== b.endColumn || a.text !== b.text);
}

/** Each plan holds for the project as it is. Two of them must not write over each other, nor arrive at one name. */
function withoutClashes(plans: readonly Plan[]): Plan[] {
  const edits = new Map<string, [FileEdit, Rename][]>();
  const targets = new Map<string, Rename>();
  return plans.map((plan) => {
    const { rename, reason } = plan;
    if (reason) return plan;
    const keys = [
      ...(rename.kind === 'name' ? [`name ${rename.to}`] : []),
      ...rename.moves.flatMap(({ from, to }) => [from, to.toLowerCase()]),
    ];
    const lineOf = ({ path, line }: FileEdit): string => `${line} ${path}`;
    const other =
      keys.map((key) => targets.get(key)).find(Boolean) ??
      rename.edits.map((edit) => edits.get(lineOf(edit))?.find(([each]) => clash(each, edit))?.[1]).find(Boolean);
    if (other) return { ...plan, reason: `it would meet the rename of ${other.from} to ${other.to}` };
    for (const key of keys) targets.set(key, rename);
    for (const edit of rename.edits) edits.set(lineOf(edit), [...(edits.get(lineOf(edit)) ?? []), [edit, rename]]);
    return plan;
  });
}

/** Frameworks tie `getName` and `findByName` to `name`, so they stay with it. */
function withTheirFields(plans: readonly Plan[]): Plan[] {
  const left = new Map(
    plans
      .filter(({ reason, subject }) => reason && subject.kind === 'name')
      .map(({ subject: { from } }) => [bareName(from), from]),
  );
  return plans.map((plan) => {
    const { kind, from } = plan.subject;
    const field = kind === 'name' && !plan.reason && left.get(bareName(ACCESSOR.exec(from)?.[1] ?? ''));
    return field ? { ...plan, reason: `it is built on ${field}, which stays` } : plan;
  });
}

export function planRenames(subjects: readonly Subject[], corpus: Corpus): Plan[] {
  const provenance = new Provenance(corpus);
  const drafts = subjects.flatMap((subject) => {
    if (subject.kind === 'message') return draftMessages(subject, corpus);
    return subject.kind === 'name' ? draftName(subject, corpus, provenance) : draftDocument(subject, corpus);
  });
  const plans = withoutClashes(withTheirFields(drafts.map((draft) => planOf(draft, corpus))));
  const made = plans.filter(({ reason }) => !reason).map(({ rename }) => rename);
  // A link to a document looks like a name, and an interpolated name like a message. One rename then serves both.
  const isServed = ({ subject }: Plan): boolean =>
    subject.origins.every(({ path, finding }) => made.some((other) => mends(other, path, finding)));
  return plans.filter((plan) => !plan.reason || !isServed(plan));
}
