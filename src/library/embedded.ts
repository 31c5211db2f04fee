// /src/library/embedded.ts
//
// See /LICENSE for Copyright information

import base64 from '../../dist/dictionary.js';

let bytes: Uint8Array | undefined;

/** The compiled dictionary, for where there is no file system. It is decoded on first use. */
export function embeddedDictionary(): Uint8Array {
  if (bytes) return bytes;
  const text = atob(base64);
  bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}
