// /src/cli/init.ts
//
// See /LICENSE for Copyright information

import { existsSync } from 'node:fs';
import path from 'node:path';
import type { Log } from '../project/files/log.js';
import { findRoot } from '../project/project.js';
import { replaceFile } from '../project/writing/replace.js';
import { migrate } from '../settings/disk/migration/migrate.js';
import { findUsualNotice, type UsualNotice } from '../settings/disk/migration/usual-notice.js';
import { type Settings, scopesOf } from '../settings/settings.js';
import { InputError } from '../text/errors.js';
import { countOf } from '../text/lines.js';
import { say } from './output.js';

const SCHEMA_PATH = './node_modules/polysquare-lint/dist/settings.schema.json';

/** The override turns the header checks off where the notice is not usual. The last glob that matches decides. */
function headerSettings({ notice, kinds, bareFolders }: UsualNotice): Settings {
  const except = (isHidden: boolean): string[] =>
    kinds.filter((kind) => kind.startsWith('/') === isHidden).map((kind) => `!${kind}`);
  return {
    header: { layout: 'plain', notice },
    overrides: [
      { files: ['*', ...except(false), '.*', ...except(true), ...bareFolders], blacklist: ['headerblock/*'] },
    ],
  };
}

function describe(settings: Settings): string {
  const spellings = scopesOf(settings).map(({ spelling }) => spelling ?? {});
  const counts: [string, number][] = [
    ['word', spellings.flatMap(({ words = [] }) => words).length],
    ['word list', spellings.flatMap(({ wordLists = [] }) => wordLists).length],
    ['pattern', spellings.flatMap(({ filters = [], ignoreRegexps = [] }) => [...filters, ...ignoreRegexps]).length],
    ['rule', scopesOf(settings).flatMap(({ rules = [] }) => rules).length],
    ['excluded path', settings.exclude?.length ?? 0],
    ['override', settings.overrides?.length ?? 0],
  ];
  const parts = counts.filter(([, count]) => count > 0).map(([noun, count]) => countOf(count, noun));
  return new Intl.ListFormat('en-GB').format(parts) || 'settings';
}

/** Writes a starter settings file in the project root. */
export async function initialise(log: Log): Promise<number> {
  const { root, settingsFile } = findRoot(log.cwd, {});
  if (settingsFile) throw new InputError(`${log.nameOf(settingsFile)}: the project has settings already`);
  const migration = migrate(root, log);
  const taken = migration.settings();
  const usual = await findUsualNotice(root);
  const { header, overrides = [] } = usual ? headerSettings(usual) : {};
  const settings = {
    ...(existsSync(path.join(root, SCHEMA_PATH)) && { $schema: SCHEMA_PATH }),
    preset: 'recommended',
    exclude: [],
    header,
    spelling: { words: [] },
    ...taken,
    overrides: usual || taken.overrides ? [...overrides, ...(taken.overrides ?? [])] : undefined,
  };
  const file = path.join(root, '.polysquarerc.json');
  await replaceFile(file, Buffer.from(`${JSON.stringify(settings, undefined, 2)}\n`));
  const sources = [...migration.sources].sort().join(', ');
  say(`Wrote ${log.nameOf(file)}${sources && `, with ${describe(taken)} from ${sources}`}.`);
  if (sources) say('Licence texts, test data, and generated or vendored files are skipped; --list-files names them.');
  if (usual) {
    say(`Most source files have the same notice, so the header check is on for ${usual.kinds.join(', ')}.`);
    say('Read `header` and `overrides` in that file.');
  }
  return 0;
}
