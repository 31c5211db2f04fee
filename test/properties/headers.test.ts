// /test/properties/headers.test.ts
//
// See /LICENSE for Copyright information

import fc from 'fast-check';
import { expect, it } from 'vitest';
import { fixUntilStable } from '../../src/engine/fixes/fix-loop.js';
import { workspaceOf } from '../support/engine.js';
import { paths, SEEDED } from './arbitraries.js';

const NOTICES = ['Copyright {year} Reef', 'Copyright {year} Reef\n\nThe terms are at\n  reef.test'];
const WORKSPACES = ['plain', 'path'].flatMap((layout) =>
  NOTICES.map((notice) => workspaceOf({}, { whitelist: ['headerblock/*'], header: { layout, notice } })),
);
const REPLACED = ['/old/a.py', 'copyright (c) 2001 Reef'];
const TEXTS = [
  '',
  'Adds.',
  'Copyright 2001 Reef',
  'The terms are at',
  '  reef.test',
  'Copyright 2001 Coast',
  ...REPLACED,
];
const MARKS = ['# %', '// %', '-- %', '/* % */', '/* %', ' * %', '<!-- % -->', '{# % #}', '{{/* % */}}', '; %', '%'];
const OTHERS = [
  '#!/bin/sh',
  '<?php',
  '---',
  'a: 1',
  ' */',
  '-->',
  '<?xml version="1.0"?>',
  '{{- if .A -}}',
  'x = 1',
  '',
];

const comments = fc.tuple(fc.constantFrom(...MARKS), fc.constantFrom(...TEXTS));
const rows = fc.array(
  fc.oneof(
    comments.map(([mark, text]) => mark.replace('%', text).trimEnd()),
    fc.constantFrom(...OTHERS),
  ),
  { maxLength: 7 },
);
const names = fc.oneof(
  { arbitrary: paths, weight: 4 },
  fc.constantFrom('run', 'templates/a.yaml', 'a.j2', 'a.hbs', 'a.erb'),
);

function fix(workspace, path, text) {
  workspace.update(path, text);
  const result = fixUntilStable(workspace, [path], () => text).get(path)?.source ?? text;
  workspace.delete(path);
  return result;
}

/** A block's first and last marks go with its first and last lines, so lines are compared by their words. */
const wordsByLine = (lines) => lines.map((line) => line.match(/\w+/g)?.join(' ')).filter(Boolean);

it('a header fix keeps every line in order but an old path or notice, and a second fix changes nothing', () => {
  const property = fc.property(fc.nat(WORKSPACES.length - 1), names, rows, (index, path, before) => {
    const result = fix(WORKSPACES[index], path, before.map((row) => `${row}\n`).join(''));
    const left = wordsByLine(before.filter((row) => !REPLACED.some((text) => row.includes(text))));
    for (const line of wordsByLine(result.split('\n'))) if (line === left[0]) left.shift();
    expect(left).toEqual([]);
    expect(fix(WORKSPACES[index], path, result)).toBe(result);
    expect(result.match(/Reef/g)?.length ?? 0).toBeLessThanOrEqual(before.join().split('Reef').length);
  });
  fc.assert(property, { ...SEEDED, numRuns: 3000 });
});
