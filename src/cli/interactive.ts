// /src/cli/interactive.ts
//
// See /LICENSE for Copyright information

import { readLayout } from '../languages/read.js';
import { relativePath } from '../project/files/io.js';
import { type Snapshot, snapshotOf } from '../project/fixing.js';
import type { Run } from '../project/run.js';
import { entriesFor } from '../project/scope/baseline.js';
import { withFindingsAccepted } from '../project/writing/baseline.js';
import { withWordsAdded } from '../project/writing/dictionary.js';
import type { Rewrite } from '../project/writing/replace.js';
import { saveRewrites } from '../project/writing/save.js';
import { painter } from '../report/excerpt.js';
import { countOf } from '../report/report.js';
import { conduct, PROMPT_ROWS } from '../review/dialogue.js';
import { type Item, Review } from '../review/review.js';
import { drawScene, type Scene } from '../review/screen.js';
import { Terminal } from '../review/terminal.js';
import { Document } from '../text/document.js';
import { applyEdits } from '../text/edits.js';
import { encode } from '../text/encoding.js';
import { extentOf } from '../text/passage.js';
import { mergeRanges } from '../text/range.js';
import { say } from './output.js';

type OpenFile = Pick<Scene, 'document' | 'prose'> & { file: string; snapshot: Snapshot };

function openFiles(run: Run): { files: Map<string, OpenFile>; items: Item[] } {
  const { linter, root } = run.loader.project;
  const files = new Map<string, OpenFile>();
  const items = run.everyFinding().flatMap(({ file, findings }) => {
    const path = relativePath(root, file);
    // What `--fix` mends needs no decision, unless it is a word.
    const reviewed = findings.filter(({ word, fix }) => word !== undefined || !fix);
    const snapshot = reviewed.length > 0 ? snapshotOf(run, path) : undefined;
    if (!snapshot) return [];
    const document = new Document(path, snapshot.text);
    const { passages } = readLayout(document.text, linter.languageOf(document), linter.profileFor(path));
    const prose = mergeRanges(passages.map(extentOf));
    files.set(path, { file, snapshot, document, prose });
    return reviewed.map((finding) => ({ path, finding }));
  });
  return { files, items };
}

async function save(review: Review, files: ReadonlyMap<string, OpenFile>, run: Run): Promise<number> {
  const { project, log } = run.loader;
  const decided = [...review.decisions];
  const rewrites: Rewrite[] = [];
  let unwritable = 0;
  for (const [path, { file, snapshot }] of files) {
    const edits = decided.flatMap(([item, decision]) =>
      item.path === path && decision.kind === 'edit' ? [decision.edit] : [],
    );
    if (edits.length === 0) continue;
    const after = encode({ text: applyEdits(snapshot.text, edits).source, encoding: snapshot.encoding });
    if (after) rewrites.push({ file, before: snapshot.bytes, after });
    else log.note(file, 'not changed, because its encoding cannot hold the new text');
    if (!after) unwritable++;
  }
  const words = decided.flatMap(([, decision]) => (decision.kind === 'allow' ? [decision.word] : []));
  if (words.length > 0) rewrites.push(withWordsAdded(project.root, words));
  const dismissed = [...files].flatMap(([path, { snapshot }]) => {
    const findings = decided.flatMap(([item, { kind }]) =>
      item.path === path && kind === 'dismiss' ? item.finding : [],
    );
    return entriesFor(path, findings, snapshot.text);
  });
  if (dismissed.length > 0) rewrites.push(withFindingsAccepted(project.root, dismissed));
  const written = await saveRewrites(project.root, rewrites, log);
  const left = review.items.length - decided.filter(([, { kind }]) => kind !== 'leave').length;
  say(`Changed ${countOf(written.size, 'file')}, and left ${countOf(left, 'finding')}.`);
  return left > 0 || written.size < rewrites.length + unwritable ? 1 : 0;
}

/** Steps through the findings in the terminal. Gives the exit status. */
export async function interact(run: Run, usesColour: boolean): Promise<number> {
  const { files, items } = openFiles(run);
  if (items.length === 0) {
    say('There are no words to review.');
    return 0;
  }
  const review = new Review(items);
  const terminal = new Terminal();
  const paint = painter(usesColour);
  const ending = await conduct(review, terminal, (item) => {
    const { path, finding } = item;
    const open = files.get(path);
    if (!open) return [];
    const nameOf = (file: string): string => run.loader.log.nameOf(file);
    const others = review
      .places()
      .slice(1)
      .map((other) => {
        const { file, document } = files.get(other.path) ?? open;
        return { name: nameOf(file), document, finding: other.finding };
      });
    const title = `${nameOf(open.file)}:${finding.line}:${finding.column}  (${review.decisions.size + 1} of ${items.length})`;
    return drawScene(
      { ...open, title, finding, others, width: terminal.width, height: terminal.height - PROMPT_ROWS },
      paint,
    );
  }).finally(terminal.close);
  if (ending === 'save') return save(review, files, run);
  say('Aborted. Nothing was written.');
  return 1;
}
