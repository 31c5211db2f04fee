// /bench/books.ts
//
// Compares the words that our readers of AsciiDoc and LaTeX find with those of independent parsers.
//
// See /LICENSE for Copyright information

import asciidoctor from '@asciidoctor/core';
import { parse } from '@unified-latex/unified-latex-util-parse';
import { Catalogue } from '../src/languages/catalogue.js';
import { readLayout } from '../src/languages/read.js';
import { countsOf } from '../src/text/lines.js';
import { rangeAt } from '../src/text/range.js';
import { filesIn, textOf } from './trees.js';

interface TexNode {
  type: string;
  content?: string | TexNode[];
  env?: unknown;
  args?: TexNode[];
}

const WORD = /(?<![\w/.\\:@#-])[A-Za-z][a-z]{3,}(?![\w/\\@-]|[.:]\w)/g;
const KEY_MACRO =
  /ref$|cite|index|label|^(?:input|include\w*|usepackage|url|texttt|math\w+|ensuremath|(?:re)?newcommand|def)$/;
const MATH_ENVIRONMENT = /equation|align|math|tikz|array/;

function asciiDocProse(text: string): string {
  const processor = asciidoctor();
  processor.LoggerManager.setLogger(processor.NullLogger.create());
  const html = String(
    processor.convert(text.replace(/^include::.*/gm, ''), { attributes: { showtitle: true, 'figure-caption!': '' } }),
  );
  return html
    .replace(/<(pre|code|kbd)\b[\s\S]*?<\/\1>/g, ' ')
    .replace(/<img [^>]*alt="([^"]*)"[^>]*>/g, ' $1 ')
    .replace(/<[^>]*>|&#?\w+;/g, ' ');
}

/** The parser attaches arguments only to the macros that it knows, so the group after a key's macro is dropped too. */
function texProse(nodes: readonly TexNode[]): string {
  const pieces = nodes.map(({ type, content = '', env, args = [] }, at) => {
    const takesKey = (node: TexNode | undefined): boolean =>
      node?.type === 'macro' && KEY_MACRO.test(String(node.content));
    if (type === 'string') return String(content);
    if (takesKey(nodes[at]) || (type === 'group' && takesKey(nodes[at - 1]))) return ' ';
    if (type === 'macro') return ` ${texProse(args)} `;
    const isProse = /^(?:group|argument|environment)$/.test(type) && !MATH_ENVIRONMENT.test(String(env));
    return isProse && typeof content !== 'string' ? ` ${texProse(args)} ${texProse(content)} ` : ' ';
  });
  return pieces.join('');
}

function ourProse(file: string, text: string): string {
  const { passages, comments } = readLayout(text, new Catalogue().detect(file, text), {
    strict: false,
    skipCommentedCode: false,
    readsAll: true,
  });
  // The other parsers drop comments, and see none in examples.
  const shown = passages.filter(
    ({ start, isAmongLiterals }) => !isAmongLiterals && (start === 0 || !rangeAt(comments, start)),
  );
  return shown.map((passage) => passage.text).join(' ');
}

const FORMATS: readonly [title: string, names: RegExp, prose: (text: string) => string][] = [
  ['AsciiDoc, against Asciidoctor', /\.(?:adoc|asc|asciidoc)$/, asciiDocProse],
  ['LaTeX, against unified-latex', /\.tex$/, (text) => texProse(parse(text).content as TexNode[])],
];

export function compareBooks(folders: readonly string[]): void {
  for (const [title, names, theirProse] of FORMATS) {
    const sums = { ours: 0, theirs: 0, both: 0 };
    for (const file of folders.flatMap((folder) => filesIn(folder, names))) {
      const text = textOf(file);
      const [ours, theirs] = [ourProse(file, text), theirProse(text)].map((prose) => prose.match(WORD) ?? []);
      const counts = countsOf(theirs);
      for (const [word, count] of countsOf(ours)) sums.both += Math.min(count, counts.get(word) ?? 0);
      sums.ours += ours.length;
      sums.theirs += theirs.length;
    }
    const share = (all: number): string => `${((100 * sums.both) / all).toFixed(1)}% of ${all}`;
    if (sums.theirs > 0)
      console.log(`${title}: we read ${share(sums.theirs)} words, and it sees ${share(sums.ours)} that we read`);
  }
}
