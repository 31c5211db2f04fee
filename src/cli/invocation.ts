// /src/cli/invocation.ts
//
// See /LICENSE for Copyright information

import path from 'node:path';
import { spellingError } from '../../checks/spelling/spelling-error.js';
import type { Log } from '../project/files/log.js';
import type { ProjectOptions } from '../project/project.js';
import type { RunOptions } from '../project/run.js';
import { parseCount, parseSize } from './arguments.js';
import { type Arguments, type CommandName, LINT, SPELL } from './options.js';
import { progressLine } from './output.js';

export interface Invocation {
  command: CommandName;
  args: Arguments;
  log: Log;
}

export function projectOptionsOf({ command, args }: Invocation): ProjectOptions {
  return {
    config: args['no-config'] ? false : args.config,
    runsScripts: !args['no-scripts'],
    flags: {
      whitelist: command === SPELL ? [spellingError.name] : args.whitelist,
      blacklist: args.blacklist,
      blockRegexps: args['block-regexps'],
      strict: args.strict,
      exclude: args.exclude?.map((glob) => glob.replaceAll(path.sep, '/')),
    },
    isOriginal: command !== LINT,
    wholeFile: command === SPELL ? { termsFile: args['technical-terms'] } : undefined,
    reportUnused: args['report-unused'],
    logsTerms: args['log-technical-terms-to'] !== undefined,
  };
}

/**
 * With V8's usual inlining, a first run waits too long for optimised code. These inline small functions and little else.
 * Side by side on Go's source, a first run took 0.84 of the time with them.
 */
const LESS_INLINING =
  '--max-inlined-bytecode-size-cumulative=60 --max-inlined-bytecode-size-small=75 --no-turbo-inline-array-builtins';

/** V8 lets a heap grow to several times what is in use before it collects again. */
const TIGHT_HEAP = '--heap-growing-percent=50';

/** An editor's session reads much, though little at a time. */
function tuneEngine(bytes: number, isForEditor: boolean): void {
  // The executable's engine is not V8.
  if (!process.versions.bun && (isForEditor || bytes >= 2 ** 19))
    process
      .getBuiltinModule('node:v8')
      .setFlagsFromString(bytes >= 2 ** 28 ? `${LESS_INLINING} ${TIGHT_HEAP}` : LESS_INLINING);
}

export function runOptionsOf({ command, args }: Invocation): RunOptions {
  const { env } = process;
  return {
    paths: args.paths.length === 0 && command === LINT && !args.hook && !args['file-list'] ? ['.'] : args.paths,
    since: args.since,
    staged: args.staged,
    isHook: args.hook,
    unsafeFixes: args['unsafe-fixes'],
    usesBaseline: !args['no-baseline'] && !args['update-baseline'],
    stampFolder: args['no-cache'] || env.JOBSTAMPS_DISABLED ? false : args['stamp-file-path'],
    jobs: parseCount(args.jobs, '--jobs') ?? (env.DISABLE_MULTIPROCESSING ? 1 : undefined),
    maxFileSize: parseSize(args['max-file-size']),
    namesSkipped: Boolean(env.JOBSTAMPS_DEBUG),
    onStart: (bytes) => tuneEngine(bytes, args.lsp === true),
    onProgress: args.quiet ? undefined : progressLine(),
  };
}
