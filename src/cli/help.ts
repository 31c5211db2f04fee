// /src/cli/help.ts
//
// The text of `--help`, and shell completion. Only these load all of yargs, which is slow to start.
//
// See /LICENSE for Copyright information

import type { Argv } from 'yargs';
import { importYargs } from '../project/files/es-modules.js';
import { COMMANDS, type CommandName, GROUPS, LINT, optionsOf } from './options.js';

const WIDTH = { min: 60, max: 110, otherwise: 80 };

async function parserFor(command: CommandName): Promise<Argv> {
  const parser = (await importYargs()).default([]);
  const groupOf = (name: string): string | undefined =>
    Object.keys(GROUPS).find((group) => GROUPS[group].some((each) => each === name));
  const options = optionsOf(command);
  parser.scriptName(command).help(false).version(false).locale('en');
  // A heading takes the place of its first option.
  for (const name of Object.values(GROUPS).flat()) {
    const { describe, value, alias } = options.find(([each]) => each === name)?.[1] ?? {};
    if (describe)
      parser.option(name, { alias, describe: value ? `${value}: ${describe}` : describe, group: `${groupOf(name)}:` });
  }
  return parser;
}

export async function helpFor(command: CommandName): Promise<string> {
  const { operands, summary, examples } = COMMANDS[command];
  const status =
    command === LINT
      ? '0 if clean, 1 if findings are left, 2 for an error.'
      : 'the number of findings left, at most 125, or 2 for an error.';
  const help = await (await parserFor(command))
    .usage(`Usage: ${command} [OPTION...] ${operands}\n\n${summary}`)
    .example(examples.map(([args, purpose]): [string, string] => [`${command} ${args}`, purpose]))
    .epilogue(`A list takes values up to the next flag or "--". Exit status: ${status}`)
    .wrap(Math.max(WIDTH.min, Math.min(WIDTH.max, process.stdout.columns || WIDTH.otherwise)))
    .getHelp();
  return `${help}\n`;
}

/** Prints the script. It calls the command back with `--get-yargs-completions`. */
export async function printCompletionScript(command: CommandName): Promise<void> {
  (await parserFor(command)).showCompletionScript();
}

/** `argv` is what the script passes: its flag, the command, and the words that are typed so far. */
export async function completionsFor(command: CommandName, argv: readonly string[]): Promise<string> {
  // Where nothing is offered, the shell completes the names of files.
  if (!argv.at(-1)?.startsWith('-')) return '';
  const completions = await (await parserFor(command)).getCompletion(argv.slice(1));
  return completions.map((each) => `${each}\n`).join('');
}
