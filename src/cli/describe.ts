// /src/cli/describe.ts
//
// See /LICENSE for Copyright information

import path from 'node:path';
import { CHECKS } from '../../checks/registry.js';
import { checksMatching } from '../engine/profile.js';
import { relativePath } from '../project/files/io.js';
import { Run } from '../project/run.js';
import type { Project } from '../project/setup/project.js';
import { describeCheck, describeWord } from '../report/explain.js';
import { printable } from '../report/report.js';
import { complete } from '../settings/settings.js';
import { Judge } from '../spelling/judge/judge.js';
import { compareText, wordsOf } from '../text/lines.js';
import { type Invocation, runOptionsOf } from './invocation.js';

export function listChecks(): string {
  return `Available options are:\n${CHECKS.map(({ name }) => ` * ${name}\n`).join('')}`;
}

export function explainChecks(glob: string): string {
  return checksMatching(glob, CHECKS)
    .map((check) => `${check.name}\n\n${describeCheck(check)}\n`)
    .join('\n');
}

export function listLanguages({ linter }: Project): string {
  const names = new Map<string, string[]>();
  for (const { name, extensions = '', filenames = '' } of linter.catalogue.languages) {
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
export function showSettings({ linter, root }: Project, { args, log }: Invocation): string {
  const [name] = args.paths;
  const settings = name ? linter.settingsFor(relativePath(root, path.resolve(log.cwd, name))) : linter.setup.settings;
  return `${JSON.stringify(complete(settings), undefined, 2)}\n`;
}

export async function explainWord(word: string, project: Project, invocation: Invocation): Promise<string> {
  const run = await Run.start(project, { ...runOptionsOf(invocation), paths: [], loadsAll: true }, invocation.log);
  const { vocabulary } = run.survey.workspace;
  const profile = project.linter.profileFor('');
  const judge = new Judge(profile.lexicon, vocabulary, profile.allowed.folded, true);
  return describeWord(word, { ...profile, vocabulary, judge });
}
