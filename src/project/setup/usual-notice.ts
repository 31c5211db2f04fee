// /src/project/setup/usual-notice.ts
//
// See /LICENSE for Copyright information

import { isLegalLine } from '../../../checks/header/claims.js';
import { dedented, Notice } from '../../../checks/header/notice.js';
import { NAMED, reasonToSkip } from '../../engine/grant/grant.js';
import { openingLines } from '../../languages/opening.js';
import { readLayout } from '../../languages/read.js';
import { countsOf } from '../../text/lines.js';
import { readTextIfAny } from '../files/io.js';
import { Log } from '../files/log.js';
import { findTargets } from '../survey/targets.js';
import { openProject, type Project } from './project.js';

const MOST_FILES = 2000;
const TOP_LENGTH = 8000;

/** The opening lines of a source file of the project's own. */
function openingOf({ linter }: Project, file: string, path: string): string[] | undefined {
  try {
    const { document, language, doubts } = linter.subjectOf(path, readTextIfAny(file)?.slice(0, TOP_LENGTH) ?? '');
    const isSource = language.header && !language.data && !language.isGuess && document.text.trim() !== '';
    if (!isSource || reasonToSkip(doubts, { ...NAMED, isNamed: false })) return undefined;
    const { comments } = readLayout(document.text, language, { strict: false, skipCommentedCode: false });
    return openingLines(document.text, language, comments).map(({ text }) => Notice.generalised(text));
  } catch {
    return undefined;
  }
}

/** The runs of usual lines that speak of a holder or a licence. */
function usualRuns(lines: readonly string[], isUsual: (line: string) => boolean): string[] {
  const runs: string[][] = [[]];
  for (const line of lines) {
    if (isUsual(line) || line === '') runs[runs.length - 1].push(line);
    else runs.push([]);
  }
  return runs
    .filter((run) => run.some(isLegalLine))
    .map((run) => dedented(run).join('\n').replace(/^\n+/, '').trimEnd());
}

/** The notice that more than half of a project's source files have, with `{year}` for its years. */
export async function findUsualNotice(root: string): Promise<string | undefined> {
  const log = new Log(root);
  const project = await openProject({ config: false }, log);
  const targets = findTargets(project, [root], log);
  const step = Math.ceil(targets.length / MOST_FILES);
  const openings = targets
    .map(({ file, path }, at) => (at % step === 0 ? openingOf(project, file, path) : undefined))
    .filter((lines) => lines !== undefined);
  const counts = countsOf(openings.flatMap((lines) => [...new Set(lines.map((line) => line.trim()))]));
  const isUsual = (line: string): boolean => /\w/.test(line) && (counts.get(line.trim()) ?? 0) * 2 > openings.length;
  const notices = countsOf(openings.flatMap((lines) => usualRuns(lines, isUsual)));
  return [...notices].sort((a, b) => b[1] - a[1] || b[0].length - a[0].length)[0]?.[0];
}
