// /src/spelling/grammar/suspects.ts
//
// See /LICENSE for Copyright information

import type { Range } from '../../text/range.js';
import { fold, type Lexicon } from '../dictionary/lexicon.js';
import type { Rows, TokenStream } from '../tokens/stream.js';
import type { WordFacts } from '../tokens/word-pool.js';
import { WordClass } from './classes.js';
import { rolesOf } from './pairs.js';

/** The places of a passage that are worth a closer look. Their offsets are into the passage. */
export interface Suspects {
  /** Two neighbours that a rule may object to. */
  pairs: Range[];
  articles: Range[];
  /** The rare words that are easily typed for frequent ones. */
  lookalikes: Range[];
}

interface Roles {
  /** The rules for pairs that the word may open and close, as bits. */
  opens: number;
  closes: number;
  list: 'articles' | 'lookalikes' | undefined;
}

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
      const list =
        folded === 'a' || folded === 'an' ? 'articles' : classes & WordClass.Lookalike ? 'lookalikes' : undefined;
      return { opens, closes, list };
    });
  }

  suspectsIn(rows: Rows): Suspects {
    const suspects: Suspects = { pairs: [], articles: [], lookalikes: [] };
    let opened = 0;
    let openedAt = 0;
    for (const token = this.stream.cursor(rows); token.next(); openedAt = token.start) {
      const roles = token.kind === 'ordinary' ? this.roles.of(token.word) : undefined;
      if (roles && opened & roles.closes) suspects.pairs.push({ start: openedAt, end: token.end });
      if (roles?.list) suspects[roles.list].push({ start: token.start, end: token.end });
      opened = roles ? roles.opens : 0;
    }
    return suspects;
  }
}
