// /src/project/scope/unused-words.ts
//
// See /LICENSE for Copyright information

import path from 'node:path';
import { unusedIgnore } from '../../../checks/unused-ignore.js';
import type { Finding } from '../../engine/finding.js';
import { neverNeeded } from '../../engine/unused-directives.js';
import { DICTIONARY_NAME, withoutComments } from '../../settings/disk/word-lists.js';
import { scopesOf } from '../../settings/settings.js';
import { piecesOf } from '../../spelling/dictionary/allowed.js';
import { stemOf } from '../../spelling/dictionary/lexicon.js';
import type { ProjectUsage } from '../../spelling/usage/project-usage.js';
import { Document } from '../../text/document.js';
import { allMatches, escapeRegExp } from '../../text/lines.js';
import { type Range, rangeOf } from '../../text/range.js';
import { readTextIfAny } from '../files/io.js';
import type { Project } from '../project.js';

type Entry = Range & { word: string };

function listed({ text }: Document): Entry[] {
  return allMatches(/\S+/g, withoutComments(text)).map((match) => ({ ...rangeOf(match), word: match[0] }));
}

function inSettings({ text }: Document, words: readonly string[]): Entry[] {
  return words.map((word) => {
    const start = Math.max(0, text.search(new RegExp(`(?<!\\w)${escapeRegExp(word)}(?!\\w)`)));
    return { start, end: Math.min(text.length, start + word.length), word };
  });
}

/** The allowed words that no prose has, by the file that lists them. */
export function findUnusedWords({ root, settingsFile, linter }: Project, usage: ProjectUsage): Map<string, Finding[]> {
  const { setup } = linter;
  const readsCode = linter.profileFor('').checks.some(({ tags }) => tags?.includes('code'));
  const occurs = (piece: string): boolean => {
    const word = stemOf(piece);
    const { names, contexts, quoted } = usage.usageOf(word);
    // The list itself has the word once, as data.
    return (readsCode && (names + contexts > 0 || quoted > 1)) || usage.isWritten(word);
  };
  const sources: [string, (document: Document) => Entry[]][] = [DICTIONARY_NAME, ...setup.wordLists.keys()].map(
    (name) => [path.resolve(root, name), listed],
  );
  const words = scopesOf(setup.settings).flatMap(({ spelling }) => spelling?.words ?? []);
  if (settingsFile) sources.push([settingsFile, (document) => inSettings(document, words)]);
  return new Map(
    sources.map(([file, entriesOf]) => {
      const document = new Document(file, readTextIfAny(file) ?? '');
      const unused = entriesOf(document).filter(({ word }) => !piecesOf(word).some(occurs));
      const toFinding = (entry: Entry): Finding => ({
        ...document.placeOf(entry),
        check: unusedIgnore.name,
        ...neverNeeded(entry.word),
        word: entry.word,
      });
      return [file, unused.map(toFinding)];
    }),
  );
}
