// /test/properties/rule-fixes.test.ts
//
// See /LICENSE for Copyright information

import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readLayout } from '../../src/languages/read.js';
import { Document } from '../../src/text/document.js';
import { escapeRegExp } from '../../src/text/lines.js';
import { fixed, workspaceOf } from '../support/engine.js';
import { SEEDED } from './arbitraries.js';

/** Each `@` is where the random text goes. */
const FILES = {
  'a.c': '/* @ */ int a; // @\nchar *b = "@";\nint c; /* @*/\n',
  'a.py': 'def a():\n    """@"""\n    b = \'@\'  # @\n    return b\n',
  'a.js': 'a = `@`; /** @ */ b = "@"; // @\nc();\n',
  'a.sh': "cat <<E\n@\nE\necho '@' # @\nd\n",
  'a.hs': '{- @ -}\na = "@" -- @\nb = 1\n',
  'a.lua': '--[[ @ ]] a = [[@]] -- @\nb = 1\n',
};
const WORDS = ['P', 'Q', ' ', 'x', '*', '/', '-', ']', '{'];
const MARKS = [...'*/"\'`\\\n-}{]E$', '', 'x', 'Q', '*/', '"""', '${'];
const fill = fc.array(fc.constantFrom(...WORDS), { maxLength: 5 }).map((words) => words.join(''));
const rule = fc.record({
  match: fc.constantFrom('P', 'Q', ' ', 'x').map(escapeRegExp),
  in: fc.constantFrom('comments', 'prose', 'strings', 'anywhere'),
  replace: fc.array(fc.constantFrom(...MARKS), { maxLength: 2 }).map((marks) => marks.join('').replaceAll('$', '$$$$')),
});
const { linter } = workspaceOf({});

function codeOf(path, text) {
  const { code } = readLayout(text, linter.languageOf(new Document(path, text)), linter.profileFor(path));
  return code.map(({ start, end }) => text.slice(start, end));
}

it('no safe fix from a rule changes which text is code', () => {
  let changed = 0;
  const cases = [fc.constantFrom(...Object.keys(FILES)), fc.array(fill, { minLength: 4, maxLength: 4 })];
  const property = fc.property(...cases, fc.array(rule, { minLength: 1, maxLength: 3 }), (path, fills, rules) => {
    const left = [...fills];
    const text = FILES[path].replace(/@/g, () => left.pop());
    const named = rules.map((each, at) => ({ ...each, name: `team/r${at}` }));
    const after = fixed(path, text, { whitelist: ['team/*'], rules: named });
    if (after !== text) changed++;
    expect(codeOf(path, after)).toEqual(codeOf(path, text));
  });
  fc.assert(property, SEEDED);
  expect(changed).toBeGreaterThan(SEEDED.numRuns / 4);
});
