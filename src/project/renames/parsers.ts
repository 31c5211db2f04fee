// /src/project/renames/parsers.ts
//
// See /LICENSE for Copyright information

import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Language, Tree } from '@vscode/tree-sitter-wasm';
import type { Parse } from '../../engine/renames/searched-file.js';
import { type Family, grammarsOf } from '../../languages/names/grammars.js';
import { packageFile } from '../files/installation.js';

type TreeSitter = typeof import('@vscode/tree-sitter-wasm');

const languages = new Map<string, Language>();
let started: Promise<TreeSitter> | undefined;

function wasmFile(name: string): string {
  return packageFile(`@vscode/tree-sitter-wasm/wasm/${name}`);
}

async function start(): Promise<TreeSitter> {
  const treeSitter: TreeSitter = createRequire(import.meta.url)('@vscode/tree-sitter-wasm');
  await treeSitter.Parser.init({ locateFile: wasmFile });
  return treeSitter;
}

/** Gives `work` the parsers of some families. The trees lie in WebAssembly's memory, so they last only while it runs. */
export async function withParsers<Result>(
  families: ReadonlySet<Family>,
  work: (parse: Parse) => Result,
): Promise<Result> {
  if (families.size === 0) return work(() => undefined);
  started ??= start();
  const { Parser, Language } = await started;
  for (const { parser: name } of [...families].flatMap(grammarsOf)) {
    if (!languages.has(name))
      languages.set(name, await Language.load(readFileSync(wasmFile(`tree-sitter-${name}.wasm`))));
  }
  const parser = new Parser();
  const trees: Tree[] = [];
  try {
    return work((grammar, text) => {
      const language = languages.get(grammar.parser);
      const tree = language && parser.setLanguage(language).parse(text);
      if (tree) trees.push(tree);
      return tree?.rootNode;
    });
  } finally {
    for (const tree of trees) tree.delete();
    parser.delete();
  }
}
