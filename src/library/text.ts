// /src/library/text.ts
//
// The entry for browsers. It reads no file.
//
// See /LICENSE for Copyright information

import { collapseWhitespaceFindings } from '../engine/collapse-whitespace.js';
import { toPublic } from '../engine/finding.js';
import { fixUntilStable } from '../engine/fixes/fix-loop.js';
import { Linter } from '../engine/linter.js';
import { setupOf } from '../engine/profile.js';
import { Workspace } from '../engine/workspace.js';
import { scopesOf } from '../settings/settings.js';
import { validateSettings } from '../settings/validate.js';
import { comparePositions } from '../text/document.js';
import { InputError } from '../text/errors.js';
import { embeddedDictionary } from './embedded.js';
import type { CustomCheck, Finding, Settings } from './types.js';

export type { CheckedFile, CustomCheck, Finding, Problem, Settings } from './types.js';

export interface TextOptions {
  /** Decides the language, the header's first line and the overrides. The default is `text.txt`. */
  path?: string;
  settings?: Settings;
  checks?: readonly CustomCheck[];
}

function open(
  source: string,
  options: TextOptions,
): { workspace: Workspace; path: string; mark: string; text: string } {
  const { path = 'text.txt' } = options;
  const settings = validateSettings(options.settings, 'settings');
  if (scopesOf(settings).some(({ spelling }) => spelling?.wordLists?.length || spelling?.dictionaries?.length)) {
    throw new InputError('settings: wordLists and dictionaries name files, which are not read for text; use words');
  }
  if (settings.extends) throw new InputError('settings: extends names files, which are not read for text');
  const linter = new Linter(setupOf(settings), { dictionary: embeddedDictionary, checks: options.checks });
  const workspace = new Workspace(linter);
  const mark = source.startsWith('\uFEFF') ? '\uFEFF' : '';
  const text = source.slice(mark.length);
  if (!linter.isExcluded(path)) workspace.update(path, text);
  return { workspace, path, mark, text };
}

/** Checks a text, with the text itself as the only evidence. */
export function lintText(source: string, options: TextOptions = {}): Finding[] {
  const { workspace, path } = open(source, options);
  return collapseWhitespaceFindings(workspace.findingsIn(path), workspace.linter.profileFor(path)).map(toPublic);
}

/** Gives the fixed text, and its findings. Those that were fixed are marked. */
export function fixText(source: string, options: TextOptions = {}): { text: string; findings: Finding[] } {
  const { workspace, path, mark, text } = open(source, options);
  const repair = fixUntilStable(workspace, [path], () => text).get(path);
  const findings = [...(repair?.fixed ?? []), ...workspace.findingsIn(path)].sort(comparePositions);
  return {
    text: mark + (repair?.source ?? text),
    findings: collapseWhitespaceFindings(findings, workspace.linter.profileFor(path)).map(toPublic),
  };
}
