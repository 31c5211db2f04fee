// /bench/accuracy/planted.ts
//
// Scores a tool on errors that maintainers fixed, put back where they were.
//
// See /LICENSE for Copyright information

import { isAt, plantedTree, type Row, rowsOf } from './rows.js';
import type { Report, Tool } from './tools.js';

export const SETS = ['prose', 'code', 'real-words'];

export interface Outcome {
  row: Row;
  /** Absent where the tool misses the error. */
  report?: Report;
  isRight: boolean;
}

export function outcomesOf(tool: Tool, set: string, clones: string): Outcome[] {
  return rowsOf(set).flatMap((rows) => {
    const reports = tool.reportsOn(plantedTree(clones, rows));
    return rows.map((row) => {
      const report = reports.find(({ path, line, word }) => isAt(row, path, line, word));
      // A report may cover more than the wrong word, such as a whole name.
      const meant = report?.word.toLowerCase().replace(row.wrong.toLowerCase(), row.right.toLowerCase());
      return { row, report, isRight: report !== undefined && report.suggestion?.toLowerCase() === meant };
    });
  });
}
