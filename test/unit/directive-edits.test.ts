// /test/unit/directive-edits.test.ts
//
// See /LICENSE for Copyright information

import { expect, it } from 'vitest';
import { DirectiveWriter } from '../../src/engine/directive-edits.js';
import { Document } from '../../src/text/document.js';
import { applyEdits } from '../../src/text/edits.js';
import { findingsOf, workspaceOf } from '../support/engine.js';

const TYPO = 'We measure the hieght of it.';

function writerFor({ linter }, path, text) {
  const document = new Document(path, text);
  return new DirectiveWriter(document, linter.languageOf(document), linter.profileFor(path));
}

/** The text with the typo dismissed, with T for the typo's sentence, and L, C or D for a directive on a line, on a comment, or of another kind. */
function dismissed(path, pattern, scope) {
  const text = pattern.replace('T', TYPO);
  const workspace = workspaceOf({ [path]: text });
  const [finding] = workspace.findingsIn(path);
  const { line, check } = finding;
  const writer = writerFor(workspace, path, text);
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
  ['a.hs', '{- | One.\nT -}\na = 1\n', '-- C\n{- | One.\nT -}\na = 1\n'],
  ['a.erl', '%% @doc One.\n%% T\na() -> 1.\n', '%% C\n%% @doc One.\n%% T\na() -> 1.\n'],
  ['a.ps1', '<#\n.SYNOPSIS\nT\n#>\n', '# C\n\n<#\n.SYNOPSIS\nT\n#>\n'],
  ['a.clj', '(defn a\n  "T"\n  [] 1)\n', '(defn a\n  ;; C\n  "T"\n  [] 1)\n'],
  ['a.md', '| a |\n|---|\n| T |\n', '| a |\n|---|\n| T <!-- L --> |\n'],
  ['a.md', '## T\n', '## T<!-- L -->\n'],
  ['a.md', '## T ##\n', undefined],
  ['a.md', 'T Use C#\n', 'T Use C# <!-- L -->\n'],
  ['a.css', 'a {} /* T */\n', '/* D */\na {} /* T */\n'],
  ['a.md', 'One line,\nT  \nand more.\n', 'One line,\nT <!-- L -->  \nand more.\n'],
  ['a.vue', '<script>\n// T\n</script>\n', '<script>\n// D\n// T\n</script>\n'],
  ['a.vue', '<template>\n  <p>T</p>\n</template>\n', '<template>\n  <!-- D -->\n  <p>T</p>\n</template>\n'],
  ['a.json', '{\n  "a": "T"\n}\n', undefined],
  ['a.js', 'a(`\nT\n`);\n', undefined],
  ['a.jsx', 'a(<p>\n  T\n</p>);\n', 'a(<p>\n  {/* D */}\n  T\n</p>);\n'],
  ['a.tsx', 'a(<p>\n  One.\n  T\n</p>);\n', "a(<p>\n  One.\n  {' '}{/* D */}\n  T\n</p>);\n"],
  ['a.jsx', 'a(<p>\n  One.\n  <b>T</b>\n</p>);\n', 'a(<p>\n  One.\n  {/* D */}\n  <b>T</b>\n</p>);\n'],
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
  ['a.py', 'a = 1  # T W\n# T\n'],
  ['a.c', '/*\n * T W\n * T\n */\n'],
  ['a.jsx', 'a(<p>\n  One.\n  T W\n  T\n</p>);\n'],
  ['a.md', 'T W\nT\n'],
  ['a.rs', '/// T\n/// W\n/// The adress is known.\nfn a() {}\n'],
  ['a.py', 'def a():\n    """T W\n\n    The adress is known.\n    """\n'],
])('in %s, each finding of %j can be ignored in turn, and stays so', (path, pattern) => {
  let text = pattern.replace(/T\b/g, TYPO).replace(/W\b/, 'A gauge is faster then a table.');
  for (const left of [3, 2, 1]) {
    const workspace = workspaceOf({ [path]: text });
    const findings = workspace.findingsIn(path);
    expect(findings).toHaveLength(left);
    text = applyEdits(text, [writerFor(workspace, path, text).forLine(findings[0])]).source;
  }
  expect(findingsOf({ [path]: text })).toEqual([]);
});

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
