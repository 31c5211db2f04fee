// /src/project/setup/guard.ts
//
// See /LICENSE for Copyright information

import type { UserPattern } from '../../settings/patterns.js';
import { InputError } from '../../text/errors.js';

const TIME_LIMIT_MS = 2000;

let runWithLimit: ((work: () => unknown) => unknown) | undefined;

/** Only a script with a timeout can stop an expression that backtracks without end. */
function createRunner(): (work: () => unknown) => unknown {
  const vm = process.getBuiltinModule('node:vm');
  const script = new vm.Script('work()');
  const context = vm.createContext({});
  return (work) => script.runInContext(Object.assign(context, { work }), { timeout: TIME_LIMIT_MS });
}

export class TooSlowError extends InputError {}

export function guardWithTimeLimit<Result>(pattern: UserPattern, work: () => Result): Result {
  runWithLimit ??= createRunner();
  try {
    return runWithLimit(work) as Result;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    throw new TooSlowError(`the expression ${pattern.text} took more than ${TIME_LIMIT_MS / 1000} s`);
  }
}
