// /bench/agreement.ts
//
// Compares our readers with independent parsers on real files. Usage: npx tsx bench/agreement.ts [FOLDER...]
//
// See /LICENSE for Copyright information

import { createRequire } from 'node:module';
import { Parser } from 'commonmark';
import { Catalogue } from '../src/languages/catalogue.js';
import { FRONT_MATTER } from '../src/languages/prose/markdown.js';
import { parseBlocks } from '../src/languages/prose/markdown-blocks.js';
import { readLayout } from '../src/languages/read.js';
import { scan } from '../src/languages/scan.js';
import { Document } from '../src/text/document.js';
import { compareBooks } from './books.js';
import { filesIn, NODE_MODULES, parseScript, python, pythonLibrary, SCRIPT_FILE, textOf } from './trees.js';

/** What we find and what the other parser finds, in one form. Absent if that parser refuses the file. */
type Comparison = [ours: unknown, theirs: unknown] | undefined;

const catalogue = new Catalogue();
const folders = process.argv.length > 2 ? process.argv.slice(2) : [NODE_MODULES];
const PYTHON_COMMENTS = `
import io, json, sys, tokenize
for line in sys.stdin:
    try:
        tokens = list(tokenize.generate_tokens(io.StringIO(json.loads(line)).readline))
        comments = [[t.start[0], t.string] for t in tokens if t.type == tokenize.COMMENT]
        print(json.dumps(None if any(t.type == tokenize.ERRORTOKEN for t in tokens) else comments))
    except (SyntaxError, tokenize.TokenError):
        print("null")`;

function commentsOf(file: string, text: string): { start: number; end: number }[] {
  return scan(text, catalogue.detect(file, text)).regions.filter(({ kind }) => kind === 'comment');
}

function compareScript(file: string): Comparison {
  const text = textOf(file);
  const theirs = parseScript(file, text)?.comments;
  const ranges = (comments: readonly { start?: number; end?: number }[]): unknown =>
    comments.map(({ start, end }) => [start, end]);
  return theirs ? [ranges(commentsOf(file, text)), ranges(theirs)] : undefined;
}

function comparePython(file: string, theirs: [number, string][] | null): Comparison {
  const document = new Document(file, textOf(file));
  const ours = commentsOf(file, document.text).map(({ start, end }) => [
    document.lineAt(start),
    document.text.slice(start, end),
  ]);
  // To us a shebang is no comment.
  return theirs ? [ours, theirs.filter(([line, text]) => line > 1 || !text.startsWith('#!'))] : undefined;
}

/** Compares the first and last line of each code block, and the content of each code span. */
function compareMarkdown(source: string): Comparison {
  const { text } = new Document('', source.replace(FRONT_MATTER, ''));
  const document = new Document('', text);
  const lastWithText = (line: number): number =>
    /[^\s>]/.test(document.lineText(line)) || line <= 1 ? line : lastWithText(line - 1);
  const squeezed = (code: string): string => code.replace(/[\s`>]/g, '');
  const theirs: { blocks: number[][]; spans: string[] } = { blocks: [], spans: [] };
  const walker = new Parser().parse(text).walker();
  for (let step = walker.next(); step; step = walker.next()) {
    const { type, literal, sourcepos } = step.node;
    if (type === 'code') theirs.spans.push(squeezed(literal ?? ''));
    if (type === 'code_block') theirs.blocks.push([sourcepos[0][0], lastWithText(sourcepos[1][0])]);
  }
  const blocks = parseBlocks(text, 0)
    .filter(({ kind }) => kind === 'fence' || kind === 'indented')
    .map(({ lines }) => [
      document.lineAt(lines[0].start),
      lastWithText(document.lineAt(lines[lines.length - 1].start)),
    ]);
  const { verbatim } = readLayout(text, catalogue.detect('a.md', text), {
    strict: false,
    skipCommentedCode: false,
  });
  const spans = verbatim.filter((range) => text[range.start] === '`');
  return [{ blocks, spans: spans.map(({ start, end }) => squeezed(text.slice(start, end))) }, theirs];
}

function report(title: string, names: readonly string[], compare: (name: string, index: number) => Comparison): void {
  const results = names.flatMap((name, index) => {
    const sides = compare(name, index)?.map((side) => JSON.stringify(side));
    return sides ? [{ name, agrees: sides[0] === sides[1] }] : [];
  });
  const differing = results.filter(({ agrees }) => !agrees);
  const share = (100 * (results.length - differing.length)) / results.length;
  console.log(`${title}: ${results.length - differing.length} of ${results.length} agree (${share.toFixed(2)}%)`);
  for (const { name } of differing) console.log(`  differs: ${name}`);
}

compareBooks(folders);
report(
  'JavaScript and TypeScript, against Babel',
  folders.flatMap((folder) => filesIn(folder, SCRIPT_FILE)),
  compareScript,
);

const modules = filesIn(pythonLibrary(), /\.py$/);
const tokenized = python(PYTHON_COMMENTS, modules.map((file) => `${JSON.stringify(textOf(file))}\n`).join('')).split(
  '\n',
);
report('Python, against tokenize', modules, (file, index) => comparePython(file, JSON.parse(tokenized[index])));

const { tests }: { tests: { markdown: string }[] } = createRequire(import.meta.url)('commonmark-spec');
const examples = tests.map(({ markdown }) => markdown.replaceAll('→', '\t'));
report(
  "CommonMark's examples, against commonmark.js",
  examples.map((text) => JSON.stringify(text)),
  (_, index) => compareMarkdown(examples[index]),
);
report(
  'READMEs, against commonmark.js',
  folders.flatMap((folder) => filesIn(folder, /^readme\.md$/i)),
  (file) => compareMarkdown(textOf(file)),
);
