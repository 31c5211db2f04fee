import type { Passage } from '../../text/passage.js';
import type { Range } from '../../text/range.js';
import { fold, type Lexicon, WordKind, withoutClitic } from '../dictionary/lexicon.js';
import { tallySymbols } from './symbols.js';
import { Tally } from './tally.js';
import { forEachToken, type TokenKind } from './tokens.js';

/** A word of prose or inline code. Its offsets are into the file. */
export interface Token extends Range {
  word: string;
  kind: TokenKind;
  passage: Passage;
  isInlineCode: boolean;
}

/** The words that a file adds to its project's vocabulary. Each list is separated by spaces. */
export interface WordLists {
  code: string;
  literals: string;
  /** What stands in inline code. */
  mentions: string;
  /** A word that occurs more than once is followed by `:` and its count. */
  prose: string;
}

export interface Parts {
  passages: readonly Passage[];
  code: readonly Range[];
  literals: readonly Range[];
}

/** Reads a file's words once, for all the checks that need them. */
export class FileWords {
  readonly code: Tally;
  readonly literals: Tally;
  /** The technical words of its prose, and the ordinary ones that are not plain English. */
  readonly unusual: Token[] = [];
  private readonly prose: Tally;
  private foldedSymbols: Set<string> | undefined;

  /** `alwaysUnusual` holds folded words that count as unusual although they are English. */
  constructor(
    private readonly text: string,
    private readonly parts: Parts,
    lexicon: Lexicon,
    alwaysUnusual: { has(word: string): boolean },
  ) {
    this.code = tallySymbols(text, parts.code);
    this.literals = tallySymbols(text, parts.literals);
    this.prose = new Tally(text);
    const isPlain: boolean[] = [];
    for (const passage of parts.passages) {
      forEachToken(passage.text, (from, to, kind) => {
        const start = passage.start + from;
        const end = passage.start + to;
        const id = this.prose.add(start, end);
        if (id === isPlain.length) isPlain.push(isPlainEnglish(text.slice(start, end), lexicon, alwaysUnusual));
        if (kind !== 'technical' && isPlain[id]) return;
        this.unusual.push({ start, end, word: text.slice(start, end), kind, passage, isInlineCode: false });
      });
    }
  }

  inlineCodeTokens(): Token[] {
    const tokens: Token[] = [];
    for (const passage of this.parts.passages) {
      for (const span of passage.spans) {
        forEachToken(this.text.slice(span.start, span.end), (from, to, kind) => {
          const [start, end] = [span.start + from, span.start + to];
          tokens.push({ start, end, word: this.text.slice(start, end), kind, passage, isInlineCode: true });
        });
      }
    }
    return tokens;
  }

  hasSymbol(symbol: string): boolean {
    return this.code.countOf(symbol) > 0 || this.literals.countOf(symbol) > 0;
  }

  hasSymbolInAnyCase(folded: string): boolean {
    this.foldedSymbols ??= new Set([...this.code.words(), ...this.literals.words()].map(fold));
    return this.foldedSymbols.has(folded);
  }

  lists(): WordLists {
    const { counts } = this.prose;
    const spans = this.parts.passages.flatMap((passage) => passage.spans);
    return {
      code: this.code.words().join(' '),
      literals: this.literals.words().join(' '),
      mentions: spans.length === 0 ? '' : tallySymbols(this.text, spans).words().join(' '),
      prose: this.prose
        .words()
        .map((word, id) => (counts[id] > 1 ? `${word}:${counts[id]}` : word))
        .join(' '),
    };
  }
}

function isPlainEnglish(word: string, lexicon: Lexicon, alwaysUnusual: { has(word: string): boolean }): boolean {
  const folded = fold(word);
  if (alwaysUnusual.has(folded)) return false;
  const accepted = folded === word ? WordKind.Common : WordKind.Common | WordKind.Proper;
  if (word.length === 1 || (lexicon.kindOf(folded) & accepted) !== 0) return true;
  if (!lexicon.readsAccents && /[^\0-\x7f]/.test(folded)) return true;
  return folded.includes("'") && (lexicon.kindOf(withoutClitic(folded)) & accepted) !== 0;
}
