// /test/unit/text.test.ts
//
// See /LICENSE for Copyright information

import { describe, expect, it } from 'vitest';
import { applyEdits } from '../../src/text/edits.js';
import { decode, encode } from '../../src/text/encoding.js';

describe('encodings', () => {
  it.each([
    ['utf-8', Buffer.from('\uFEFFé€\n')],
    ['utf-16le', Buffer.from('\uFEFFé€\n', 'utf16le')],
    ['utf-16be', Buffer.from('\uFEFFé€\n', 'utf16le').swap16()],
    ['legacy', Buffer.from([0xe9, 0x80, 10])],
  ])('reads %s', (name, bytes) => expect(decode(bytes)).toMatchObject({ text: 'é€\n', encoding: { name } }));

  it('reads UTF-16 without a mark', () => expect(decode(Buffer.from('a = 1\n', 'utf16le')).text).toBe('a = 1\n'));

  it.each([[[1, 0, 0, 0, 2, 0]], [[0xff, 0xfe, 65]], [[0xff, 1, 2, 3]]])('takes %j for binary data', (bytes) => {
    expect(decode(Uint8Array.from(bytes))).toBeUndefined();
  });

  it('refuses text that a legacy encoding cannot hold', () => {
    expect(encode({ text: '海', encoding: { name: 'legacy', byteOrderMark: [] } })).toBeUndefined();
  });
});

it('applies equal edits once, and defers one that overlaps', () => {
  const edit = (column, endColumn, text) => ({ line: 2, column, endLine: 2, endColumn, text });
  const edits = [edit(4, 5, 'Z'), edit(1, 3, 'X'), edit(1, 3, 'X'), edit(2, 4, 'Y')];
  const { source, applied } = applyEdits('a\r\nbcde', edits);
  expect(source).toBe('a\r\nXdZ');
  expect(edits.map((each) => applied.has(each))).toEqual([true, true, true, false]);
});
