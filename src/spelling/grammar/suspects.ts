// /src/spelling/grammar/suspects.ts
//
// See /LICENSE for Copyright information

import type { Range } from '../../text/range.js';
import { fold, type Lexicon } from '../dictionary/lexicon.js';
import type { Rows, TokenStream } from '../tokens/stream.js';
import type { WordFacts } from '../tokens/word-pool.js';
import { WordClass } from './classes.js';
import { rolesOf } from './pairs.js';

/** A place that is worth a closer look. Its offsets are into the passage. */
export interface Suspect extends Range {
  /** A pair is two neighbours that a rule may object to. A lookalike is a rare word that is easily typed for a frequent one. */
  kind: 'pair' | 'article' | 'lookalike';
}

interface Roles {
  /** The rules for pairs that the word may open and close, as bits. */
  opens: number;
  closes: number;
  kind: Suspect['kind'] | undefined;
}

const NO_ROLES: Roles = { opens: 0, closes: 0, kind: undefined };

/** Finds the work for the rules that stand beside the context model. Most tokens cost one lookup. */
export class SuspectFinder {
  private readonly roles: WordFacts<Roles>;

  constructor(
    private readonly stream: TokenStream,
    lexicon: Lexicon,
  ) {
    this.roles = stream.pool.factsBy((word): Roles => {
      const folded = fold(word);
      const classes = lexicon.classOf(folded);
      const [opens, closes] = rolesOf(folded, classes);
      const kind =
        folded === 'a' || folded === 'an' ? 'article' : classes & WordClass.Lookalike ? 'lookalike' : undefined;
      return opens || closes || kind ? { opens, closes, kind } : NO_ROLES;
    });
  }

  suspectsIn({ first, end }: Rows): Suspect[] {
    const { stream } = this;
    const suspects: Suspect[] = [];
    for (let row = first, opened = 0; row < end; row++) {
      const { opens, closes, kind } = stream.kindAt(row) === 'ordinary' ? this.roles.of(stream.wordAt(row)) : NO_ROLES;
      if (opened & closes) suspects.push({ start: stream.startAt(row - 1), end: stream.endAt(row), kind: 'pair' });
      if (kind) suspects.push({ start: stream.startAt(row), end: stream.endAt(row), kind });
      opened = opens;
    }
    return suspects;
  }
}
