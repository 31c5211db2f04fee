// /test/unit/analysis-cache.test.ts
//
// See /LICENSE for Copyright information

import { rmSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { AnalysisCache, hashIn, StampedRecord } from '../../src/cache/analysis-cache.js';
import { pack, unpack } from '../../src/cache/packing.js';
import { hashOf } from '../../src/cache/stamps/hash.js';
import { summaryOf } from '../../src/engine/analysis.js';
import { lines, workspaceOf } from '../support/engine.js';
import { Folder } from '../support/folder.js';

const { linter } = workspaceOf({});
const SIGNATURE = { size: 1, mtimeMs: 2, ctimeMs: 3, ino: 4 };
/** `a.md` has a typo only while `b.py` shows which word is meant. */
const FILES = {
  'a.md': 'The zolrbaquent is shut.\n',
  'b.py': 'zorlbaquent = open_zorlbaquent()  # A zorlbaquent.\n',
  'long.md': 'It is here. '.repeat(700),
};
const inspect = (key, text) => linter.inspect(linter.classify(key, text));
const suggestionsIn = ({ workspace }) => workspace.findingsIn('a.md').flatMap(({ suggestions }) => suggestions);

function open(folder, options = {}) {
  const cache = new AnalysisCache(
    folder.path('../stamps'),
    { root: folder.root, fingerprint: 'print', linter, reads: new Map(), listing: {} },
    options,
  );
  cache.store.readAll();
  return cache;
}

/** Does what the loader does for a file that it has read. */
function load(cache, key, text) {
  const { analysis, words } = inspect(key, text);
  const summary = summaryOf(analysis);
  const stamp = cache.put(key, { reasons: summary.reasons, summary }, hashOf(text), SIGNATURE, pack(analysis, false));
  cache.workspace.set(key, new StampedRecord(summary, stamp), words);
}

/** One run, which checks `a.md` after its work. */
async function run(folder, work = () => undefined) {
  const cache = open(folder);
  work(cache);
  const suggestions = suggestionsIn(cache);
  await cache.save((key) => key === 'a.md');
  return suggestions;
}

async function stampedFolder() {
  const folder = new Folder(FILES);
  await run(folder, (cache) => {
    for (const [key, text] of Object.entries(FILES)) load(cache, key, text);
  });
  return folder;
}

describe('the next run', () => {
  it('has the hash, the signature and the findings of a file without reading it', async () => {
    const cache = open(await stampedFolder());
    const stamp = cache.stampOf('a.md');
    expect([hashIn(stamp), stamp.fits(SIGNATURE)]).toEqual([hashOf(FILES['a.md']), true]);
    expect(cache.workspace.files.get('a.md').diagnostics).toHaveLength(1);
    expect(cache.workspace.findingsIn('a.md')).toEqual(workspaceOf(FILES).findingsIn('a.md'));
  });

  it('has nothing if it is to start anew', async () => {
    expect(open(await stampedFolder(), { isNew: true }).stampOf('a.md')).toBeUndefined();
  });

  it('scores a word again whose evidence in another file has changed', async () => {
    const folder = await stampedFolder();
    for (const [text, expected] of [
      ['gate = 1\n', []],
      [FILES['b.py'], ['zorlbaquent']],
    ]) {
      expect(await run(folder, (cache) => load(cache, 'b.py', text))).toEqual(expected);
      expect(await run(folder)).toEqual(expected);
    }
  });

  it('has lost the words of a deleted file, and keeps those of a file that was only not visited', async () => {
    const folder = await stampedFolder();
    const touch = (cache) => load(cache, 'long.md', FILES['long.md']);
    await run(folder, touch);
    expect(await run(folder)).toEqual(['zorlbaquent']);
    rmSync(folder.path('b.py'));
    await run(folder, touch);
    expect([await run(folder), open(folder).stampOf('b.py')]).toEqual([[], undefined]);
  });

  it('must read a file again whose words have left the workspace', async () => {
    const folder = await stampedFolder();
    await run(folder, (cache) => {
      cache.workspace.delete('b.py');
      expect(cache.stampOf('b.py')).toBeUndefined();
    });
    expect([await run(folder), open(folder).stampOf('b.py')]).toEqual([[], undefined]);
  });

  it('does not take a text that was never written for that of the file', async () => {
    const folder = await stampedFolder();
    await run(folder, (cache) => load(cache, 'b.py', 'gate = 1\n'));
    await run(folder, (cache) => {
      cache.workspace.update('b.py', FILES['b.py']);
      expect(cache.stampOf('b.py')).toBeUndefined();
    });
    const stamp = open(folder).stampOf('b.py');
    expect([hashIn(stamp), stamp.fits(SIGNATURE)]).toEqual(['', false]);
    expect(await run(folder, (cache) => load(cache, 'b.py', 'gate = 1\n'))).toEqual([]);
  });

  it('keeps the stamp of a binary file for as long as the file exists', async () => {
    const folder = new Folder({ kept: '' });
    await run(folder, (cache) => ['kept', 'gone'].map((key) => cache.put(key, {}, hashOf(key), SIGNATURE)));
    const cache = open(folder);
    expect([hashIn(cache.stampOf('kept')), cache.stampOf('gone')]).toEqual([hashOf('kept'), undefined]);
    expect(cache.workspace.files.size).toBe(0);
  });

  it('has, of two runs at once, no analysis whose words are missing from the sum', async () => {
    const folder = new Folder({ ...FILES, binary: '' });
    const [early, late] = [open(folder), open(folder)];
    load(early, 'b.py', FILES['b.py']);
    early.put('binary', {}, hashOf(''), SIGNATURE);
    load(late, 'a.md', FILES['a.md']);
    for (const cache of [early, late]) await cache.save(() => true);
    const cache = open(folder);
    expect(['a.md', 'b.py', 'binary'].filter((key) => cache.stampOf(key))).toEqual(['a.md', 'binary']);
  });
});

it.each([false, true])('a packed analysis keeps its results and the reasons against their fixes: %s', (isTight) => {
  const text = lines('# The hieght is low. ', ...Array(20).fill('# Pass width|hieght|depth to the tool.'));
  const { analysis } = inspect('a.py', text);
  expect(analysis.results.some(({ word, reasons }) => word && reasons?.length > 0)).toBe(true);
  expect(unpack(pack(analysis, isTight))).toEqual(analysis);
});
