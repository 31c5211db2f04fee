// /src/spelling/extract/occurrences.ts
//
// See /LICENSE for Copyright information

import type { Document } from '../../text/document.js';
import { allMatches } from '../../text/lines.js';
import { mergeRanges, type Range, rangeAt, rangeOf, subtractRanges } from '../../text/range.js';
import { stemOf } from '../dictionary/lexicon.js';
import { findMisplacedSpace } from '../dictionary/spaces.js';
import type { ExceptionName } from '../exceptions.js';
import { unknownWordsIn } from '../other-languages/unknown-words.js';
import { SYMBOL_PART } from '../tokens/names.js';
import { isLocaleFile } from './english.js';
import { hasOptionalEnding, isFragment, isNamedByLink } from './fragments.js';
import { markedWordsIn } from './marked-words.js';
import { nameOccurrences } from './name-occurrences.js';
import type { Names } from './name-reader.js';
import { contextIn, contextOf, NO_SHARES, type Occurrence, Trait, type WordPlace } from './occurrence.js';
import { isTranslatedValue, listsMisspellings, traitsOfPath } from './paths.js';
import type { Token } from './prose-reader.js';
import type { FileKind, Readers, Readings, Regions } from './readings.js';
import { MIN_TYPO_LENGTH } from './screen.js';

const IN_PATH = Trait.InName | Trait.Defined | Trait.FileName;

/** Gathers the words of a file that may be typos, in every place, each with what the scorer needs to know of it. */
export class Occurrences {
  readonly all: readonly Occurrence[];
  /** The words of other languages that their dictionaries lack. They are among `all`. */
  readonly inOtherLanguages: readonly Occurrence[];
  /** The words that an exception has kept from the scorer. */
  readonly setAside: [Occurrence, ExceptionName][] = [];
  private readonly pathTraits: number;
  private labelled: { strings: Range[]; examples: Range[] } | undefined;

  constructor(
    private readonly document: Document,
    private readonly regions: Regions,
    private readonly kind: FileKind,
    private readonly readers: Readers,
    private readonly readings: Readings,
  ) {
    this.pathTraits = traitsOfPath(document.path, kind.isTest);
    this.inOtherLanguages = this.findInOtherLanguages();
    const isList = listsMisspellings(document.path);
    const inProse = this.inProse().concat(this.inMessages());
    const outsideProse = this.outsideProse().filter(
      (each) =>
        !this.sets(each, 'nonWord', (each.traits & Trait.NonWord) !== 0) &&
        !this.sets(each, 'listOfMisspellings', isList) &&
        !this.sets(each, 'translatedValue', isTranslatedValue(each, document.path)),
    );
    this.all = [...this.unlisted(this.inPath()), ...inProse, ...this.inOtherLanguages, ...this.unlisted(outsideProse)];
  }

  /** Any token of the file's prose, as the scorer takes it. */
  of(token: Pick<Token, 'start' | 'end' | 'word' | 'passage'>): Occurrence {
    const { start, end, word } = token;
    const traits = this.traitsAt(start) | (isNamedByLink(token, this.document.text) ? Trait.LinkName : 0);
    const place = this.kind.isDocument ? 'document' : 'comment';
    return { start, end, word, place, traits, context: contextOf(token), shares: this.readings.prose.shares };
  }

  /** Sets a word aside if the exception holds, and gives whether it does. */
  private sets(occurrence: Occurrence, exception: ExceptionName, holds: boolean): boolean {
    if (holds) this.setAside.push([occurrence, exception]);
    return holds;
  }

  private traitsAt(offset: number): number {
    const heading = rangeAt(this.regions.headings, offset) ? Trait.Heading : 0;
    const { ranges, isTranslation } = this.readings.prose.foreign;
    const language = (rangeAt(ranges, offset) ? Trait.Foreign : 0) | (isTranslation ? Trait.InTranslation : 0);
    return this.pathTraits | heading | language;
  }

  /** Outside prose a word has no language, so any dictionary may vouch for it. */
  private unlisted(occurrences: Occurrence[]): Occurrence[] {
    const { spellers } = this.readers;
    for (const speller of spellers) speller.lookUp(occurrences.map(({ word }) => word));
    return occurrences.filter(({ word }) => !spellers.some((speller) => speller.has(word)));
  }

  private findInOtherLanguages(): Occurrence[] {
    const { spellers, lexicon } = this.readers;
    const isEnglish = (word: string): boolean => lexicon.isAmerican(stemOf(word)) || lexicon.isEnglish(stemOf(word));
    return unknownWordsIn(this.readings.other, spellers, isEnglish).map((word) => ({
      ...this.of(word),
      dictionary: word.speller.name,
    }));
  }

  private inProse(): Occurrence[] {
    const { lexicon } = this.readers;
    const { prose, other } = this.readings;
    // A word of two letters is no typo by itself, but it may be what a misplaced space has left.
    const isHalf = (token: Token): boolean =>
      token.word.length < MIN_TYPO_LENGTH && findMisplacedSpace(token.word, contextOf(token), lexicon) !== undefined;
    return prose.unusual
      .filter(
        (token) =>
          token.kind === 'ordinary' && (token.mayBeTypo || isHalf(token)) && !rangeAt(other.paragraphs, token.start),
      )
      .flatMap((token) => {
        const occurrence = this.of(token);
        return this.sets(occurrence, 'fragment', isFragment(token, this.document.text, lexicon)) ? [] : occurrence;
      });
  }

  /** The words of strings that an apostrophe or the mark of a shortcut would cut into names. */
  private inMessages(): Occurrence[] {
    const { document, regions, kind, readers } = this;
    const strings = kind.hasOwnLiterals && !isLocaleFile(document.path) ? regions.strings : [];
    return strings.flatMap((range) =>
      markedWordsIn(document.text, range, readers.lexicon).map(({ start, end, word }): Occurrence => {
        const context = contextIn(document.text, { start, end }, range);
        return {
          start,
          end,
          word,
          place: 'string',
          traits: this.pathTraits,
          context,
          shares: this.readings.literals.shares,
        };
      }),
    );
  }

  private inPath(): Occurrence[] {
    const names = this.document.path.replace(/\.\w+$/, '').split('/');
    // The folders above the project are not its own.
    const first = names[0] === '..' ? names.length - 1 : 0;
    return names.slice(first).flatMap((name, at, { length }) =>
      allMatches(SYMBOL_PART, name)
        .filter(([part]) => this.readers.nameReader.mayBeTypo(part))
        .map((part) => ({
          start: 0,
          end: 0,
          word: part[0],
          place: 'name',
          traits: this.pathTraits | IN_PATH | (at < length - 1 ? Trait.FolderName : 0),
          context: contextIn(name, rangeOf(part), { start: 0, end: name.length }),
          shares: NO_SHARES,
        })),
    );
  }

  private outsideProse(): Occurrence[] {
    const { regions, kind } = this;
    const { code, literals } = this.readings;
    const inLiterals = regions.isUnread ? 'unknown' : 'data';
    return [
      ...this.inNames(code, () => 'name'),
      ...this.inNames(this.readers.nameReader.read(this.document.text, this.mentions()), (at) =>
        this.placeAt(at, 'example'),
      ),
      ...(kind.hasOwnLiterals ? this.inNames(literals, (at) => this.placeAt(at, inLiterals)) : []),
    ];
  }

  private inNames(names: Names, placeAt: (offset: number) => WordPlace): Occurrence[] {
    const found = nameOccurrences(this.document.text, names, placeAt);
    for (const occurrence of found) occurrence.traits |= this.traitsAt(occurrence.start);
    return found;
  }

  /** The names in prose, and the examples that no literal holds, such as those in comments. */
  private mentions(): readonly Range[] {
    const { regions, kind } = this;
    const { prose, spans, asProse } = this.readings;
    const names = prose.unusual.filter(
      (token) => token.kind !== 'ordinary' && !hasOptionalEnding(token, this.document.text, this.readers.lexicon),
    );
    const literals = kind.hasOwnLiterals && (regions.examples.length > 0 || kind.isDocument) ? regions.literals : [];
    return subtractRanges(
      mergeRanges([...spans, ...names, ...prose.paths, ...regions.examples]),
      mergeRanges([...asProse, ...literals]),
    );
  }

  private placeAt(offset: number, otherwise: WordPlace): WordPlace {
    this.labelled ??= { strings: mergeRanges(this.regions.strings), examples: mergeRanges(this.regions.examples) };
    if (rangeAt(this.labelled.strings, offset)) return 'string';
    return rangeAt(this.labelled.examples, offset) ? 'example' : otherwise;
  }
}
