// /src/text/document.ts
//
// See /LICENSE for Copyright information

import { withLineFeeds } from './lines.js';
import { countBefore, type Range } from './range.js';

/** Lines and columns count from 1, columns in UTF-16 units. */
export interface Position {
  line: number;
  column: number;
}

/** The end is exclusive. */
export interface Place extends Position {
  endLine: number;
  endColumn: number;
}

export function comparePositions(a: Position, b: Position): number {
  return a.line - b.line || a.column - b.column;
}

export function overlap(a: Place, b: Place): boolean {
  const endOf = ({ endLine: line, endColumn: column }: Place): Pick<Place, 'line' | 'column'> => ({ line, column });
  return comparePositions(a, endOf(b)) < 0 && comparePositions(b, endOf(a)) < 0;
}

/** A file's text, with every line end read as a line feed. That changes no line or column. */
export class Document {
  readonly text: string;
  /** The line end that a fix writes: the file's first. */
  readonly lineEnd: string;
  private starts: number[] | undefined;

  /** `path` leads from the project root, with forward slashes. */
  constructor(
    readonly path: string,
    readonly source: string,
  ) {
    const hasReturns = source.includes('\r');
    this.text = hasReturns ? withLineFeeds(source) : source;
    this.lineEnd = (hasReturns && /\r\n?|\n/.exec(source)?.[0]) || '\n';
  }

  get lineStarts(): readonly number[] {
    if (this.starts) return this.starts;
    const { text } = this;
    const starts = [0];
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) starts.push(at + 1);
    this.starts = starts;
    return starts;
  }

  lineAt(offset: number): number {
    return countBefore(this.lineStarts, (start) => start <= offset);
  }

  /** The line without its line end. A line past the last is empty, at the end of the text. */
  lineRange(line: number): Range {
    const { lineStarts, text } = this;
    return { start: lineStarts[line - 1] ?? text.length, end: (lineStarts[line] ?? text.length + 1) - 1 };
  }

  lineText(line: number): string {
    const { start, end } = this.lineRange(line);
    return this.text.slice(start, end);
  }

  placeOf({ start, end }: Range): Place {
    const { lineStarts } = this;
    const line = this.lineAt(start);
    const endLine = end < lineStarts[line] ? line : this.lineAt(end);
    return {
      line,
      column: start - lineStarts[line - 1] + 1,
      endLine,
      endColumn: end - lineStarts[endLine - 1] + 1,
    };
  }
}
