// /src/report/page/row.ts
//
// See /LICENSE for Copyright information

export type Mending = 'safe' | 'unsafe' | 'rename';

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
  suggestions?: string[];
  fix?: Mending;
  isWarning?: true;
  /** Set for a finding on the name of the file or of a folder. */
  isOnPath?: true;
  /** The text before the finding on its line or in the path, its own, and that after it. */
  excerpt: [string, string, string];
}
