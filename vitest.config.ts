// /vitest.config.ts
//
// See /LICENSE for Copyright information

import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    // Many tests wait for a process, so a small machine has room for more workers than cores.
    maxWorkers: Math.max(3, availableParallelism() - 1),
    isolate: false,
    // The other layers are tested through the built commands, in processes that this does not see.
    coverage: {
      include: [
        'checks/**',
        'src/{text,languages,spelling,engine}/**',
        'src/{settings,ownership}/*',
        'src/cache/stamps/*',
      ],
      exclude: ['src/engine/renames/**', 'src/languages/names/**'],
      reporter: 'text-summary',
      reportsDirectory: 'node_modules/.cache/coverage',
      thresholds: { lines: 92, branches: 86 },
    },
    projects: [
      // Many tests start real processes, which takes a while on a busy machine.
      {
        extends: true,
        test: {
          name: 'node',
          include: ['test/**/*.test.ts'],
          exclude: ['test/{browser,executable,vscode}/**'],
          testTimeout: 120_000,
        },
      },
      { test: { name: 'browser', include: ['test/browser/*.test.ts'], testTimeout: 120_000 } },
      { test: { name: 'executable', include: ['test/executable/*.test.ts'], testTimeout: 120_000 } },
      { test: { name: 'vscode', include: ['test/vscode/*.test.ts'], testTimeout: 180_000, hookTimeout: 180_000 } },
    ],
  },
});
