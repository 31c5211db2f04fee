// /src/languages/names/imports.ts
//
// See /LICENSE for Copyright information

import { escapeRegExp } from '../../text/lines.js';
import { ancestorsOf, type SyntaxNode, typeSet } from './syntax-tree.js';

export interface Import {
  /** As it is written, such as `./gauge` or `tides.gauge`. */
  module: string;
  /** The names in its statement. */
  names: readonly string[];
}

const STATEMENTS = typeSet(`import_statement import_from_statement import_declaration import_spec use_declaration
  using_directive namespace_use_declaration export_statement variable_declarator`);
const QUOTED_MODULE =
  /^(?:import\b[^"'`]*|export\s[^"'`(=]*\bfrom\s*|[^"'`(=]*=\s*(?:require|await import)\(\s*|[\w.]*\s*)["'`]([^"'`\n]+)/;
const PLAIN_MODULE = /^(?:pub\S* )?(?:from|import|use|using)\s+(?:(?:static|function|const)\s+)?\\?([\w.:\\]+)/;
const MAX_STATEMENT_LENGTH = 5000;

function importOf(node: SyntaxNode): Import | undefined {
  if (!STATEMENTS.has(node.type) || node.endIndex - node.startIndex > MAX_STATEMENT_LENGTH) return undefined;
  const { text } = node;
  // Go's list of imports is no import itself, but each of its items is.
  if (node.type === 'import_declaration' && text.includes('"')) return undefined;
  const module = (QUOTED_MODULE.exec(text) ?? PLAIN_MODULE.exec(text))?.[1];
  return module === undefined ? undefined : { module, names: text.match(/\w+/g) ?? [] };
}

/** The import that a node is part of. */
export function importAround(node: SyntaxNode): Import | undefined {
  return ancestorsOf(node).map(importOf).find(Boolean);
}

export function importsIn(root: SyntaxNode): Import[] {
  return root.descendantsOfType([...STATEMENTS]).flatMap((node) => (node && importOf(node)) ?? []);
}

/** The first names of what a variable is set to or declared as: `connect` in `link = connect()`, `Link` in `Link link`. */
export function sourcesOfVariable(name: string, text: string): string[] {
  const variable = escapeRegExp(name);
  const pattern = new RegExp(
    String.raw`\b${variable} ?(?::?=|:) ?(?:new |await |&(?:mut )?)?([A-Za-z_]\w*)|\b([A-Za-z_]\w*)(?=(?:<[^<>\n]*>|\.\w+)? [$*&]?${variable}\b)|\b${variable} \*?(\w+)\.|\bwith (\w+)[^\n]* as ${variable}\b`,
    'g',
  );
  return [...text.matchAll(pattern)].map((match) => match.slice(1).join(''));
}
