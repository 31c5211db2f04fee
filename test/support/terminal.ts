// /test/support/terminal.ts
//
// See /LICENSE for Copyright information

import { spawn } from 'node:child_process';
import { expect, onTestFinished, vi } from 'vitest';
import { LINT, scriptOf } from './folder.js';

const IN_PSEUDO_TERMINAL = 'import pty, sys; pty.spawn(sys.argv[1:])';
const SCRIPT = 'stty cols 100 rows 40; sh -c \'echo $$ > ../pid; exec "$0" "$@"\' "$0" "$@"; echo "status $?"; stty -a';

/** Runs the linter in a real pseudo-terminal, whose modes are printed once the linter has ended. */
export function inTerminal(folder, args, env = {}) {
  const command = ['-c', IN_PSEUDO_TERMINAL, 'sh', '-c', SCRIPT, process.execPath, scriptOf(LINT), ...args];
  const child = spawn('python3', command, {
    cwd: folder.root,
    env: { ...process.env, ...folder.env, NO_COLOR: '', TERM: 'xterm', XDG_STATE_HOME: '', XDG_CACHE_HOME: '', ...env },
  });
  let output = '';
  let seen = 0;
  child.stdout.setEncoding('utf8').on('data', (text) => {
    output += text;
  });
  const closed = new Promise((resolve) => child.on('close', resolve));
  onTestFinished(() => void child.kill());
  return {
    /** Waits for new output that holds the text, and gives that output. */
    async sees(text) {
      await vi.waitFor(() => expect(output.slice(seen)).toContain(text), { timeout: 20_000, interval: 10 });
      const screen = output.slice(seen);
      seen = output.length;
      return screen;
    },
    type: (keys) => child.stdin.write(keys),
    ended: () => closed.then(() => output),
  };
}
