// /src/cli/arguments.ts
//
// See /LICENSE for Copyright information

import { existsSync } from 'node:fs';
import { Parser } from 'yargs/helpers';
import { nearestName, nearestOrAll } from '../text/distance.js';
import { InputError } from '../text/errors.js';
import {
  type Arguments,
  type CommandName,
  LINT,
  type Option,
  type OptionName,
  optionsOf,
  takesList,
} from './options.js';

/** Each of these decides what a run does, so two of one group cannot be given together. */
const EXCLUSIVE: readonly (readonly OptionName[])[] = [
  ['fix-what-you-can', 'diff', 'interactive', 'undo', 'update-baseline', 'init', 'lsp', 'list-files'],
  ['stdin-filename', 'since', 'update-baseline'],
  ['stdin-filename', 'staged', 'update-baseline', 'interactive'],
  ['stdin-filename', 'file-list'],
  ['config', 'no-config'],
];

function findOption(flag: string, command: CommandName): [OptionName, Option] {
  const options = optionsOf(command);
  const name = flag.replace(/^--?/, '');
  const exact = options.find(([each, { alias }]) => each === name || alias === name);
  // The original's parser takes any prefix that fits one flag.
  const prefixed = command === LINT || name.length < 2 ? [] : options.filter(([each]) => each.startsWith(name));
  if (exact ?? prefixed.length === 1) return exact ?? prefixed[0];
  const nearest = nearestName(
    name,
    options.flatMap(([each, { alias = '' }]) => (alias.length > 1 ? [alias, each] : each)),
  );
  throw new InputError(
    `unknown option ${flag}; ${nearest ? `the nearest is --${nearest}, and ` : ''}--help lists them all`,
  );
}

function isFlag(argument: string | undefined): boolean {
  return argument !== undefined && /^-./.test(argument);
}

/**
 * Spells out each flag with one value. Left to itself, yargs lets `--list=a` swallow the file names after
 * it, and strips quotes from a value that follows an equals sign.
 */
function spelledOut(argv: readonly string[], command: CommandName): { flags: string[]; paths: string[] } {
  const flags: string[] = [];
  const paths: string[] = [];
  for (let at = 0; at < argv.length; ) {
    const argument = argv[at++];
    if (argument === '--') return { flags, paths: paths.concat(argv.slice(at)) };
    if (!isFlag(argument)) {
      paths.push(argument);
      continue;
    }
    const [flag, attached] = argument.split(/=(.*)/s);
    const [name, option] = findOption(flag, command);
    const values = attached === undefined ? [] : [attached];
    const { choices } = option;
    if (choices && values.length === 0 && !choices.includes(argv[at])) values.push(choices[0]);
    if (choices && values.length > 0 && !choices.includes(values[0]))
      throw new InputError(`--${name} cannot be ${values[0]}; ${nearestOrAll(values[0], choices)}`);
    const wanted = attached !== undefined || !option.value ? 0 : takesList(option) ? argv.length : 1;
    while (values.length < wanted && at < argv.length && !isFlag(argv[at])) values.push(argv[at++]);
    if (!option.value && values.length > 0) throw new InputError(`--${name} takes no value`);
    if (option.value && !takesList(option) && !values[0])
      throw new InputError(`--${name} needs a value: ${option.value}`);
    if (!option.value) flags.push(`--${name}`);
    for (const value of values.filter(Boolean))
      flags.push(...(value[0] === '-' ? [`--${name}=${value}`] : [`--${name}`, value]));
  }
  return { flags, paths };
}

/** A hook runner puts file names right after the user's arguments, where a list would swallow them. */
function withFilesApart(argv: readonly string[]): readonly string[] {
  const needsValue = (argument: string): boolean =>
    optionsOf(LINT).some(([name, { value, choices }]) => value && !choices && argument === `--${name}`);
  const last = argv.findLastIndex((argument, at) => !existsSync(argument) || needsValue(argv[at - 1] ?? ''));
  return argv.includes('--') ? argv : [...argv.slice(0, last + 1), '--', ...argv.slice(last + 1)];
}

export function parseArguments(argv: readonly string[], command: CommandName): Arguments {
  const { flags, paths } = spelledOut(argv[0] === '--hook' ? withFilesApart(argv) : argv, command);
  const namesWhere = (holds: (option: Option) => boolean): string[] =>
    optionsOf(command).flatMap(([name, option]) => (holds(option) ? [name] : []));
  const keepsAll = (option: Option): boolean => takesList(option) || option.repeats === true;
  const { _, ...parsed } = Parser(flags, {
    array: namesWhere(keepsAll),
    boolean: namesWhere(({ value }) => value === undefined),
    string: namesWhere(({ value }) => value !== undefined),
    configuration: { 'boolean-negation': false, 'camel-case-expansion': false, 'greedy-arrays': false },
  });
  for (const name of namesWhere((option) => !keepsAll(option))) parsed[name] = [parsed[name]].flat().at(-1);
  for (const group of EXCLUSIVE) {
    const [first, second] = group.filter((name) => parsed[name] !== undefined);
    if (second) throw new InputError(`--${first} and --${second} cannot be used together`);
  }
  return { ...parsed, paths };
}

export function parseCount(text: string | undefined, flag: string): number | undefined {
  if (text === undefined || /^[1-9]\d{0,2}$/.test(text)) return text === undefined ? undefined : Number(text);
  throw new InputError(`${flag} needs a whole number from 1 to 999, not ${text}`);
}

export function parseSize(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  const [, amount, unit] = /^(\d+(?:\.\d+)?) ?([kmg]?)(?:i?b)?$/i.exec(text) ?? [];
  if (!amount) throw new InputError(`--max-file-size needs a size such as 4096, 500k or 32M, not ${text}`);
  return Math.floor(Number(amount) * 1024 ** ['', 'k', 'm', 'g'].indexOf(unit.toLowerCase()));
}
