// /src/project/renames/run-renames.ts
//
// The renames of one run: which are planned, and how its findings and its log tell of them.
//
// See /LICENSE for Copyright information

import path from 'node:path';
import { REASONS } from '../../../checks/reasons.js';
import { hasTag } from '../../../checks/registry.js';
import type { Finding, Selection } from '../../engine/finding.js';
import type { Plan } from '../../engine/renames/plan.js';
import { describeRename, mends, pathsOf, type Rename, withPaths } from '../../engine/renames/rename.js';
import { type FileWithFindings, mayNeedRename, needsRename, subjectsOf } from '../../engine/renames/subjects.js';
import { rulesOf } from '../../settings/original.js';
import { Document } from '../../text/document.js';
import { groupBy } from '../../text/lines.js';
import { relativePath } from '../files/io.js';
import type { FileFindings, Run } from '../run.js';
import type { Scope } from './locks.js';
import { planInProject } from './planner.js';

function scopeOf(run: Run): Scope {
  return {
    loader: run.loader,
    select: run.select,
    unsaved: () => undefined,
    reasonOutside(key) {
      const target = run.targets.get(key);
      if (!target)
        return run.changes.repository || !run.covers(path.resolve(run.loader.project.root, key))
          ? 'this run does not cover it'
          : undefined;
      if (target.bytes) return 'it has unstaged changes';
      return run.loader.recordOf(key) && !run.snapshotOf(key) ? 'it changed after it was read' : undefined;
    },
  };
}

function findingsByPath(run: Run): Map<string, Finding[]> {
  return new Map(
    run.everyFinding().map(({ file, findings }) => [relativePath(run.loader.project.root, file), findings]),
  );
}

async function planChosen(
  run: Run,
  all: ReadonlyMap<string, Finding[]>,
  isChosen: (finding: Finding) => boolean,
): Promise<Plan[]> {
  const { linter } = run.loader.project;
  // The Python linter's commands fix each file by itself.
  const files = [...(rulesOf(linter.setup).renames ? all : [])].flatMap(([key, findings]): FileWithFindings[] => {
    const text = findings.some(mayNeedRename) ? run.snapshotOf(key)?.text : undefined;
    const document = text === undefined ? undefined : new Document(key, text);
    return document ? [{ document, language: linter.languageOf(document), findings }] : [];
  });
  return planInProject(subjectsOf(files, isChosen), scopeOf(run));
}

/** For a person, who decides whether the word is a typo. */
export function planAllRenames(run: Run): Promise<Plan[]> {
  return planChosen(run, findingsByPath(run), () => true);
}

/** A message is corrected if that is sure in any of its copies, also in one that a comment or a document has. */
export async function planSureRenames(run: Run): Promise<Plan[]> {
  const all = findingsByPath(run);
  const plans = await planChosen(run, all, (finding) => needsRename(finding) || hasTag(finding.check, 'message'));
  const isSureCopy = (rename: Rename, key: string): boolean =>
    all
      .get(key)
      ?.some((each) => each.fix?.text.toLowerCase() === rename.to.toLowerCase() && mends(rename, key, each)) ?? false;
  return plans.filter(
    ({ subject, rename }) =>
      subject.origins.some(({ finding }) => needsRename(finding)) ||
      pathsOf(rename).some((key) => isSureCopy(rename, key)),
  );
}

export function renamesIn(plans: readonly Plan[]): Rename[] {
  return plans.flatMap(({ rename, reason }) => (reason ? [] : rename));
}

/** Takes the fix from the prose that quotes a message which stays as it is. */
export function selectionAfter(plans: readonly Plan[], select: Selection): Selection {
  const held = plans.filter(({ subject, reason }) => reason && subject.kind === 'message');
  const quoted = new Set(
    held.flatMap(({ rename }) => pathsOf(rename).map((key) => `${rename.from.toLowerCase()} ${key}`)),
  );
  return (key, findings, read) =>
    select(key, findings, read).map((finding) => {
      const { fix, ...rest } = finding;
      return fix && quoted.has(`${finding.word?.toLowerCase()} ${key}`)
        ? { ...rest, noFixReason: REASONS.quotesMessage.text }
        : finding;
    });
}

/** Gives each finding the rename that mends it, or the reason against that. The paths then start at the current folder. */
export function withRenames(files: readonly FileFindings[], plans: readonly Plan[], run: Run): FileFindings[] {
  const { project, log } = run.loader;
  const shown = plans.map((plan) => ({
    ...plan,
    named: withPaths(plan.rename, (key) => log.nameOf(path.resolve(project.root, key))),
  }));
  const byPath = groupBy(
    shown.flatMap((plan) =>
      [...new Set([...pathsOf(plan.rename), ...plan.subject.origins.map((each) => each.path)])].map((key) => ({
        key,
        plan,
      })),
    ),
    ({ key }) => key,
  );
  return files.map((each) => {
    const key = relativePath(project.root, each.file);
    const here = byPath.get(key)?.map(({ plan }) => plan) ?? [];
    const findings = each.findings.map((finding): Finding => {
      const made = here.find(({ rename, reason }) => !reason && mends(rename, key, finding));
      if (made) return { ...finding, rename: made.named };
      const isOrigin = (origin: Plan['subject']['origins'][number]): boolean =>
        origin.path === key &&
        origin.finding.line === finding.line &&
        origin.finding.word === finding.word &&
        origin.finding.check === finding.check;
      const reason = here.find((plan) => plan.reason && plan.subject.origins.some(isOrigin))?.reason;
      return reason ? { ...finding, noFixReason: reason } : finding;
    });
    return { ...each, findings };
  });
}

/** Lists each plan once. `verb` says what became of those that are not withheld. */
export function logRenames(plans: readonly Plan[], verb: string, { loader: { log } }: Run): void {
  const left = plans.flatMap(({ rename, reason }) => (reason ? `Left ${rename.from}, because ${reason}` : []));
  for (const line of [...new Set(left), ...renamesIn(plans).map((each) => `${verb} ${describeRename(each)}`)])
    log.notices.push(line);
}
