// /src/project/survey/verdicts.ts
//
// See /LICENSE for Copyright information

import { hashOf } from '../../../stamps/index-file.js';
import type { StampStore } from '../../../stamps/store.js';
import type { Proposal } from '../../engine/finding.js';
import type { Workspace } from '../../engine/workspace.js';
import type { WordLists } from '../../spelling/words/file-words.js';

/** No file has this path. */
export const VERDICTS_KEY = '';

/** Hashes of one file's content, and of the two parts of what it adds to the vocabulary. */
export interface Hashes {
  content: string;
  names: string;
  prose: string;
}

interface StoredVerdicts {
  /** The hash of all files' prose. While it holds, the answers need not be compared. */
  prose: string;
  /** The words whose counts in prose the verdicts drew on, and the hash of what they learned. */
  questions: string[];
  answers: string;
  files: [path: string, content: string, proposals: Proposal[]][];
}

export function hashWords({
  codeSymbols,
  quotedSymbols,
  codeParts,
  quotedParts,
  phrases,
  names,
  prose,
  proseCounts,
}: WordLists): Omit<Hashes, 'content'> {
  return {
    names: hashOf(`${codeSymbols}\n${quotedSymbols}\n${codeParts}\n${quotedParts}\n${phrases}\n${names}`),
    prose: hashOf(`${prose}${proseCounts}`),
  };
}

/**
 * Draws the verdicts for some files, or replays them from a stamp. They hold while the project has the
 * same names and unknown words, and its prose gives the same answers. `hashes` must cover every file of the workspace.
 */
export function settleVerdicts(
  workspace: Workspace,
  paths: readonly string[],
  hashes: ReadonlyMap<string, Hashes>,
  stamps: StampStore,
): void {
  const all = [...hashes.values()];
  const [names, prose] = (['names', 'prose'] as const).map((part) =>
    hashOf(
      all
        .map((each) => each[part])
        .sort()
        .join(),
    ),
  );
  const stamp = stamps.get(VERDICTS_KEY);
  const old: StoredVerdicts | undefined =
    stamp?.hash === names ? JSON.parse(new TextDecoder().decode(stamp.value)) : undefined;
  const holds =
    old !== undefined &&
    (old.prose === prose || old.answers === hashOf(workspace.vocabulary.proseAnswers(old.questions)));
  const files = holds ? old.files.filter(([path, content]) => hashes.get(path)?.content === content) : [];
  for (const [path, , proposals] of files) workspace.remember(path, proposals);
  const replayed = new Set(files.map(([path]) => path));
  const open = paths.filter((path) => !replayed.has(path) && workspace.needsProject(path));
  if (open.length === 0 && old?.prose === prose) return;
  for (const path of open) files.push([path, hashes.get(path)?.content ?? '', workspace.proposalsIn(path)]);
  const { vocabulary } = workspace;
  const questions = [...new Set([...(holds ? old.questions : []), ...vocabulary.proseQuestions])];
  const stored: StoredVerdicts = { prose, questions, answers: hashOf(vocabulary.proseAnswers(questions)), files };
  stamps.set(VERDICTS_KEY, { signature: '', hash: names, value: Buffer.from(JSON.stringify(stored)) });
}
