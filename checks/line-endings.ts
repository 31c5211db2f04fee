// /checks/line-endings.ts
//
// See /LICENSE for Copyright information

import { allMatches, countsOf } from '../src/text/lines.js';
import { mergeRanges, rangeAt } from '../src/text/range.js';
import type { Check, Diagnostic } from './check.js';

const NAMES: Readonly<Record<string, string>> = { '\n': 'LF', '\r\n': 'CRLF', '\r': 'CR' };

interface LineEnd {
  text: string;
  /** Where it stands in the file, and in the document, which has line feeds only. */
  index: number;
  offset: number;
}

/** In a file that has line feeds, a lone CR is a character of the text, and so is the CRLF after one. */
function lineEndsOf(source: string, lineStarts: readonly number[]): LineEnd[] {
  const hasLineFeeds = source.includes('\n');
  return allMatches(/\r\n?|\n/g, source)
    .map(({ 0: text, index }, at) => ({ text, index, offset: lineStarts[at + 1] - 1 }))
    .filter(({ text, index }) => !hasLineFeeds || (text !== '\r' && source[index - 1] !== '\r'));
}

export const lineEndings: Check = {
  name: 'file/line_endings',
  tags: ['lineEnds'],
  purpose:
    'Every line ends as `end_of_line` in `.editorconfig` says, or else as most lines of the file do. It is silent where git converts line ends. A tie has no fix.',
  reason: 'Mixed line ends break scripts, and the next editor to save the file changes lines that nobody touched.',
  example: { path: 'tides.py', text: 'x = 1\ny = 2\r\nz = 3\n', fixed: 'x = 1\ny = 2\nz = 3\n' },
  presets: ['recommended'],
  edits: 'lineEnd',
  fixTitle: 'Convert the line ends',

  inspect(file): Diagnostic[] {
    const { document, language } = file;
    const { source } = document;
    if (language.exact) return [];
    const configured = file.wantedLineEnd();
    if ((configured ?? '\n') === '\n' && !source.includes('\r')) return [];
    const all = lineEndsOf(source, document.lineStarts);
    if (all.every(({ text }) => text === (configured ?? all[0].text))) return [];
    // A value may have line ends of its own, such as a cell of a CSV file.
    const values = mergeRanges(file.layout.verbatim);
    const isInValue = ({ offset }: LineEnd): boolean => rangeAt(values, offset) !== undefined;
    const counts = countsOf(all.filter((each) => !isInValue(each)).map(({ text }) => text));
    const [commonest, next] = [...counts].sort((a, b) => b[1] - a[1]);
    const wanted = configured ?? commonest?.[0];
    if (!wanted || [...counts.keys()].every((text) => text === wanted)) return [];
    const wrong = all.filter(({ text }) => text !== wanted);
    const first = wrong.find((each) => !isInValue(each)) ?? wrong[0];
    // In a tie, nothing says which kind is the stray one.
    if (!configured && commonest[1] === next[1]) {
      const message = `As many lines end in ${NAMES[next[0]]} as in ${NAMES[wanted]}`;
      return [{ start: first.offset, end: first.offset, message }];
    }
    const lines = wrong.length > 1 ? ` on ${wrong.length} lines` : '';
    const against = configured ? '.editorconfig asks for' : 'the rest of the file has';
    const pieces = wrong.map(({ index, text }, at) => source.slice(index + text.length, wrong[at + 1]?.index ?? 0));
    return [
      {
        start: first.offset,
        end: first.offset,
        message: `${NAMES[first.text]} line end${lines}, where ${against} ${NAMES[wanted]}`,
        edit: { start: wrong[0].offset, end: wrong[wrong.length - 1].offset + 1, text: wanted + pieces.join(wanted) },
        reason:
          wrong.some(isInValue) || file.layout.isUnread || (language.needsCrlf && wanted !== '\r\n')
            ? 'content'
            : undefined,
      },
    ];
  },
};
