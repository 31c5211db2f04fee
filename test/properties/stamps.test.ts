// /test/properties/stamps.test.ts
//
// See /LICENSE for Copyright information

import { rmSync } from 'node:fs';
import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { lintFiles } from '../../dist/index.js';
import { Folder } from '../support/folder.js';
import { SEEDED } from './arbitraries.js';

const SOURCES = [
  '# The hieght of the sluciegate.\n',
  '# The height of the sluicegate. \nsluicegate = 1\n',
  'hieght = read_gauges_at_pier()\n',
  '# The hieght of the sluciegate, the sluciegate.\n',
  `# ${'A sluicegate. '.repeat(6)}\n`,
  '# Call read_gauge_at_pier for the colour.\n',
  '# The hieght, the hieght, the hieght, the hieght.',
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

it('after any edits, a run with stamps equals one without', async () => {
  const property = fc.asyncProperty(
    fc.array(fc.tuple(edits, fc.boolean()), { minLength: 8, maxLength: 12 }),
    async (steps) => {
      const folder = new Folder({ 'words.list': '', 'lib/d.py': SOURCES[0] });
      vi.stubEnv('XDG_CACHE_HOME', folder.home);
      for (const [[name, content], checksAll] of steps) {
        if (content === undefined) rmSync(folder.path(name), { force: true });
        else folder.write({ [name]: content });
        const paths = [checksAll ? '.' : 'lib/d.py'];
        expect(await lintFiles(paths, { cwd: folder.root })).toEqual(
          await lintFiles(paths, { cwd: folder.root, cache: false }),
        );
      }
    },
  );
  await fc.assert(property, { ...SEEDED, numRuns: 40 });
});
