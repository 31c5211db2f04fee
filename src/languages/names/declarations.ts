// /src/languages/names/declarations.ts
//
// Reads what stands around the definition of a name: its modifiers, its annotations, and the type that it belongs to.
//
// See /LICENSE for Copyright information

import { ancestorsOf, childrenOf, fieldOf, outerNamesOf, type SyntaxNode, typeSet } from './syntax-tree.js';

export interface Declaration {
  /** Keywords such as `static` and `override`. */
  modifiers: ReadonlySet<string>;
  /** The text of each decorator, annotation, attribute or tag. */
  annotations: readonly string[];
}

/** A class, or whatever else has members. */
export interface TypeDeclaration extends Declaration {
  name: string;
  /** What it extends or implements, each as the names of its path. */
  bases: readonly (readonly string[])[];
}

export interface FunctionDeclaration extends Declaration {
  name: string;
}

const FUNCTIONS = typeSet(`function_definition function_declaration generator_function_declaration function_expression
  arrow_function method_definition method_declaration constructor_declaration lambda lambda_expression func_literal
  function_item closure_expression method singleton_method do_block anonymous_function accessor_declaration
  static_initializer class_static_block preproc_function_def macro_definition`);
const TYPES = typeSet(`class_definition class_declaration abstract_class_declaration class interface_declaration
  enum_declaration record_declaration struct_declaration annotation_type_declaration trait_declaration anonymous_class
  type_alias_declaration type_spec struct_item enum_item union_item trait_item impl_item struct_specifier class_specifier
  union_specifier module`);
/** These hold a definition together with its keywords. */
const WRAPPERS = typeSet(`decorated_definition export_statement ambient_declaration lexical_declaration
  variable_declaration field_declaration event_field_declaration constant_declaration property_declaration
  const_declaration declaration_command`);
const ANNOTATIONS = typeSet('decorator annotation marker_annotation attribute_item attribute_list');
const MODIFIER = /modifiers?$|^(?:storage_class|virtual)_specifier$/;
const HERITAGE =
  typeSet(`argument_list class_heritage extends_type_clause superclass super_interfaces extends_interfaces
  base_list base_class_clause base_clause class_interface_clause`);
const BETWEEN_BASES = /,(?![^<[(]*[>\])])|\b(?:extends|implements|public|protected|private|virtual)\b/;

export function isFunction(node: SyntaxNode): boolean {
  return FUNCTIONS.has(node.type);
}

/** Python's root is a `module` too, and Java's `new Base() { ... }` is a class. */
export function isType(node: SyntaxNode): boolean {
  if (node.type === 'object_creation_expression') return node.children.at(-1)?.type === 'class_body';
  return TYPES.has(node.type) && node.parent !== null;
}

/** Rust and TypeScript put these before the node that they annotate. */
function annotationsBefore(node: SyntaxNode): SyntaxNode[] {
  const found: SyntaxNode[] = [];
  for (let each = node.previousNamedSibling; each; each = each.previousNamedSibling) {
    if (ANNOTATIONS.has(each.type)) found.push(each);
    else if (!each.type.endsWith('comment')) break;
  }
  return found;
}

/** `nodes` lead from a name up to the node that defines it. */
export function declarationOf(nodes: readonly SyntaxNode[]): Declaration {
  const all = [...nodes];
  for (let outer = all[all.length - 1].parent; outer && WRAPPERS.has(outer.type); outer = outer.parent) all.push(outer);
  const parts = all.flatMap(childrenOf).flatMap((child) => (child.type === 'modifiers' ? childrenOf(child) : child));
  const outermost = all[all.length - 1];
  const annotations = [
    ...parts.filter(({ type }) => ANNOTATIONS.has(type)),
    ...annotationsBefore(outermost),
    ...all.flatMap((node) => fieldOf(node, 'tag') ?? []),
  ];
  const keywords = parts.filter(({ isNamed, type }) => !isNamed || MODIFIER.test(type)).map(({ text }) => text);
  if (parts.some(({ type }) => type === 'explicit_interface_specifier')) keywords.push('override');
  if (/^(?:foreign_mod_item|ambient_declaration)$/.test(outermost.parent?.parent?.type ?? '')) keywords.push('extern');
  return { modifiers: new Set(keywords), annotations: annotations.map(({ text }) => text) };
}

function basesOf(node: SyntaxNode): string[][] {
  const isClass = node.type !== 'object_creation_expression';
  const clauses = isClass
    ? [...childrenOf(node).filter(({ type }) => HERITAGE.has(type)), fieldOf(node, 'trait')]
    : [fieldOf(node, 'type')];
  return clauses
    .flatMap((clause) => clause?.text.replace(/^[<(:]/, '').split(BETWEEN_BASES) ?? [])
    .filter((base) => !base.includes('='))
    .map(outerNamesOf)
    .filter((names) => names.length > 0);
}

export function typeDeclarationOf(node: SyntaxNode): TypeDeclaration {
  const name = outerNamesOf(fieldOf(node, 'name', 'type')?.text ?? '').at(-1) ?? '';
  return { ...declarationOf([node]), name, bases: basesOf(node) };
}

/** A function without a name has that of the variable or the key that it is given to. */
export function functionDeclarationOf(node: SyntaxNode): FunctionDeclaration {
  const named = fieldOf(node, 'name', 'declarator') ?? (node.parent && fieldOf(node.parent, 'name', 'key', 'left'));
  return { ...declarationOf([node]), name: outerNamesOf(named?.text ?? '').at(-1) ?? '' };
}

/** The functions and types around a node, the nearest first. */
export function scopesOf(node: SyntaxNode): SyntaxNode[] {
  return ancestorsOf(node).filter((each) => isFunction(each) || isType(each));
}
