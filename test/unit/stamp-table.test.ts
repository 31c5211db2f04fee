// /test/unit/stamp-table.test.ts
//
// See /LICENSE for Copyright information

import { describe, expect, it } from 'vitest';
import { Columns } from '../../src/cache/stamps/column.js';
import { StampTable, signatureOf } from '../../src/cache/stamps/table.js';

const STATS = { size: 10, mtimeMs: 5000, ctimeMs: 6000, ino: 7 };
const bytesOf = (text) => new TextEncoder().encode(text);

describe('a signature', () => {
  it('is withheld while the file may still change within the tick of its time', () => {
    expect([7999, 8001].map((now) => signatureOf(STATS, now))).toEqual([undefined, STATS]);
  });

  it.each(Object.keys(STATS))('does not fit a file with another %s', (field) => {
    const stamp = new StampTable(new Columns(), []).put('a', {});
    expect(stamp.fits(STATS)).toBe(false);
    stamp.sign(STATS);
    expect([stamp.fits(STATS), stamp.fits({ ...STATS, [field]: 1 })]).toEqual([true, false]);
    stamp.sign(undefined);
    expect(stamp.fits(STATS)).toBe(false);
  });
});

describe('a table', () => {
  it('is read back without its replaced and deleted stamps', () => {
    const columns = new Columns();
    const table = new StampTable(columns, ['text']);
    for (const key of ['a', 'b', 'c', 'a']) table.put(key, { key }).setValue(0, bytesOf(key));
    table.delete('a');
    table.delete('b');
    expect([...table.stamps.keys()]).toEqual(['c']);
    expect([...new StampTable(columns, ['text']).stamps].map(([key, { note }]) => [key, note])).toEqual([
      ['c', { key: 'c' }],
    ]);
  });

  it('keeps the stamps that a caller holds when it drops dead values', () => {
    const columns = new Columns();
    const table = new StampTable(columns, ['text']);
    const stamp = table.put('a', {});
    stamp.sign(STATS);
    for (const letter of 'xyz') stamp.setValue(0, bytesOf(letter.repeat(1000)));
    table.pack();
    expect(columns.get('text').length).toBe(1000);
    expect(stamp.value(0)).toEqual(bytesOf('z'.repeat(1000)));
    stamp.setValue(0, bytesOf('new'));
    const read = new StampTable(columns, ['text']).stamps.get('a');
    expect([read.value(0), read.fits(STATS)]).toEqual([bytesOf('new'), true]);
  });
});
