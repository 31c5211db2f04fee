// /src/languages/prose/doc-tags.ts
//
// See /LICENSE for Copyright information

import { allMatches } from '../../text/lines.js';
import { hideAll } from '../../text/passage.js';
import { type Range, rangeOf } from '../../text/range.js';

const BRACES = String.raw`\{(?:[^{}]|\{(?:[^{}]|\{[^{}]{0,300}\}){0,300}\}){0,600}\}`;
const TYPE = String.raw`(?:[ \t]+(?:${BRACES}|\[[^\][\n]{0,100}\]))?`;
const TAG = String.raw`(?<![\w\\])[@\\]`;
const BEFORE_PROSE = 'returns?|yields?|brief|details|summary|desc|description|note|remarks?|todo|deprecated';

/** Any one of the forms. They all match `start`, which rules out most places before they are tried in turn. */
function anyOf(start: string, forms: readonly string[]): RegExp {
  return new RegExp(`${start}(?:${forms.join('|')})`, 'g');
}

const DOC_TAGS = anyOf(String.raw`(?=[{@\\:<&.])`, [
  // Javadoc, JSDoc, Doxygen, PHPDoc and YARD
  String.raw`(?=\{@)${BRACES}`,
  `${TAG}(?:author|since|version|copyright|license|module|name|alias|memberof|extends|augments|implements|import|package|namespace|requires|default|defaultValue|fn|ingroup|addtogroup|method|function|class|callback|date|category|covers|group)(?![\\w-]).*`,
  String.raw`${TAG}(?:param|var|property|return)[ \t]+[^\s{$]{1,100}[ \t]+[&.]*\$\w+`,
  String.raw`${TAG}(?:throws?|exception|raise|see|sa|ref|link|file|retval)\b(?:[ \t]+(?:${BRACES}|\S+))?`,
  String.raw`${TAG}(?:t?param|typeParam|arg|argument|prop|property|typedef|template|member|option|[pca])\b(?:\[[\w, ]{1,9}\])?(?:[ \t]+${BRACES})?${TYPE}(?:[ \t]+[^\s-]\S*)?`,
  String.raw`(?<![\w\\])@(?:${BEFORE_PROSE})(?![\w./@-])${TYPE}`,
  // A tag that we do not know may take a name, so a single letter after it is no article.
  String.raw`(?<![\w\\])@[a-zA-Z]+(?![\w./@-])${TYPE}(?:[ \t]+[a-z](?=[ \t]))?`,
  // Sphinx and reStructuredText
  String.raw`(?<!\S):(?:r?type|vartype|meta|copyright|license|authors?)(?: [^:\n]{1,80})?:.*`,
  String.raw`(?<![\w:]):[\w:+.-]{1,40}:\x60(?![^\x60<]{1,300}\s<[^\x60]{1,200}\x60)[^\x60]{1,400}\x60`,
  // The text of a role with a target of its own is prose.
  String.raw`(?<![\w:]):[\w:+.-]{1,40}:\x60(?=[^\x60<]{1,300}\s<)|(?<=\s)<[^\x60<>]{1,200}>\x60(?!_)`,
  String.raw`(?<!\S):[a-z][\w-]{0,30}(?: [^:\n]{1,100})?:(?!\S)`,
  String.raw`(?<!\S)\.\. +(?:(?:note|warning|tip|hint|important|caution|attention|danger|admonition|seealso|todo|rubric|topic)::|(?:versionadded|versionchanged|deprecated)::(?: +\S+)?|[\w:-]{1,40}::.*|[_|].*)`,
  // HTML and XML
  String.raw`<(pre|code|c|tt|kbd|samp|var)(?:\s[^<>]{0,200})?>(?:(?!<\1[\s>])[\s\S]){0,8000}?</\1>`,
  String.raw`</?[a-zA-Z][\w:.-]{0,40}(?:\s+[\w:@-]{1,40}=(?:"[^"<]{0,300}"|'[^'<]{0,300}'|[^\s<>]{1,99})){0,20}\s*/?>`,
  String.raw`&(?:\w{2,10}|#\w{1,7});`,
]);

const RULE_LIST = String.raw`[\w/@.*-]+(?:, ?[\w/@.*-]+)*`;

/** A comment that speaks to a tool: a build constraint, a pragma or a linter's switch. */
export const TOOL_DIRECTIVE = anyOf(String.raw`(?=[-+#@<]|\b[a-zINS])`, [
  String.raw`\b(?:go:[a-z]+|SPDX-[\w-]+:|shellcheck (?:disable|source|shell)=|(?:vim?|ex): ?set?\b|vim:|source(?:Mapping)?URL=|(?:cspell|cSpell|spell-?checker|polysquare|codespell): ?[a-z]+)[^\n\x60]*`,
  String.raw`(?<!\S)(?:\+build |-\*- |#cgo |@ts-nocheck|@jsx\w* |@flow\b|@(?:vitest|jest)-environment |<reference )[^\n\x60]*`,
  String.raw`\b(?:eslint|stylelint|tslint|markdownlint|oxlint|swiftlint|rubocop|ktlint)[-:] ?(?:disable|enable|env|todo)[\w:-]*(?:[ \t]+${RULE_LIST})?`,
  String.raw`\b(?:eslint|jshint|jslint|(?<![A-Za-z,] )globals?) [\w/@$-]+ ?[:,].*|\b(?:biome|deno-lint|prettier|dprint)-ignore[\w-]*(?: [\w/]+)?`,
  String.raw`\b(?:noqa|NOQA|nosec|nolint|NOLINT[A-Z]*|NOSONAR)\b(?:\([^()\n]*\)|:${RULE_LIST}|:? [A-Z]+\d+(?:, ?[A-Z]+\d+)*)?`,
  String.raw`\b(?:pylint|pyright|mypy|ruff|flake8|isort|fmt|yapf|pragma|cython|distutils|frozen_string_literal|luacheck|phpcs): ?(?:no cover|no branch|${RULE_LIST})(?: ?= ?${RULE_LIST})?`,
  String.raw`\btype: ?ignore(?:\[[^\][\n]*\])?|\b(?:istanbul|[cv]8) ignore \w+|\bclang-format o(?:n|ff)|\bnoinspection ${RULE_LIST}|\bIWYU pragma:.*`,
  String.raw`\bsuppress\([^()\n]*\)`,
]);

const MAY_HOLD_DIRECTIVE = /[:=+@<#]|\*-|lint|ignore|no[qsi]|NO[QLS]|-format|global|suppress/;

const NAMED_BY_TAG = new RegExp(
  String.raw`(?<=${TAG}(?:throws?|exception|raise|retval|see|sa|ref)[ \t]+\{?)[A-Za-z_][\w:.]*(?![\w:./])`,
  'g',
);

/** The names of code that tags such as `@throws` take. */
export function namesAfterTags(text: string): Range[] {
  return /[@\\](?:thr|exc|r[ae]|s[ea])/.test(text) ? allMatches(NAMED_BY_TAG, text).map((match) => rangeOf(match)) : [];
}

/** Hides the tags of a doc comment, with the types and names that belong to them. */
export function hideDocTags(text: string): string {
  return /[@\\<&]|(?<![\w:]):\w|\.\. /.test(text) ? hideAll(text, DOC_TAGS) : text;
}

export function hideDirectives(text: string): string {
  return MAY_HOLD_DIRECTIVE.test(text) ? hideAll(text, TOOL_DIRECTIVE) : text;
}
