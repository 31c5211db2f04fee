// /test/properties/arbitraries.ts
//
// See /LICENSE for Copyright information

import fc from 'fast-check';
import { Catalogue } from '../../src/languages/catalogue.js';

export const SEEDED = { seed: 20_261_221, numRuns: 1500 };

const EXTENSIONS = new Catalogue().languages.flatMap(({ extensions }) => extensions?.split(' ')[0] ?? []);
const PIECES = [
  ...String.raw`// /* */ /** # #! -- --[[ ]] {- -} (* *) ; % rem <!-- --> <?php ?> " ' """ ''' \ $ { } ( ) [ ] < > / <<E E r#" "# | : - * @param >>> :: <pre> </pre> <script> ]( ~~~ =begin`.split(
    ' ',
  ),
  ...['`', '```', '${', ' ', '  ', '\t', '    ', '\n', '\n', '\n', '\n\n', ' \n', 'a', 'x = 1', 'é', '😀'],
  ...[' the ', ' the the ', ' hieght ', ' Neccessary ', ' wouldnt ', ' defaul tvalue ', 'suppress(file/phrase)'],
];

export const paths = fc.constantFrom(...EXTENSIONS.map((extension) => `a.${extension}`));
/** Soup of the marks that scanners care about, with things to fix. */
export const texts = fc
  .array(fc.constantFrom(...PIECES), { maxLength: 40, size: 'max' })
  .map((pieces) => pieces.join(''));

export const textsWithAnyLineEnds = fc
  .tuple(texts, fc.array(fc.constantFrom('\n', '\r\n', '\r'), { minLength: 1, maxLength: 2 }))
  .map(([text, ends]) => {
    let count = 0;
    return text.replace(/\n/g, () => ends[count++ % ends.length]);
  });

export const encodings = fc.constantFrom(
  { name: 'utf-8', byteOrderMark: [] },
  { name: 'utf-8', byteOrderMark: [0xef, 0xbb, 0xbf] },
  { name: 'utf-16le', byteOrderMark: [0xff, 0xfe] },
  { name: 'utf-16be', byteOrderMark: [0xfe, 0xff] },
  { name: 'legacy', byteOrderMark: [] },
);
