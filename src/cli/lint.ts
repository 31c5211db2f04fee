// /src/cli/lint.ts
//
// See /LICENSE for Copyright information

import path from 'node:path';
import { isFile, relativePath } from '../project/files/io.js';
import type { PlannedFix } from '../project/fixing.js';
import { gitTopOf } from '../project/git/command.js';
import type { SurveyUse } from '../project/listing.js';
import { expandGlobs } from '../project/loader/globs.js';
import { stampFolderOf } from '../project/loader/project-loader.js';
import type { Project } from '../project/project.js';
import { type FileFindings, Run } from '../project/run.js';
import { withoutCiCommands } from '../report/report.js';
import { InputError } from '../text/errors.js';
import { countOf } from '../text/lines.js';
import { formatFindings, formatOf, statusFor } from './findings.js';
import { readFileList, readStandardInput } from './input.js';
import { type Invocation, runOptionsOf } from './invocation.js';
import { isTerminal, print, printAside, printPieces, say, usesColour } from './output.js';

/** The names from a hook or a list are those of files, whatever they look like. An empty list stands for no file. */
export async function pathsOf(project: Project, invocation: Invocation): Promise<string[]> {
  const { args, log } = invocation;
  const { paths } = runOptionsOf(invocation);
  const given = args.hook ? [...paths] : expandGlobs(paths, project, log);
  return args['file-list'] ? given.concat(await readFileList(args['file-list'])) : given;
}

/** Standard input is no file, so no rename could be whole. */
function plansRenames({ args }: Invocation): boolean {
  return args['unsafe-fixes'] === true && !args['stdin-filename'];
}

function isReportOnly(invocation: Invocation): boolean {
  const { args } = invocation;
  const writes = args['log-technical-terms-to'] || args.interactive || args.diff || args['fix-what-you-can'];
  return !writes && !plansRenames(invocation) && !showsAllMendings(invocation);
}

/** Only a plain report on named files may rest on a survey. A hook or a fix sees every file as it is. */
export function surveyUseOf(invocation: Invocation): SurveyUse | undefined {
  const { args, log } = invocation;
  const needsAll = args.hook || args.since !== undefined || args.staged || args['file-list'] || args['report-unused'];
  if (needsAll || args['update-baseline'] || args['list-files'] || !isReportOnly(invocation)) return undefined;
  const name = args['stdin-filename'];
  const files = (name ? [name] : args.paths).map((each) => path.resolve(log.cwd, each));
  const folder = stampFolderOf(runOptionsOf(invocation), log.cwd);
  return folder && files.length > 0 && (name || files.every(isFile)) ? { folder, files } : undefined;
}

/** The page shows each way to mend a finding, whatever the options allow. */
function showsAllMendings(invocation: Invocation): boolean {
  const { args } = invocation;
  const writes = args['fix-what-you-can'] || args.diff || args.interactive;
  return args.format === 'html' && !writes && !args['stdin-filename'];
}

/** Git reads the paths of a move from the top of the repository, and all others from the current folder. */
async function printPatch(fixes: readonly PlannedFix[], { loader: { project, workspace, log } }: Run): Promise<void> {
  const { formatMove, formatPatch } = await import('../report/patch.js');
  const fromTop = (key: string): string => relativePath(gitTopOf(log.cwd) ?? log.cwd, path.resolve(project.root, key));
  for (const { path: key, file, before, after } of fixes)
    if (!workspace.newPaths.has(key)) print(formatPatch(log.nameOf(file), before, after));
  // The moves come last, because the heading of a plain patch would be read as part of a move before it.
  for (const { path: key, before, after } of fixes) {
    const to = workspace.newPaths.get(key);
    if (to) print(formatMove({ from: fromTop(key), to: fromTop(to) }, before, after));
  }
}

/** Renames are offered only if unsafe fixes are asked for, because planning them takes a search of every file. */
async function offeredFindings(run: Run, invocation: Invocation): Promise<FileFindings[]> {
  return plansRenames(invocation) || showsAllMendings(invocation)
    ? (await import('../project/fixing.js')).findingsWithRenames(run)
    : run.findings();
}

/** Standard output carries a patch or the fixed text, so the findings go to standard error. */
async function printFixes(run: Run, invocation: Invocation, content: Uint8Array | undefined): Promise<number> {
  const { args } = invocation;
  const { findingsAfter, planFixes } = await import('../project/fixing.js');
  const { fixes, plans } = await planFixes(run, plansRenames(invocation));
  if (args.diff) await printPatch(fixes, run);
  else print(fixes[0]?.after ?? content);
  (await import('../project/renames/run-renames.js')).logRenames(plans, 'The patch renames', run);
  const files = findingsAfter(run, args.diff ? fixes.map((fix) => ({ ...fix, fixed: [] })) : fixes, plans);
  printPieces(await formatFindings(files, run, invocation), printAside);
  return args.diff && fixes.length > 0 ? 1 : statusFor(files, invocation);
}

async function updateBaseline(run: Run, { log }: Invocation): Promise<number> {
  const count = await (await import('../project/recording.js')).updateBaseline(run);
  if (log.errors.length === 0) say(`The baseline holds ${countOf(count, 'finding')}.`);
  return 0;
}

/** Checks files, and reports, fixes or records what it finds. Gives the exit status. */
export async function lint(project: Project, invocation: Invocation): Promise<number> {
  const { args, log } = invocation;
  const name = args['stdin-filename'];
  formatOf(invocation);
  if (name && args.paths.some((each) => each !== '-'))
    throw new InputError('--stdin-filename takes the place of paths');
  if (args.interactive && !(isTerminal(0) && isTerminal(1))) throw new InputError('--interactive needs a terminal');
  const content = name ? await readStandardInput() : undefined;
  const termsLog = args['log-technical-terms-to'];
  const onlyReports = isReportOnly(invocation);
  const paths = name ? [name] : await pathsOf(project, invocation);
  const unsafeFixes = args['unsafe-fixes'] && !showsAllMendings(invocation);
  const run = await Run.start(project, { ...runOptionsOf(invocation), onlyReports, unsafeFixes, paths, content }, log);
  if (termsLog) await (await import('../project/recording.js')).recordTerms(run, termsLog);
  if (args['list-files']) {
    printPieces([...(await import('./list-files.js')).listFiles(run)].map(withoutCiCommands));
    return 0;
  }
  if (args['update-baseline']) return updateBaseline(run, invocation);
  if (args.interactive) return (await import('./interactive.js')).interact(run, usesColour(args));
  if (args.diff || (content && args['fix-what-you-can'])) return printFixes(run, invocation, content);
  const files: FileFindings[] = args['fix-what-you-can']
    ? await (await import('../project/fixing.js')).applyFixes(run, {
        staged: args.staged,
        renames: plansRenames(invocation),
      })
    : await offeredFindings(run, invocation);
  printPieces(await formatFindings(files, run, invocation));
  return statusFor(files, invocation);
}
