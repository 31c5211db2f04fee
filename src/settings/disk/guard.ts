// /src/settings/disk/guard.ts
//
// See /LICENSE for Copyright information

import { TooSlowError } from '../../text/errors.js';
import type { UserPattern } from '../patterns.js';

const TIME_LIMIT_MS = 2000;

type Runner = (work: () => unknown, timeout: number) => unknown;

let runWithLimit: Runner | undefined;

/** Only a script with a timeout can stop an expression that backtracks without end. */
function createRunner(): Runner {
  const vm = process.getBuiltinModule('node:vm');
  const script = new vm.Script('work()');
  const context = vm.createContext({});
  return (work, timeout) => script.runInContext(Object.assign(context, { work }), { timeout });
}

/** Past the limit, it throws a `TooSlowError` with the message. */
export function withTimeLimit<Result>(milliseconds: number, message: string, work: () => Result): Result {
  runWithLimit ??= createRunner();
  try {
    return runWithLimit(work, Math.ceil(milliseconds)) as Result;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    throw new TooSlowError(message);
  }
}

/** The executable's engine gives up on backtracking after more than this, and then says that nothing matched. */
const GIVES_UP = { milliseconds: 200, perCharacter: 1e-4 };

function noticeGivingUp({ regex, text }: UserPattern): void {
  if (Object.hasOwn(regex, 'exec')) return;
  regex.exec = (input): RegExpExecArray | null => {
    const start = performance.now();
    const match = RegExp.prototype.exec.call(regex, input);
    if (match || performance.now() - start < GIVES_UP.milliseconds + input.length * GIVES_UP.perCharacter) return match;
    throw new TooSlowError(`the expression ${text} backtracks too much`);
  };
}

let isGuarded = false;

/** Inside another guard, that one's limit holds. */
export function guardWithTimeLimit<Result>(pattern: UserPattern, work: () => Result): Result {
  if (process.versions.bun) noticeGivingUp(pattern);
  if (isGuarded) return work();
  isGuarded = true;
  try {
    return withTimeLimit(
      TIME_LIMIT_MS,
      `the expression ${pattern.text} took more than ${TIME_LIMIT_MS / 1000} s`,
      work,
    );
  } finally {
    isGuarded = false;
  }
}
