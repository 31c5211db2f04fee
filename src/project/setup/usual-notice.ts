// /src/project/setup/usual-notice.ts
//
// See /LICENSE for Copyright information

import { isLegalLine } from '../../../checks/header/claims.js';
import { dedented, Notice } from '../../../checks/header/notice.js';
import { NAMED, reasonToSkip } from '../../engine/grant/grant.js';
import { type CommentLine, openingLines } from '../../languages/opening.js';
import { readLayout } from '../../languages/read.js';
import { compareText, countsOf } from '../../text/lines.js';
import { readTextIfAny } from '../files/io.js';
import { Log } from '../files/log.js';
import { standingsIn } from '../survey/standings.js';
import { findTargets } from '../survey/targets.js';
import { openProject, type Project } from './project.js';

const MOST_FILES = 2000;
const TOP_LENGTH = 8000;

/** The top of a file of the project's own that could have a header. */
interface Opening {
  path: string;
  lines: CommentLine[];
  /** Not set for settings and other data. */
  isSource: boolean;
}

export interface UsualNotice {
  notice: string;
  /** Globs for the kinds of file that have it. Those of hidden files and folders start with a slash. */
  kinds: string[];
}

function openingOf({ linter }: Project, file: string, path: string): Opening | undefined {
  try {
    const { document, language, doubts } = linter.subjectOf(path, readTextIfAny(file)?.slice(0, TOP_LENGTH) ?? '');
    if (!language.header || language.isGuess || document.text.trim() === '') return undefined;
    if (reasonToSkip(doubts, { ...NAMED, isNamed: false })) return undefined;
    const { comments } = readLayout(document.text, language, { strict: false, skipCommentedCode: false });
    return { path, lines: openingLines(document.text, language, comments), isSource: !language.data };
  } catch {
    return undefined;
  }
}

function generalisedLines({ lines }: Opening): string[] {
  const title = lines.findIndex(({ text }) => /\w/.test(text));
  return lines.map(({ text }, at) => Notice.generalised(at === title ? Notice.withoutVersion(text) : text));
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

/** The notice that more than half of the files have, with `{year}` for its years. */
function noticeIn(openings: readonly string[][]): string | undefined {
  const counts = countsOf(openings.flatMap((lines) => [...new Set(lines.map((line) => line.trim()))]));
  const isUsual = (line: string): boolean => /\w/.test(line) && (counts.get(line.trim()) ?? 0) * 2 > openings.length;
  const notices = countsOf(openings.flatMap((lines) => usualRuns(lines, isUsual)));
  return [...notices].sort((a, b) => b[1] - a[1] || b[0].length - a[0].length)[0]?.[0];
}

/**
 * A glob for the files of the same kind. Extensions that many tools share tell no kind, and neither does any in a
 * hidden folder: workflows may have a header where issue templates have none.
 */
function kindOf(path: string): string {
  const cut = path.lastIndexOf('/') + 1;
  const [folder, name] = [path.slice(0, cut), path.slice(cut)].map((part) => part.replace(/[\\*?[\]{}!]/g, '\\$&'));
  const extension = /(?<=.)(?:\.\w+\.in|\.(?!(?:txt|in)$)\w+)$/.exec(name)?.[0];
  const kind = extension && name[0] !== '.' ? `*${extension}` : name;
  return /(?:^|\/)\./.test(path) ? `/${folder}${kind}` : kind;
}

/** The kinds of which more than half of the files have the notice. A name that occurs once is no kind. */
function kindsWith(notice: Notice, openings: readonly Opening[]): string[] {
  const all = countsOf(openings.map(({ path }) => kindOf(path)));
  const marked = countsOf(openings.filter(({ lines }) => notice.findIn(lines)).map(({ path }) => kindOf(path)));
  return [...marked]
    .filter(([kind, count]) => count * 2 > (all.get(kind) ?? 0) && (count > 1 || kind.includes('*.')))
    .map(([kind]) => kind)
    .sort(compareText);
}

/** The notice that most of a project's source files have. */
export async function findUsualNotice(root: string): Promise<UsualNotice | undefined> {
  const log = new Log(root);
  const project = await openProject({ config: false }, log);
  const all = findTargets(project, [root], log);
  const standings = standingsIn(project).of(all);
  const targets = all.filter((_, at) => !reasonToSkip([], standings[at]));
  const step = Math.ceil(targets.length / MOST_FILES);
  const openings = targets
    .map(({ file, path }, at) => (at % step === 0 ? openingOf(project, file, path) : undefined))
    .filter((opening) => opening !== undefined);
  const notice = noticeIn(openings.filter(({ isSource }) => isSource).map(generalisedLines));
  const kinds = notice ? kindsWith(new Notice(notice, project.linter.setup.year), openings) : [];
  return notice && kinds.length > 0 ? { notice, kinds } : undefined;
}
