// /src/project/renames/search.ts
//
// Searches the files of a project for some texts at once.
//
// See /LICENSE for Copyright information

import { lstatSync, readFileSync, readlinkSync } from 'node:fs';
import path from 'node:path';
import { decode } from '../../text/encoding.js';
import { escapeRegExp, groupBy } from '../../text/lines.js';
import { codeOf, onDisk } from '../files/io.js';

/** So many characters are kept for the searches that follow the first. */
const MAX_KEPT = 2 ** 27;
/** A larger file is an archive, a film or a database. */
const MAX_FILE_SIZE = 2 ** 28;

export class Search {
  /** The files that exist and could not be read. */
  readonly unreadable: string[] = [];
  private readonly kept = new Map<string, string | undefined>();
  private readonly found = new Map<string, string[]>();
  private readonly missing = new Set<string>();
  private keptLength = 0;

  /** `unsaved` gives the text that stands in for a file. */
  constructor(
    private readonly root: string,
    private readonly paths: readonly string[],
    private readonly unsaved: (path: string) => string | undefined,
  ) {}

  /** A link is read as the path that it leads to, and a binary file byte by byte, because either may hold a name. */
  textOf(key: string): string | undefined {
    if (this.kept.has(key)) return this.kept.get(key);
    const text = this.unsaved(key) ?? this.read(key);
    this.keptLength += text?.length ?? 0;
    if (this.keptLength <= MAX_KEPT || text === undefined) this.kept.set(key, text);
    return text;
  }

  /** Git lists a deleted file until that is staged. */
  isMissing(key: string): boolean {
    return this.missing.has(key);
  }

  /** Reads each file once, whatever the number of texts. Letter case does not count. */
  findAll(texts: readonly string[]): void {
    const wanted = [...new Set(texts.map((text) => text.toLowerCase()))];
    const byStart = groupBy(wanted, (text) => text[0]);
    const pattern = new RegExp(wanted.map(escapeRegExp).join('|'), 'g');
    for (const text of wanted) this.found.set(text, []);
    for (const key of this.paths) {
      const content = this.textOf(key)?.toLowerCase() ?? '';
      const here = new Set<string>();
      pattern.lastIndex = 0;
      for (let match = pattern.exec(content); match; match = pattern.exec(content)) {
        // One text may start inside another, or at the same place.
        for (const text of byStart.get(match[0][0]) ?? []) if (content.startsWith(text, match.index)) here.add(text);
        pattern.lastIndex = match.index + 1;
      }
      for (const text of here) this.found.get(text)?.push(key);
    }
  }

  /** A text that `findAll` was not given is sought now, in its own letter case, among the files that are wanted. */
  pathsWith(text: string, isWanted: (path: string) => boolean = () => true): string[] {
    const found = this.found.get(text.toLowerCase());
    return found?.filter(isWanted) ?? this.paths.filter((key) => isWanted(key) && this.textOf(key)?.includes(text));
  }

  private read(key: string): string | undefined {
    try {
      const file = onDisk(path.resolve(this.root, key));
      const stats = lstatSync(file);
      if (stats.isSymbolicLink()) return readlinkSync(file);
      if (!stats.isFile() || stats.size > MAX_FILE_SIZE) return undefined;
      const bytes = readFileSync(file);
      return decode(bytes)?.text ?? bytes.toString('latin1');
    } catch (error) {
      if (codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR') this.missing.add(key);
      else this.unreadable.push(key);
      return undefined;
    }
  }
}
