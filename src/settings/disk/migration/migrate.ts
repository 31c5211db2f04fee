// /src/settings/disk/migration/migrate.ts
//
// Finds the files in which a project keeps settings for typos, cspell or codespell.
//
// See /LICENSE for Copyright information

import path from 'node:path';
import { reasonFromPath } from '../../../ownership/file-kinds.js';
import { isFile, relativePath } from '../../../project/files/io.js';
import type { Log } from '../../../project/files/log.js';
import { walkOnce } from '../../../project/files/walk.js';
import { compareText } from '../../../text/lines.js';
import { at } from '../../records.js';
import { CODESPELL, codespellSection } from './codespell.js';
import { projectFolderOf, takeOverCspell } from './cspell.js';
import { readDataFile, readWithLineFeeds } from './data-file.js';
import { takeOverActions, takeOverHooks } from './invocations.js';
import { Migration, Scope } from './migration.js';
import { takeOverTypos } from './typos.js';

type Reader = (file: string, scope: Scope) => void;

const EDITOR_SETTINGS = '.vscode/settings.json';
const WORKFLOWS = /^\.github\/workflows\/[^/]+\.ya?ml$/;

/** For a file that has other jobs too. If it names no spell checker, it is none of our business, even if it is broken. */
function shared(take: (data: unknown, scope: Scope) => void): Reader {
  return (file, scope) => /typos|c(?:ode)?spell/i.test(readWithLineFeeds(file)) && take(readDataFile(file), scope);
}

function fromEditorSettings(data: unknown, scope: Scope): void {
  const entries = Object.entries(data ?? {}).filter(([key]) => key.startsWith('cSpell.'));
  takeOverCspell(Object.fromEntries(entries.map(([key, value]) => [key.replace('cSpell.', ''), value])), scope);
}

const READERS: readonly (readonly [path: RegExp, read: Reader])[] = [
  [
    /(?:^|\/)\.?cspell(?:\.config)?\.(?:jsonc?|ya?ml|toml|[cm]?[jt]s)$/i,
    (file, scope) => takeOverCspell(readDataFile(file), scope),
  ],
  [/(?:^|\/)package\.json$/, shared((data, scope) => takeOverCspell(at(data, 'cspell'), scope))],
  [/^\.vscode\/settings\.json$/, shared(fromEditorSettings)],
  [
    /^(?:(?:\.github\/linters\/)?\.codespellrc|setup\.cfg)$/,
    (file, scope) => scope.takeOver(codespellSection(readWithLineFeeds(file)), CODESPELL),
  ],
  [/^pyproject\.toml$/, shared((data, scope) => scope.takeOver(at(data, 'tool', 'codespell'), CODESPELL))],
  [/(?:^|\/)[._]?typos\.toml$/, (file, scope) => takeOverTypos(readDataFile(file), scope)],
  [/(?:^|\/)pyproject\.toml$/, shared((data, scope) => takeOverTypos(at(data, 'tool', 'typos'), scope))],
  [
    /(?:^|\/)Cargo\.toml$/,
    shared((data, scope) => {
      for (const key of ['workspace', 'package']) takeOverTypos(at(data, key, 'metadata', 'typos'), scope);
    }),
  ],
  [/^\.pre-commit-config\.ya?ml$/, (file, scope) => takeOverHooks(readDataFile(file), scope)],
  [WORKFLOWS, shared(takeOverActions)],
];

/** The log gets a notice for each setting that is left behind. */
export function migrate(root: string, log: Log): Migration {
  const migration = new Migration(root, log);
  // Many projects have git ignore the editor's folder.
  const files = [
    ...walkOnce(root).files,
    ...[EDITOR_SETTINGS, '.vscode/cspell.json'].map((name) => path.join(root, name)),
  ];
  const names = [...new Set(files.map((file) => relativePath(root, file)))].sort(compareText);
  for (const [pattern, read] of READERS) {
    for (const name of names.filter((each) => pattern.test(each))) {
      const file = path.join(root, name);
      // Tools under `.github` run from the root.
      const folder = name.startsWith('.github/') ? '' : relativePath(root, projectFolderOf(file));
      if (!isFile(file) || (folder && reasonFromPath(`${folder}/`))) continue;
      const scope = new Scope(migration, file, folder && `${folder}/`);
      scope.attempt('this file', () => read(file, scope));
    }
  }
  const [first, ...others] = migration.excluding;
  for (const file of others) log.note(file, `its excluded paths were joined with those of ${log.nameOf(first)}`);
  return migration;
}
