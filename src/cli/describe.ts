// /src/cli/describe.ts
//
// See /LICENSE for Copyright information

import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { Check } from '../../checks/check.js';
import { CHECKS } from '../../checks/registry.js';
import { checksMatching } from '../engine/profile.js';
import { scorerFor } from '../engine/workspace.js';
import { relativePath } from '../project/files/io.js';
import { openProject, type Project, withSettingsFor } from '../project/project.js';
import { Run } from '../project/run.js';
import { describeCheck } from '../report/explain.js';
import { describeWord, placesIn, placesSetAside } from '../report/explain-word.js';
import { printable } from '../report/report.js';
import { complete } from '../settings/settings.js';
import { decode } from '../text/encoding.js';
import { messageOf } from '../text/errors.js';
import { compareText, wordsOf } from '../text/lines.js';
import { type Invocation, projectOptionsOf, runOptionsOf } from './invocation.js';
import { pathsOf } from './lint.js';

/** With the project's own. Broken settings must not keep anyone from looking a check up. */
export async function knownChecks(invocation: Invocation): Promise<readonly Check[]> {
  try {
    return (await openProject(projectOptionsOf(invocation), invocation.log)).linter.checks;
  } catch (error) {
    invocation.log.notices.push(`only the built-in checks are known: ${messageOf(error)}`);
    return CHECKS;
  }
}

export function listChecks(checks: readonly Check[]): string {
  return `Available options are:\n${checks.map(({ name }) => ` * ${name}\n`).join('')}`;
}

export function explainChecks(glob: string, checks: readonly Check[]): string {
  return checksMatching(glob, checks)
    .map((check) => `${check.name}\n\n${describeCheck(check)}\n`)
    .join('\n');
}

export function listLanguages({ linter }: Project): string {
  const names = new Map<string, string[]>();
  for (const { name, extensions = '', filenames = '' } of linter.profileFor('').catalogue.languages) {
    names.set(name, [
      ...(names.get(name) ?? []),
      ...wordsOf(extensions).map((extension) => `.${extension}`),
      ...wordsOf(filenames),
    ]);
  }
  return [...names]
    .sort(([a], [b]) => compareText(a.toLowerCase(), b.toLowerCase()))
    .map(([name, all]) => `${printable(`${name.padEnd(17)} ${[...new Set(all)].join(' ')}`)}\n`)
    .join('');
}

/** The output is itself a valid settings file. */
export async function showSettings(project: Project, { args, log }: Invocation): Promise<string> {
  const [name] = args.paths;
  const file = name ? relativePath(project.root, path.resolve(log.cwd, name)) : undefined;
  const { linter } = await withSettingsFor(project, file === undefined ? [] : [file]);
  const settings = file === undefined ? linter.setup.settings : linter.settingsFor(file);
  return `${JSON.stringify(complete(settings), undefined, 2)}\n`;
}

export async function explainWord(word: string, project: Project, invocation: Invocation): Promise<string> {
  const { log } = invocation;
  const paths = await pathsOf(project, invocation);
  const run = await Run.start(
    project,
    { ...runOptionsOf(invocation), paths, loadsAll: true, usesBaseline: false },
    log,
  );
  const { workspace } = run.loader;
  const places = [...run.targets.values()].flatMap(({ path: key, file }) => {
    const analysis = run.loader.recordOf(key)?.analysis();
    if (!analysis) return [];
    const name = log.nameOf(file);
    const text = decode(readFileSync(file))?.text ?? '';
    const hasWord = text.toLowerCase().includes(word.toLowerCase());
    return [
      ...placesIn(name, word, analysis, workspace.findingsIn(key), workspace.evidenceFor(key)),
      ...(hasWord ? placesSetAside(name, word, project.linter.open(key, text)) : []),
    ];
  });
  const settings = project.linter.profileFor('');
  const { lexicon } = settings;
  const scorer = scorerFor(settings);
  return describeWord(word, { settings, lexicon, project: workspace.vocabulary.usage(), scorer }, places);
}
