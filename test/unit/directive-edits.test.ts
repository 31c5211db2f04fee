// /test/unit/directive-edits.test.ts
//
// See /LICENSE for Copyright information

import { expect, it } from 'vitest';
import { DirectiveWriter } from '../../src/engine/directive-edits.js';
import { Document } from '../../src/text/document.js';
import { applyEdits } from '../../src/text/edits.js';
import { findingsOf, workspaceOf } from '../support/engine.js';

const TYPO = 'We measure the hieght of it.';

/** The text with the typo dismissed, with T for the typo's sentence and D for the directive. */
function dismissed(path, pattern, scope) {
  const text = pattern.replace('T', TYPO);
  const workspace = workspaceOf({ [path]: text });
  const [{ line, check }] = workspace.findingsIn(path);
  const document = new Document(path, text);
  const writer = new DirectiveWriter(
    document,
    workspace.linter.languageOf(document),
    workspace.linter.profileFor(path),
  );
  const directive = scope === 'line' ? `suppress(${check})` : `polysquare:disable ${check}`;
  const edit = scope === 'line' ? writer.forLine(line, check) : writer.forFile(line, directive);
  if (!edit) return undefined;
  const { source } = applyEdits(text, [edit]);
  expect(findingsOf({ [path]: source })).toEqual([]);
  return source.replace(TYPO, 'T').replace(directive, 'D');
}

it.each([
  ['a.py', 'if a:\r\n    b("T")\r\n', 'if a:\r\n    # D\r\n    b("T")\r\n'],
  ['a.ts', '/**\n * T\n */\n', '/**\n * D\n * T\n */\n'],
  ['a.css', 'a {} /* T */\n', '/* D */\na {} /* T */\n'],
  ['a.md', 'One line,\nT  \nand more.\n', 'One line,\nT <!-- D -->  \nand more.\n'],
  ['a.vue', '<script>\n// T\n</script>\n', '<script>\n// D\n// T\n</script>\n'],
  ['a.vue', '<template>\n  <p>T</p>\n</template>\n', '<template>\n  <!-- D -->\n  <p>T</p>\n</template>\n'],
  ['a.json', '{\n  "a": "T"\n}\n', undefined],
  ['a.js', 'a(`\nT\n`);\n', undefined],
  ['a.jsx', 'a(<p>\n  T\n</p>);\n', undefined],
  ['a.yaml', 'a:\n  - b: T\n', 'a:\n  # D\n  - b: T\n'],
  ['a.yaml', 'a: One and two.\n  T\n', undefined],
  ['a.html', '<img title="a > b"\n  alt="T">\n', undefined],
  ['a.html', '<title>\nT\n</title>\n', undefined],
  ['a.md', 'T\\\nMore.\n', undefined],
  ['a.md', '## T {#id}\n', undefined],
  ['a.js', 'a();\n// eslint-disable-next-line\nb(); // T\n', undefined],
  ['a.yaml', 'a: |\n  T\n', undefined],
  ['a.sh', 'echo \\\n  "T"\n', undefined],
  ['a.md', '---\ntitle: T\n---\n', undefined],
])('on its line, %s with %j becomes %j', (path, before, after) => expect(dismissed(path, before, 'line')).toBe(after));

it.each([
  ['a.sh', '#!/bin/sh\na=1\n# T\n', '#!/bin/sh\n# D\n\na=1\n# T\n'],
  [
    'a.go',
    '// A header.\n\n// Package a is small.\npackage a // T\n',
    '// A header.\n\n// D\n\n// Package a is small.\npackage a // T\n',
  ],
  ['a.py', '# T\n\nx = 1\n', '# D\n# T\n\nx = 1\n'],
  ['a.md', '---\na: 1\n---\nT\n', '---\na: 1\n---\n<!-- D -->\n\nT\n'],
  ['a.js', 'a(`\nT\n`);\n', '// D\n\na(`\nT\n`);\n'],
  ['a.json', '{\n  "a": "T"\n}\n', undefined],
])('in its file, %s with %j becomes %j', (path, before, after) => expect(dismissed(path, before, 'file')).toBe(after));
