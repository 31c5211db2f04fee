// /test/unit/index-file.test.ts
//
// See /LICENSE for Copyright information

import { copyFileSync, existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { appendText, Column, Columns, PAGE_BYTES, textsIn } from '../../src/cache/stamps/column.js';
import { DamagedIndex, IndexFile, patchOf } from '../../src/cache/stamps/index-file.js';
import { StampStore } from '../../src/cache/stamps/store.js';
import { StampTable } from '../../src/cache/stamps/table.js';
import { Folder } from '../support/folder.js';

const PAGES = 64;
const INTS_PER_PAGE = PAGE_BYTES / 4;
const bytesOf = (text) => new TextEncoder().encode(text);
const textOf = (bytes) => new TextDecoder().decode(bytes);
const open = (file) => new IndexFile(file, 'print');

/** An index with one column, in which each page starts with its own number. */
async function savedIndex() {
  const file = new Folder().path('index');
  const index = open(file);
  const column = index.columns.renew('numbers', PAGES * PAGE_BYTES);
  for (let page = 0; page < PAGES; page++) column.setInt(page * INTS_PER_PAGE, page);
  await index.save(file);
  return file;
}

async function change(file, values, index = open(file)) {
  for (const [page, value] of Object.entries(values)) index.columns.get('numbers').setInt(page * INTS_PER_PAGE, value);
  await index.save(file);
}

function read(file, ...pages) {
  const index = open(file);
  try {
    return pages.map((page) => index.columns.get('numbers').int(page * INTS_PER_PAGE));
  } finally {
    index.close();
  }
}

describe('a column', () => {
  it('loads only the pages that are asked for, each once', () => {
    const loads = [];
    const column = new Column(5 * PAGE_BYTES, (_bytes, first, end) => loads.push([first, end]));
    column.int(2 * INTS_PER_PAGE);
    column.view(PAGE_BYTES, 5 * PAGE_BYTES);
    expect(loads).toEqual([
      [2, 3],
      [1, 2],
      [3, 5],
    ]);
    expect(column.isChanged).toBe(false);
  });

  it('keeps texts of any length and script as it grows', () => {
    const texts = ['', '\ufeffmark', 'é😀', '潮'.repeat(PAGE_BYTES * 20), 'last'];
    const column = new Column();
    for (const text of texts) appendText(column, text);
    expect(textsIn(column)).toEqual(texts);
  });
});

describe('an index', () => {
  it('saves few changes as a patch, and many as a new base', async () => {
    const file = await savedIndex();
    const base = readFileSync(file);
    await change(file, { 3: 300 });
    await change(file, { 9: 900, 10: 10 });
    expect(read(file, 2, 3, 9)).toEqual([2, 300, 900]);
    expect(readFileSync(file).equals(base)).toBe(true);
    expect(Math.floor(statSync(patchOf(file)).size / PAGE_BYTES)).toBe(2);
    await change(file, { 20: 1, 21: 1, 22: 1 });
    expect([existsSync(patchOf(file)), read(file, 3, 9, 22)]).toEqual([false, [300, 900, 1]]);
  });

  it('passes over the patch of another base', async () => {
    const [file, other] = [await savedIndex(), await savedIndex()];
    await change(other, { 3: 300 });
    copyFileSync(patchOf(other), patchOf(file));
    expect(read(file, 3)).toEqual([3]);
  });

  it('is what the last of two writers saw, and never a mixture', async () => {
    const file = await savedIndex();
    const late = open(file);
    await change(file, { 1: 7, 2: 7, 4: 7, 5: 7, 6: 7 });
    await change(file, { 3: 300 }, late);
    expect(read(file, 1, 3)).toEqual([1, 300]);
  });

  it('finds a damaged page when that is needed', async () => {
    const file = await savedIndex();
    writeFileSync(file, readFileSync(file).fill(1, statSync(file).size - 1));
    expect(read(file, 5)).toEqual([5]);
    expect(() => read(file, PAGES - 1)).toThrow(DamagedIndex);
  });

  it('is empty under another fingerprint', async () => {
    expect(new IndexFile(await savedIndex(), 'other').columns.byName.size).toBe(0);
  });
});

it('a table sheds its dead values, and its stamps stay in use', () => {
  const columns = new Columns();
  const table = new StampTable(columns, ['text']);
  const kept = table.put('kept', { note: 1 });
  kept.setValue(0, bytesOf('ebb'));
  table.put('gone', { note: 2 }).setValue(0, bytesOf('flood'.repeat(100)));
  table.delete('gone');
  table.pack();
  expect(columns.get('text').length).toBe(3);
  kept.setValue(0, bytesOf('neap'));
  const stamps = [...new StampTable(columns, ['text']).stamps];
  expect(stamps.map(([key, stamp]) => [key, stamp.note, textOf(stamp.value(0))])).toEqual([
    ['kept', { note: 1 }, 'neap'],
  ]);
});

describe('a store', () => {
  const storeIn = ({ root }, project, exists = () => true) =>
    new StampStore({ folder: root, project, fingerprint: 'print', kinds: ['text'], exists });
  const keysOf = (store) => {
    store.close();
    return [...store.table.stamps.keys()].sort();
  };

  it('takes over the stamps that another process saved meanwhile, if they stand alone', async () => {
    const folder = new Folder();
    const [early, late] = [storeIn(folder, 'tides'), storeIn(folder, 'tides')];
    early.table.put('alone', true);
    early.table.put('summed', false);
    late.table.put('own', false);
    for (const store of [early, late]) await store.save(({ note }) => note);
    expect(keysOf(storeIn(folder, 'tides'))).toEqual(['alone', 'own']);
  });

  it('borrows only from a project with the same files, and trusts no times of those', async () => {
    const folder = new Folder();
    const signature = { size: 1, mtimeMs: 2, ctimeMs: 3, ino: 4 };
    const first = storeIn(folder, 'tides');
    first.table.put('a', {}).sign(signature);
    await first.save(() => true);
    const fitsIn = (store) => [keysOf(store), store.table.stamps.get('a')?.fits(signature)];
    expect(fitsIn(storeIn(folder, 'tides'))).toEqual([['a'], true]);
    expect(fitsIn(storeIn(folder, 'copy'))).toEqual([['a'], false]);
    expect(fitsIn(storeIn(folder, 'stranger', () => false))).toEqual([[], undefined]);
  });
});
