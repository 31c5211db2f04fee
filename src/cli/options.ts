// /src/cli/options.ts
//
// See /LICENSE for Copyright information

import { FORMATS } from '../report/report.js';

export const LINT = 'polysquare-lint';
export const STYLE = 'polysquare-generic-file-linter';
export const SPELL = 'spellcheck-linter';
export const POPULATE = 'polysquare-generic-file-linter-populate-cache';
export type CommandName = typeof LINT | typeof STYLE | typeof SPELL | typeof POPULATE;

interface Command {
  operands: string;
  summary: string;
  examples: readonly (readonly [args: string, purpose: string])[];
}

export const COMMANDS: Readonly<Record<CommandName, Command>> = {
  [LINT]: {
    operands: '[PATH...]',
    summary: 'Checks spelling, white space and headers in files and folders. No path means the current folder.',
    examples: [
      ['--fix', 'Fix what is safe in the current folder'],
      ['--fix --unsafe-fixes', 'Correct names, messages and file names too; run your tests afterwards'],
      ['--since main', 'Check only the lines that this branch has changed'],
      ['--update-baseline', 'Accept the findings of today, and report only new ones'],
      ['--explain-word WORD', 'Show why a word is reported or not'],
    ],
  },
  [STYLE]: {
    operands: '[FILE...]',
    summary: 'Checks the headers, white space and spelling of source files, strictly.',
    examples: [['--fix src/a.py', 'Fix one file']],
  },
  [SPELL]: {
    operands: '[FILE...]',
    summary: 'Checks the spelling of whole files, strictly.',
    examples: [['README.md', 'Check one document']],
  },
  [POPULATE]: {
    operands: 'PATH',
    summary: 'Creates PATH for --spellcheck-cache, and checks the settings and dictionaries.',
    examples: [],
  },
};

export interface Option {
  describe: string;
  /** The name of its value. One that ends in dots takes a list. A switch has none. */
  value?: string;
  alias?: string;
  /** It takes one value each time, and keeps them all. */
  repeats?: boolean;
  /** The values that it allows. Given alone, it has the first. */
  choices?: readonly string[];
  commands: readonly CommandName[];
}

const ALL = [LINT, STYLE, SPELL, POPULATE] as const;
const LINTERS = [LINT, STYLE] as const;
const CHECKERS = [LINT, STYLE, SPELL] as const;
const OWN = [LINT] as const;

export const OPTIONS = {
  'fix-what-you-can': { alias: 'fix', describe: 'Fix all that is safe to fix', commands: LINTERS },
  'unsafe-fixes': {
    describe: 'Include the fixes that are not sure to be safe, and rename names, messages and documents',
    commands: LINTERS,
  },
  diff: { describe: 'Print the fixes as a patch, and write nothing', commands: OWN },
  interactive: { describe: 'Review the findings, the most frequent word first', commands: OWN },
  undo: { describe: 'Restore the files of the last fix run', commands: LINTERS },
  whitelist: { value: 'CHECK...', describe: 'Run only these checks; globs work', commands: LINTERS },
  blacklist: { value: 'CHECK...', describe: 'Do not run these checks; wins over the whitelist', commands: LINTERS },
  'block-regexps': { value: 'REGEXP...', describe: 'Report nothing inside a match', commands: LINTERS },
  strict: { describe: 'Report every unknown word, and not only likely typos', commands: OWN },
  'report-unused': { describe: 'Report allowed words and directives that are not needed', commands: OWN },
  since: { value: 'REF', describe: 'Check only lines changed since the merge base with REF', commands: OWN },
  staged: { describe: "Check the staged files, as git's index has them", commands: OWN },
  hook: {
    describe:
      'Skip named files that a run on their folder would skip. If it comes first, the last arguments that exist on disk are paths',
    commands: OWN,
  },
  'file-list': {
    value: 'FILE',
    describe: 'Check the paths in FILE, or on standard input for -, separated by line ends or zero bytes',
    commands: OWN,
  },
  'stdin-filename': { value: 'NAME', describe: 'Check standard input as the file NAME', commands: OWN },
  'update-baseline': { describe: "Accept today's findings in .polysquare-baseline.json", commands: OWN },
  'no-baseline': { describe: 'Report the findings in the baseline too', commands: LINTERS },
  format: { value: 'FORMAT', describe: `One of ${FORMATS.join(', ')}`, commands: OWN },
  statistics: { describe: 'Print counts by check, by word and by folder, in place of the findings', commands: OWN },
  'list-files': { describe: 'List the files that are checked, and why the others are skipped', commands: OWN },
  exclude: {
    value: 'GLOB',
    repeats: true,
    describe: 'Skip these files too; it may be given several times',
    commands: OWN,
  },
  'exit-zero': { describe: 'Exit with 0 although there are findings; an error still gives 2', commands: OWN },
  quiet: { alias: 'q', describe: 'Print only what fails the run: no warnings, notices or summary', commands: OWN },
  color: {
    value: 'WHEN',
    choices: ['always', 'never', 'auto'],
    describe: 'Use colour always, never or auto',
    commands: OWN,
  },
  config: { value: 'FILE', describe: 'Use this settings file', commands: ALL },
  'no-config': { describe: 'Use no settings file', commands: ALL },
  'no-scripts': { describe: 'Run no polysquare.config.* script, and name those that are skipped', commands: ALL },
  'print-config': { describe: 'Print the settings in effect, for the first path if given', commands: LINTERS },
  init: { describe: 'Write a settings file, taking over those of typos, cspell or codespell', commands: OWN },
  checks: { describe: 'List the checks', commands: LINTERS },
  languages: { describe: 'List the languages', commands: OWN },
  explain: { value: 'CHECK', describe: 'Describe a check', commands: OWN },
  'explain-word': { value: 'WORD', describe: 'Show the evidence for a word in this project', commands: OWN },
  lsp: { describe: 'Run the language server on standard input and output', commands: OWN },
  stdio: { describe: 'Accepted with --lsp, because editors pass it', commands: OWN },
  clientProcessId: { value: 'ID', describe: 'With --lsp, end when this process does', commands: OWN },
  'technical-terms': { value: 'FILE', describe: 'The symbols that prose may name', commands: [SPELL, POPULATE] },
  'technical-terms-dependencies': {
    value: 'FILE...',
    describe: 'Accepted and not needed: stamps follow the content of the terms file',
    commands: [SPELL],
  },
  'log-technical-terms-to': { value: 'FILE', describe: "Add the files' symbols to this log", commands: LINTERS },
  'spellcheck-cache': {
    value: 'DIR',
    describe: 'Accepted and not needed: no dictionary needs a cache',
    commands: CHECKERS,
  },
  'stamp-file-path': { value: 'DIR', describe: 'Keep stamps here', commands: CHECKERS },
  'no-cache': { describe: 'Neither read nor write stamps', commands: CHECKERS },
  jobs: { value: 'N', describe: 'Use this many threads; by default the size of the input decides', commands: CHECKERS },
  'max-file-size': { value: 'SIZE', describe: 'The largest file to read, as in 500k or 32M', commands: CHECKERS },
  completion: { describe: 'Print a script that completes these options in bash or zsh', commands: OWN },
  licenses: { describe: 'Print the terms of the word data and the code of others', commands: OWN },
  help: { alias: 'h', describe: 'Show this help', commands: ALL },
  version: { describe: 'Show the version', commands: ALL },
} as const satisfies Record<string, Option>;

export type OptionName = keyof typeof OPTIONS;

/** The headings of `--help`. */
export const GROUPS: Readonly<Record<string, readonly OptionName[]>> = {
  Fixing: ['fix-what-you-can', 'unsafe-fixes', 'diff', 'interactive', 'undo'],
  'Choosing checks': ['whitelist', 'blacklist', 'block-regexps', 'strict', 'report-unused'],
  'Choosing what to check': [
    'exclude',
    'list-files',
    'since',
    'staged',
    'hook',
    'file-list',
    'stdin-filename',
    'update-baseline',
    'no-baseline',
    'max-file-size',
  ],
  Settings: [
    'config',
    'no-config',
    'no-scripts',
    'print-config',
    'init',
    'technical-terms',
    'technical-terms-dependencies',
  ],
  Output: ['format', 'statistics', 'quiet', 'color', 'exit-zero', 'log-technical-terms-to'],
  Editors: ['lsp', 'stdio', 'clientProcessId'],
  'Caches and threads': ['spellcheck-cache', 'stamp-file-path', 'no-cache', 'jobs'],
  Information: ['checks', 'languages', 'explain', 'explain-word', 'completion', 'licenses', 'help', 'version'],
};

type ValueOf<Described> = Described extends { value: `${string}...` } | { repeats: true }
  ? string[]
  : Described extends { value: string }
    ? string
    : boolean;

export type Arguments = { [Name in OptionName]?: ValueOf<(typeof OPTIONS)[Name]> } & { paths: string[] };

export function optionsOf(command: CommandName): [OptionName, Option][] {
  return (Object.entries(OPTIONS) as [OptionName, Option][]).filter(([, { commands }]) => commands.includes(command));
}

export function takesList({ value }: Option): boolean {
  return value?.endsWith('...') ?? false;
}
