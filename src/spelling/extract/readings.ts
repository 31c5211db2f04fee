// /src/spelling/extract/readings.ts
//
// What goes into the reading of a file's words, and what comes out.
//
// See /LICENSE for Copyright information

import type { Passage } from '../../text/passage.js';
import type { Range } from '../../text/range.js';
import type { Lexicon } from '../dictionary/lexicon.js';
import type { OtherLanguages } from '../other-languages/detect.js';
import type { Speller } from '../other-languages/speller.js';
import type { TokenStream } from '../tokens/stream.js';
import type { NameReader, Names } from './name-reader.js';
import type { Prose, ProseReader } from './prose-reader.js';

/** The parts of a file, as its reader labels them. */
export interface Regions {
  passages: readonly Passage[];
  code: readonly Range[];
  /** Strings, data and examples. Those that are neither of the next two are data. */
  literals: readonly Range[];
  strings: readonly Range[];
  examples: readonly Range[];
  headings: readonly Range[];
  /** Set where no reader could make sense of the text. */
  isUnread: boolean;
}

export interface FileKind {
  isDocument: boolean;
  isTest: boolean;
  /** Whether the words of its strings and data are checked. */
  hasOwnLiterals: boolean;
}

export interface Readers {
  lexicon: Lexicon;
  stream: TokenStream;
  proseReader: ProseReader;
  nameReader: NameReader;
  spellers: readonly Speller[];
  strict: boolean;
}

export interface Readings {
  prose: Prose;
  code: Names;
  literals: Names;
  inlineCode: Names;
  other: OtherLanguages;
  dependencies: string[];
  /** Where the inline code lies. */
  spans: readonly Range[];
  /** The words among the literals that were read as prose. */
  asProse: readonly Range[];
}
