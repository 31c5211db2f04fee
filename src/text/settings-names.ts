// /src/text/settings-names.ts
//
// The names of the files that may hold our settings. Several layers ask about them, so they lie in the lowest.
//
// See /LICENSE for Copyright information

export const DATA_NAMES = ['', '.json', '.yaml', '.yml', '.toml'].map((extension) => `polysquarerc${extension}`);
const SCRIPT_NAMES = ['js', 'mjs', 'cjs'].map((extension) => `polysquare.config.${extension}`);
/** These belong to other tools, and may have a key for us. */
const MANIFEST_NAMES = ['package.json', 'pyproject.toml', 'Cargo.toml'] as const;

export type ManifestName = (typeof MANIFEST_NAMES)[number];

/** Where a folder has several, the first counts. */
export const SETTINGS_NAMES = [
  ...DATA_NAMES.map((name) => `.${name}`),
  ...SCRIPT_NAMES,
  ...MANIFEST_NAMES,
  ...DATA_NAMES.map((name) => `.config/${name}`),
];

function nameOf(path: string): string {
  return path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
}

export function manifestNameOf(path: string): ManifestName | undefined {
  const name = nameOf(path);
  return MANIFEST_NAMES.find((each) => each === name);
}

export function isSettingsScript(path: string): boolean {
  return nameOf(path).startsWith('polysquare.config.');
}

/** Whether the whole file is settings: ours, a base that ours extend and that is named after them, or those of typos. */
export function isSettingsFile(path: string): boolean {
  return isSettingsScript(path) || /^(?:\.?polysquarerc|[._]?typos\.toml$)/i.test(nameOf(path));
}
