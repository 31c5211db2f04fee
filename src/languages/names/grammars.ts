// /src/languages/names/grammars.ts
//
// The languages in which a name can be renamed, and what each slot of their syntax trees makes of a name.
//
// See /LICENSE for Copyright information

import { wordsOf } from '../../text/lines.js';
import type { Language } from '../syntax.js';

/** What a name does where it stands. The first five kinds define it. */
export type RoleKind =
  | 'type'
  | 'function'
  | 'variable'
  | 'parameter'
  | 'field'
  /** It declares what is defined elsewhere. */
  | 'prototype'
  | 'import'
  /** It is taken from an object or a module. */
  | 'member'
  /** It names an argument, or a field in the literal of a type. */
  | 'keyword'
  /** It is a key in the literal of a map or an object. */
  | 'key'
  | 'use';

export type Family = 'Python' | 'JavaScript' | 'Go' | 'Rust' | 'Java' | 'C#' | 'C' | 'Ruby' | 'PHP' | 'Shell';

export interface Grammar {
  /** The name of its tree-sitter grammar. */
  parser: string;
  /** The languages of one family share their names. */
  family: Family;
  /**
   * A slot is `parent_type.field`, or a parent's type alone, and may start with `grandparent_type>`. A name in a slot
   * marked `through` has the role of its parent.
   */
  slots: ReadonlyMap<string, RoleKind | 'through'>;
}

type Slots = Partial<Record<RoleKind | 'through', string>>;

function grammar(parser: string, family: Family, lists: Slots): Grammar {
  const rows = Object.entries(lists) as [keyof Slots, string][];
  const slots = new Map(rows.flatMap(([kind, list]) => wordsOf(list).map((slot) => [slot, kind] as const)));
  return { parser, family, slots };
}

const PYTHON = grammar('python', 'Python', {
  through: 'pattern_list tuple_pattern list_pattern list_splat_pattern dictionary_splat_pattern',
  type: 'class_definition.name',
  function: 'function_definition.name',
  variable: `assignment.left for_statement.left for_in_clause.left as_pattern_target named_expression.name
    aliased_import.alias`,
  parameter: 'parameters lambda_parameters typed_parameter default_parameter.name typed_default_parameter.name',
  member: 'attribute.attribute',
  keyword: 'keyword_argument.name keyword_pattern',
});

const SCRIPT: Slots = {
  through: 'array_pattern rest_pattern assignment_pattern.left object_assignment_pattern.left',
  type: `class_declaration.name class.name abstract_class_declaration.name interface_declaration.name enum_declaration.name
    type_alias_declaration.name type_parameter.name internal_module.name`,
  function: `function_declaration.name generator_function_declaration.name function_expression.name method_definition.name
    method_signature.name abstract_method_signature.name`,
  variable: `variable_declarator.name for_in_statement.left catch_clause.parameter import_specifier.alias enum_body.name
    export_specifier.alias enum_assignment.name labeled_statement.label pair_pattern.value`,
  parameter: 'formal_parameters required_parameter.pattern optional_parameter.pattern arrow_function.parameter',
  field: 'field_definition.property public_field_definition.name property_signature.name',
  prototype: 'function_signature.name',
  member: 'member_expression.property nested_type_identifier.name pair_pattern.key object_pattern',
  key: 'pair.key object object>method_definition.name jsx_attribute',
};

const GO = grammar('go', 'Go', {
  through: 'expression_list literal_element',
  type: 'type_spec.name type_alias.name type_parameter_declaration.name',
  function: 'function_declaration.name method_declaration.name method_elem.name',
  variable: `const_spec.name var_spec.name short_var_declaration.left range_clause.left type_switch_statement.alias
    receive_statement.left labeled_statement.label import_spec.name`,
  parameter: 'parameter_declaration.name variadic_parameter_declaration.name',
  field: 'field_declaration.name',
  member: 'selector_expression.field qualified_type.name',
  keyword: 'keyed_element.key',
});

const RUST = grammar('rust', 'Rust', {
  through: 'tuple_pattern tuple_struct_pattern slice_pattern mut_pattern ref_pattern reference_pattern',
  type: `struct_item.name enum_item.name union_item.name trait_item.name type_item.name associated_type.name mod_item.name
    type_parameter.name`,
  function: 'function_item.name function_signature_item.name macro_definition.name',
  variable: `let_declaration.pattern let_condition.pattern for_expression.pattern field_pattern.pattern const_item.name
    static_item.name use_as_clause.alias token_binding_pattern.name`,
  parameter: 'parameter.pattern closure_parameters',
  field: 'field_declaration.name enum_variant.name',
  member: 'field_expression.field scoped_identifier.name scoped_type_identifier.name field_pattern.name',
  keyword: 'field_initializer.field shorthand_field_initializer',
});

const JAVA = grammar('java', 'Java', {
  type: `class_declaration.name interface_declaration.name enum_declaration.name record_declaration.name
    annotation_type_declaration.name type_parameter`,
  function: 'method_declaration.name annotation_type_element_declaration.name',
  variable: `variable_declarator.name enhanced_for_statement.name resource.name catch_formal_parameter.name
    instanceof_expression.name enum_constant.name labeled_statement`,
  parameter: 'formal_parameter.name lambda_expression.parameters inferred_parameters',
  member: 'method_invocation.name field_access.field',
  keyword: 'element_value_pair.key',
});

const C_SHARP = grammar('c-sharp', 'C#', {
  through: 'generic_name',
  type: `class_declaration.name interface_declaration.name struct_declaration.name enum_declaration.name
    record_declaration.name delegate_declaration.name type_parameter.name`,
  function: 'method_declaration.name local_function_statement.name',
  variable: `variable_declarator.name foreach_statement.left declaration_expression.name declaration_pattern.name
    tuple_pattern.name catch_declaration.name enum_member_declaration.name event_declaration.name`,
  parameter: 'parameter.name parameter_list.name lambda_expression.parameters',
  field: 'property_declaration.name',
  member: 'member_access_expression.name member_binding_expression.name',
  keyword: 'argument.name initializer_expression>assignment_expression.left',
  key: 'anonymous_object_creation_expression',
});

const C = grammar('cpp', 'C', {
  through: `pointer_declarator.declarator array_declarator.declarator function_declarator.declarator
    init_declarator.declarator reference_declarator parenthesized_declarator qualified_identifier.name`,
  type: `struct_specifier.name class_specifier.name union_specifier.name enum_specifier.name type_definition.declarator
    alias_declaration.name namespace_definition.name type_parameter_declaration`,
  function: 'function_definition.declarator preproc_function_def.name',
  variable: `declaration.declarator for_range_loop.declarator enumerator.name preproc_def.name labeled_statement.label
    structured_binding_declarator`,
  parameter: 'parameter_declaration.declarator optional_parameter_declaration.declarator preproc_params',
  field: 'field_declaration.declarator',
  member: 'field_expression.field field_designator',
});

const RUBY = grammar('ruby', 'Ruby', {
  through: 'left_assignment_list setter.name',
  type: 'class.name module.name class>scope_resolution.name module>scope_resolution.name',
  function: 'method.name singleton_method.name alias.name',
  variable: 'assignment.left operator_assignment.left exception_variable for.pattern',
  parameter: `method_parameters block_parameters lambda_parameters optional_parameter.name keyword_parameter.name
    splat_parameter.name hash_splat_parameter.name block_parameter.name`,
  member: 'call.method scope_resolution.name',
  keyword: 'argument_list>pair.key',
  key: 'pair.key',
});

const PHP = grammar('php', 'PHP', {
  through: 'variable_name list_literal by_ref',
  type: 'class_declaration.name interface_declaration.name trait_declaration.name enum_declaration.name',
  function: 'function_definition.name method_declaration.name',
  variable: `assignment_expression.left static_variable_declaration.name const_element enum_case.name foreach_statement
    pair catch_clause.name namespace_use_clause.alias`,
  parameter: 'simple_parameter.name variadic_parameter.name',
  field: 'property_element.name property_promotion_parameter.name',
  member: `member_access_expression.name member_call_expression.name nullsafe_member_access_expression.name
    nullsafe_member_call_expression.name scoped_call_expression.name scoped_property_access_expression.name`,
  keyword: 'argument.name',
});

const SHELL = grammar('bash', 'Shell', {
  function: 'function_definition.name',
  variable: 'variable_assignment.name declaration_command for_statement.variable',
  key: 'command.argument command>variable_assignment.name case_item.value',
});

/** By the name in the table of languages. */
const GRAMMARS: ReadonlyMap<string, Grammar> = new Map(
  Object.entries({
    Python: PYTHON,
    JavaScript: grammar('javascript', 'JavaScript', SCRIPT),
    TypeScript: grammar('typescript', 'JavaScript', SCRIPT),
    TSX: grammar('tsx', 'JavaScript', SCRIPT),
    Go: GO,
    Rust: RUST,
    Java: JAVA,
    'C#': C_SHARP,
    C,
    'C++': C,
    CUDA: C,
    Ruby: RUBY,
    PHP,
    Shell: SHELL,
  }),
);

/** These have no parser here, so they define nothing, but they may use the names of their family. */
const RELATIVES: ReadonlyMap<string, Family> = new Map(
  Object.entries({
    Kotlin: 'Java',
    Scala: 'Java',
    Groovy: 'Java',
    Vue: 'JavaScript',
    Svelte: 'JavaScript',
    Astro: 'JavaScript',
    HTML: 'JavaScript',
    'Objective-C': 'C',
  } as const),
);

export const PARSERS: readonly string[] = [...new Set([...GRAMMARS.values()].map(({ parser }) => parser))];

export function grammarOf({ name, isGuess, template }: Language): Grammar | undefined {
  return isGuess || template ? undefined : GRAMMARS.get(name);
}

export function grammarsOf(family: Family): Grammar[] {
  return [...GRAMMARS.values()].filter((each) => each.family === family);
}

export function familyOf(language: Language): Family | undefined {
  return grammarOf(language)?.family ?? RELATIVES.get(language.name);
}
