// /src/cli/help.ts
//
// See /LICENSE for Copyright information

import yargs from 'yargs';
import { COMMANDS, type CommandName, LINT, optionsOf } from './options.js';

export async function helpFor(command: CommandName): Promise<string> {
  const { operands, summary } = COMMANDS[command];
  const status =
    command === LINT
      ? '0 if clean, 1 if findings are left, 2 for an error.'
      : 'the number of findings left, at most 125, or 2 for an error.';
  const parser = yargs([])
    .scriptName(command)
    .usage(`Usage: $0 [OPTION...] ${operands}\n\n${summary}`)
    .epilogue(`A list takes values up to the next flag or "--". Exit status: ${status}`)
    .help(false)
    .version(false)
    .detectLocale(false)
    .wrap(Math.min(110, process.stdout.columns || 110));
  for (const [name, { describe, value, alias }] of optionsOf(command)) {
    parser.option(value ? `${name} ${value}` : name, { describe, ...(alias && { alias }) });
  }
  return `${await parser.getHelp()}\n`;
}
