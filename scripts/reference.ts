// /scripts/reference.ts
//
// See /LICENSE for Copyright information

import { CHECKS } from '../checks/registry.js';
import { type CommandName, LINT, OPTIONS, type Option, POPULATE, SPELL, STYLE } from '../src/cli/options.js';
import { describeCheck } from '../src/report/explain.js';
import { picture } from './picture.js';

const LETTERS: Readonly<Record<CommandName, string>> = { [LINT]: 'L', [STYLE]: 'G', [SPELL]: 'S', [POPULATE]: 'P' };
const GENERATED = /(?<=<!-- Written by npm run docs, down to the next such comment\. -->\n)[\s\S]*(?=<!-- End\. -->)/;

function checks(): string {
  return CHECKS.map((check) => `## ${check.name}\n\n${describeCheck(check)}\n`).join('\n');
}

function options(): string {
  const rows = Object.entries<Option>(OPTIONS).map(([name, { value, alias, describe, commands }]) => {
    const flags = [
      `--${name}${value ? ` ${value}` : ''}`,
      ...(alias ? [`${alias.length > 1 ? '--' : '-'}${alias}`] : []),
    ];
    return `| ${flags.map((flag) => `\`${flag}\``).join(', ')} | ${commands.map((command) => LETTERS[command]).join(' ')} | ${describe} |\n`;
  });
  return `| Option | Commands | Effect |\n|---|---|---|\n${rows.join('')}`;
}

/** The pages that have a part made from the code, each with the function that brings that part up to date. */
export const REFERENCE_PAGES: Readonly<Record<string, (page: string) => string>> = {
  'docs/pretty.svg': picture,
  'docs/checks.md': (page) => page.replace(GENERATED, () => `\n${checks()}\n`),
  'docs/command-line.md': (page) => page.replace(GENERATED, () => `\n${options()}\n`),
};
