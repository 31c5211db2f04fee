// /src/settings/disk/migration/invocations.ts
//
// Takes over the arguments that pre-commit hooks and GitHub Actions give to other spell checkers.
//
// See /LICENSE for Copyright information

import { Parser } from 'yargs/helpers';
import { wordsOf } from '../../../text/lines.js';
import { CODESPELL, codespellSection } from './codespell.js';
import { takeOverCspell } from './cspell.js';
import { readDataFile, readWithLineFeeds } from './data-file.js';
import { at, type Handler, type Handlers, isRecord, itemsIn, needless, type Scope, textsIn } from './migration.js';
import { takeLocale, takeOverTypos } from './typos.js';

interface Tool {
  flags: Handlers;
  /** The long name of each flag of one letter. */
  letters: Readonly<Record<string, string>>;
}

function settingsFile(take: (file: string, scope: Scope) => void): Handler {
  return (names, scope) => {
    for (const file of textsIn(names).map((name) => scope.resolve(name))) take(file, scope.inFile(file));
  };
}

const exclude: Handler = (globs, scope) => scope.exclude(textsIn(globs));

const TOOLS: Readonly<Record<string, Tool>> = {
  codespell: {
    flags: {
      ...CODESPELL,
      config: settingsFile((file, scope) => scope.takeOver(codespellSection(readWithLineFeeds(file)), CODESPELL)),
      toml: settingsFile((file, scope) => scope.takeOver(at(readDataFile(file), 'tool', 'codespell'), CODESPELL)),
    },
    letters: {
      L: 'ignore-words-list',
      I: 'ignore-words',
      S: 'skip',
      x: 'exclude-file',
      D: 'dictionary',
      q: 'quiet-level',
      w: 'write-changes',
      f: 'check-filenames',
      H: 'check-hidden',
      s: 'summary',
      d: 'disable-colors',
    },
  },
  typos: {
    flags: {
      config: settingsFile((file, scope) => takeOverTypos(readDataFile(file), scope)),
      exclude,
      locale: takeLocale,
      ...needless('force-exclude write-changes hidden format color diff sort'),
    },
    letters: { c: 'config', w: 'write-changes' },
  },
  cspell: {
    flags: {
      config: settingsFile((file, scope) => takeOverCspell(readDataFile(file), scope)),
      exclude,
      locale: (language, scope) => takeOverCspell({ language }, scope),
      ...needless('no-progress no-summary no-must-find-files gitignore dot relative show-context show-suggestions'),
    },
    letters: { c: 'config', e: 'exclude' },
  },
};

function toolNamed(name: unknown): [string, Tool] | undefined {
  return Object.entries(TOOLS).find(([each]) => new RegExp(`\\b${each}\\b`).test(String(name)));
}

function takeArguments(args: readonly string[], { flags, letters }: Tool, scope: Scope, prefix: string): void {
  const spelledOut = args.map((argument) =>
    argument.replace(/^-(\w)[= ]?(.*)$/s, (whole, letter: string, value: string) =>
      letters[letter] ? `--${letters[letter]}${value && `=${value}`}` : whole,
    ),
  );
  const configuration = { 'camel-case-expansion': false, 'boolean-negation': false, 'parse-numbers': false };
  const { _, ...parsed } = Parser(spelledOut, { configuration });
  scope.takeOver(parsed, flags, `${prefix} --`);
}

const CHOOSES_FILES = 'it chooses files in the terms of pre-commit; give it to our hook too, or use exclude';

export function takeOverHooks(config: unknown, scope: Scope): void {
  for (const hook of itemsIn(at(config, 'repos')).flatMap((repo) => itemsIn(at(repo, 'hooks')))) {
    const [name, tool] = toolNamed(`${at(hook, 'id')} ${at(hook, 'entry')}`) ?? [];
    if (!tool || !isRecord(hook)) continue;
    const args = [...wordsOf(textsIn(hook.entry).join(' ')), ...itemsIn(hook.args).map(String)];
    takeArguments(args, tool, scope, `the ${name} hook's`);
    for (const key of ['exclude', 'files', 'types', 'types_or', 'exclude_types'].filter((each) => hook[each]))
      scope.leave(`the ${name} hook's ${key}`, CHOOSES_FILES);
    if (at(config, 'exclude')) scope.leave('the top-level exclude', CHOOSES_FILES);
  }
}

export function takeOverActions(workflow: unknown, scope: Scope): void {
  for (const step of Object.values(at(workflow, 'jobs') ?? {}).flatMap((job) => itemsIn(at(job, 'steps')))) {
    const [name, tool] = toolNamed(at(step, 'uses')) ?? [];
    const inputs = Object.entries(at(step, 'with') ?? {}).map(([key, value]) => [
      key.replaceAll('_', '-').replace('ignore-words-file', 'ignore-words'),
      value,
    ]);
    if (tool) scope.takeOver(Object.fromEntries(inputs), tool.flags, `the ${name} action's `);
  }
}
