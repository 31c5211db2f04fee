// /src/cli/describe.ts
//
// See /LICENSE for Copyright information

import path from 'node:path';
import { CHECKS } from '../../checks/registry.js';
import { wrongWord } from '../../checks/spelling/wrong-word.js';
import { checksMatching } from '../engine/profile.js';
import { relativePath } from '../project/files/io.js';
import { Run } from '../project/run.js';
import { type Project, withSettingsFor } from '../project/setup/project.js';
import { describeCheck, describeWord, type WordPlace } from '../report/explain.js';
import { printable } from '../report/report.js';
import { complete } from '../settings/settings.js';
import { stemOf } from '../spelling/dictionary/lexicon.js';
import { Clue } from '../spelling/judge/clues.js';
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
  const run = await Run.start(project, { ...runOptionsOf(invocation), loadsAll: true, usesBaseline: false }, log);
  const { workspace } = run.survey;
  const isIt = (each: { word?: string }): boolean => stemOf(each.word ?? '') === stemOf(word);
  const places = [...run.targets.values()].flatMap(({ path: key, file }) =>
    (run.survey.recordOf(key)?.facts().observations ?? []).filter(isIt).map((seen): WordPlace => {
      const isJudged = 'clues' in seen && seen.check !== wrongWord.name && !(seen.clues & Clue.Technical);
      const context = isJudged && !(seen.clues & Clue.Identifier) ? seen.context : undefined;
      return {
        name: `${log.nameOf(file)}:${seen.line}:${seen.column}`,
        judgement: isJudged ? workspace.evidenceFor(key).judge.judge(seen.word, seen.clues, context) : undefined,
        finding: workspace
          .findingsIn(key)
          .find(
            ({ line, column, endColumn }) => line === seen.line && column <= seen.column && seen.endColumn <= endColumn,
          ),
      };
    }),
  );
  const settings = project.linter.profileFor('');
  const { vocabulary } = workspace;
  const judge = new Judge(settings.lexicon, vocabulary, settings.allowed.folded, true, settings.locale);
  return describeWord(word, { settings, lexicon: settings.lexicon, vocabulary, judge }, places);
}
