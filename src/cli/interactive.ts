// /src/cli/interactive.ts
//
// See /LICENSE for Copyright information

import type { Finding } from '../engine/finding.js';
import type { Plan } from '../engine/renames/plan.js';
import { mends } from '../engine/renames/rename.js';
import { mayNeedRename } from '../engine/renames/subjects.js';
import { readLayout } from '../languages/read.js';
import { relativePath } from '../project/files/io.js';
import { planAllRenames } from '../project/renames/run-renames.js';
import type { Run } from '../project/run.js';
import { painter } from '../report/excerpt.js';
import { conduct, PROMPT_ROWS } from '../review/dialogue.js';
import { type Item, Review } from '../review/review.js';
import { drawScene, type Scene } from '../review/screen.js';
import { Terminal } from '../review/terminal.js';
import { comparePositions, Document } from '../text/document.js';
import { extentOf } from '../text/passage.js';
import { mergeRanges } from '../text/range.js';
import { say } from './output.js';
import { saveReview } from './save-review.js';

type OpenFile = Pick<Scene, 'document' | 'prose'> & { file: string };

function planFor(path: string, finding: Finding, plans: readonly Plan[]): Plan | undefined {
  if (!mayNeedRename(finding)) return undefined;
  const isOrigin = ({ subject }: Plan): boolean =>
    subject.origins.some(
      (each) =>
        each.path === path && comparePositions(each.finding, finding) === 0 && each.finding.word === finding.word,
    );
  return plans.find(isOrigin) ?? plans.find(({ rename, reason }) => !reason && mends(rename, path, finding));
}

function openFiles(run: Run, plans: readonly Plan[]): { files: Map<string, OpenFile>; items: Item[] } {
  const { linter, root } = run.loader.project;
  const files = new Map<string, OpenFile>();
  const items = run.everyFinding().flatMap(({ file, findings }) => {
    const path = relativePath(root, file);
    // What `--fix` mends needs no decision, unless it is a word.
    const reviewed = findings.filter(({ word, fix }) => word !== undefined || !fix);
    const snapshot = reviewed.length > 0 ? run.snapshotOf(path) : undefined;
    if (!snapshot) return [];
    const document = new Document(path, snapshot.text);
    const { passages } = readLayout(document.text, linter.languageOf(document), linter.profileFor(path));
    const prose = mergeRanges(passages.map(extentOf));
    files.set(path, { file, document, prose });
    return reviewed.map((finding) => ({ path, finding, plan: planFor(path, finding, plans) }));
  });
  return { files, items };
}

/** Steps through the findings in the terminal. Gives the exit status. */
export async function interact(run: Run, usesColour: boolean): Promise<number> {
  const { files, items } = openFiles(run, await planAllRenames(run));
  if (items.length === 0) {
    say('There are no words to review.');
    return 0;
  }
  const review = new Review(items);
  const terminal = new Terminal();
  const paint = painter(usesColour);
  const ending = await conduct(review, terminal, (item) => {
    const { path, finding, plan } = item;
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
      { ...open, title, finding, plan, others, width: terminal.width, height: terminal.height - PROMPT_ROWS },
      paint,
    );
  }).finally(terminal.close);
  if (ending === 'save') return saveReview(review, run);
  say('Aborted. Nothing was written.');
  return 1;
}
