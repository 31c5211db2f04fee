// /test/unit/documents.test.ts
//
// See /LICENSE for Copyright information

import { describe, expect, it } from 'vitest';
import { notebook } from '../support/documents.js';
import { findingsOf, fixed, lines, only, wordsIn } from '../support/engine.js';

const SPELLING = only('file/spelling_error');

/** In each sample, every "hieght" is prose and no "neccessary" is. */
describe.each([
  [
    'a.tex',
    String.raw`\section{The hieght}\label{the neccessary one}`,
    String.raw`A \emph{hieght}~$a neccessary b$ of \cite{neccessary} and \verb|a neccessary b|. % The hieght.`,
    String.raw`\begin{verbatim}`,
    'a neccessary b',
    String.raw`\end{verbatim}`,
    String.raw`The hieght\footnote{Its hieght.} of Poincar\'e.`,
  ],
  [
    'a.Rd',
    String.raw`\name{neccessary}\title{The hieght}`,
    String.raw`\arguments{\item{neccessary}{The hieght, \code{a neccessary b}.}}`,
    String.raw`\examples{`,
    'if (a) { b neccessary c }',
    '',
    '}',
  ],
  [
    'a.adoc',
    '= The hieght',
    ':key: a neccessary b',
    '',
    '[[neccessary]]',
    'The _hieght_ of `a neccessary b` in <<neccessary,the hieght>>.',
    '',
    '[source,c]',
    '----',
    'a neccessary b',
    '',
    '----',
    '',
    '  a neccessary b',
    '',
    'link:neccessary[The hieght] // so',
  ],
  [
    'a.org',
    '#+title: The hieght',
    '* The hieght :neccessary:',
    'The /hieght/ of =a neccessary b= in [[neccessary][the hieght]].',
    '#+begin_src c',
    'a neccessary b',
    '#+end_src',
    ': a neccessary b',
  ],
  [
    'a.typ',
    '#let f(a) = {',
    '  a neccessary b',
    '}',
    '= The hieght <neccessary>',
    'The #emph[hieght] of $a neccessary b$ and `a neccessary b`.',
    '#figure(a neccessary, caption: [The hieght.])',
  ],
  [
    'a.pod',
    '=head1 The hieght',
    '',
    'The B<hieght> of C<a neccessary b> in L<the hieght|neccessary>.',
    '',
    '  a neccessary b',
    '',
    '=cut',
  ],
  ['a.pm', 'my $a;', '', '=pod', '', 'The hieght of C<< a neccessary b >>.', '', '=cut'],
  [
    'a.1',
    '.TH neccessary 1',
    String.raw`.\" The hieght.`,
    '.SH The hieght',
    String.raw`The \fIhieght of\fR \fBneccessary\fR.`,
    '.nf',
    'a neccessary b',
    '.fi',
  ],
  [
    'a.po',
    '#. The hieght.',
    '#: neccessary',
    'msgid ""',
    '"The hieght "',
    '"of it, the hieght\\n"',
    'msgstr "The neccessary one"',
  ],
  [
    'COMMIT_EDITMSG',
    'neccessary: Fix the hieght',
    '',
    '# The neccessary one',
    'Signed-off-by: A neccessary one',
    '# ------ >8 ------',
    'The neccessary one',
  ],
  ['a.astro', '---', '// The hieght.', 'a(neccessary);', '---', '<p>The hieght of {a ? neccessary : b}.</p>'],
  ['a.vue', '<template><img alt="The hieght" class="a neccessary b">The hieght {{ a neccessary }}</template>'],
  ['a.jsx', 'a(<p title="The hieght" id="neccessary">The hieght <code>a neccessary b</code></p>);'],
  [
    'a.md',
    '---',
    'title: The hieght',
    'slug: the neccessary one',
    '---',
    '!!! note "The hieght"',
    '',
    '    The hieght.',
    '',
    '```{note}',
    'The hieght.',
    '```',
    '',
    '    a neccessary b',
    '',
    '![a](b "The hieght") _hieght_',
  ],
  [
    'a.rs',
    '/// ```',
    '/// // The hieght.',
    '/// a(neccessary);',
    '/// ```',
    '// Sets the width/hieght and (sub)hieght, in a/neccessary/b.c.',
  ],
  [
    'a.ipynb',
    notebook(
      ['markdown', '# The "hieght"\n\nCafé, the hieght of `a neccessary b`.'],
      ['code', 'neccessary()  # The hieght.\n'],
    ),
  ],
])('%s', (path, ...rows) => {
  const text = lines(...rows);

  it('is read at exact places', () => {
    const findings = findingsOf(
      { [path]: text },
      { ...SPELLING, spelling: { corrections: { hieght: 'height', neccessary: 'necessary' } } },
    );
    const places = text
      .split('\n')
      .flatMap((row, at) => [...row.matchAll(/hieght/g)].map(({ index }) => [at + 1, index + 1]));
    expect(findings.map(({ line, column }) => [line, column])).toEqual(places);
  });

  it('is changed in no other byte by a fix', () => {
    expect(fixed(path, text, SPELLING).replaceAll('height', 'hieght')).toBe(text);
  });
});

it.each([
  ['a.tex', 'Measure the hieght of the tide.', true],
  ['a.adoc', 'Measure the hieght of the tide.', true],
  ['a.ipynb', notebook(['markdown', 'Measure the hieght of the tide.\n']), true],
  ['a.tex', String.raw`\unknown{Measure the hieght of the tide.}`, false],
  ['a.pot', 'msgid "Measure the hieght of the tide."', false],
  ['a.md', '```sh\n# Measure the hieght of the tide.\n```', false],
  ['a.md', '```\na\n\nMeasure the hieght of the tide.', false],
  ['a.jsx', 'a(<p>Measure the hieght of the tide.</p>);', false],
])('%s %j is reported, and rewritten: %s', (path, text, isRewritten) => {
  expect(findingsOf({ [path]: text }, SPELLING).map(({ fix }) => fix !== undefined)).toEqual([isRewritten]);
});

it('a fix writes nothing into a notebook that JSON would have to escape', () => {
  const text = notebook(['markdown', 'The grey sea.']);
  expect(fixed('a.ipynb', text, { spelling: { corrections: { grey: '"gray"' } } })).toBe(text);
});

it('a stray fence does not turn the later ones inside out', () => {
  const text = lines('```', 'a', '', 'The hieght.', '', '```', 'a neccessary b', '```', '', 'The hieght of it.');
  expect(wordsIn('a.md', text, SPELLING)).toEqual(['hieght', 'hieght']);
});

it('the polysquare preset reads none of the further text', () => {
  const settings = { preset: 'polysquare', ...SPELLING };
  for (const [path, text] of [
    ['a.tex', 'The hieght.'],
    ['a.vue', '<p>The hieght.</p>'],
    ['a.md', '```\n// The hieght.\n```'],
  ]) {
    expect(wordsIn(path, text, settings)).toEqual([]);
  }
});

describe('dialects', () => {
  const suggested = (text, spelling) =>
    findingsOf({ 'a.md': text }, { ...SPELLING, spelling }).map(({ suggestions }) => suggestions[0]);

  it('both pass, unless a locale is set', () => {
    const text = 'The color of the harbour in Pearl Harbor is a program.';
    expect([undefined, 'en-GB', 'en-US'].map((locale) => suggested(text, { locale }))).toEqual([
      [],
      ['colour'],
      ['harbor'],
    ]);
  });

  it("suggestions follow the project's habit", () => {
    expect(['colour', 'color'].flatMap((word) => suggested(`Its ${word} shows the behavoir of the sea.`))).toEqual([
      'behaviour',
      'behavior',
    ]);
  });
});

it.each([
  'The matrices are symplectic and their cortices bijective.',
  'It reparses and deserializes the undersampled input.',
])('valid words pass: %s', (text) => expect(wordsIn('a.md', text, SPELLING)).toEqual([]));

it('one term in another script does not make a short text foreign', () => {
  expect(wordsIn('a.md', 'We measure the 潮汐高度表格式 of it.\n\nIt is neccessary.', SPELLING)).toEqual([
    'neccessary',
  ]);
});

it('a long translation gives no finding, but for its paragraphs in English', () => {
  const italian =
    'Questa pagina spiega come si usa il programma per la prima volta, con risultati concreti.\n\n'.repeat(30);
  expect(wordsIn('a.md', `${italian}This is the hieght of the water when it is calm.\n`, SPELLING)).toEqual(['hieght']);
});

it('a typo that opens a Title Case line is no name', () => {
  expect(wordsIn('a.md', 'Calcualte Harbour Dues', SPELLING)).toEqual(['Calcualte']);
});

it('Texinfo has its prose fixed, and its code, examples and nodes left', () => {
  const text =
    '@node The hieght\nIt is neccessary to @emph{always} call @code{hieght}.\n@example\nhieght\n@end example\n';
  expect(fixed('a.texi', text)).toBe(text.replace('neccessary', 'necessary'));
});
