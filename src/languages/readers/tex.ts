// /src/languages/readers/tex.ts
//
// See /LICENSE for Copyright information

import { indexOrEnd } from '../../text/lines.js';
import { declaredListings } from '../markup/tex-listings.js';
import type { Cursor } from '../syntax.js';

/** A memo, so that a scan looks for the declarations once. */
const LISTINGS = new WeakMap<Cursor, Set<string>>();

/** Reads an environment if the file declares it as a listing. The opening captures its name. */
export function readDeclaredListing(cursor: Cursor, opening: RegExpExecArray): number | undefined {
  const listings = LISTINGS.get(cursor) ?? new Set(declaredListings(cursor.text));
  LISTINGS.set(cursor, listings);
  if (!listings.has(opening[1])) return undefined;
  const end = indexOrEnd(cursor.text, opening[0].replace('begin', 'end'), opening.index);
  cursor.add('string', opening.index, end);
  return end;
}
