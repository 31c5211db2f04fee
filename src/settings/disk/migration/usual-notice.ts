// /src/settings/disk/migration/usual-notice.ts
//
// See /LICENSE for Copyright information

import { isLegalLine } from '../../../../checks/header/claims.js';
import { dedented, Notice } from '../../../../checks/header/notice.js';
import { NAMED, reasonToSkip } from '../../../engine/fixes/applicability.js';
import { type CommentLine, openingLines } from '../../../languages/opening.js';
import { readLayout } from '../../../languages/read.js';
import { attributesReaderFor } from '../../../ownership/disk/file-attributes.js';
import { isAmongTests } from '../../../ownership/file-kinds.js';
import { readTextIfAny } from '../../../project/files/io.js';
import { Log } from '../../../project/files/log.js';
import { findTargets } from '../../../project/loader/targets.js';
import { openProject, type Project } from '../../../project/project.js';
import { compareText, countsOf } from '../../../text/lines.js';

const MAX_FILES = 20_000;
const TOP_LENGTH = 8000;
/** So many files without the notice, and none with it, are no oversight. */
const MIN_BARE_FILES = 3;
const SAMPLES = /(?:^|\/)(?:samples?|examples?|demos?|snippets|docs?|book|tutorials?|templates?)\//i;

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
  /** Globs for the folders in which those kinds do without it. */
  bareFolders: string[];
}

function openingOf({ linter }: Project, file: string, path: string): Opening | undefined {
  try {
    const { document, language, reasons } = linter.classify(path, readTextIfAny(file)?.slice(0, TOP_LENGTH) ?? '');
    if (!language.header || language.isGuess || document.text.trim() === '') return undefined;
    if (reasonToSkip(reasons, { ...NAMED, isNamed: false })) return undefined;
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

function escapeGlob(path: string): string {
  return path.replace(/[\\*?[\]{}!]/g, '\\$&');
}

/**
 * A glob for the files of the same kind. Extensions that many tools share tell no kind, and neither does any in a
 * hidden folder: workflows may have a header where issue templates have none.
 */
function kindOf(path: string): string {
  const cut = path.lastIndexOf('/') + 1;
  const [folder, name] = [path.slice(0, cut), path.slice(cut)].map(escapeGlob);
  const extension = /(?<=.)(?:\.\w+\.in|\.(?!(?:txt|in)$)\w+)$/.exec(name)?.[0];
  const kind = extension && name[0] !== '.' ? `*${extension}` : name;
  return /(?:^|\/)\./.test(path) ? `/${folder}${kind}` : kind;
}

/** The kinds of which more than half of the files have the notice. A name that occurs once is no kind. */
function kindsOf(paths: readonly string[], marked: readonly string[]): string[] {
  const all = countsOf(paths.map(kindOf));
  return [...countsOf(marked.map(kindOf))]
    .filter(([kind, count]) => count * 2 > (all.get(kind) ?? 0) && (count > 1 || kind.includes('*.')))
    .map(([kind]) => kind)
    .sort(compareText);
}

function foldersOf(path: string): string[] {
  return [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index + 1));
}

/**
 * The outermost folders that do without the notice. Among tests and samples it is enough that most files do, because
 * a header would move the lines that expected outputs and manuals refer to.
 */
function bareFoldersOf(paths: readonly string[], marked: readonly string[]): string[] {
  const markedCounts = countsOf(marked.flatMap(foldersOf));
  const bare = new Set<string>();
  for (const [folder, count] of countsOf(paths.flatMap(foldersOf))) {
    const withNotice = markedCounts.get(folder) ?? 0;
    const isInput = isAmongTests(folder) || SAMPLES.test(folder);
    const isBare = isInput ? withNotice * 2 < count : withNotice === 0 && count >= MIN_BARE_FILES;
    if (isBare && !foldersOf(folder).some((outer) => bare.has(outer))) bare.add(folder);
  }
  return [...bare].map((folder) => `/${escapeGlob(folder)}`).sort(compareText);
}

/** The notice that most of a project's source files have. */
export async function findUsualNotice(root: string): Promise<UsualNotice | undefined> {
  const log = new Log(root);
  const project = await openProject({ config: false }, log);
  const all = findTargets(project, [root], log);
  const allAttributes = attributesReaderFor(project).of(all);
  const targets = all.filter((_, at) => !reasonToSkip([], allAttributes[at]));
  const step = Math.ceil(targets.length / MAX_FILES);
  const openings = targets
    .map(({ file, path }, at) => (at % step === 0 ? openingOf(project, file, path) : undefined))
    .filter((opening) => opening !== undefined);
  const notice = noticeIn(openings.filter(({ isSource }) => isSource).map(generalisedLines));
  if (!notice) return undefined;
  const wanted = new Notice(notice, project.linter.setup.year);
  const paths = openings.map(({ path }) => path);
  const marked = openings.filter(({ lines }) => wanted.findIn(lines)).map(({ path }) => path);
  const kinds = kindsOf(paths, marked);
  const isOfKind = (path: string): boolean => kinds.includes(kindOf(path));
  const bareFolders = bareFoldersOf(paths.filter(isOfKind), marked.filter(isOfKind));
  return kinds.length > 0 ? { notice, kinds, bareFolders } : undefined;
}
