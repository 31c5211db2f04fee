// /src/project/renames/locks.ts
//
// Tells why a run may not edit a place that a rename needs.
//
// See /LICENSE for Copyright information

import path from 'node:path';
import type { Finding, Selection } from '../../engine/finding.js';
import type { Reference } from '../../engine/renames/searched-file.js';
import type { Subject } from '../../engine/renames/subjects.js';
import { overlap } from '../../text/document.js';
import { isOutside } from '../files/io.js';
import { BASELINE_NAME } from '../files/skipped.js';
import type { ProjectLoader } from '../loader/project-loader.js';
import { readBaseline } from '../scope/baseline.js';
import { reasonNotToReplace } from '../writing/replace.js';

/** What a run or an editor may change. */
export interface Scope {
  loader: ProjectLoader;
  select: Selection;
  /** Why the file is none of the run's, if that is so. It completes "because". */
  reasonOutside(path: string): string | undefined;
  /** The text that an editor has for a file. */
  unsaved(path: string): string | undefined;
}

function lockOnFile(key: string, { loader, reasonOutside, unsaved }: Scope): string | undefined {
  const { project, workspace, skipped } = loader;
  if (isOutside(key)) return 'it lies outside the project';
  if (project.linter.isExcluded(key)) return 'it is excluded';
  const reason =
    skipped.get(key) ??
    reasonOutside(key) ??
    (loader.recordOf(key) ? workspace.reasonToLeave(key) : 'it is not checked');
  return reason ?? (unsaved(key) === undefined ? reasonNotToReplace(path.resolve(project.root, key)) : undefined);
}

/** The reference that the baseline or `--since` would hide, if it were a finding. */
function firstUnselected(
  key: string,
  references: readonly Reference[],
  subject: Subject,
  scope: Scope,
): Reference | undefined {
  const { check, word } = subject.origins[0].finding;
  const { document } = references[0].file;
  const asFindings = references.map((each): Finding => ({ ...document.placeOf(each), check, word, message: '' }));
  // The file's other findings take up their own entries in the baseline.
  const others = scope.loader.workspace
    .findingsIn(key)
    .filter((other) => !asFindings.some((each) => overlap(each, other)));
  const selected = new Set(scope.select(key, [...others, ...asFindings], () => document.source));
  return references.find((_, at) => !selected.has(asFindings[at]));
}

/** `references` lie in one file. They are none for a file that only moves. */
export function lockOn(
  key: string,
  references: readonly Reference[],
  subject: Subject,
  scope: Scope,
): string | undefined {
  const { project, log } = scope.loader;
  const name = log.nameOf(path.resolve(project.root, key));
  const placeOf = ({ file, start }: Reference): string => `${name}:${file.document.lineAt(start)}`;
  const ofFile = lockOnFile(key, scope);
  if (ofFile) return `${references[0] ? placeOf(references[0]) : name} has it, and ${ofFile}`;
  if (references.length === 0) return undefined;
  const generated = references.find(({ file, start }) => file.isGeneratedAt(start));
  if (generated) return `${placeOf(generated)} has it, and a program writes this text`;
  const { check } = subject.origins[0].finding;
  const silenced = references.find((each) =>
    [...subject.words.keys()].some((word) => each.file.isSilenced(each, check, word)),
  );
  if (silenced) return `it is allowed or silenced at ${placeOf(silenced)}`;
  const unselected = firstUnselected(key, references, subject, scope);
  return unselected && `${placeOf(unselected)} is in the baseline, or outside the chosen lines`;
}

/** The baseline knows a file by its path, so a move would bring its findings back. */
export function lockOnMove(key: string, { loader: { project, log } }: Scope): string | undefined {
  const file = path.join(project.root, BASELINE_NAME);
  const isListed = readBaseline(file, log.nameOf(file)).some((entry) => entry.path === key);
  return isListed ? `the baseline has findings in ${log.nameOf(path.resolve(project.root, key))}` : undefined;
}
