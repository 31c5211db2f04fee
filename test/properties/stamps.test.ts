// /test/properties/stamps.test.ts
//
// See /LICENSE for Copyright information

import { readdirSync, readFileSync, rmSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { lintFiles } from '../../dist/index.js';
import { Workspace } from '../../src/engine/workspace.js';
import { lines, workspaceOf } from '../support/engine.js';
import { Folder, LINT } from '../support/folder.js';
import { SEEDED } from './arbitraries.js';

const SOURCES = [
  '# The hieght of the sluciegate.\n',
  '# The height of the sluicegate. \nsluicegate = 1\n',
  'hieght = read_gauges_at_pier()\n',
  '# The hieght of the sluciegate, the sluciegate.\n',
  `# ${'A sluicegate. '.repeat(6)}\n`,
  '# Call read_gauge_at_pier for the colour.\n',
  '# The hieght, the hieght, the hieght, the hieght.',
  'def read_hieght(): fail("The sluciegate is at the wrong hieght")\n',
];
const SETTINGS = [
  {},
  { spelling: { strict: true } },
  { spelling: { wordLists: ['words.list'] } },
  { exclude: ['b.py'] },
  { header: {} },
];

const edits = fc.oneof(
  {
    weight: 3,
    arbitrary: fc.tuple(fc.constantFrom('a.py', 'b.py', 'lib/c.py'), fc.constantFrom(...SOURCES, undefined)),
  },
  fc.tuple(fc.constant('DICTIONARY'), fc.constantFrom('hieght\n', 'colour\n', undefined)),
  fc.tuple(fc.constant('words.list'), fc.constantFrom('hieght\n', 'sluciegate\n')),
  fc.tuple(
    fc.constant('.polysquarerc.json'),
    fc.constantFrom(...SETTINGS.map((each) => JSON.stringify(each)), undefined),
  ),
);

/** Flips a bit so many hundredths into a file. */
function damage(file, percent) {
  const bytes = readFileSync(file);
  bytes[Math.floor((bytes.length * percent) / 100)] ^= 1;
  writeFileSync(file, bytes);
}

/** What may happen to an index between two runs. */
const ACCIDENTS = {
  none: () => undefined,
  flipped: (file) => damage(file, 50),
  cut: (file) => truncateSync(file, statSync(file).size - 9),
};

it('after any edits, damage and runs at once, a run with stamps equals one without', async () => {
  const steps = fc.tuple(
    edits,
    fc.boolean(),
    fc.constantFrom('none', 'none', 'none', 'none', ...Object.keys(ACCIDENTS)),
  );
  const property = fc.asyncProperty(fc.array(steps, { minLength: 8, maxLength: 12 }), async (all) => {
    const folder = new Folder({ 'words.list': '', 'lib/d.py': SOURCES[0] });
    const stamps = path.join(folder.home, 'polysquare-lint/stamps');
    const lint = (name, cache) => lintFiles(name, { cwd: folder.root, cache });
    vi.stubEnv('XDG_CACHE_HOME', folder.home);
    for (const [[name, content], isAlone, accident] of all) {
      if (content === undefined) rmSync(folder.path(name), { force: true });
      else folder.write({ [name]: content });
      // Each of two runs reads the index before either writes it.
      const names = isAlone ? ['lib/d.py'] : ['.', 'lib/d.py'];
      const [stamped, fresh] = [true, false].map((cache) => Promise.all(names.map((each) => lint(each, cache))));
      expect(await stamped).toEqual(await fresh);
      for (const index of readdirSync(stamps)) ACCIDENTS[accident](path.join(stamps, index));
    }
  });
  await fc.assert(property, { ...SEEDED, numRuns: 20 });
});

/** Enough names that an edit touches few of the index's pages. They keep the length of the prose steady too. */
function ballast() {
  const nameOf = (number) => `pier_${String(number).replace(/\d/g, (digit) => 'bcdfghjklm'[digit])}`;
  const fileOf = (file) =>
    lines(`# ${'It is here. '.repeat(50)}`, ...Array.from({ length: 4000 }, (_, row) => nameOf(file * 4000 + row)));
  return Object.fromEntries(Array.from({ length: 20 }, (_, file) => [`piers/${file}.py`, fileOf(file)]));
}

it('processes that patch a large index at once, with any jobs and after any damage, agree with a fresh run', async () => {
  const folder = new Folder({ ...ballast(), 'd.py': SOURCES[0] });
  const stamps = path.join(folder.home, 'stamps');
  const run = async (...args) => {
    const { child, status } = folder.start(LINT, ['--stamp-file-path', stamps, '--format', 'json', ...args]);
    const [stdout, stderr] = await Promise.all([text(child.stdout), text(child.stderr), status]);
    return stdout + stderr;
  };
  const steps = fc.tuple(
    fc.constantFrom('a.py', 'b.py'),
    fc.constantFrom(...SOURCES),
    fc.constantFrom('1', '2'),
    fc.option(fc.noBias(fc.nat(99)), { freq: 2 }),
  );
  const names = new Set();
  await run();
  for (const [name, source, jobs, damageAt] of fc.sample(steps, { ...SEEDED, numRuns: 12 })) {
    folder.write({ [name]: source });
    const [fresh, ...stamped] = await Promise.all([run('--no-cache'), run('--jobs', jobs), run('d.py')]);
    expect(stamped).toEqual([fresh, fresh.replace(/^\{"path":"(?!d\.py).*\n/gm, '')]);
    for (const index of readdirSync(stamps)) {
      names.add(path.extname(index));
      if (damageAt !== null) damage(path.join(stamps, index), damageAt);
    }
  }
  expect([...names].sort()).toEqual(['.patch', '.stamps']);
});

it('a workspace that has seen any edits gives the findings of a new one', () => {
  const words = fc.constantFrom(
    ...'the hieght height sluicegate sluciegate sluicegates colour behavoir sever server read_gauge_at_pier'.split(' '),
  );
  const rows = fc.oneof(
    fc.array(words, { minLength: 1, maxLength: 6 }).map((some) => `# It is ${some.join(' ')} here.`),
    words.map((word) => `${word} = 1`),
    fc.constantFrom('read_gauges_at_pier()', 'call(hieght)', 'fail("The sluciegate is shut")'),
  );
  const sources = fc.option(fc.array(rows, { maxLength: 4 }).map((some) => lines(...some)));
  const property = fc.property(
    fc.array(fc.tuple(fc.constantFrom('a.py', 'b.py', 'c.py'), sources), { minLength: 6 }),
    (steps) => {
      // A long text keeps the length of the prose steady, so that not every edit has all words scored again.
      const files = { 'long.md': 'It is here. '.repeat(700) };
      const workspace = workspaceOf(files);
      for (const [name, source] of steps) {
        if (source === null) workspace.delete(name);
        else workspace.update(name, source);
        files[name] = source ?? '';
        const fresh = new Workspace(workspace.linter);
        for (const key of workspace.files.keys()) fresh.update(key, files[key]);
        for (const key of Object.keys(files)) expect(workspace.findingsIn(key)).toEqual(fresh.findingsIn(key));
      }
    },
  );
  fc.assert(property, { ...SEEDED, numRuns: 150 });
});

it('an edit leaves the diagnostics that it does not touch', () => {
  const workspace = workspaceOf({
    'a.md': 'The hieght is fine.\n',
    'b.md': 'The zolrbaquent is shut.\n',
    'long.md': 'It is here. '.repeat(700),
  });
  const before = ['a.md', 'b.md'].map((name) => workspace.diagnosticsIn(name));
  workspace.update('c.py', 'zorlbaquent = open_zorlbaquent()  # A zorlbaquent.\n');
  expect(workspace.diagnosticsIn('a.md')).toBe(before[0]);
  expect([before[1], workspace.diagnosticsIn('b.md')]).toMatchObject([[], [{ suggestions: ['zorlbaquent'] }]]);
});
