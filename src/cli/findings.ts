// /src/cli/findings.ts
//
// See /LICENSE for Copyright information

import { relativePath } from '../project/files/io.js';
import { gitTopOf } from '../project/git/command.js';
import type { FileFindings, Run } from '../project/run.js';
import { readBuild } from '../project/setup/installation.js';
import { githubLine, jsonLine, type LineFormat, originalLine, textLine } from '../report/lines.js';
import { type FileReport, FORMATS, type Format, withoutCiCommands } from '../report/report.js';
import { nearestName } from '../text/distance.js';
import { InputError } from '../text/errors.js';
import type { Invocation } from './invocation.js';
import { LINT, SPELL } from './options.js';
import { isTerminal, usesColour } from './output.js';

const MAX_STATUS = 125;

export function formatOf({ command, args }: Invocation): Format {
  const isForPerson = command === LINT && isTerminal(1) && !args.diff && !args['stdin-filename'];
  const wanted = args.format ?? (isForPerson ? 'pretty' : 'text');
  const format = FORMATS.find((each) => each === wanted);
  if (!format)
    throw new InputError(`there is no format named ${wanted}; the nearest is ${nearestName(wanted, FORMATS)}`);
  return format;
}

async function render(files: readonly FileFindings[], run: Run, invocation: Invocation): Promise<string> {
  const { command, log } = invocation;
  const format = formatOf(invocation);
  // GitHub resolves names from the top of the repository.
  const top = format === 'github' || format === 'sarif' ? gitTopOf(log.cwd) : undefined;
  const reports: FileReport[] = files.map(({ file, findings, read }) => ({
    name: command === SPELL ? file : top ? relativePath(top, file) : log.nameOf(file),
    findings,
    read,
  }));
  if (format === 'sarif') {
    const { formatSarif } = await import('../report/sarif.js');
    return formatSarif(reports, run.loader.project.linter.checks, readBuild().version, log.errors);
  }
  if (format === 'pretty') {
    const [{ formatPretty }, { painter }] = await Promise.all([
      import('../report/pretty.js'),
      import('../report/excerpt.js'),
    ]);
    if (reports.length === 0 && log.errors.length > 0) return '';
    return formatPretty(reports, run.coverage(), process.stdout.columns || 100, painter(usesColour()));
  }
  const line: LineFormat = { text: command === LINT ? textLine : originalLine, json: jsonLine, github: githubLine }[
    format
  ];
  return reports.map(({ name, findings }) => findings.map((finding) => `${line(name, finding)}\n`).join('')).join('');
}

export async function formatFindings(
  files: readonly FileFindings[],
  run: Run,
  invocation: Invocation,
): Promise<string> {
  const output = await render(files, run, invocation);
  const format = formatOf(invocation);
  // Annotations are commands on purpose, and a person's excerpt should show the line as it is.
  const isVerbatim = format === 'github' || (format === 'pretty' && isTerminal(1) && !process.env.CI);
  return isVerbatim ? output : withoutCiCommands(output);
}

export function statusFor(files: readonly FileFindings[], { command }: Invocation): number {
  const left = files.reduce((sum, { findings }) => sum + findings.filter(({ fixed }) => !fixed).length, 0);
  return Math.min(left, command === LINT ? 1 : MAX_STATUS);
}
