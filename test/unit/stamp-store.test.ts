// /test/unit/stamp-store.test.ts
//
// See /LICENSE for Copyright information

import { readdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { PAGE_BYTES } from '../../src/cache/stamps/column.js';
import { shortHashOf } from '../../src/cache/stamps/hash.js';
import { StampStore } from '../../src/cache/stamps/store.js';
import { Folder } from '../support/folder.js';

const DAY_SECONDS = 24 * 3600;
const signatureFor = (number) => ({ size: number, mtimeMs: 2, ctimeMs: 3, ino: 4 });
const textOf = (bytes) => bytes && Buffer.from(bytes).toString();
const nameOf = (fingerprint, project) => `${shortHashOf(fingerprint)}-${shortHashOf(project)}.stamps`;
const INDEX = nameOf('print', 'tides');

const open = ({ root }, exists = () => true) =>
  new StampStore({ folder: root, project: 'tides', fingerprint: 'print', kinds: ['first', 'second'], exists });

async function change(folder, work, store = open(folder)) {
  work(store.table);
  await store.save(() => true);
}

function put(table, key, ...values) {
  const stamp = table.put(key, { key });
  for (const [kind, value] of values.entries()) stamp.setValue(kind, Buffer.from(value));
  return stamp;
}

/** The values of every stamp that a new process finds. */
function valuesIn(folder) {
  const store = open(folder);
  store.readAll();
  const stamps = [...store.table.stamps];
  return Object.fromEntries(stamps.map(([key, stamp]) => [key, [0, 1].map((kind) => textOf(stamp.value(kind)))]));
}

function damage(folder, text) {
  const bytes = readFileSync(folder.path(INDEX));
  bytes[bytes.indexOf(text)] ^= 1;
  writeFileSync(folder.path(INDEX), bytes);
}

describe('a saved stamp', () => {
  it('keeps its kinds of value apart, and an empty value from none', async () => {
    const folder = new Folder();
    await change(folder, (table) => [put(table, 'a', 'ebb', 'flood'), put(table, 'b', ''), put(table, 'c')]);
    expect(valuesIn(folder)).toEqual({ a: ['ebb', 'flood'], b: ['', undefined], c: [undefined, undefined] });
  });

  it('keeps a change that is saved as a patch, on whichever page it lies', async () => {
    const folder = new Folder();
    const count = 400;
    await change(folder, (table) => {
      for (let at = 0; at < count; at++)
        put(table, `${at}`, `${at}`.padEnd(PAGE_BYTES / 4), 'old').sign(signatureFor(at));
    });
    const expected = valuesIn(folder);
    for (const key of ['0', '200', '399']) {
      await change(folder, ({ stamps }) => {
        stamps.get(key).setValue(1, Buffer.from('new'));
        stamps.get(key).sign(signatureFor(count));
      });
      expected[key][1] = 'new';
    }
    await change(folder, (table) => table.delete('100'));
    delete expected[100];
    expect([readdirSync(folder.root), valuesIn(folder)]).toEqual([[INDEX, `${INDEX}.patch`], expected]);
    const store = open(folder);
    store.close();
    const signedAgain = [...store.table.stamps].filter(([key, stamp]) => !stamp.fits(signatureFor(Number(key))));
    expect(signedAgain.map(([key]) => key)).toEqual(['0', '200', '399']);
  });

  it('is taken over by a later writer, unless that has its own or the file is gone', async () => {
    const folder = new Folder();
    const late = open(folder, (key) => key !== 'gone');
    await change(folder, (table) => [put(table, 'a', 'early'), put(table, 'b', 'early'), put(table, 'gone')]);
    await change(folder, (table) => put(table, 'a', 'late'), late);
    expect(valuesIn(folder)).toEqual({ a: ['late', undefined], b: ['early', undefined] });
  });
});

describe('a damaged index', () => {
  it.each([
    ['format', 'stamps 3'],
    ['head', 'second'],
    ['notes', '{"key"'],
  ])('is empty if the damage is in its %s, and is replaced', async (_name, text) => {
    const folder = new Folder();
    await change(folder, (table) => put(table, 'a', 'ebb', 'flood'));
    damage(folder, text);
    expect(valuesIn(folder)).toEqual({});
    await change(folder, (table) => put(table, 'b', 'neap', 'bore'));
    expect(valuesIn(folder)).toEqual({ b: ['neap', 'bore'] });
  });

  it('gives nothing to a process that saves after it', async () => {
    const folder = new Folder();
    const late = open(folder);
    await change(folder, (table) => put(table, 'a', 'ebb', 'flood'));
    damage(folder, 'flood');
    await change(folder, (table) => put(table, 'b', 'neap', 'bore'), late);
    expect(valuesIn(folder)).toEqual({ b: ['neap', 'bore'] });
  });
});

describe('the first save of a project', () => {
  /** Which of some files, each so many days old, are left. */
  async function leftOf(ages) {
    const folder = new Folder();
    for (const [name, days] of ages) {
      const time = Date.now() / 1000 - days * DAY_SECONDS;
      utimesSync(folder.write({ [name]: '' }).path(name), time, time);
    }
    await change(folder, (table) => put(table, 'a'));
    const left = readdirSync(folder.root);
    expect(left).toContain(INDEX);
    return ages.map(([name]) => name).filter((name) => left.includes(name));
  }

  it("removes old indexes and what their writers left, and none of the user's files", async () => {
    const [old, recent] = [nameOf('old', 'other'), nameOf('recent', 'other')];
    const theirs = ['notes.txt', 'my.stamps', `copy-${old}`, `${old}.bak`];
    const aged = [old, `${old}.patch`, `${old}.12345`, `${old}.patch.12345`, ...theirs].map((name) => [name, 31]);
    expect(await leftOf([...aged, [recent, 29]])).toEqual([...theirs, recent]);
  });

  it.each([
    ['its own', 7, (at) => nameOf(`${at}`, 'tides')],
    ['all', 99, (at) => nameOf('other', `${at}`)],
  ])('keeps only the newest of %s indexes', async (_name, kept, nameAt) => {
    const ages = Array.from({ length: kept + 2 }, (_, at) => [nameAt(at), 1 + at / 100]);
    expect(await leftOf(ages)).toEqual(ages.slice(0, kept).map(([name]) => name));
  });
});
