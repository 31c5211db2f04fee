// /vitest.config.ts
//
// See /LICENSE for Copyright information

import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    projects: [
      // Many tests start real processes, which takes a while on a busy machine.
      { test: { name: 'node', include: ['test/**/*.test.ts'], exclude: ['test/browser/**'], testTimeout: 120_000 } },
      { test: { name: 'browser', include: ['test/browser/*.test.ts'], testTimeout: 120_000 } },
    ],
  },
});
