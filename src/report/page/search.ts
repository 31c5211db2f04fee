// /src/report/page/search.ts
//
// See /LICENSE for Copyright information

import type { Row } from './row.js';

/** Looks at the word, the suggestions, the path and the shown line. `path:line` and `path:line:column` ask for a place. */
export function matcherFor(query: string): (row: Row) => boolean {
  const sought = query.trim().toLowerCase().replace(/^\.\//, '');
  const [, path, line, column] = /^(.*?):(\d+)(?::(\d+))?:?$/.exec(sought) ?? [];
  const isAt = (row: Row): boolean =>
    row.line === Number(line) && row.column === Number(column ?? row.column) && row.file.toLowerCase().endsWith(path);
  return (row) =>
    (line !== undefined && isAt(row)) ||
    [`${row.file}:`, row.word ?? '', row.excerpt.join(''), ...(row.suggestions ?? [])].some((text) =>
      text.toLowerCase().includes(sought),
    );
}
