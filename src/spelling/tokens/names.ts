// /src/spelling/tokens/names.ts
//
// See /LICENSE for Copyright information

/** Longer runs are encoded data. */
export const MAX_NAME_LENGTH = 100;

export const SYMBOL_PART = /[A-Z]{2,}s(?![a-z])|[A-Z]+(?![a-z])|[A-Z]?[a-z\xdf-\u024f]+/g;

/** Splits `parseHTMLTag` and `parse_html_tag` alike. */
export function partsOf(symbol: string): string[] {
  return symbol.match(SYMBOL_PART) ?? [];
}

/** What `maxLength`, `MAX_LENGTH` and `max-length` have in common. */
export function bareName(name: string): string {
  return name.toLowerCase().replace(/[-_]/g, '');
}

/** Whether a name is long and specific enough that prose which has it means that very symbol. */
export function isCompoundName(name: string): boolean {
  return name.length >= 7 && /[a-z\d][A-Z]|[A-Z]{2}[a-z]{2}|[a-zA-Z]_[a-zA-Z]/.test(name);
}
