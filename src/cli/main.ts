// /src/cli/main.ts
//
// See /LICENSE for Copyright information

import { mkdirSync, readFileSync, realpathSync } from 'node:fs';
import { installedFile, readBuild } from '../project/files/installation.js';
import { causeOf } from '../project/files/io.js';
import { Log } from '../project/files/log.js';
import { gitTopOf } from '../project/git/command.js';
import { findRoot, openProject } from '../project/project.js';
import { InputError } from '../text/errors.js';
import { countOf } from '../text/lines.js';
import { parseArguments } from './arguments.js';
import { explainChecks, explainWord, knownChecks, listChecks, listLanguages, showSettings } from './describe.js';
import { type Invocation, projectOptionsOf, runOptionsOf } from './invocation.js';
import { lint, surveyUseOf } from './lint.js';
import { type Arguments, type CommandName, POPULATE } from './options.js';
import { print, printLog, say } from './output.js';

const ERROR_STATUS = 2;

function printed(text: string): number {
  print(text);
  return 0;
}

async function undo(invocation: Invocation): Promise<number> {
  const { log } = invocation;
  const { undoLastFix } = await import('../project/writing/undo.js');
  // The fix may have run with another command, or with other settings, and so from another root.
  const { root } = findRoot(log.cwd, {});
  const outcome = await undoLastFix([root, log.cwd, gitTopOf(log.cwd) ?? root], log);
  say(outcome ? `Restored ${countOf(outcome.restored, 'file')}.` : 'There is no fix run to undo.');
  return outcome?.left ? 1 : 0;
}

/** No dictionary needs a cache. Build scripts still expect the folder, and an error for wrong settings. */
async function populateCache(invocation: Invocation): Promise<number> {
  const { args, log } = invocation;
  if (args.paths.length !== 1) throw new InputError('expected one PATH, the folder for the cache');
  try {
    mkdirSync(args.paths[0], { recursive: true });
  } catch (error) {
    throw new InputError(`${args.paths[0]}: ${causeOf(error)}`);
  }
  await openProject(projectOptionsOf(invocation), log);
  return 0;
}

async function dispatch(invocation: Invocation): Promise<number> {
  const { command, args, log } = invocation;
  if (args.help) return printed(await (await import('./help.js')).helpFor(command));
  if (args.completion) {
    await (await import('./help.js')).printCompletionScript(command);
    return 0;
  }
  if (args.version) return printed(`${readBuild().version}\n`);
  if (args.licenses) return printed(readFileSync(installedFile('THIRD-PARTY-NOTICES.txt'), 'utf8'));
  if (args.checks) return printed(listChecks(await knownChecks(invocation)));
  if (args.explain) return printed(explainChecks(args.explain, await knownChecks(invocation)));
  if (args.undo) return undo(invocation);
  if (args.init) return (await import('./init.js')).initialise(log);
  if (args.lsp) return (await import('../lsp/server.js')).serve(projectOptionsOf(invocation), runOptionsOf(invocation));
  if (command === POPULATE) return populateCache(invocation);
  const surveyUse = args['explain-word'] ? undefined : surveyUseOf(invocation);
  const project = await openProject(projectOptionsOf(invocation), log, surveyUse);
  if (args.languages) return printed(listLanguages(project));
  if (args['print-config']) return printed(await showSettings(project, invocation));
  if (args['explain-word']) return printed(await explainWord(args['explain-word'], project, invocation));
  return lint(project, invocation);
}

/** Runs one of the four commands, and sets the exit status. An error never gives 0. */
export async function main(command: CommandName): Promise<void> {
  let log = new Log('');
  process.exitCode = ERROR_STATUS;
  // Without a listener, write-file-atomic lets a limit on file sizes kill the process. With one, the write fails.
  if (process.platform !== 'win32') process.on('SIGXFSZ', () => undefined);
  let status = ERROR_STATUS;
  let args: Arguments = { paths: [] };
  try {
    log = new Log(realpathSync.native(process.cwd()));
    const argv = process.argv.slice(2);
    if (argv[0] === '--get-yargs-completions') {
      status = printed(await (await import('./help.js')).completionsFor(command, argv));
    } else {
      args = parseArguments(argv, command);
      status = await dispatch({ command, args, log });
    }
  } catch (error) {
    const file = (error as NodeJS.ErrnoException | undefined)?.path;
    log.errors.push(file ? `${file}: ${causeOf(error)}` : causeOf(error));
  }
  printLog(log, args.quiet);
  if (args['exit-zero']) status = 0;
  process.exitCode = log.errors.length > 0 ? Math.max(status, ERROR_STATUS) : status;
}
