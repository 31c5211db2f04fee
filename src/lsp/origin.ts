// /src/lsp/origin.ts
//
// Gives each of an editor's documents a path, which decides its project, settings and language.
//
// See /LICENSE for Copyright information

import { existsSync, realpathSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { ancestorsOf } from '../project/files/io.js';

export interface Origin {
  file: string;
  /** The file on disk that has the text. It is `file` itself, or for a cell the notebook. Unsaved text has none. */
  saved?: string;
}

export interface OpenText extends Origin {
  text: string;
  /** The editor's name for the language. */
  languageName: string;
}

function realFileOf(uri: string): string {
  const file = fileURLToPath(uri);
  const folder = ancestorsOf(path.dirname(file)).find(existsSync) ?? path.dirname(file);
  return path.join(realpathSync.native(folder), path.relative(folder, file));
}

/** VS Code escapes the repository's URI in the query, and then the whole query. */
function repositoryOf(query: string): string | undefined {
  const root = new URLSearchParams(decodeURIComponent(query.slice(1))).get('rootUri');
  return root?.startsWith('file:') ? realFileOf(root) : undefined;
}

/** A document that was never saved counts as a file of `folder`. */
export function originOf(uri: string, folder: string): Origin {
  if (uri.startsWith('file:')) {
    const file = realFileOf(uri);
    return { file, saved: file };
  }
  if (uri.startsWith('vscode-scm:'))
    return { file: path.join(repositoryOf(new URL(uri).search) ?? folder, 'COMMIT_EDITMSG') };
  const [, notebook, cell] = /^vscode-notebook-cell:(?:\/\/[^/]*)?(\/.*)#(.*)/.exec(uri) ?? [];
  if (!notebook) return { file: path.join(folder, path.basename(uri.replace(':', '/'))) };
  const saved = realFileOf(`file://${notebook}`);
  return { file: `${saved}#${cell}`, saved };
}
