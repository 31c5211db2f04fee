// /src/engine/word-readers.ts
//
// See /LICENSE for Copyright information

import type { GrammarReaders } from '../../checks/check.js';
import { inLocale, type Locale } from '../spelling/dictionary/dialects.js';
import type { Lexicon } from '../spelling/dictionary/lexicon.js';
import { NameReader } from '../spelling/extract/name-reader.js';
import { ProseReader } from '../spelling/extract/prose-reader.js';
import type { Readers } from '../spelling/extract/readings.js';
import { ContextModel } from '../spelling/grammar/context-model.js';
import { SuspectFinder } from '../spelling/grammar/suspects.js';
import { TokenStream } from '../spelling/tokens/stream.js';

/** The settings that change what is known of a word. */
export interface ReaderSettings {
  /** The folded words that the user has a correction for. */
  corrected: readonly string[];
  locale: Locale | undefined;
  strict: boolean;
  hasDictionaries: boolean;
  splitsIdeographs: boolean;
}

/** The readers of one thread. They share one stream, and profiles with the same settings share what is known of each word. */
export class WordReaders {
  private readonly bySettings = new Map<string, Omit<Readers, 'spellers'>>();
  private made: { stream: TokenStream; grammar?: GrammarReaders } | undefined;

  constructor(private readonly lexicon: Lexicon) {}

  /** Built on first use, like the stream, so that a run which reads no words pays for neither. */
  get grammar(): GrammarReaders {
    const { lexicon, shared } = this;
    shared.grammar ??= {
      contextModel: new ContextModel(shared.stream, lexicon),
      suspects: new SuspectFinder(shared.stream, lexicon),
    };
    return shared.grammar;
  }

  readersFor(settings: ReaderSettings): Omit<Readers, 'spellers'> {
    const key = JSON.stringify(settings);
    const readers = this.bySettings.get(key) ?? this.create(settings);
    this.bySettings.set(key, readers);
    return readers;
  }

  private get shared(): NonNullable<WordReaders['made']> {
    this.made ??= { stream: new TokenStream() };
    return this.made;
  }

  private create({
    corrected,
    locale,
    strict,
    hasDictionaries,
    splitsIdeographs,
  }: ReaderSettings): Omit<Readers, 'spellers'> {
    const { lexicon } = this;
    const { stream } = this.shared;
    const corrections = new Set(corrected);
    const proseReader = new ProseReader(stream, lexicon, {
      isRespelled: (word) => corrections.has(word) || Boolean(locale && inLocale(word, locale, lexicon)),
      readsForeign: strict,
      maySkim: !strict && corrections.size === 0,
      readsAccents: hasDictionaries,
      splitsIdeographs,
    });
    return { lexicon, stream, proseReader, nameReader: new NameReader(lexicon, corrections), strict };
  }
}
