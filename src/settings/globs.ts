// /src/settings/globs.ts
//
// See /LICENSE for Copyright information

import picomatch from 'picomatch';

/** Marks that mean nothing in `.gitignore`. It steps over escapes, classes, and extended globs such as `@(a|b)`. */
const LITERAL_MARK = /\\.|\[[^\]]+\]|[@?*+!]\([^()]*\)|[()|+^$"]/g;

export function withLiteralMarks(glob: string): string {
  return glob.replace(LITERAL_MARK, (mark) => (mark.length === 1 ? `\\${mark}` : mark));
}

/**
 * Matches paths from the project root. As in `.gitignore`, a glob without a slash matches at any depth,
 * a folder stands for its content, and a leading `!` takes a match back.
 */
export function matchGlobs(globs: readonly string[]): (path: string) => boolean {
  const rules = globs.map((glob) => {
    const isNegated = /^!(?!\()/.test(glob);
    const trimmed = glob
      .slice(Number(isNegated))
      // A letter needs no escape, so this backslash separates folders, as on Windows.
      .replace(/\\(?:\\|(?=[\p{L}\d_]))/gu, (mark) => (mark.length === 1 ? '/' : mark))
      .replace(/\/$|(?<!\\) +$/, '');
    const bare = withLiteralMarks(trimmed);
    const anchored = (bare.includes('/') ? bare.replace(/^\.?\//, '') : `**/${bare}`) || '**';
    const patterns = glob.endsWith('/') ? [`${anchored}/**/*`] : [anchored, `${anchored}/**`];
    // Its plain start rules out most paths, so most globs of a long list are never compiled or tried.
    const plain = /^(?:\*\*\/)?((?:[\w-]|[./](?=\w))*)/.exec(anchored)?.[1] ?? '';
    let matcher: ((path: string) => boolean) | undefined;
    const matches = (path: string): boolean => {
      if (!path.includes(plain)) return false;
      matcher ??= picomatch(patterns, { dot: true, posix: true });
      return matcher(path);
    };
    return { isNegated, matches };
  });
  return (path) => rules.findLast(({ matches }) => matches(path))?.isNegated === false;
}

export function matchesName(glob: string, name: string): boolean {
  return glob === name || glob === '*' || (/[*?[{]/.test(glob) && picomatch(glob)(name));
}
