// /src/spelling/grammar/confusions.ts
//
// Apostrophes, and words that sound or look alike.
//
// See /LICENSE for Copyright information

import { WordClass } from './classes.js';
import { endsIn, type PairRule, startsWith } from './rule.js';

const PREPOSITIONS = 'of to from with into by on in for at via through within without behind under over';
const COMPARATIVES =
  'more less fewer greater larger bigger smaller longer shorter faster slower higher lower better worse older newer easier simpler';
const IN_CONDITION = /\b(?:if|when|once|unless)\b/;

export const CONFUSIONS: readonly PairRule[] = [
  {
    name: 'its after a preposition',
    pair: [PREPOSITIONS, "it's"],
    right: [undefined, 'its'],
    notAfter:
      /^ (?:an?|the|not|just|only|still|already|also|ok|okay|fine|safe|possible|time|[a-z]+(?:ed|ing|ly))\b|^[^ ]/,
    notBefore: endsIn('turned logged set check need needs want wants have has'),
    examples: ["Tell the tide by {it's>its} height.", "Once logged in it's safe."],
  },
  {
    name: 'its before a noun and its verb',
    pair: ["it's", WordClass.Noun | WordClass.Plural],
    right: ['its', undefined],
    after: startsWith('is are was were has have will must should can'),
    examples: ["Then {it's>its} name is shown.", "It's data that we keep."],
  },
  {
    name: "it's",
    pair: ['its', 'a an the not been being just still because ok okay safe possible important likely going'],
    right: ["it's", undefined],
    notBefore: endsIn(`${PREPOSITIONS} all`),
    notAfter: startsWith('values value set'),
    examples: ["Wait until {its>it's} not dark.", 'List all of its possible berths.'],
  },
  {
    name: 'lets',
    pair: ["let's", 'you us the a an users it them'],
    right: ['lets', undefined],
    before: /[a-z\0] $/,
    examples: ["A ladder {let's>lets} you climb.", "Let's go."],
  },
  {
    name: "you're",
    pair: ['your', 'not a an the going using doing trying sure able'],
    right: ["you're", undefined],
    before: endsIn('^ if when unless that what because since while once and but'),
    examples: ["Ask if {your>you're} not sure.", 'It depends on your using the chart.'],
  },
  {
    name: 'your own',
    pair: ["you're", 'own'],
    right: ['your', undefined],
    examples: ["Bring {you're>your} own rope.", "You're on your own."],
  },
  {
    name: 'your before a noun',
    pair: ['you', WordClass.Noun],
    right: ['your', undefined],
    before: endsIn('in into on of from with to for if'),
    after: startsWith('is has does . '),
    examples: ['Add it to {you>your} application.', 'It gives you information.'],
  },
  {
    name: 'than after a comparative',
    pair: [COMPARATIVES, 'then'],
    right: [undefined, 'than'],
    notBefore: IN_CONDITION,
    after: /^ [a-z\d\0]/,
    notAfter: startsWith('we you it they there just'),
    examples: ['A ferry is slower {then>than} flying.', 'If it is larger then we split it.'],
  },
  {
    name: 'rather than',
    pair: ['rather other', 'then'],
    right: [undefined, 'than'],
    notBefore: endsIn('the each any some or'),
    after: /^ /,
    examples: ['Row rather {then>than} sail.', 'If they see each other then they wave.'],
  },
  {
    name: 'too',
    pair: ['to', 'much many few large big small long short late early high low'],
    right: ['too', undefined],
    before: endsIn("is are was be been being not far it's worry takes (?:is|are|be).way"),
    notBefore: /\b(?:is|are) not $/,
    examples: ['The boat is {to>too} large.', 'It applies to many boats.'],
  },
  {
    name: 'effect',
    pair: ['take takes taking took taken no an any side same little', 'affect affects'],
    right: [undefined, (word) => `e${word.slice(1)}`],
    notAfter: startsWith('the a an this how'),
    examples: ['It has no {affect>effect} on the tide.', 'Does any affect the tide?'],
  },
  {
    name: 'affected',
    pair: ['is are be not', 'effected'],
    right: [undefined, 'affected'],
    after: startsWith('by . '),
    notBefore: /\b(?:changes?|transfers?) /,
    notAfter: /^ by [a-z]+ing\b/,
    examples: ['No berth is {effected>affected}.', 'The change is effected by a lever.'],
  },
  {
    name: 'there',
    pair: ['their', 'is are was were exists'],
    right: ['there', undefined],
    examples: ['Wait if {their>there} is fog.', 'Their boat is here.'],
  },
  {
    name: 'no longer',
    pair: ['now', 'longer'],
    right: ['no', undefined],
    notBefore: endsIn('is are'),
    notAfter: startsWith('than and . '),
    examples: ['It {now>no} longer floats.', 'The pier is now longer.'],
  },
  {
    name: 'as follows',
    pair: ['as', 'follow'],
    right: [undefined, 'follows'],
    after: /^[:.]/,
    examples: ['The rules are as {follow>follows}:', 'Pick tags such as follow and lead.'],
  },
  {
    name: 'affect',
    pair: ["not doesn't don't won't only", 'effect effects'],
    right: [undefined, (word) => `a${word.slice(1)}`],
    after: startsWith('the any other how this your'),
    notBefore: endsIn('the its whose'),
    examples: ['Wind does not {effect>affect} the tide.', 'Its only effect is a delay.'],
  },
  {
    name: 'their own',
    pair: ['there', 'own respective'],
    right: ['their', undefined],
    examples: ['Crews bring {there>their} own food.', 'We own it there.'],
  },
  {
    name: 'be',
    pair: ['by', WordClass.Past],
    right: ['be', undefined],
    before: endsIn('can cannot should must will may could would'),
    examples: ['It should {by>be} used with care.', 'It is held by fixed ropes.'],
  },
];
