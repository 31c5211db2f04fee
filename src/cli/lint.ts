// /src/cli/lint.ts
//
// See /LICENSE for Copyright information

import { type FileFindings, Run } from '../project/run.js';
import type { Project } from '../project/setup/project.js';
import { countOf, withoutCiCommands } from '../report/report.js';
import { InputError } from '../text/errors.js';
import { formatFindings, formatOf, statusFor } from './findings.js';
import { type Invocation, runOptionsOf } from './invocation.js';
import { isTerminal, print, printAside, printPieces, say, usesColour } from './output.js';

async function readStandardInput(): Promise<Buffer> {
  const chunks: Buffer[] = [];
  for await (const chunk of process.stdin) chunks.push(chunk);
  return Buffer.concat(chunks);
}

/** Standard output carries a patch or the fixed text, so the findings go to standard error. */
async function printFixes(run: Run, invocation: Invocation, content: Uint8Array | undefined): Promise<number> {
  const { args, log } = invocation;
  const planned = (await import('../project/fixing.js')).planFixes(run);
  if (args.diff) {
    const { formatPatch } = await import('../report/patch.js');
    for (const { file, before, after } of planned) print(formatPatch(log.nameOf(file), before, after));
  } else {
    print(planned[0]?.after ?? content);
  }
  const files = run.findings(new Map(planned.map((fix) => [fix.path, args.diff ? { ...fix, fixed: [] } : fix])));
  printPieces(await formatFindings(files, run, invocation), printAside);
  return args.diff && planned.length > 0 ? 1 : statusFor(files, invocation);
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
  const options = runOptionsOf(invocation);
  formatOf(invocation);
  if (name && args.paths.some((path) => path !== '-'))
    throw new InputError('--stdin-filename takes the place of paths');
  if (args.interactive && !(isTerminal(0) && isTerminal(1))) throw new InputError('--interactive needs a terminal');
  const content = name ? await readStandardInput() : undefined;
  const termsLog = args['log-technical-terms-to'];
  const onlyReports = !(termsLog || args.interactive || args.diff || args['fix-what-you-can']);
  const run = await Run.start(project, { ...options, onlyReports, ...(name && { paths: [name], content }) }, log);
  if (termsLog) await (await import('../project/recording.js')).recordTerms(run, termsLog);
  if (args['list-files']) {
    printPieces([...(await import('./list-files.js')).listFiles(run)].map(withoutCiCommands));
    return 0;
  }
  if (args['update-baseline']) return updateBaseline(run, invocation);
  if (args.interactive) return (await import('./interactive.js')).interact(run, usesColour(args));
  if (args.diff || (content && args['fix-what-you-can'])) return printFixes(run, invocation, content);
  const files: FileFindings[] = args['fix-what-you-can']
    ? await (await import('../project/fixing.js')).applyFixes(run, args.staged ?? false)
    : run.findings();
  printPieces(await formatFindings(files, run, invocation));
  return statusFor(files, invocation);
}
