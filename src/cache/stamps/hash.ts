// /src/cache/stamps/hash.ts
//
// See /LICENSE for Copyright information

import { hash } from 'node:crypto';

export function hashOf(content: Uint8Array | string): string {
  return hash('sha256', content, 'base64');
}

/** For the name of a file. */
export function shortHashOf(text: string): string {
  return hash('sha256', text, 'hex').slice(0, 16);
}
