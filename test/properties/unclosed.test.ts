// /test/properties/unclosed.test.ts
//
// See /LICENSE for Copyright information

import fc from 'fast-check';
import { expect, it } from 'vitest';
import { only, workspaceOf } from '../support/engine.js';
import { SEEDED } from './arbitraries.js';

const MARKDOWN = [
  '```',
  '```js',
  '~~~',
  '`',
  '<!--',
  '<pre>',
  '<script>',
  '<?a',
  '$$',
  '[a](',
  '<a b="',
  '{% highlight c %}',
  '```{note}',
];
const FREE_TEXT = ['```', 'a ```b', '``', '`', '@code', '~~~', '<pre>', '{@link a', ':a:`', '#+begin_src'];
const HTML = ['<!--', '<script>', '<style>', '<pre>', '<code>', '<a b="', '{{', '{%', '```', '<svg>', '{'];

/** For each reader: a path, the text before the opening, the marks on each line, and what can be left open. */
const READERS = [
  ['a.md', '', '', MARKDOWN],
  ['a.rst', '', '', FREE_TEXT],
  ['a.txt', '', '', FREE_TEXT],
  ['a.c', '', '// ', FREE_TEXT],
  ['a.html', '<p>\n', '', HTML],
  ['a.vue', '<p>\n', '', HTML],
  ['a.astro', '<p>\n', '', HTML],
  [
    'a.tex',
    '',
    '',
    [
      '$',
      '$$',
      '\\[',
      '\\(',
      '\\begin{verbatim}',
      '\\begin{equation}',
      '\\texttt{',
      '\\label{',
      '\\verb|',
      '\\newcommand{\\a}{',
      '{',
    ],
  ],
  ['a.Rd', '\\name{a}\n', '', ['\\code{', '\\examples{', '\\link{', '{']],
  ['a.adoc', '\n', '', ['----', '....', '++++', '////', '```', '`a', '+a', '[source]\n----', '<<', '[[', 'pass:[']],
  ['a.org', '', '', ['#+begin_src', '#+begin_example', ':PROPERTIES:', '=a', '~a', '[[', '\\begin{a}']],
  ['a.typ', '', '', ['```', '`a', '$', '/*', '#f(', '#let a = {', '#{']],
  ['a.pod', '', '', ['=begin html', 'C<', 'C<< ', 'L<', 'B<']],
  ['a.1', '.TH A 1\n', '', ['.nf', '.EX', '.de a', '.ig', '\\fB']],
  ['COMMIT_EDITMSG', '', '', ['```', '`a']],
];
const workspace = workspaceOf({}, only('file/spelling_error'));

const cases = fc.constantFrom(...READERS).chain(([path, top, mark, openings]) =>
  fc.record({
    path: fc.constant(path),
    top: fc.constant(top),
    mark: fc.constant(mark),
    opening: fc.constantFrom(...openings),
    rest: fc.constantFrom('', '\nthe rest of it', ' and the rest of it'),
    gap: fc.nat(3),
  }),
);

it('what is left open hides nothing past its paragraph', () => {
  const property = fc.property(cases, ({ path, top, mark, opening, rest, gap }) => {
    const paragraphs = [
      'The tide comes in here.',
      opening + rest,
      ...Array(gap).fill('It goes out again at noon.'),
      'We measure the hieght of it.',
    ];
    workspace.update(path, top + paragraphs.join('\n\n').replace(/^/gm, mark));
    expect(workspace.findingsIn(path).map(({ word }) => word)).toEqual(['hieght']);
    workspace.delete(path);
  });
  fc.assert(property, SEEDED);
});
