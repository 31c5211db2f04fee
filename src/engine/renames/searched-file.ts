// /src/engine/renames/searched-file.ts
//
// See /LICENSE for Copyright information

import { asksForCorrection } from '../../../checks/spelling/typos.js';
import { type Family, familyOf, type Grammar, grammarOf } from '../../languages/names/grammars.js';
import { type Import, importsIn } from '../../languages/names/imports.js';
import { PLAIN_USE, type Role, roleAt } from '../../languages/names/roles.js';
import type { SyntaxNode } from '../../languages/names/syntax-tree.js';
import type { Language } from '../../languages/syntax.js';
import { generatedRegions } from '../../ownership/generated.js';
import { Document } from '../../text/document.js';
import { allMatches, escapeRegExp } from '../../text/lines.js';
import { extentOf } from '../../text/passage.js';
import { mergeRanges, type Range, rangeAt, rangeOf } from '../../text/range.js';
import { Directives } from '../directives.js';
import { IgnoredText } from '../ignored-text.js';
import type { Linter } from '../linter.js';
import { LazySourceFile } from '../source-file.js';
import { nameAround } from './subjects.js';

/** One place where a text stands in the project. Prose is a comment or a document. */
export interface Reference extends Range {
  file: SearchedFile;
  text: string;
  kind: 'code' | 'string' | 'data' | 'prose';
  /** Set in code. */
  role?: Role;
}

export type Parse = (grammar: Grammar, text: string) => SyntaxNode | undefined;

/** Rust's macros read the names in a format string. */
const CAPTURED = /(?<!\{)\{$/;

/** A file in which a search has found something. It is read only as far as the questions about it need. */
export class SearchedFile {
  readonly document: Document;
  readonly language: Language;
  readonly family: Family | undefined;
  private readonly source: LazySourceFile;
  private readonly merged = new Map<string, Range[]>();
  private readonly roles = new Map<number, Role | undefined>();
  private readonly read: { root?: SyntaxNode; imports?: Import[]; silences?: [IgnoredText, Directives] } = {};

  constructor(
    readonly path: string,
    text: string,
    private readonly linter: Linter,
    private readonly parse: Parse,
  ) {
    this.document = new Document(path, text);
    this.language = linter.languageOf(this.document);
    this.family = familyOf(this.language);
    this.source = new LazySourceFile(this.document, this.language, linter.profileFor(path), true);
  }

  get text(): string {
    return this.document.text;
  }

  get imports(): readonly Import[] {
    this.read.imports ??= this.root ? importsIn(this.root) : [];
    return this.read.imports;
  }

  /** Where the text stands as a whole name. */
  rangesOf(name: string, flags: '' | 'i' = ''): Range[] {
    return allMatches(new RegExp(escapeRegExp(name), `g${flags}`), this.text)
      .map((match) => rangeOf(match))
      .filter((range) => {
        const { start, end } = nameAround(this.text, range);
        return start === range.start && end === range.end;
      });
  }

  referencesTo(name: string, flags: '' | 'i' = ''): Reference[] {
    return this.rangesOf(name, flags).flatMap((range) =>
      asksForCorrection(range, this.source) ? [] : this.referenceAt(range),
    );
  }

  referenceAt({ start, end }: Range): Reference {
    const reference = { file: this, start, end, text: this.text.slice(start, end), kind: this.kindAt(start) };
    if (reference.kind !== 'code' && reference.kind !== 'string') return reference;
    // The parser knows the code inside a string better than the layout does.
    const role = this.roleAt(reference);
    if (role) return { ...reference, kind: 'code', role };
    const isCaptured = this.family === 'Rust' && CAPTURED.test(this.text.slice(Math.max(0, start - 2), start));
    return reference.kind === 'code' || isCaptured ? { ...reference, kind: 'code', role: PLAIN_USE } : reference;
  }

  /** Whether code has the name. Unlike `referencesTo`, it parses nothing. */
  rangesInCode(name: string): Range[] {
    return this.rangesOf(name).filter(({ start }) => this.kindAt(start) === 'code');
  }

  /** The string or the quoted value around an offset, with its quotes. */
  literalAt(offset: number): Range | undefined {
    return rangeAt(this.ranges('strings'), offset) ?? rangeAt(this.ranges('verbatim'), offset);
  }

  isInComment(offset: number): boolean {
    return rangeAt(this.source.layout.comments, offset) !== undefined;
  }

  isGeneratedAt(offset: number): boolean {
    return rangeAt(generatedRegions(this.text, this.source.layout.comments, this.language), offset) !== undefined;
  }

  /** Whether the settings or a directive would hide a finding of the check on a word of this name. */
  isSilenced(range: Range, check: string, word: string): boolean {
    const { source } = this;
    this.read.silences ??= [new IgnoredText(source, source.settings, this.linter.guard), new Directives(source)];
    const [ignored, directives] = this.read.silences;
    const name = this.text.slice(range.start, range.end);
    return (
      !source.settings.enabled.has(check) ||
      [source.settings.allowed, directives.allowedWords()].some(
        (each) => each.hasOrdinary(word) || each.hasSymbol(name),
      ) ||
      ignored.hides(range, word) ||
      ignored.hidesWord(range) ||
      directives.silencer(check, range.start, word) !== undefined
    );
  }

  private get root(): SyntaxNode | undefined {
    const grammar = grammarOf(this.language);
    this.read.root ??= grammar && this.parse(grammar, this.text);
    return this.read.root;
  }

  private roleAt(range: Range): Role | undefined {
    const [grammar, root] = [grammarOf(this.language), this.root];
    if (grammar && root && !this.roles.has(range.start)) this.roles.set(range.start, roleAt(root, range, grammar));
    return this.roles.get(range.start);
  }

  private ranges(part: 'code' | 'strings' | 'verbatim' | 'actions' | 'prose'): Range[] {
    const { layout } = this.source;
    const shown = (): Range[] => [...layout.passages.map(extentOf), ...layout.examples];
    const ranges = this.merged.get(part) ?? mergeRanges(part === 'prose' ? shown() : layout[part]);
    this.merged.set(part, ranges);
    return ranges;
  }

  private kindAt(offset: number): Reference['kind'] {
    const { prose, isGuess, data } = this.language;
    const isIn = (part: Parameters<SearchedFile['ranges']>[0]): boolean =>
      rangeAt(this.ranges(part), offset) !== undefined;
    if (isIn('actions')) return 'code';
    if (prose && !['html', 'component', 'notebook'].includes(prose)) return isGuess ? 'data' : 'prose';
    if (this.isInComment(offset)) return 'prose';
    if (isIn('code')) return 'code';
    const isShown =
      isIn('prose') && !(prose === 'component' && /\{[^{}]*$/.test(this.text.slice(Math.max(0, offset - 200), offset)));
    if (isShown) return 'prose';
    return !data && isIn('strings') ? 'string' : 'data';
  }
}
