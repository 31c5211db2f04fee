// /test/support/prose.ts
//
// See /LICENSE for Copyright information

import { expect } from 'vitest';
import { Catalogue } from '../../src/languages/catalogue.js';
import { readLayout } from '../../src/languages/read.js';

const OPTIONS = { strict: false, skipCommentedCode: false };

/** In each sample, every "yes" is prose and no "nope" is. */
export function expectProse(path: string, text: string, catalogue: Catalogue = new Catalogue()): void {
  const { passages } = readLayout(text, catalogue.detect(path, text), OPTIONS);
  const found = passages.flatMap((passage) =>
    [...passage.text.matchAll(/yes|nope/g)].map(({ index }) => passage.start + index),
  );
  expect(found.sort((a, b) => a - b)).toEqual([...text.matchAll(/yes/g)].map(({ index }) => index));
}
