// /bench/accuracy/held-out.ts
//
// Collects the words that the tools report on the held-out repositories, as those stand.
//
// See /LICENSE for Copyright information

import os from 'node:os';
import path from 'node:path';
import { checkOut, cloneOf } from '../checkouts.js';
import { type Label, labelKey, readLabels } from './labels.js';
import { repositoriesFor } from './rows.js';
import { type Report, TOOLS, type Tool } from './tools.js';

/** A word counts once in a repository, however often it is reported. */
export interface ReportedWord {
  repository: string;
  word: string;
  label?: Label;
  reports: Map<Tool, Report[]>;
}

/** One tool may report a whole name or two words, where another reports one part. */
function coveredBy({ path: name, line, word }: Report, others: readonly Report[]): string {
  const isPart = (other: Report): boolean => other.path === name && other.line === line && word.includes(other.word);
  const parts = others.filter(isPart).map((other) => other.word);
  return parts.reduce((shortest, part) => (part.length > 2 && part.length < shortest.length ? part : shortest), word);
}

/** Where `reportedWords` checks a repository out. */
export function treeOf(repository: string): string {
  return path.join(os.tmpdir(), 'polysquare-accuracy', repository.replace('/', '+'));
}

export function reportedWords(clones: string): ReportedWord[] {
  const labels = readLabels();
  return repositoriesFor('held-out').flatMap(({ repository, commit }) => {
    const tree = treeOf(repository);
    checkOut(cloneOf(clones, repository), commit, tree);
    const byTool = new Map(TOOLS.map((tool) => [tool, tool.reportsOn(tree)]));
    const all = [...byTool.values()].flat();
    const words = new Map<string, ReportedWord>();
    for (const [tool, reports] of byTool) {
      for (const report of reports) {
        const word = coveredBy(report, all).toLowerCase();
        const label = labels.get(labelKey(repository, word, 'any'));
        const entry = words.get(word) ?? { repository, word, label, reports: new Map() };
        entry.reports.set(tool, [...(entry.reports.get(tool) ?? []), report]);
        words.set(word, entry);
      }
    }
    return [...words.values()];
  });
}
