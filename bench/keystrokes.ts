// /bench/keystrokes.ts
//
// See /LICENSE for Copyright information

import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { createMessageConnection } from 'vscode-languageserver/node.js';
import { ENVIRONMENT } from './measure.js';

// polysquare:words hieght
const TYPED = '\n// Gives the hieght of the tide.\nvar heightOfSpringTide = 1\n';
const MS_PER_TICK = 10;

/** The CPU time of a process and all of its threads, as Linux reports it. */
function cpuMs(pid: number | undefined): number {
  const fields = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ')[1].split(' ');
  return (Number(fields[11]) + Number(fields[12])) * MS_PER_TICK;
}

/** Types at the end of a file. Gives the language server's mean CPU time from a keystroke to its diagnostics. */
export async function msPerKeystroke(
  [program, ...args]: readonly string[],
  cwd: string,
  file: string,
): Promise<number> {
  const server = spawn(program, [...args, '--lsp'], { cwd, env: ENVIRONMENT });
  const connection = createMessageConnection(server.stdout, server.stdin);
  const [uri, text] = [pathToFileURL(file).href, readFileSync(file, 'utf8')];
  const answered = (method: string, params: object): Promise<unknown> =>
    new Promise((resolve) => {
      connection.onNotification('textDocument/publishDiagnostics', resolve);
      void connection.sendNotification(method, params);
    });
  connection.listen();
  await connection.sendRequest('initialize', { processId: null, rootUri: pathToFileURL(cwd).href, capabilities: {} });
  await answered('textDocument/didOpen', { textDocument: { uri, languageId: '', version: 0, text } });
  const before = cpuMs(server.pid);
  for (const [at, letter] of [...TYPED].entries()) {
    const end = { line: 2 ** 30, character: 0 };
    await answered('textDocument/didChange', {
      textDocument: { uri, version: at + 1 },
      contentChanges: [{ range: { start: end, end }, text: letter }],
    });
  }
  const spent = cpuMs(server.pid) - before;
  connection.dispose();
  server.kill();
  return spent / TYPED.length;
}
