// /src/report/page/row.ts
//
// See /LICENSE for Copyright information

/** One finding, as the page gets it. */
export interface Row {
  file: string;
  folder: string;
  line: number;
  column: number;
  check: string;
  message: string;
  /** In the form under which it is counted. */
  word?: string;
  /** What DICTIONARY needs in order to allow it. */
  entry?: string;
  fix?: 'safe' | 'unsafe';
  isWarning?: true;
  /** The text before the finding on its line, its own, and that after it. */
  excerpt: [string, string, string];
}
