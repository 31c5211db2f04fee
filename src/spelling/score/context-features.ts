// /src/spelling/score/context-features.ts
//
// The features that come from where a word stands and from the text around it.
//
// See /LICENSE for Copyright information

import { lineEndAt, lineStartAt } from '../../text/lines.js';
import type { Context } from '../../text/passage.js';
import { fold, type Lexicon, WordKind, withoutClitic } from '../dictionary/lexicon.js';
import { type Occurrence, restOfName, Trait } from '../extract/occurrence.js';
import { partsOf } from '../tokens/names.js';
import type { Features } from './features.js';

// Letters are listed by range here, because a pattern with `\p{L}` takes long to compile.
const WORD = /[A-Za-zÀ-ԯ]+(?:['’][A-Za-zÀ-ԯ]+)?/g;
const ADDRESS_OR_HASH = /\w+:\/\/\S*|[a-f]*\d[\da-f]{5,}/g;
const CREDIT =
  /\b(?:copyright|authors?|thanks?|credits?|contribut(?:ed|ors?)|courtesy|maintainers?|by)\b|\(c\)|©|#\d+,/i;
const ABOUT_SPELLING = /typos?\b|\bmis-?spel|spell(?:ing|ed|check)|(?:c|code)spell|did you mean|\bsic\b|ignore.words/i;
const ABOUT_RENAMING = /\b(?:renam|deprecat|alias|corrected|legacy|backwards?\b)|` ?(?:-?->|=>|→)/i;
const ABOUT_FAILURE = /invalid|unknown|unrecogni|bogus|nonexist|wrong|\bbad|raises|throws|error|fail/i;
const TITLE_CALL =
  /(?:^|[.\s@])(?:it|test|describe|context|specify|scenario|suite|should|testCase|Run|DisplayName|TEST_CASE|SECTION|It|Describe|Context|test_that)(?:\.\w+)?[( ]\s*["'`][^"`]*$/;
/** The log probability from which a word is a function word, like "the" and "of". */
const FUNCTION_WORD = -6.2;
const RARE_WORD = -11;
const NEIGHBOURS = 6;

export function placeFeatures({ place, traits, shares: [unknownInFile, foreignInFile] }: Occurrence): Features {
  const has = (trait: number): boolean => (traits & trait) !== 0;
  return {
    prose: place === 'comment' || place === 'document',
    document: place === 'document',
    string: place === 'string',
    code: place === 'name',
    example: place === 'example',
    data: place === 'data',
    unknownFile: place === 'unknown',
    inName: has(Trait.InName),
    defined: has(Trait.Defined),
    heading: has(Trait.Heading),
    foreignParagraph: has(Trait.Foreign),
    linkName: has(Trait.LinkName),
    inTest: has(Trait.InTest),
    inCredits: has(Trait.InCredits),
    inChangelog: has(Trait.InChangelog),
    languageInPath: has(Trait.LanguageInPath),
    unknownInFile,
    foreignInFile,
  };
}

function caseFeatures(word: string, [before, after]: Context, lexicon: Lexicon): Features {
  if (word[0] === word[0].toLowerCase()) return {};
  if (word[1] !== word[1].toLowerCase()) return { capitals: true };
  const neighbours = [
    /([A-ZÀ-ÞČŁŠŽ][A-Za-zÀ-ɏ'’]*)\.?[ -]$/.exec(before)?.[1],
    /^[ -]([A-ZÀ-ÞČŁŠŽ][A-Za-zÀ-ɏ'’]*)/.exec(after)?.[1],
  ].flatMap((neighbour) => (neighbour && /[a-zß-ɏ]/.test(neighbour) ? fold(neighbour) : []));
  const inSentence = /[A-Za-zÀ-ɏ,][ \n]+[(["]?$/.test(before);
  const isName = (neighbour: string): boolean =>
    lexicon.likelihood(neighbour) < RARE_WORD &&
    (!lexicon.isCommon(neighbour) || (lexicon.kindOf(neighbour) & (WordKind.Name | WordKind.Proper)) !== 0);
  return {
    capitalised: !/\w$/.test(before),
    camelCase: /\w$/.test(before),
    capitalInSentence: inSentence,
    besideCapital: neighbours.length > 0,
    besideName: neighbours.some(isName),
    knownName: (lexicon.kindOf(fold(word)) & WordKind.Name) !== 0,
  };
}

function neighbourFeatures([before, after]: Context, isOwnWord: (word: string) => boolean, lexicon: Lexicon): Features {
  const wordsIn = (text: string): string[] => text.replace(ADDRESS_OR_HASH, ' ').match(WORD) ?? [];
  const neighbours = [...wordsIn(before).slice(-NEIGHBOURS), ...wordsIn(after).slice(0, NEIGHBOURS)];
  const counts = { english: 0, function: 0, unknown: 0, foreign: 0 };
  for (const neighbour of neighbours) {
    const folded = fold(neighbour);
    if (/[a-zß-ɏ][A-ZÀ-ÞČŁŠŽ]/.test(neighbour) || folded.length === 1 || isOwnWord(folded)) continue;
    const kind = lexicon.kindOf(folded);
    const likelihood = lexicon.likelihood(folded);
    const isEnglish = (kind & (WordKind.Common | WordKind.British)) !== 0;
    if (isEnglish && folded.length > 2) counts.english++;
    // A known misspelling is English too, or the typos of one sentence would excuse each other.
    if (!isEnglish && !lexicon.isTerm(folded) && !lexicon.publicWords.correctionOf(folded)) counts.unknown++;
    if (
      (kind & WordKind.Foreign && likelihood < RARE_WORD) ||
      (/[^\0-\x7f]/.test(folded) && !lexicon.isLoanWord(folded))
    )
      counts.foreign++;
    if (likelihood > FUNCTION_WORD) counts.function++;
  }
  return {
    englishNeighbours: counts.english,
    functionWords: counts.function,
    unknownNeighbours: counts.unknown,
    foreignNeighbours: counts.foreign,
    unknownShare: counts.unknown / (neighbours.length + 1),
    capitalNeighbours: neighbours.filter((each) => /^[A-Z]{3,}$/.test(each)).length,
    wordBefore: /[A-Za-z],?\s+$/.test(before),
    wordAfter: /^[,.:]?\s+[A-Za-z]/.test(after),
  };
}

function nameFeatures(
  word: string,
  meant: string,
  context: Context,
  [head, tail]: Context,
  lexicon: Lexicon,
): Features {
  const parts = [...partsOf(head), ...partsOf(tail)].map(fold);
  const words = parts.filter((part) => part.length > 2 && lexicon.isCommon(part));
  // An accelerator mark, a bracket, an escape or a stray capital may have cut a word in two.
  const left = /([A-Z]?[a-z]+|[A-Z])(?:[_&\\'([\])-]|\\'|&amp;|\(\?!|\\\))?$/.exec(context[0].slice(-30))?.[1];
  const right = /^(?:[_&-]|\\?(')|\()?([A-Z]?[a-z]+|[A-Z])/.exec(context[1]);
  const joined = [left && left + word, right && word + (right[1] ?? '') + right[2]];
  const [upTo, onward] = [context[0].slice(-meant.length), context[1].slice(0, meant.length)].map((side) =>
    side.replace(/[^A-Za-z\s]/g, ''),
  );
  return {
    afterAcronym: /[A-Z]$/.test(head) && /^[A-Z][a-z]/.test(word),
    wordsInName: words.length,
    otherParts: parts.length - words.length,
    joinsNeighbour: joined.some((each) => each && lexicon.isCommon(fold(each))),
    cutsMeant: !fold(word).includes(meant) && fold(upTo + word + onward).includes(meant),
    meantNearby: meant.length > 3 && `${context[0]} ${context[1]}`.toLowerCase().includes(meant),
  };
}

function markFeatures(context: Context, [head, tail]: Context): Features {
  const before = context[0].slice(lineStartAt(context[0], context[0].length));
  const after = context[1].slice(0, lineEndAt(context[1], 0));
  const [outerBefore, outerAfter] = [before.slice(0, before.length - head.length), after.slice(tail.length)];
  const line = `${before} ${after}`;
  return {
    quoted: /["'“‘`]$/.test(outerBefore) && /^[.,!?]?\\?["'”’`]/.test(outerAfter),
    bracketed: /[([<{]$/.test(outerBefore) && /^(?:[)\]>}]|\0)/.test(outerAfter),
    hyphenated: /\w-$/.test(outerBefore) || /^-\w/.test(outerAfter),
    inPath: /[/\\]$/.test(outerBefore) || /^(?:\/|\.\w{1,4}\b(?!\())/.test(outerAfter),
    inPattern: /[|\]*^?]$/.test(outerBefore) || /^[|[*]/.test(outerAfter),
    label: !/[A-Za-zÀ-ԯ]/.test(outerBefore) && /^\**(?::| +[-=(:])/.test(outerAfter),
    testTitle: TITLE_CALL.test(before),
    credit: CREDIT.test(before.slice(-40)) || /^[A-Za-zÀ-ɏ ]*<\S+@/.test(after),
    aboutSpelling: ABOUT_SPELLING.test(`${context[0]} ${context[1]}`),
    aboutRenaming: ABOUT_RENAMING.test(line),
    aboutFailure: ABOUT_FAILURE.test(line),
  };
}

/** `meant` is the word's likeliest correction. */
export function contextFeatures(
  occurrence: Occurrence,
  meant: string,
  lexicon: Lexicon,
  allowed: ReadonlySet<string>,
): Features[] {
  const { context } = occurrence;
  const word = withoutClitic(occurrence.word);
  const name = restOfName(context);
  // The short terms of code look like the function words of many languages.
  const isOwnWord = (each: string): boolean =>
    each === meant || allowed.has(each) || (occurrence.place === 'name' && lexicon.isTerm(each));
  return [
    caseFeatures(word, context, lexicon),
    neighbourFeatures(context, isOwnWord, lexicon),
    nameFeatures(word, meant, context, name, lexicon),
    markFeatures(context, name),
  ];
}
