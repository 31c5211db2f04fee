// /src/engine/source-file.ts
//
// See /LICENSE for Copyright information

import type { GrammarReaders, SourceFile } from '../../checks/check.js';
import type { Layout } from '../languages/layout.js';
import { readLayout } from '../languages/read.js';
import type { Language } from '../languages/syntax.js';
import { isTest } from '../ownership/file-kinds.js';
import type { Lexicon } from '../spelling/dictionary/lexicon.js';
import { FileWords } from '../spelling/extract/file-words.js';
import type { Document } from '../text/document.js';
import type { Profile } from './profile.js';

/** Reads only as much of a file as its checks ask for. Most files need no layout unless their words are checked. */
export class LazySourceFile implements SourceFile {
  readonly lexicon: Lexicon;
  private readonly read: { regions?: Layout; layout?: Layout; words?: FileWords } = {};

  /** With `readsWords` the layout will be needed anyway, so the regions are taken from it. */
  constructor(
    readonly document: Document,
    readonly language: Language,
    readonly settings: Profile,
    private readonly readsWords: boolean,
  ) {
    this.lexicon = settings.lexicon;
  }

  wantedLineEnd(): string | undefined {
    return this.settings.lineEndFor(this.document);
  }

  get grammar(): GrammarReaders {
    return this.settings.grammar();
  }

  get regions(): Layout {
    if (this.readsWords) return this.layout;
    const { strict, readsAll, skipCommentedCode } = this.settings;
    this.read.regions ??= readLayout(this.document.text, this.language, {
      strict,
      readsAll,
      skipCommentedCode,
      skipsProse: true,
    });
    return this.read.regions;
  }

  get layout(): Layout {
    this.read.layout ??= readLayout(this.document.text, this.language, this.settings);
    return this.read.layout;
  }

  get words(): FileWords {
    const { document, language, settings } = this;
    this.read.words ??= new FileWords(
      document,
      this.layout,
      {
        isDocument: language.prose !== undefined,
        isTest: isTest(document.path),
        // A patch and a snapshot repeat other text byte for byte.
        hasOwnLiterals: settings.readsAll && !language.exact && !language.isSnapshot,
      },
      settings.readers(),
    );
    return this.read.words;
  }
}
