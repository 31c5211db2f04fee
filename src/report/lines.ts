// /src/report/lines.ts
//
// See /LICENSE for Copyright information

import type { Finding } from '../engine/finding.js';
import { toPublic } from '../engine/finding.js';
import type { Paint } from './excerpt.js';
import { isError, printable } from './report.js';

/** The formats that print one line for each finding. */
export type LineFormat = (name: string, finding: Finding) => string;

function described({ check, message, severity, fixed }: Finding): string {
  return `[${check}] ${severity === 'warning' ? 'warning: ' : ''}${message}${fixed ? ' ... FIXED' : ''}`;
}

export const originalLine: LineFormat = (name, finding) => printable(`${name}:${finding.line} ${described(finding)}`);

export const textLine: LineFormat = (name, finding) =>
  printable(`${name}:${finding.line}:${finding.column} ${described(finding)}`);

export function colouredLine(paint: Paint): LineFormat {
  return (name, finding) => {
    const colour = finding.fixed ? 'green' : isError(finding) ? 'red' : 'yellow';
    const rest = printable(described(finding)).replace(/^\S+/, (check) => paint(colour, check));
    return `${paint('bold', printable(name))}:${finding.line}:${finding.column} ${rest}`;
  };
}

export const jsonLine: LineFormat = (name, finding) => printable(JSON.stringify({ path: name, ...toPublic(finding) }));
