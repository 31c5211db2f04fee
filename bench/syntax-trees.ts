// /bench/syntax-trees.ts
//
// Fixes copies of real trees, and shows with independent parsers that no program changed.
// Usage: npx tsx bench/syntax-trees.ts [FOLDER...]
//
// See /LICENSE for Copyright information

import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { filesIn, NODE_MODULES, parseScript, python, pythonLibrary, SCRIPT_FILE, textOf } from './trees.js';

const LINT = path.join(import.meta.dirname, '../dist/polysquare-lint.cjs');
const PLACE_KEYS = new Set(['start', 'end', 'loc', 'comments', 'errors', 'parenStart', 'trailingComma']);
/** Prints, for each pair of files, whether their trees are equal once docstrings are emptied. */
const PYTHON_COMPARE = `
import ast, json, sys
def tree(name):
    root = ast.parse(open(name, "rb").read())
    for node in ast.walk(root):
        if isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant) and isinstance(node.value.value, str):
            node.value.value = ""
    return ast.dump(root)
def attempt(name):
    try:
        return tree(name)
    except (SyntaxError, ValueError):
        return None
before, after = zip(*[map(attempt, pair) for pair in json.load(sys.stdin)] or [(None, None)])
print(json.dumps([old is None or old == new for old, new in zip(before, after)]))`;

/** React drops the blanks at the line ends of JSX text, so they are no part of the program. */
function scriptTree(file: string): string | undefined {
  return JSON.stringify(parseScript(file, textOf(file)), (key, value) => {
    if (value?.type === 'JSXText') return value.value.replace(/[ \t]+$/gm, '');
    return PLACE_KEYS.has(key) ? undefined : typeof value === 'bigint' ? String(value) : value;
  });
}

function check(source: string, scratch: string): number {
  const copy = path.join(mkdtempSync(path.join(scratch, 'copy')), 'tree');
  cpSync(source, copy, {
    recursive: true,
    verbatimSymlinks: true,
    filter: (file) => !/site-packages|__pycache__/.test(file),
  });
  // The header checks are on too: they make the largest edits.
  const args = [LINT, '--fix', '--no-cache', '--no-config', '--whitelist', 'headerblock/*', 'file/*'];
  const env = { ...process.env, XDG_STATE_HOME: scratch };
  const { stdout, status, stderr } = spawnSync(process.execPath, args, {
    cwd: copy,
    env,
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
  });
  if (status !== 0 && status !== 1) throw new Error(stderr);
  const changed = (pattern: RegExp): string[][] =>
    filesIn(copy, pattern)
      .map((file) => [path.join(source, path.relative(copy, file)), file])
      .filter(([before, after]) => !readFileSync(before).equals(readFileSync(after)));
  const [scripts, modules] = [changed(SCRIPT_FILE), changed(/\.py$/)];
  const isSame: boolean[] = JSON.parse(python(PYTHON_COMPARE, JSON.stringify(modules)));
  const harmed = [
    ...scripts.filter(([before, after]) => scriptTree(before) !== scriptTree(after)),
    ...modules.filter((_, index) => !isSame[index]),
  ];
  const fixes = stdout.split(' ... FIXED\n').length - 1;
  console.log(
    `${path.basename(source)}: ${fixes} fixes; ${scripts.length} scripts and ${modules.length} Python files rewritten; ${harmed.length} trees changed`,
  );
  for (const [before] of harmed) console.log(`  changed: ${before}`);
  return harmed.length;
}

const scratch = mkdtempSync(path.join(os.tmpdir(), 'polysquare-trees-'));
try {
  const sources = process.argv.length > 2 ? process.argv.slice(2) : [NODE_MODULES, pythonLibrary()];
  process.exitCode = Number(sources.map((source) => check(path.resolve(source), scratch)).some(Boolean));
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
