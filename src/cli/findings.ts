// /src/cli/findings.ts
//
// See /LICENSE for Copyright information

import { appendFileSync } from 'node:fs';
import path from 'node:path';
import type { Finding } from '../engine/finding.js';
import { withPaths } from '../engine/renames/rename.js';
import { readBuild } from '../project/files/installation.js';
import { causeOf, relativePath } from '../project/files/io.js';
import { gitTopOf } from '../project/git/command.js';
import type { FileFindings, Run } from '../project/run.js';
import type { Paint } from '../report/excerpt.js';
import { githubLine, jobSummary } from '../report/github.js';
import { colouredLine, jsonLine, type LineFormat, originalLine, textLine } from '../report/lines.js';
import {
  type FileReport,
  FORMATS,
  type Format,
  findingsLeft,
  isError,
  printable,
  type Report,
  withoutCiCommands,
} from '../report/report.js';
import { nearestOrAll } from '../text/distance.js';
import { InputError } from '../text/errors.js';
import type { Invocation } from './invocation.js';
import { LINT, SPELL } from './options.js';
import { isTerminal, usesColour } from './output.js';

const MAX_STATUS = 125;
/** These services resolve names from the top of the repository. */
const FROM_TOP: readonly Format[] = ['github', 'sarif', 'gitlab'];

export function formatOf({ command, args }: Invocation): Format {
  const isForPerson = command === LINT && isTerminal(1) && !args.diff && !args['stdin-filename'];
  const wanted = args.format ?? (isForPerson ? 'pretty' : 'text');
  const format = FORMATS.find((each) => each === wanted);
  if (!format) throw new InputError(`there is no format named ${wanted}; ${nearestOrAll(wanted, FORMATS)}`);
  if (args.statistics && !['pretty', 'text', 'json'].includes(format))
    throw new InputError(`--statistics has no ${format} format; use pretty, text or json`);
  return format;
}

function* inLines(reports: readonly FileReport[], line: LineFormat): Report {
  for (const { name, findings } of reports) for (const finding of findings) yield `${line(name, finding)}\n`;
}

function* joined(...reports: Report[]): Report {
  for (const report of reports) yield* report;
}

async function paintFor({ args }: Invocation): Promise<Paint> {
  return (await import('../report/excerpt.js')).painter(usesColour(args));
}

async function forPerson(reports: readonly FileReport[], run: Run, invocation: Invocation): Promise<Report> {
  const { args, log } = invocation;
  if (reports.length === 0 && log.errors.length > 0) return [];
  const [width, paint] = [process.stdout.columns || 100, await paintFor(invocation)];
  const summary = args.quiet
    ? []
    : [(await import('../report/summary.js')).formatSummary(reports, run.coverage(), width, paint)];
  if (!args.statistics)
    return joined((await import('../report/pretty.js')).formatPretty(reports, width, paint), summary);
  const { formatStatistics, statisticsOf } = await import('../report/statistics.js');
  return joined(formatStatistics(statisticsOf(reports), paint), summary);
}

async function asSarif(reports: readonly FileReport[], run: Run, { log }: Invocation): Promise<Report> {
  const { formatSarif, MAX_GITHUB_RESULTS } = await import('../report/sarif.js');
  const count = reports.reduce((sum, each) => sum + findingsLeft(each).length, 0);
  if (count > MAX_GITHUB_RESULTS)
    log.notices.push(
      `the log has ${count} results, and GitHub rejects more than ${MAX_GITHUB_RESULTS}; use --since, a baseline or --fix first`,
    );
  return formatSarif(reports, run.loader.project.linter.checks, readBuild().version, log.errors);
}

function forGithub(reports: readonly FileReport[], { log }: Invocation): Report {
  const file = process.env.GITHUB_STEP_SUMMARY;
  try {
    if (file) appendFileSync(file, jobSummary(reports));
  } catch (error) {
    log.notices.push(`${file}: the job summary was not written: ${causeOf(error)}`);
  }
  return inLines(reports, githubLine);
}

async function render(
  reports: readonly FileReport[],
  format: Format,
  run: Run,
  invocation: Invocation,
): Promise<Report> {
  const { command, args, log } = invocation;
  if (args.statistics && format === 'json') {
    const statistics = Object.entries((await import('../report/statistics.js')).statisticsOf(reports));
    return statistics.flatMap(([by, counts]) =>
      counts.map(([name, count]) => `${printable(JSON.stringify({ by, name, count }))}\n`),
    );
  }
  if (format === 'pretty' || args.statistics) return forPerson(reports, run, invocation);
  if (format === 'sarif') return asSarif(reports, run, invocation);
  if (format === 'gitlab') return (await import('../report/gitlab.js')).formatGitlab(reports);
  if (format === 'junit') return (await import('../report/junit.js')).formatJunit(reports, log.errors);
  if (format === 'html') return (await import('../report/html.js')).formatHtml(reports, run.coverage(), log.errors);
  if (format === 'github') return forGithub(reports, invocation);
  if (format === 'json') return inLines(reports, jsonLine);
  if (command !== LINT) return inLines(reports, originalLine);
  return inLines(reports, args.color === 'always' ? colouredLine(await paintFor(invocation)) : textLine);
}

export async function formatFindings(
  files: readonly FileFindings[],
  run: Run,
  invocation: Invocation,
): Promise<Report> {
  const { command, args, log } = invocation;
  const format = formatOf(invocation);
  const top = FROM_TOP.includes(format) ? gitTopOf(log.cwd) : undefined;
  const fromTop = (finding: Finding): Finding =>
    top && finding.rename
      ? { ...finding, rename: withPaths(finding.rename, (name) => relativePath(top, path.resolve(log.cwd, name))) }
      : finding;
  const reports = files
    .map(({ file, findings, read }) => ({
      name: command === SPELL ? file : top ? relativePath(top, file) : log.nameOf(file),
      findings: (args.quiet ? findings.filter(isError) : findings).map(fromTop),
      read,
    }))
    .filter(({ findings }) => findings.length > 0);
  const report = await render(reports, format, run, invocation);
  // Annotations are commands on purpose, and a person's excerpt should show the line as it is.
  const isVerbatim = format === 'github' || (format === 'pretty' && isTerminal(1) && !process.env.CI);
  return isVerbatim ? report : forCi(report);
}

function* forCi(report: Report): Report {
  for (const piece of report) yield withoutCiCommands(piece);
}

export function statusFor(files: readonly FileFindings[], { command }: Invocation): number {
  const left = files.reduce((sum, { findings }) => sum + findings.filter(isError).length, 0);
  return Math.min(left, command === LINT ? 1 : MAX_STATUS);
}
