// /src/settings/disk/migration/invocations.ts
//
// Takes over the arguments that pre-commit hooks and GitHub Actions give to other spell checkers.
//
// See /LICENSE for Copyright information

import { Parser } from 'yargs/helpers';
import { conflictMarker } from '../../../../checks/conflict-marker.js';
import { lineEndings } from '../../../../checks/line-endings.js';
import { newlineLastChar } from '../../../../checks/newline-last-char.js';
import { checksTagged } from '../../../../checks/registry.js';
import { trailingWhitespace } from '../../../../checks/trailing-whitespace.js';
import { wordsOf } from '../../../text/lines.js';
import { at, isRecord, itemsIn, textsIn } from '../../records.js';
import { CODESPELL, codespellSection } from './codespell.js';
import { takeOverCspell } from './cspell.js';
import { readDataFile, readWithLineFeeds } from './data-file.js';
import { type Handler, type Handlers, needless, type Scope } from './migration.js';
import { globsFor } from './path-expressions.js';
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
/** The hooks of pre-commit-hooks that do what one of our checks does. */
const CHECKS_OF_HOOKS: ReadonlyMap<string, string> = new Map([
  ['trailing-whitespace', trailingWhitespace.name],
  ['end-of-file-fixer', newlineLastChar.name],
  ['mixed-line-ending', lineEndings.name],
  ['check-merge-conflict', conflictMarker.name],
]);

/** `checks` are those of ours that take the place of the hook. */
function takeFiles(hook: Record<string, unknown>, name: string, checks: string[], scope: Scope): void {
  const switchOff = (key: string, toGlobs: (globs: string[]) => string[]): void =>
    scope.attempt(`the ${name} hook's ${key} ${wordsOf(String(hook[key])).join(' ')}`, () => {
      const globs = globsFor(String(hook[key]));
      if (globs.length > 0) scope.forFiles(toGlobs(globs)).add({ blacklist: checks });
    });
  if (hook.exclude) switchOff('exclude', (globs) => globs);
  if (hook.files) switchOff('files', (globs) => ['*', ...globs.map((glob) => `!${glob}`)]);
  for (const key of ['types', 'types_or', 'exclude_types'].filter((each) => hook[each]))
    scope.leave(`the ${name} hook's ${key}`, CHOOSES_FILES);
}

export function takeOverHooks(config: unknown, scope: Scope): void {
  let isAnyReplaced = false;
  for (const hook of itemsIn(at(config, 'repos')).flatMap((repo) => itemsIn(at(repo, 'hooks')))) {
    const [name = String(at(hook, 'id')), tool] = toolNamed(`${at(hook, 'id')} ${at(hook, 'entry')}`) ?? [];
    const checks = tool ? checksTagged('words') : textsIn(CHECKS_OF_HOOKS.get(name));
    if (checks.length === 0 || !isRecord(hook)) continue;
    isAnyReplaced = true;
    const args = [...wordsOf(textsIn(hook.entry).join(' ')), ...itemsIn(hook.args).map(String)];
    if (tool) takeArguments(args, tool, scope, `the ${name} hook's`);
    takeFiles(hook, name, checks, scope);
  }
  if (isAnyReplaced && at(config, 'files'))
    scope.leave('the top-level files', 'it holds for our hook too; elsewhere use exclude');
  for (const source of isAnyReplaced ? textsIn(at(config, 'exclude')) : [])
    scope.attempt(`the top-level exclude ${wordsOf(source).join(' ')}`, () => scope.exclude(globsFor(source)));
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
