// /src/project/files/es-modules.ts
//
// The packages that are ES modules, which `require` cannot load everywhere. The commands have this file as a bundle of its
// own, because code from our compile cache cannot use `import()`.
//
// See /LICENSE for Copyright information

export function importYargs(): Promise<typeof import('yargs')> {
  return import('yargs');
}

export function importHunspell(): Promise<typeof import('hunspell-wasm')> {
  return import('hunspell-wasm');
}
