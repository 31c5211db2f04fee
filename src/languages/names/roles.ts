// /src/languages/names/roles.ts
//
// See /LICENSE for Copyright information

import type { Range } from '../../text/range.js';
import {
  type Declaration,
  declarationOf,
  type FunctionDeclaration,
  functionDeclarationOf,
  isFunction,
  isType,
  scopesOf,
  type TypeDeclaration,
  typeDeclarationOf,
} from './declarations.js';
import type { Grammar, RoleKind } from './grammars.js';
import { importAround } from './imports.js';
import { ancestorsOf, fieldOf, outerNamesOf, type SyntaxNode, slotOf, typeSet } from './syntax-tree.js';

/** What a name does at one place in code. */
export interface Role extends Declaration {
  kind: RoleKind;
  /** Who can see a definition: its function, the users of its type, or the project. */
  level: 'local' | 'member' | 'global';
  /** The type that is defined, or else the nearest one around the name. */
  type?: TypeDeclaration;
  /** The nearest function around the name. For a function's own name, that is the one outside. */
  within?: FunctionDeclaration;
  /** The outermost function around the name. */
  scope?: Range;
  /** The names before a member, as `a` and `b` in `a.b.name`. For a keyword or a key, those of what it is handed to. */
  qualifier: readonly string[];
  /** The module of an import. */
  module?: string;
  /** Set where a member is given a value. */
  isAssigned?: boolean;
  /** Set for Ruby's `:name`. */
  isSymbol?: boolean;
}

/** The role of a name in a language that has no parser. */
export const PLAIN_USE: Role = { kind: 'use', level: 'global', modifiers: new Set(), annotations: [], qualifier: [] };

const DEFINING: ReadonlySet<RoleKind> = new Set(['type', 'function', 'variable', 'parameter', 'field']);
const NAME_NODE = /identifier|^(?:name|word|constant|metavariable|implicit_parameter)$|_(?:name|variable|symbol)$/;
const ASSIGNED = /^(?:\w*assignment\w*\.left|update_expression\.argument|inc_statement)$/;
const TARGET_LISTS = typeSet('pattern_list tuple_pattern expression_list left_assignment_list');
/** What may lie between a key and the call or the typed literal that gets it. */
const ARGUMENT_PARTS =
  typeSet(`argument argument_list arguments keyword_argument object pair array hash method_definition
  keyed_element literal_value literal_element field_initializer shorthand_field_initializer field_initializer_list
  initializer_expression assignment_expression element_value_pair annotation_argument_list jsx_attribute`);
/** A member that is set on one of these is defined by that. */
const OWN_OBJECTS = /^(?:self|this|cls|exports|prototype)$/;
const MODULE_BINDING = /^(?:import_clause|namespace_import|variable_declarator\.name)$/;
const DEFINES_BY_SYMBOL = /^(?:attr_(?:reader|writer|accessor)|define_method|let!?)$/;

export function isDefinition({ kind }: Role): boolean {
  return DEFINING.has(kind);
}

/** Gives the slot's kind, and the nodes from the name up to the one that has the slot. */
function slotAbove(name: SyntaxNode, { slots }: Grammar): [RoleKind, SyntaxNode[]] {
  const nodes = [name];
  for (let node = name, parent = name.parent; parent; node = parent, parent = node.parent) {
    const slot = slotOf(node, parent);
    const kind = slots.get(`${parent.parent?.type}>${slot}`) ?? slots.get(slot) ?? 'use';
    nodes.push(parent);
    if (kind !== 'through') return [kind, nodes];
  }
  return ['use', nodes];
}

function namesBefore(node: SyntaxNode, end: number): string[] {
  return outerNamesOf(node.text.slice(0, end - node.startIndex)).filter((name) => name !== 'new');
}

/** What a keyword or a key is handed to. It is empty for a literal that stands by itself. */
function calleeOf(name: SyntaxNode): string[] {
  const ancestors = ancestorsOf(name);
  const at = ancestors.findIndex(({ type }) => !ARGUMENT_PARTS.has(type));
  const isCall = /call|invocation|creation|new_|composite_literal|struct_expression|annotation|jsx/;
  const inner = ancestors[at - 1] ?? name;
  if (/^(?:export default|module\.exports =) \{/.test(ancestors[at].text)) return ['exports'];
  return isCall.test(ancestors[at].type) ? namesBefore(ancestors[at], inner.startIndex).slice(0, 9) : [];
}

function isAssigned(access: SyntaxNode): boolean {
  const target = access.parent && TARGET_LISTS.has(access.parent.type) ? access.parent : access;
  return target.parent !== null && ASSIGNED.test(slotOf(target, target.parent));
}

function asMember(role: Role, name: SyntaxNode, access: SyntaxNode): Role {
  // In `{ name } = value`, the object stands after the name.
  const value = /^(?:object|pair)_pattern$/.test(access.type) ? ancestorsOf(access).slice(0, 2) : undefined;
  const object = value?.map((node) => fieldOf(node, 'value')).findLast(Boolean);
  const qualifier = value ? outerNamesOf(object?.text ?? '') : namesBefore(access, name.startIndex);
  // Java and Ruby call the methods of their own class without an object.
  if (/^(?:call|method_invocation)$/.test(access.type) && name.startIndex === access.startIndex) return PLAIN_USE;
  const member = { ...role, qualifier, isAssigned: isAssigned(access), level: 'member' } as const;
  return member.isAssigned && OWN_OBJECTS.test(qualifier.at(-1) ?? '') ? { ...member, kind: 'field' } : member;
}

/** The grammar of C has one slot for what the declarators and keywords tell apart. */
function kindInC({ kind, level, modifiers }: Role, nodes: readonly SyntaxNode[]): RoleKind {
  const holder = nodes[nodes.length - 1];
  const declarator = nodes.find(({ type }) => /^(?:function|parenthesized)_declarator$/.test(type));
  const isCallable = declarator?.type === 'function_declarator';
  if (holder.type.endsWith('_specifier')) return fieldOf(holder, 'body') ? kind : 'use';
  if (kind === 'field' && isCallable) return 'function';
  // What is defined only if it is missing belongs to the platform, or is set by whoever builds the project.
  const isFallback = holder.parent?.type === 'preproc_ifdef' && fieldOf(holder.parent, 'name')?.text === nodes[0].text;
  if (isFallback && fieldOf(holder, 'value')) return 'prototype';
  return kind === 'variable' && ((isCallable && level !== 'local') || modifiers.has('extern')) ? 'prototype' : kind;
}

function asSymbol(role: Role, name: SyntaxNode): Role {
  if (name.parent?.type === 'element_reference') return { ...role, kind: 'key' };
  const qualifier = calleeOf(name);
  const kind = DEFINES_BY_SYMBOL.test(qualifier.at(-1) ?? '') ? 'function' : 'use';
  return { ...role, kind, level: 'member', qualifier, isSymbol: true };
}

function levelOf(kind: RoleKind, nodes: readonly SyntaxNode[], scopes: readonly SyntaxNode[]): Role['level'] {
  const [name, holder] = [nodes[0], nodes[nodes.length - 1]];
  const isMember = /^(?:instance|class)_variable$/.test(name.type) || holder.type.startsWith('method_');
  // The parameters of a record, and those that a constructor marks with a keyword, are fields too.
  const isPromoted =
    scopes[0]?.type === 'record_declaration' || /^(?:public|private|protected|readonly) /.test(holder.text);
  if (kind === 'parameter') return isPromoted ? 'member' : 'local';
  if (kind === 'field' || isMember) return 'member';
  if (scopes.length === 0 || name.type === 'global_variable') return 'global';
  return isType(scopes[0]) ? 'member' : 'local';
}

/** Gives nothing where the parser sees no name, as in a string or in the body of a macro. */
export function roleAt(root: SyntaxNode, { start, end }: Range, grammar: Grammar): Role | undefined {
  const name = root.descendantForIndex(start, end);
  if (!name || !NAME_NODE.test(name.type)) return undefined;
  const [kind, nodes] = slotAbove(name, grammar);
  const holder = nodes[nodes.length - 1];
  const isOwnName = kind === 'function' || kind === 'type';
  const scopes = scopesOf(isOwnName ? holder : name);
  const type = kind === 'type' && isType(holder) ? holder : scopes.find(isType);
  const functions = scopes.filter(isFunction);
  const outermost = functions.at(-1);
  const role: Role = {
    ...(DEFINING.has(kind) ? declarationOf(nodes.slice(1)) : PLAIN_USE),
    kind,
    level: levelOf(kind, nodes, scopes),
    type: type && typeDeclarationOf(type),
    within: functions[0] && functionDeclarationOf(functions[0]),
    scope: outermost && { start: outermost.startIndex, end: outermost.endIndex },
    qualifier: [],
  };
  const imported = holder.type.includes('declarator') || !isDefinition(role) ? importAround(name) : undefined;
  // The importer chooses the name for a module as a whole.
  if (imported && grammar.family === 'JavaScript' && MODULE_BINDING.test(slotOf(name, nodes[1])))
    return { ...role, kind: 'variable' };
  if (imported) return { ...role, kind: 'import', module: imported.module };
  if (kind === 'keyword' || kind === 'key') return { ...role, qualifier: calleeOf(name) };
  if (name.type.endsWith('_symbol')) return asSymbol(role, name);
  if (kind === 'member') return asMember(role, name, holder);
  if (grammar.family === 'C') return { ...role, kind: kindInC(role, nodes) };
  const isField = role.level === 'member' && (kind === 'variable' || kind === 'parameter');
  return isField ? { ...role, kind: 'field', isAssigned: name.text.startsWith('@') } : role;
}
