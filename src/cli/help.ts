// /src/cli/help.ts
//
// See /LICENSE for Copyright information

import { wrapWords } from '../report/report.js';
import { COMMANDS, type CommandName, LINT, optionsOf } from './options.js';

const MOST_WIDTH = 110;
const FLAG_WIDTH = 34;

/** yargs' own help breaks lines inside words, and loads only on versions of Node that can require an ES module. */
export function helpFor(command: CommandName): string {
  const { operands, summary } = COMMANDS[command];
  const width = Math.max(60, Math.min(MOST_WIDTH, process.stdout.columns || 80));
  const status =
    command === LINT
      ? '0 if clean, 1 if findings are left, 2 for an error.'
      : 'the number of findings left, at most 125, or 2 for an error.';
  const options = optionsOf(command).flatMap(([name, { describe, value, alias }]) => {
    const flags = `  ${alias ? `${alias.length > 1 ? '--' : '-'}${alias}, ` : ''}--${name}${value ? ` ${value}` : ''}`;
    const lines = wrapWords(describe, width - FLAG_WIDTH);
    const rows = flags.length + 2 > FLAG_WIDTH ? ['', ...lines] : lines;
    return rows.map((line, at) => ((at === 0 ? flags : '').padEnd(FLAG_WIDTH) + line).trimEnd());
  });
  const paragraphs = [
    [`Usage: ${command} [OPTION...] ${operands}`],
    wrapWords(summary, width),
    ['Options:', ...options],
    wrapWords(`A list takes values up to the next flag or "--". Exit status: ${status}`, width),
  ];
  return `${paragraphs.map((lines) => lines.join('\n')).join('\n\n')}\n`;
}
