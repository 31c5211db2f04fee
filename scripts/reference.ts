// /scripts/reference.ts
//
// See /LICENSE for Copyright information

import { CHECKS } from '../checks/registry.js';
import { type CommandName, GROUPS, LINT, optionsOf, POPULATE, SPELL, STYLE } from '../src/cli/options.js';
import { describeCheck } from '../src/report/explain.js';
import { picture } from './picture.js';

const GENERATED = /(?<=<!-- Written by npm run docs, down to the next such comment\. -->\n)[\s\S]*(?=<!-- End\. -->)/;

function checks(): string {
  return CHECKS.map((check) => `## ${check.name}\n\n${describeCheck(check)}\n`).join('\n');
}

/** Those of a command's options that pass the filter, as the rows of a table. */
function optionRows(command: CommandName, isListed: (name: string) => boolean): string {
  const rows = optionsOf(command)
    .filter(([name]) => isListed(name))
    .map(([name, { value, alias, describe }]) => {
      const flags = [
        `--${name}${value ? ` ${value}` : ''}`,
        ...(alias ? [`${alias.length > 1 ? '--' : '-'}${alias}`] : []),
      ];
      return `| ${flags.map((flag) => `\`${flag}\``).join(', ')} | ${describe} |\n`;
    });
  return rows.join('');
}

function options(): string {
  const groups = Object.entries<readonly string[]>(GROUPS).map(
    ([group, names]) => `| **${group}** | |\n${optionRows(LINT, (name) => names.includes(name))}`,
  );
  return `| Option | Effect |\n|---|---|\n${groups.join('')}`;
}

function originalOptions(): string {
  const rows = ([STYLE, SPELL, POPULATE] as const).map(
    (command) =>
      `| \`${command}\` | ${optionsOf(command)
        .map(([name]) => `\`--${name}\``)
        .join(', ')} |\n`,
  );
  const isOwn = (name: string): boolean => !optionsOf(LINT).some(([each]) => each === name);
  return `| Command | Options |\n|---|---|\n${rows.join('')}\n| Option of these commands only | Effect |\n|---|---|\n${optionRows(SPELL, isOwn)}`;
}

/** The pages that have a part made from the code, each with the function that brings that part up to date. */
export const REFERENCE_PAGES: Readonly<Record<string, (page: string) => string>> = {
  'docs/pretty.svg': picture,
  'docs/checks.md': (page) => page.replace(GENERATED, () => `\n${checks()}\n`),
  'docs/command-line.md': (page) => page.replace(GENERATED, () => `\n${options()}\n`),
  'docs/from-the-original.md': (page) => page.replace(GENERATED, () => `\n${originalOptions()}\n`),
};
