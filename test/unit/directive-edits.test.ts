// /test/unit/directive-edits.test.ts
//
// See /LICENSE for Copyright information

import { expect, it } from 'vitest';
import { DirectiveWriter } from '../../src/engine/directive-edits.js';
import { Document } from '../../src/text/document.js';
import { applyEdits } from '../../src/text/edits.js';
import { findingsOf, workspaceOf } from '../support/engine.js';

const TYPO = 'We measure the hieght of it.';

/** The text with the typo dismissed, with T for the typo's sentence, and L, C or D for a directive on a line, on a comment, or of another kind. */
function dismissed(path, pattern, scope) {
  const text = pattern.replace('T', TYPO);
  const workspace = workspaceOf({ [path]: text });
  const [finding] = workspace.findingsIn(path);
  const { line, check } = finding;
  const document = new Document(path, text);
  const writer = new DirectiveWriter(
    document,
    workspace.linter.languageOf(document),
    workspace.linter.profileFor(path),
  );
  const directive = scope === 'line' ? `suppress(${check})` : `polysquare:disable ${check}`;
  const edit = scope === 'line' ? writer.forLine(finding) : writer.forFile(line, directive);
  if (!edit) return undefined;
  const { source } = applyEdits(text, [edit]);
  expect(findingsOf({ [path]: source })).toEqual([]);
  const [onLine, onComment] = [`polysquare:disable-line ${check}`, `polysquare:disable-next-comment ${check} "hieght"`];
  return source.replace(TYPO, 'T').replace(directive, 'D').replace(onLine, 'L').replace(onComment, 'C');
}

it.each([
  ['a.py', 'if a:\r\n    b("T")\r\n', 'if a:\r\n    # D\r\n    b("T")\r\n'],
  ['a.ts', '/*\n * T\n */\n', '/*\n * D\n * T\n */\n'],
  ['a.ts', '/**\n * T\n */\n', '// C\n/**\n * T\n */\n'],
  ['a.rs', '/// One.\n///\n/// T\nfn a() {}\n', '// C\n/// One.\n///\n/// T\nfn a() {}\n'],
  ['a.py', 'def a():\n    """One.\n\n    T\n    """\n', 'def a():\n    # C\n    """One.\n\n    T\n    """\n'],
  ['a.go', 'package a\n\n// One.\n// T\nfunc A() {}\n', 'package a\n\n// C\n\n// One.\n// T\nfunc A() {}\n'],
  ['a.go', 'package a\n\n// One.\nvar A = b("T")\n', 'package a\n\n// One.\nvar A = b("T") // L\n'],
  ['a.go', 'package a\n\n// T\n\nvar A = 1\n', 'package a\n\n// D\n// T\n\nvar A = 1\n'],
  ['a.rb', 'a\n  # T\n  .b\n', 'a\n  # D\n  # T\n  .b\n'],
  ['a.rb', '# T\ndef a\nend\n', '# C\n\n# T\ndef a\nend\n'],
  ['a.rb', 'def a(b = "T")\nend\n', 'def a(b = "T") # L\nend\n'],
  ['a.hs', '-- | One.\n-- T\na = 1\n', '-- C\n-- | One.\n-- T\na = 1\n'],
  ['a.lua', '--- One.\na = "T"\n', '--- One.\na = "T" -- L\n'],
  ['a.ts', 'a(); /** One.\n * T\n */\n', '// C\na(); /** One.\n * T\n */\n'],
  ['a.md', 'T [a](b\n"c")\n', undefined],
  ['a.css', 'a {} /* T */\n', '/* D */\na {} /* T */\n'],
  ['a.md', 'One line,\nT  \nand more.\n', 'One line,\nT <!-- L -->  \nand more.\n'],
  ['a.vue', '<script>\n// T\n</script>\n', '<script>\n// D\n// T\n</script>\n'],
  ['a.vue', '<template>\n  <p>T</p>\n</template>\n', '<template>\n  <!-- D -->\n  <p>T</p>\n</template>\n'],
  ['a.json', '{\n  "a": "T"\n}\n', undefined],
  ['a.js', 'a(`\nT\n`);\n', undefined],
  ['a.jsx', 'a(<p>\n  T\n</p>);\n', 'a(<p>\n  {/* L */}T\n</p>);\n'],
  ['a.tsx', 'a(<p>\n  One.\n  T\n</p>);\n', "a(<p>\n  One.\n  {' '}{/* L */}T\n</p>);\n"],
  ['a.jsx', 'a(<p>\n  One.\n  <b>T</b>\n</p>);\n', 'a(<p>\n  One.\n  {/* L */}<b>T</b>\n</p>);\n'],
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

it.each([
  ['a.md', 'T <!-- polysquare:disable-line file/spelling_error -->\nT\n', [2]],
  ['a.md', 'T <!-- suppress(file/spelling_error) -->\nT\n', []],
  ['a.md', 'T <!-- polysquare:disable-line file/phrase -->\n', [1]],
  ['a.ts', '// polysquare:disable-next-comment\n/**\n * T\n */\na();\n// T\n', [6]],
  ['a.ts', '// polysquare:disable-next-comment "hieght"\n/**\n * T\n * The adress is known.\n */\n', [4]],
  ['a.ts', '// polysquare:disable-next-comment\na();\n// T\n', [3]],
  [
    'a.go',
    '// polysquare:disable-next-comment "hieght"\n\n// polysquare:disable-next-comment "a"\n\n// One.\n// T\n',
    [],
  ],
])('in %s, %j leaves findings on the lines %j', (path, text, lines) => {
  expect(
    findingsOf({ [path]: text.replaceAll('T', TYPO).replaceAll(`${TYPO}he`, 'The') }).map(({ line }) => line),
  ).toEqual(lines);
});

it.each(['a.vue', 'a.svelte'])('reports each typo of %s once, and counts it once', (path) => {
  const text = `<p :a="{ b: 'The lenght is noted here.' }">One.</p>
<script>
a({ b: 'The mesage is noted here.' });
</script>
<style>
a { /* ${TYPO} */ }
</style>
`;
  expect(findingsOf({ [path]: text }).map(({ word }) => word)).toEqual(['lenght', 'mesage', 'hieght']);
  expect(
    workspaceOf({ [path]: text })
      .vocabulary.usage()
      .usageOf('hieght'),
  ).toMatchObject({ prose: 1, quoted: 0 });
});
