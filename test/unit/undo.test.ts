// /test/unit/undo.test.ts
//
// See /LICENSE for Copyright information

import { chmodSync, chownSync, readFileSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import {
  completeRecord,
  entryFor,
  interruptedRun,
  recordsOf,
  startRecord,
  writeRecord,
} from '../../src/project/writing/undo-record.js';
import { InputError } from '../../src/text/errors.js';
import { renameOf, UNWRITABLE, WrittenFolder } from '../support/writing.js';

const naming = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern));
const done = (restored) => ({ restored, left: 0, notices: [], errors: [] });
const recordOf = ({ root }) => recordsOf([root])[0];
/** No system gives a process so high a number. */
const DEAD_PID = 2 ** 31 - 1;

async function fixedFolder() {
  const folder = new WrittenFolder({ a: 'old', b: 'old' });
  await folder.fix({ a: 'new', b: 'new' });
  return folder;
}

/** Leaves the record of a run that planned `files`, and has written none of them yet. */
async function interrupt(folder, files, { pid = DEAD_PID, group } = {}) {
  const entries = folder.plan(files).map((rewrite) => ({ ...entryFor(rewrite), group }));
  const record = await startRecord(folder.root, entries);
  await writeRecord(record, { root: folder.root, pid, entries });
  return record;
}

describe('undo', () => {
  it('restores the exact bytes, removes what the run created, and works once', async () => {
    const bytes = Buffer.from([0xff, 0xfe, 0, 13, 10, 0xe9]);
    const folder = new WrittenFolder({ a: bytes, empty: '' });
    await folder.fix({ a: 'new', empty: 'new', created: 'new' });
    expect(await folder.undo()).toEqual(done(3));
    expect([readFileSync(folder.path('a')), Object.keys(folder.contents())]).toEqual([bytes, ['a', 'empty']]);
    expect(await folder.undo()).toBeUndefined();
  });

  it('leaves a file that was edited since, and restores it on a later try', async () => {
    const folder = (await fixedFolder()).write({ a: 'theirs' });
    expect(await folder.undo()).toEqual({ restored: 1, left: 1, notices: naming(/^a: .*edited/), errors: [] });
    expect(folder.contents()).toEqual({ a: 'theirs', b: 'old' });
    expect(await folder.write({ a: 'new', b: 'new' }).undo()).toEqual(done(1));
    expect(folder.contents()).toEqual({ a: 'old', b: 'new' });
  });

  it('keeps a created file that was edited since', async () => {
    const folder = new WrittenFolder();
    await folder.fix({ a: 'new' });
    await folder.write({ a: 'theirs' }).undo();
    expect(folder.contents()).toEqual({ a: 'theirs' });
  });

  it('names a file that is gone, unless the run created it', async () => {
    const folder = new WrittenFolder({ a: 'old' });
    await folder.fix({ a: 'new', created: 'new' });
    for (const name of ['a', 'created']) rmSync(folder.path(name));
    expect(await folder.undo()).toEqual({ restored: 1, left: 1, notices: naming(/^a: .*gone/), errors: [] });
  });

  it('fails for a file that it cannot write, and keeps its old text', async () => {
    const folder = new WrittenFolder({ [UNWRITABLE]: 'old' });
    await interrupt(folder, { [UNWRITABLE]: 'new' });
    folder.write({ [UNWRITABLE]: 'new' });
    expect(await folder.undo()).toEqual({ restored: 0, left: 1, notices: [], errors: naming(/^x+: /) });
    expect(interruptedRun(folder.root).entries).toMatchObject([{ before: btoa('old') }]);
  });

  it.each([0, 1])('takes the newest run of several roots, which is that of root %i', async (newest) => {
    const [first, second] = [new WrittenFolder({ a: 'old' }), new WrittenFolder({ a: 'old' })];
    const folders = [first, second];
    for (const folder of folders) await folder.fix({ a: 'new' });
    utimesSync(recordOf(folders[1 - newest]), 1000, 1000);
    await first.undo([first.root, second.root]);
    expect(folders.map((folder) => folder.read('a') === 'old')).toEqual([newest === 0, newest === 1]);
  });
});

describe('undoing a rename', () => {
  async function renamedFolder() {
    const folder = new WrittenFolder({ a: 'old', b: 'old', c: 'old' });
    await folder.fix({ a: 'new', b: 'new', c: 'new' }, [renameOf('a', ['b', 'moved'])]);
    return folder;
  }

  it('moves its file back, and restores it there', async () => {
    const folder = await renamedFolder();
    expect([await folder.undo(), folder.contents()]).toEqual([done(3), { a: 'old', b: 'old', c: 'old' }]);
  });

  it.each(['a', 'moved', 'b'])('leaves all of it while %s is in the way', async (name) => {
    const folder = (await renamedFolder()).write({ [name]: 'theirs' });
    expect(await folder.undo()).toEqual({ restored: 1, left: 2, notices: naming(/^b: /, /^a: /), errors: [] });
    expect(folder.contents()).toEqual({ a: 'new', moved: 'new', c: 'old', [name]: 'theirs' });
    rmSync(folder.path('b'), { force: true });
    expect(await folder.write({ a: 'new', moved: 'new' }).undo()).toEqual(done(2));
    expect(folder.contents()).toEqual({ a: 'old', b: 'old', c: 'old' });
  });

  it('does the rest if its file was moved back already', async () => {
    const folder = (await renamedFolder()).write({ b: 'new' });
    rmSync(folder.path('moved'));
    expect([await folder.undo(), folder.contents()]).toEqual([done(3), { a: 'old', b: 'old', c: 'old' }]);
  });
});

describe('an interrupted run', () => {
  it('is known by a record that no living process has completed', async () => {
    const folder = await fixedFolder();
    expect(interruptedRun(folder.root)).toBeUndefined();
    const isInterrupted = async (pid) => {
      await interrupt(folder, { a: 'newer' }, { pid });
      return interruptedRun(folder.root) !== undefined;
    };
    expect([await isInterrupted(DEAD_PID), await isInterrupted(process.ppid)]).toEqual([true, false]);
    // In a container, every run may have the same number.
    expect(await isInterrupted(process.pid)).toBe(true);
  });

  it('is taken back as far as possible, though it is part of a rename', async () => {
    const folder = new WrittenFolder({ a: 'old', b: 'old', c: 'old' });
    await interrupt(folder, { a: 'new', b: 'new', c: 'new' }, { group: 0 });
    expect(await folder.write({ a: 'new', b: 'theirs' }).undo()).toMatchObject({ restored: 2, left: 1 });
    expect(folder.contents()).toEqual({ a: 'old', b: 'theirs', c: 'old' });
    expect([interruptedRun(folder.root), (await folder.undo()).left]).toEqual([undefined, 1]);
  });

  it('is undone together with the next run', async () => {
    const folder = new WrittenFolder({ a: 'old', b: 'old' });
    await interrupt(folder, { a: 'new', b: 'new' }, { group: 0 });
    await folder.write({ a: 'new', b: 'new' }).fix({ a: 'newer' });
    expect([await folder.undo(), folder.contents()]).toEqual([done(2), { a: 'old', b: 'old' }]);
  });

  it('is taken over from the other place for records', async () => {
    const folder = new WrittenFolder({ a: 'old', b: 'old', '../state': '' });
    await interrupt(folder, { a: 'new' });
    rmSync(folder.path('../state'));
    await folder.write({ a: 'new' }).fix({ b: 'new' });
    expect([await folder.undo(), await folder.undo()]).toEqual([done(2), undefined]);
  });

  it("loses its temporary files, and none of the user's", async () => {
    const theirs = { 'a.1234': '', 'a.x12345': '', 'a.12345x': '', 'b.12345': '', 'a.54321': 'old', 'a.99999/b': '' };
    const folder = new WrittenFolder({ a: 'old', ...theirs });
    await interrupt(folder, { a: 'new' });
    expect(await folder.write({ 'a.12345': '', 'a.1234567890': 'new' }).undo()).toEqual(done(1));
    expect(folder.contents()).toEqual({ a: 'old', ...theirs });
  });

  it('is the only kind that has temporary files', async () => {
    const folder = (await fixedFolder()).write({ 'a.20240101': 'new' });
    await folder.undo();
    expect(folder.read('a.20240101')).toBe('new');
  });
});

describe('an undo record', () => {
  const HEAD = '{"version":1,"root":"."}';

  it('is for the eyes of its user only', async () => {
    const record = recordOf(await fixedFolder());
    expect([record, path.dirname(record)].map((each) => statSync(each).mode & 0o077)).toEqual([0, 0]);
  });

  it('has version 1 unless it has a move, so that an older release can read it', async () => {
    const folder = await fixedFolder();
    const version = () => JSON.parse(readFileSync(recordOf(folder), 'utf8').split('\n')[0]).version;
    expect(version()).toBe(1);
    await folder.fix({ a: 'newer' }, [renameOf(['a', 'moved'])]);
    expect(version()).toBe(2);
  });

  it.each([
    ['is empty', () => ''],
    ['is cut off', (text) => text.slice(0, -9)],
    ['has a later version', (text) => text.replace('"version":1', '"version":3')],
    ['lacks an old text', (text) => text.replace('"before"', '"other"')],
    ['has a move without a file', (text) => `${text}{"movedTo":"a"}\n`],
    ['has an empty row', () => `${HEAD}\nnull\n`],
  ])('that %s is refused before any file changes', async (_name, damage) => {
    const folder = await fixedFolder();
    writeFileSync(recordOf(folder), damage(readFileSync(recordOf(folder), 'utf8')));
    await expect(folder.undo()).rejects.toThrow(InputError);
    expect(folder.contents()).toEqual({ a: 'new', b: 'new' });
  });

  it('that is damaged stops no new run', async () => {
    const folder = new WrittenFolder({ a: 'old' });
    writeFileSync(await interrupt(folder, { a: 'new' }), '{');
    await folder.fix({ a: 'new' });
    expect(await folder.undo()).toEqual(done(1));
  });

  it('may be completed by two runs', async () => {
    const folder = new WrittenFolder();
    const record = await startRecord(folder.root, []);
    completeRecord(record);
    expect(() => completeRecord(record)).not.toThrow();
  });

  // Only the superuser can give a folder away.
  it.runIf(process.getuid() === 0)("is neither read from nor written to another user's folder", async () => {
    const folder = await fixedFolder();
    const foreign = path.dirname(recordOf(folder));
    chownSync(foreign, 12345, 12345);
    expect([await folder.undo(), folder.read('a')]).toEqual([undefined, 'new']);
    await folder.fix({ a: 'newer' });
    expect([await folder.undo(), folder.read('a')]).toEqual([done(1), 'new']);
  });
});

it('a run that could write nothing leaves the last run to be undone', async () => {
  const folder = new WrittenFolder({ 'a.txt': 'old', [UNWRITABLE]: 'old' });
  await folder.fix({ 'a.txt': 'new' });
  expect((await folder.fix({ [UNWRITABLE]: 'new' })).errors).toHaveLength(1);
  expect([await folder.undo(), folder.read('a.txt')]).toMatchObject([{ restored: 1, left: 0 }, 'old']);
});

it('a file that has become read-only holds back the whole of its rename', async () => {
  const folder = new WrittenFolder({ 'a.txt': 'old', 'b.txt': 'old' });
  await folder.fix({ 'a.txt': 'new', 'b.txt': 'new' }, [renameOf('a.txt', 'b.txt')]);
  chmodSync(folder.path('b.txt'), 0o444);
  expect([await folder.undo(), folder.read('a.txt')]).toMatchObject([{ restored: 0, left: 2 }, 'new']);
});
