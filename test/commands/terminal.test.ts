// /test/commands/terminal.test.ts
//
// See /LICENSE for Copyright information

import { existsSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { lines } from '../support/engine.js';
import { Folder } from '../support/folder.js';
import { inTerminal } from '../support/terminal.js';

const FILES = {
  'a.py': lines('tide = 1  # The hieght of the the sea.', '# Neccessary, neccessary and kelpish.'),
  'b.py': lines('# A neccessary weedz.', '# A weedz, an ebbz and a neapz.'),
};

async function review(folder) {
  const terminal = inTerminal(folder, ['--interactive', '--strict']);
  return { terminal, screen: await terminal.sees('q save and quit') };
}

function expectRestored(output, status) {
  const [, afterwards] = output.split('\x1b[?1049l');
  expect(afterwards).toContain(`status ${status}`);
  expect(afterwards).toMatch(/ icanon [\s\S]* echo /);
}

describe('--interactive', () => {
  it('dims code, marks the word, applies every kind of decision, and can be undone', async () => {
    const folder = new Folder(FILES);
    const { terminal, screen } = await review(folder);
    expect(screen).toContain('# \x1b[1;7mNeccessary\x1b[0m');
    expect(screen).toMatch(/\x1b\[2mtide = 1 {2}[\s\S]*holds for 2 more places[\s\S]*b\.py:1/);
    terminal.type(['iu', 'rNeededd\x7f\r', 'o1i', '1', '1', 'a', 'rlow tide\r', 's'].join(''));
    expectRestored(await terminal.ended(), 1);
    expect(folder.read('a.py')).toBe(lines('tide = 1  # The height of the sea.', '# Needed, needed and kelpish.'));
    expect(folder.read('b.py')).toBe(lines('# A needed weeds.', '# A weedz, an low tide and a neapz.'));
    expect(folder.read('DICTIONARY')).toBe('kelpish\n');
    folder.lint('--undo');
    expect(['a.py', 'b.py'].map((name) => folder.read(name))).toEqual(Object.values(FILES));
    expect(existsSync(folder.path('DICTIONARY'))).toBe(false);
  });

  it('dismisses any finding for good, and takes no typed text for a name', async () => {
    const text = lines('# It is faster then the sea.', 'def measure_hieght():', '    return """a ', '"""');
    const folder = new Folder({ 'a.py': text });
    const terminal = inTerminal(folder, ['--interactive']);
    await terminal.sees('q save and quit');
    terminal.type('dr');
    await terminal.sees('Change it in your editor');
    terminal.type('dd');
    expectRestored(await terminal.ended(), 0);
    expect([folder.read('a.py'), folder.places(), folder.places('--no-baseline').length]).toEqual([text, [], 3]);
    folder.lint('--undo');
    expect(existsSync(folder.path('.polysquare-baseline.json'))).toBe(false);
  });

  it('saves what was decided on q, but not over an edit made meanwhile', async () => {
    const folder = new Folder(FILES);
    const { terminal } = await review(folder);
    folder.write({ 'b.py': 'edited\n' });
    terminal.type('RVital\rq');
    expect(await terminal.ended()).toContain('b.py: not fixed, because it changed');
    expect([folder.read('a.py').split('\n')[1], folder.read('b.py')]).toEqual([
      '# Vital, vital and kelpish.',
      'edited\n',
    ]);
  });

  it.each(['x', '\x03', 'rab\x03', 'SIGTERM'])('writes nothing after %j, and restores the terminal', async (ending) => {
    const folder = new Folder(FILES);
    const { terminal } = await review(folder);
    terminal.type('1ai');
    await terminal.sees('(7 of 10)');
    if (ending === 'SIGTERM') process.kill(Number(folder.read('../pid')), ending);
    else terminal.type(ending);
    expectRestored(await terminal.ended(), 1);
    expect([folder.read('a.py'), existsSync(folder.path('DICTIONARY'))]).toEqual([FILES['a.py'], false]);
  });

  it('needs a terminal', () => {
    expect(new Folder(FILES).lint('--interactive')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('needs a terminal'),
    });
  });
});

it('a terminal gets the pretty report, in colour unless NO_COLOR is set', async () => {
  const folder = new Folder(FILES);
  expect(await inTerminal(folder, []).ended()).toContain('\x1b[31m');
  const plain = await inTerminal(folder, [], { NO_COLOR: '1' }).ended();
  expect(plain).toContain('^^^^^^');
  expect(plain).not.toContain('\x1b');
});

it('a terminal gets a progress line once a run has lasted a second', async () => {
  const slow = 'await new Promise((resolve) => setTimeout(resolve, 1100));\nexport default {};\n';
  const output = await inTerminal(new Folder({ ...FILES, 'polysquare.config.mjs': slow }), []).ended();
  expect(output).toMatch(/Checked 1 of 3 files[^\n]*\r\x1b\[K/);
});
