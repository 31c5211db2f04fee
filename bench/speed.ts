// /bench/speed.ts
//
// Times runs on a copy of a tree against typos. It needs Linux, GNU time and typos.
//
// See /LICENSE for Copyright information

import { appendFileSync, cpSync, mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { messageOf } from '../src/text/errors.js';
import { OWN_BUILD } from './checkouts.js';
import { msPerKeystroke } from './keystrokes.js';
import { type Contender, measure } from './measure.js';

const USAGE = 'Usage: npm run bench -- DIR --file PATH [--rounds N]. PATH is a source file in DIR with // comments.';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '11' }, file: { type: 'string' } },
});
const scratch = mkdtempSync(path.join(os.tmpdir(), 'polysquare-bench-'));
const [tree, stamps] = ['tree', 'stamps'].map((name) => path.join(scratch, name));
const ours = [process.execPath, path.join(OWN_BUILD, 'polysquare-lint.cjs'), '--stamp-file-path', stamps];

function contendersFor(file: string): Contender[] {
  let edits = 0;
  const addNameAndTypo = (): void => {
    const name = `quay${String(++edits).replace(/\d/g, (digit) => 'bcdfghjklm'[Number(digit)])}Level`;
    // polysquare:words hieght
    appendFileSync(path.join(tree, file), `\n// Gives the hieght of the water.\nvar ${name} = 1\n`);
  };
  return [
    { name: 'First run', command: ours, prepare: () => rmSync(stamps, { recursive: true, force: true }) },
    { name: 'Nothing changed', command: ours },
    { name: 'After a new name and a typo', command: ours, prepare: addNameAndTypo },
    { name: 'White space only', command: [...ours, '--no-cache', '--whitelist', 'file/trailing_*', 'file/newline_*'] },
    { name: 'First run without wrong words', command: [...ours, '--no-cache', '--blacklist', 'file/wrong_word'] },
    { name: 'typos', command: ['typos', '--isolated'], statuses: [0, 2] },
    { name: 'Only the edited file', command: [...ours, file], prepare: addNameAndTypo },
    { name: 'typos on that file', command: ['typos', '--isolated', file], statuses: [0, 2] },
  ];
}

try {
  if (positionals.length !== 1 || !values.file) throw new Error(USAGE);
  const source = path.resolve(process.env.INIT_CWD ?? '.', positionals[0]);
  const filter = (file: string): boolean => file === source || !/^(?:\.git|node_modules)$/.test(path.basename(file));
  cpSync(source, tree, { recursive: true, verbatimSymlinks: true, filter });
  // Stamps trust the times of a file only once these are two seconds old.
  await delay(2100);
  const contenders = contendersFor(values.file);
  const results = measure(contenders, Number(values.rounds), tree, scratch);
  console.log('| Case | Seconds | Over typos | CPU seconds | Peak MB |\n|---|---|---|---|---|');
  for (const [index, { seconds, cpuSeconds, megabytes }] of results.entries()) {
    const peer = results[contenders.findIndex(({ name }, at) => at >= index && name.startsWith('typos'))];
    const cells = [
      contenders[index].name,
      seconds.toFixed(2),
      (seconds / peer.seconds).toFixed(2),
      cpuSeconds.toFixed(2),
      megabytes.toFixed(0),
    ];
    console.log(`| ${cells.join(' | ')} |`);
  }
  const bytes = readdirSync(stamps).reduce((sum, name) => sum + statSync(path.join(stamps, name)).size, 0);
  const keystroke = await msPerKeystroke(ours, tree, path.join(tree, values.file));
  console.log(
    `\nStamps: ${(bytes / 2 ** 20).toFixed(0)} MB. A keystroke in the editor: ${keystroke.toFixed(0)} ms of CPU.`,
  );
} catch (error) {
  console.error(messageOf(error));
  process.exitCode = 2;
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
