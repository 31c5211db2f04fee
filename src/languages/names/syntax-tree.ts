// /src/languages/names/syntax-tree.ts
//
// See /LICENSE for Copyright information

import { wordsOf } from '../../text/lines.js';

/** The part of tree-sitter's node that we use. Its offsets are in UTF-16 units. */
export interface SyntaxNode {
  readonly id: number;
  readonly type: string;
  readonly text: string;
  readonly isNamed: boolean;
  readonly startIndex: number;
  readonly endIndex: number;
  readonly parent: SyntaxNode | null;
  readonly previousNamedSibling: SyntaxNode | null;
  readonly children: readonly (SyntaxNode | null)[];
  childForFieldName(field: string): SyntaxNode | null;
  fieldNameForChild(index: number): string | null;
  descendantForIndex(start: number, end: number): SyntaxNode | null;
  descendantsOfType(types: string[]): readonly (SyntaxNode | null)[];
}

export function typeSet(list: string): ReadonlySet<string> {
  return new Set(wordsOf(list));
}

export function childrenOf(node: SyntaxNode): SyntaxNode[] {
  return node.children.filter((child) => child !== null);
}

/** The nearest first. */
export function ancestorsOf(node: SyntaxNode): SyntaxNode[] {
  const ancestors: SyntaxNode[] = [];
  for (let each = node.parent; each; each = each.parent) ancestors.push(each);
  return ancestors;
}

/** Where a node stands in its parent, as `parent_type.field`, or as the type alone if it fills no field. */
export function slotOf(node: SyntaxNode, parent: SyntaxNode): string {
  const field = parent.fieldNameForChild(parent.children.findIndex((child) => child?.id === node.id));
  return field ? `${parent.type}.${field}` : parent.type;
}

/** The first of some fields that a node has. */
export function fieldOf(node: SyntaxNode, ...fields: string[]): SyntaxNode | undefined {
  return fields.map((field) => node.childForFieldName(field)).find((child) => child !== null);
}

/** The names in a piece of code, without those in its brackets. `a.b(c).d<E>` gives a, b and d. */
export function outerNamesOf(code: string): string[] {
  const names: string[] = [];
  let depth = 0;
  for (const [token] of code.matchAll(/[-=]>|[<([{>)\]}]|[A-Za-z_]\w*/g)) {
    if ('<([{'.includes(token)) depth++;
    else if ('>)]}'.includes(token)) depth = Math.max(0, depth - 1);
    else if (depth === 0 && !token.endsWith('>')) names.push(token);
  }
  return names;
}
