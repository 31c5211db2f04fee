// /test/unit/writing.test.ts
//
// See /LICENSE for Copyright information

import { chmodSync, linkSync, lstatSync, mkdirSync, readFileSync, rmSync, statSync, symlinkSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { withWordsAdded } from '../../src/project/writing/dictionary.js';
import { applyRewrite, LeftAlone, moveFile, replaceFile } from '../../src/project/writing/replace.js';
import { logTerms } from '../../src/project/writing/terms-log.js';
import { InputError } from '../../src/text/errors.js';
import { renameOf, UNWRITABLE, WrittenFolder } from '../support/writing.js';

const naming = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern));

describe('replacing a file', () => {
  it('keeps its mode, and a link to it', async () => {
    const folder = new WrittenFolder({ a: 'old' });
    chmodSync(folder.path('a'), 0o750);
    symlinkSync('a', folder.path('link'));
    await applyRewrite(folder.plan({ link: 'new' })[0]);
    expect([folder.read('a'), statSync(folder.path('a')).mode & 0o777]).toEqual(['new', 0o750]);
    expect(lstatSync(folder.path('link')).isSymbolicLink()).toBe(true);
  });

  it.each([
    ['edited', { a: 'old' }],
    ['created', {}],
  ])('leaves one that is %s while the new content is written', async (_name, files) => {
    const folder = new WrittenFolder(files);
    const writing = applyRewrite(folder.plan({ a: 'new' })[0]);
    folder.write({ a: 'theirs' });
    await expect(writing).rejects.toThrow(LeftAlone);
    expect(folder.contents()).toEqual({ a: 'theirs' });
  });

  it('is content with one that has the new text already', async () => {
    const folder = new WrittenFolder({ a: 'old' });
    const [rewrite] = folder.plan({ a: 'new' });
    const { ino } = statSync(folder.write({ a: 'new' }).path('a'));
    await applyRewrite(rewrite);
    expect(statSync(folder.path('a')).ino).toBe(ino);
  });

  it.each([
    ['rename', 'EBUSY', 'new'],
    ['rename', 'EISDIR', 'old'],
    ['open', 'EACCES', 'old'],
  ])('tries again only if it is in use: %s fails with %s', async (syscall, code, expected) => {
    const folder = new WrittenFolder({ a: 'old' });
    let tries = 0;
    const failed = await replaceFile(folder.path('a'), Buffer.from('new'), undefined, () => {
      if (tries++ === 0) throw Object.assign(new Error(code), { syscall, code });
    }).catch((error) => error.code);
    expect([failed, folder.contents()]).toEqual([expected === 'old' ? code : undefined, { a: expected }]);
  });
});

it('a move replaces nothing, not even a link that leads nowhere', () => {
  const folder = new WrittenFolder({ a: 'ours', b: 'theirs' });
  symlinkSync('nowhere', folder.path('link'));
  for (const to of ['b', 'link'])
    expect(() => moveFile({ from: folder.path('a'), to: folder.path(to) })).toThrow(LeftAlone);
  expect([folder.read('a'), folder.read('b')]).toEqual(['ours', 'theirs']);
});

describe('saving', () => {
  it.each([
    ['is read-only', (folder) => chmodSync(folder.path('a'), 0o444), 'old'],
    ['has a hard link', (folder) => linkSync(folder.path('a'), folder.path('../twin')), 'old'],
    ['was edited meanwhile', (folder) => folder.write({ a: 'theirs' }), 'theirs'],
  ])('names and leaves a file that %s, and writes the others', async (_name, change, expected) => {
    const folder = new WrittenFolder({ a: 'old', b: 'old' });
    const rewrites = folder.plan({ a: 'new', b: 'new' });
    change(folder);
    expect(await folder.save(rewrites)).toEqual({ written: ['b'], notices: naming(/^a: /), errors: [] });
    expect(folder.contents()).toEqual({ a: expected, b: 'new' });
    expect(await folder.undo()).toMatchObject({ restored: 1, left: 0 });
  });

  it('fails for a file that cannot be written, and writes the others', async () => {
    const folder = new WrittenFolder({ [UNWRITABLE]: 'old', b: 'old' });
    const result = await folder.fix({ [UNWRITABLE]: 'new', b: 'new' });
    expect(result).toEqual({ written: ['b'], notices: [], errors: naming(/^x+: /) });
    expect(folder.contents()).toEqual({ [UNWRITABLE]: 'old', b: 'new' });
  });

  it('does not bring back a file that was deleted meanwhile', async () => {
    const folder = new WrittenFolder({ a: 'old' });
    const rewrites = folder.plan({ a: 'new' });
    rmSync(folder.path('a'));
    expect([(await folder.save(rewrites)).written, folder.contents()]).toEqual([[], {}]);
  });

  it('changes no file if the undo record cannot be written', async () => {
    const blocked = { '../state': '', [`../polysquare-lint-undo-${process.getuid()}`]: '' };
    const folder = new WrittenFolder({ a: 'old', ...blocked });
    await expect(folder.fix({ a: 'new' })).rejects.toThrow(InputError);
    expect(folder.contents()).toEqual({ a: 'old' });
  });

  it('keeps the last record if every file is left alone', async () => {
    const folder = new WrittenFolder({ a: 'old' });
    await folder.fix({ a: 'new' });
    const rewrites = folder.plan({ b: 'new' });
    await folder.write({ b: 'theirs' }).save(rewrites);
    await folder.undo();
    expect(folder.contents()).toEqual({ a: 'old', b: 'theirs' });
  });
});

describe('saving renames', () => {
  const OLD = { a: 'old', b: 'old', c: 'old', d: 'old', e: 'old' };
  const NEW = { a: 'new', b: 'new', c: 'new', d: 'new', e: 'new' };

  it('writes a file and then moves it', async () => {
    const folder = new WrittenFolder({ a: 'old', b: 'old' });
    const result = await folder.fix({ a: 'new', b: 'new' }, [renameOf('a', ['b', 'moved'])]);
    expect(result).toEqual({ written: ['a', 'b'], notices: [], errors: [] });
    expect(folder.contents()).toEqual({ a: 'new', moved: 'new' });
  });

  it.each(['a', 'b', 'c'])('leaves all that share a file if %s is edited, and makes the others', async (name) => {
    const folder = new WrittenFolder(OLD);
    const rewrites = folder.plan(NEW);
    folder.write({ [name]: 'theirs' });
    const result = await folder.save(rewrites, [renameOf(['a', 'moved'], 'b'), renameOf('d'), renameOf('b', 'c')]);
    expect(result).toMatchObject({ written: ['d', 'e'], errors: [] });
    expect(folder.contents()).toEqual({ ...OLD, d: 'new', e: 'new', [name]: 'theirs' });
    expect(await folder.undo()).toMatchObject({ restored: 2, left: 0 });
  });

  it('leaves one whose new file name is taken', async () => {
    const folder = new WrittenFolder(OLD);
    const result = await folder.fix({ a: 'new', b: 'new' }, [renameOf('a', ['b', 'c'])]);
    expect([result, folder.contents()]).toEqual([{ written: [], notices: naming(/^b: /), errors: [] }, OLD]);
  });

  it('leaves one for which a file has no new text', async () => {
    const folder = new WrittenFolder(OLD);
    await folder.fix({ a: 'new' }, [renameOf('a', 'b')]);
    expect(folder.contents()).toEqual(OLD);
  });

  it('moves nothing after a failed write, says so, and can be undone', async () => {
    const before = { a: 'old', [UNWRITABLE]: 'old' };
    const folder = new WrittenFolder(before);
    const { errors } = await folder.fix({ a: 'new', [UNWRITABLE]: 'new' }, [renameOf(['a', 'moved'], UNWRITABLE)]);
    expect([errors, folder.contents()]).toEqual([naming(/^x+: /, /--undo/), { ...before, a: 'new' }]);
    expect(await folder.undo()).toMatchObject({ left: 0, errors: [] });
    expect(folder.contents()).toEqual(before);
  });
});

describe('adding words to a DICTIONARY', () => {
  const added = (before, words) =>
    Buffer.from(
      withWordsAdded(new WrittenFolder(before === undefined ? {} : { DICTIONARY: before }).root, words).after,
    );

  it.each([
    [undefined, ['neap'], 'neap\n'],
    ['ebb\n', ['neap', 'ebb', 'neap', 'bore'], 'ebb\nneap\nbore\n'],
    ['ebb', ['neap'], 'ebb\nneap\n'],
    ['ebb', ['ebb'], 'ebb'],
    ['ebb\r\nbore', ['neap'], 'ebb\r\nbore\r\nneap\r\n'],
  ])('keeps what it has: %j and %j', (before, words, after) => expect(added(before, words).toString()).toBe(after));

  it('keeps its encoding', () => {
    expect(added(Buffer.from('\ufeffebb\n', 'utf16le'), ['潮'])).toEqual(Buffer.from('\ufeffebb\n潮\n', 'utf16le'));
  });

  it.each([
    ['is binary', Buffer.alloc(9)],
    ['cannot hold the word', Buffer.from('marée\n', 'latin1')],
  ])('refuses one that %s', (_name, before) => expect(() => added(before, ['潮'])).toThrow(InputError));
});

describe('the log of terms', () => {
  it('gains the new terms in order, each once, and no lock stays', async () => {
    const folder = new WrittenFolder({ log: ' neap \r\n\r\nbore\rebb' });
    await logTerms(folder.path('log'), new Set(['ebb', 'flood']));
    expect(folder.contents()).toEqual({ log: 'bore\nebb\nflood\nneap\n' });
    expect(lstatSync(folder.path('log.lock'), { throwIfNoEntry: false })).toBeUndefined();
  });

  it('loses no term of writers that meet', async () => {
    const file = new WrittenFolder().path('new/folder/log');
    await Promise.all(['a', 'b', 'c'].map((term) => logTerms(file, new Set([term]))));
    expect(readFileSync(file, 'utf8')).toBe('a\nb\nc\n');
  });

  it('keeps a term that is written, in spite of the lock, after the log was read', async () => {
    const folder = new WrittenFolder({ log: 'a\n' });
    let hasRaced = false;
    // The terms are listed between the reading of the log and its replacement.
    const terms = {
      *[Symbol.iterator]() {
        if (!hasRaced && lstatSync(folder.path('log.lock'), { throwIfNoEntry: false })) {
          hasRaced = true;
          folder.write({ log: 'a\nb\n' });
        }
        yield 'c';
      },
    };
    await logTerms(folder.path('log'), terms);
    expect(folder.read('log')).toBe('a\nb\nc\n');
  });

  it('fails with the cause if it cannot be written', async () => {
    const folder = new WrittenFolder();
    mkdirSync(folder.path('log'));
    await expect(logTerms(folder.path('log'), new Set(['a']))).rejects.toMatchObject({ code: 'EISDIR' });
  });
});
