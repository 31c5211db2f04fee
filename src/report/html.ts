// /src/report/html.ts
//
// See /LICENSE for Copyright information

import type { Coverage } from '../project/run.js';
import type { FileReport, Report } from './report.js';
export function formatHtml(_f: readonly FileReport[], _c: Coverage, _e: readonly string[]): Report {
  return [];
}
