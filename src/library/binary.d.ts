// /src/library/binary.d.ts
//
// See /LICENSE for Copyright information

/** The build embeds such a file as base64. */
declare module '*.bin' {
  const base64: string;
  export default base64;
}
