// /src/spelling/grammar/thresholds.ts
//
// The log odds that each kind of wrong word needs. Most were set by reading the findings in repositories that the
// network was not trained on. A few were lowered to find known examples, and have not been measured.
//
// See /LICENSE for Copyright information

import { wordsOf } from '../../text/lines.js';

const USUAL = -0.7;
/**
 * The network is surer than it should be of some kinds, and less sure of others. `=a>b` is the word a written for b,
 * `plain>s` one form of a word written for another, `+be` a lost word, and `short` a very short non-word.
 */
const BY_KIND: Readonly<Record<string, number>> = {
  "=it's>its": -1.9,
  "=its>it's": -2.5,
  "=lets>let's": -2.6,
  "=whats>what's": -4,
  "=wont>won't": -3,
  "=cant>can't": -3,
  '=this>these': -1.5,
  '+be': -2.4,
  '+to': -1.3,
  'plain>past': -1,
  'plain>s': -1.2,
  short: -0.3,
  '=it>is': 0.5,
  '=no>now': 1,
  '=am>an': 1,
  '=know>now': 1,
  '=you>your': 1,
  '=its>it': 1,
};
/** The sound of the next word decides on articles better than the network does. */
const BY_RULE = ['=a>an', '=an>a'];
/** Maintainers change these too, but careful writers choose either. */
const MATTERS_OF_STYLE =
  wordsOf(`licence>license practise>practice writeable>writable parseable>parsable unparseable>unparsable
  overrideable>overridable implementors>implementers indexes>indices vertexes>vertices leafs>leaves busses>buses iff>if
  can't>cannot nul>null uniq>unique homogenous>homogeneous showed>shown thru>through indention>indentation`);

/** An unsafe fix needs this much more, and its suggestion must lead the next best by so much. */
export const UNSAFE_FIX = { margin: 0.5, lead: 2 };

export function thresholdOf(kind: string): number {
  if (BY_RULE.includes(kind) || MATTERS_OF_STYLE.includes(kind.slice(1))) return Number.POSITIVE_INFINITY;
  return BY_KIND[kind] ?? USUAL;
}
