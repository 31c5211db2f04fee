// /test/unit/changed-lines.test.ts
//
// See /LICENSE for Copyright information

import { describe, expect, it } from 'vitest';
import { Log } from '../../src/project/files/log.js';
import { Repository } from '../../src/project/git/repository.js';
import { selectChangedLines } from '../../src/project/scope/changed-lines.js';
import { lines } from '../support/engine.js';
import { Folder } from '../support/folder.js';

const onLines = (...numbers) => numbers.map((line) => ({ line, endLine: line }));

/** Selects against the given old versions, which lie in a real repository. */
function selectionFor(files, { likely = Object.keys(files), attributes = '' } = {}) {
  const folder = new Folder(files);
  folder.git('init');
  const versionOf = (name) => ({ file: folder.path(name), id: folder.git('hash-object', '-w', name).trim() });
  const versions = new Map(Object.keys(files).map((name) => [name, versionOf(name)]));
  folder.write({ '.git/info/attributes': attributes });
  const log = new Log(folder.root);
  const select = selectChangedLines(versions, likely, new Repository(folder.root), log);
  return { folder, log, select: (name, findings, text) => select(name, findings, () => text) };
}

describe('the changed lines', () => {
  it.each([
    ['an edit', 'a\nb\nc\n', 'a\nB\nc\n', [2]],
    ['a removal and an addition', 'a\nb\nc\n', 'b\nc\nd\n', [3]],
    ['a copy of an old line', 'a\nb\n', 'a\nb\na\n', [3]],
    ['the loss of the last line end', 'a\nb\nc\n', 'a\nb\nc', [3]],
    ['other line ends', 'a\r\nb\r\nc\r\n', 'a\rb\rC\r', [3]],
    ['an edit in UTF-16', Buffer.from('\ufeffa\nb\nc\n', 'utf16le'), 'a\nB\nc\n', [2]],
    ['a binary version', Buffer.alloc(9), 'a\nb\nc\n', [1, 2, 3]],
  ])('are found after %s', (_name, before, after, expected) => {
    expect(selectionFor({ a: before }).select('a', onLines(1, 2, 3), after)).toEqual(onLines(...expected));
  });

  it('are found among more edits than a diff is given time for', () => {
    const added = Array.from({ length: 2100 }, (_, at) => `new ${at}`);
    const { select } = selectionFor({ a: 'first\nlast\n' });
    expect(select('a', onLines(1, 2, 2101, 2102), lines('first', ...added, 'last'))).toEqual(onLines(2, 2101));
  });

  it("are those of each file's own old version, or all lines of a new file", () => {
    const { select } = selectionFor({ a: 'x\n', b: 'y\n', c: 'z\n' }, { likely: ['new', 'b', 'a'] });
    expect(['a', 'b', 'c', 'new'].map((name) => select(name, onLines(1, 2, 3), 'x\ny\nz\n'))).toEqual([
      onLines(2, 3),
      onLines(1, 3),
      onLines(1, 2),
      onLines(1, 2, 3),
    ]);
  });
});

describe('an old version that cannot be read', () => {
  const POINTER = lines('version https://git-lfs.github.com/spec/v1', `oid sha256:${'0'.repeat(64)}`, 'size 1');
  const FILTERED = { attributes: 'a filter=broken\n' };

  it('is named once if Git LFS lacks it, and only for a file with findings', () => {
    const { select, log } = selectionFor({ a: POINTER }, FILTERED);
    expect([select('a', [], 'a\n'), log.notices]).toEqual([[], []]);
    expect([1, 2].map(() => select('a', onLines(1), 'a\n'))).toEqual([[], []]);
    expect(log).toMatchObject({ notices: [expect.stringMatching(/^a: /)], errors: [] });
  });

  it('is an error if its filter fails', () => {
    const { folder, select, log } = selectionFor({ a: 'a\n' }, FILTERED);
    folder.git('config', 'filter.broken.required', 'true');
    expect([select('a', onLines(1), 'b\n'), log.errors]).toEqual([[], [expect.stringMatching(/^a: /)]]);
  });
});
