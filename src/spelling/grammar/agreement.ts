// /src/spelling/grammar/agreement.ts
//
// The forms of verbs and nouns after the words that settle them.
//
// See /LICENSE for Copyright information

import { withS } from '../dictionary/forms.js';
import { participleOf, plainFormOf, WordClass } from './classes.js';
import { endsIn, type PairRule, startsWith } from './rule.js';

const MODALS = "will would can cannot could should must may might won't can't shouldn't doesn't don't didn't";
const INFLECTED = WordClass.Past | WordClass.ThirdPerson;
/** "The can holds", and "if it can't returns null", where the clause ends with the modal. */
const NO_MODAL =
  /^$|\b(?:the|a|at|of|in|trash|last|free|how|why|where) $|\b(?:if|when|that|which|what|as|who|whether)\b(?: \S+){0,2} $/;
const AFTER_PASSIVE = startsWith('by to with from into in on as for at if when via using . ');
/** "All it does is return", in which a plain verb rightly follows. */
const CLEFT = /\b(?:do|does|did|done|doing|all|what|thing|way|idea|goal|step|is|solution|option|default)\b/;
/** "The file that it points to exists". */
const STRANDED =
  endsIn(`(?:point|refer|belong|link|attach|appl|connect|writ|map|assign|add|correspond|listen|subscrib|resolv|talk|mov|cop|pass|switch|convert|go|compar|relat|respond|delegat|chang|renam|default|call)(?:[a-z]?e?[sd]|[a-z]?ing|ten)
  point refer belong set sent bound equivalent similar due according access call`);

export const AGREEMENT: readonly PairRule[] = [
  {
    name: 'a plain verb after a modal',
    pair: [MODALS, WordClass.ThirdPerson],
    right: [undefined, plainFormOf],
    notBefore: NO_MODAL,
    notAfter: startsWith('be have'),
    examples: ['The pilot will {returns>return} at noon.', "If it can't returns null."],
  },
  {
    name: 'a plain verb after a modal and an adverb',
    pair: ['not also only always never still then now', WordClass.Past | WordClass.OnlyThirdPerson],
    right: [undefined, plainFormOf],
    before: /\b(?:will|would|can|could|should|must|may|might) $/,
    notBefore: /\b(?:if|when|that|which|as)\b(?: \S+){1,3} $/,
    examples: ['It can also {contains>contain} salt.', 'It is also used.'],
  },
  {
    name: 'a plain verb after "does not"',
    pair: ['not', INFLECTED],
    right: [undefined, plainFormOf],
    before: endsIn('does do did'),
    notBefore: /\b(?:if|when) \S+ \S+ $/,
    examples: ['The berth does not {exists>exist}.', 'It is not used.'],
  },
  {
    name: 'a plain verb after "to"',
    pair: ['to', WordClass.OnlyThirdPerson],
    right: [undefined, plainFormOf],
    notBefore: STRANDED,
    before: /[a-z] $/,
    after: /^ [a-z\0]/,
    examples: ['We wait to {ensures>ensure} a safe passage.', 'The berth that it points to exists now.'],
  },
  {
    name: 'no past form between "to" and an object',
    pair: ['to', WordClass.Past],
    right: [undefined, plainFormOf],
    notBefore: STRANDED,
    after: startsWith('the a an this it them'),
    examples: ['Remember to {closed>close} the hatch.', 'When set to closed the hatch locks.'],
  },
  {
    name: 'a participle after "be"',
    pair: ['be been', WordClass.NeedsEnding],
    right: [undefined, participleOf],
    after: AFTER_PASSIVE,
    notBefore: endsIn('could would might also either'),
    examples: ['The rope must be {attach>attached} to a ring.', 'The hatch must be open for loading.'],
  },
  {
    name: 'a participle after "is"',
    pair: ['is are was were', WordClass.OnlyVerb],
    right: [
      undefined,
      (word, lexicon) => (lexicon.classOf(word) & WordClass.NeedsEnding ? participleOf(word, lexicon) : undefined),
    ],
    after: startsWith('by to with from into in on as for'),
    notBefore: CLEFT,
    examples: ['The cargo is {send>sent} to the port.', 'All it does is send to the port.'],
  },
  {
    name: 'a participle after "has"',
    pair: ['has have', WordClass.OnlyVerb],
    right: [undefined, participleOf],
    before: endsIn('we you they it i user already'),
    notBefore: /\b(?:that|which|what|all|the \S+|only) \S+ $/,
    after: startsWith('the a an this it them your'),
    examples: ['Then we have {create>created} a berth.', 'The ropes that we have allow a tow.'],
  },
  {
    name: 'an s after "it"',
    pair: ['it', WordClass.OnlyVerb],
    right: [undefined, withS],
    before: endsIn('^ if when because since unless until but so as where and then'),
    notBefore: /\b(?:make|makes|let|lets|help|does|did|will|can|should)\b/,
    examples: ['Wait until it {seem>seems} light.', 'Make it seem light.'],
  },
  {
    name: 'an s after "it" and an adverb',
    pair: ['also only just always never still simply', WordClass.OnlyVerb],
    right: [undefined, withS],
    before: /(?:^|\b(?:if|when|because|since|but|so|and) )(?:it|this) $/,
    examples: ['It also {contain>contains} salt.', 'Does it also contain salt?'],
  },
  {
    name: 'no s after "we" and "they"',
    pair: ['we they', WordClass.ThirdPerson],
    right: [undefined, plainFormOf],
    examples: ['Then they {uses>use} a rope.', 'Then they use a rope.'],
  },
  {
    name: 'no s after "we" or "they" and an adverb',
    pair: ['also only just always never still simply', WordClass.OnlyThirdPerson],
    right: [undefined, plainFormOf],
    before: endsIn('we they'),
    examples: ['They just {has>have} to wait.', 'It just has to wait.'],
  },
  {
    name: 'a singular after "this"',
    pair: ['this', WordClass.Plural],
    right: [undefined, plainFormOf],
    after: /^ (?:is|was|has|will|can|should|must|does|[a-z]{3,}[^su]s (?:the|a|an))\b|^\.(?: |$)/,
    notBefore: endsIn('do does like for after to of without with before'),
    examples: ['Then this {methods>method} is called.', 'For this users can wait.'],
  },
  {
    name: 'a singular after "a"',
    pair: ['a an', WordClass.Plural],
    right: [undefined, plainFormOf],
    before: /[a-z] $/,
    after: startsWith('of that which is to in from with for'),
    examples: ['It is a {functions>function} of the moon.', 'Keep a users table.'],
  },
  {
    name: 'a plural after "these"',
    pair: ['these', WordClass.Noun],
    right: [undefined, withS],
    after: startsWith('are were have is to in . '),
    notBefore: endsIn('make makes call give'),
    examples: ['All of these {method>methods} are safe.', 'All of these method names are safe.'],
  },
];
