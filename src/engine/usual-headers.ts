// /src/engine/usual-headers.ts
//
// Gives a new header the comment style of the project's other files of its language.
//
// See /LICENSE for Copyright information

import { renderInStyle } from '../languages/header-styles.js';
import type { HeaderStyle } from '../languages/syntax.js';
import { rankedCountsOf } from '../text/lines.js';
import type { Summary } from './analysis.js';
import type { LocatedDiagnostic } from './finding.js';

export class UsualHeaders {
  private readonly byLanguage = new Map<string, HeaderStyle | undefined>();

  constructor(private readonly files: ReadonlyMap<string, { summary: Summary }>) {}

  /** Must be called after the files have changed. */
  forget(): void {
    this.byLanguage.clear();
  }

  restyled(diagnostic: LocatedDiagnostic): LocatedDiagnostic {
    const { edit, newHeader } = diagnostic;
    const style = newHeader && this.styleOf(newHeader.language);
    if (!edit || !style) return diagnostic;
    const { before, texts, after, lineEnd } = newHeader;
    return {
      ...diagnostic,
      edit: { ...edit, text: (before + renderInStyle(style, texts) + after).replaceAll('\n', lineEnd) },
    };
  }

  private styleOf(language: string): HeaderStyle | undefined {
    if (this.byLanguage.has(language)) return this.byLanguage.get(language);
    const styles = [...this.files.values()].flatMap(({ summary: { headerStyle } }) =>
      headerStyle?.[0] === language ? JSON.stringify(headerStyle[1]) : [],
    );
    const [commonest] = rankedCountsOf(styles);
    this.byLanguage.set(language, commonest && JSON.parse(commonest[0]));
    return this.byLanguage.get(language);
  }
}
