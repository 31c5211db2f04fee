// /checks/test-data.ts
//
// See /LICENSE for Copyright information

import type { SourceFile } from './check.js';

const DATA_FOLDER = /(?:^|\/)(?:_*(?:test[_-]?)?fixtures?_*|test[_-]?data|_*snapshots?_*|golden|expected|corpus)\//i;
const TEST_FOLDER = /(?:^|\/)_*(?:tests?|spec)_*\//i;

/** Tests compare such a file byte for byte, and it may have its faults on purpose. No fix touches it. */
export function isTestData({ document: { path }, language }: SourceFile): boolean {
  const isRawData = language.rules === undefined && (language.prose === undefined || language.prose === 'text');
  return DATA_FOLDER.test(path) || language.name === 'Snapshot' || (isRawData && TEST_FOLDER.test(path));
}
