// /src/library/dictionary.d.ts
//
// See /LICENSE for Copyright information

/** The build writes this module. It holds the compiled dictionary in base64. */
declare module '*/dictionary.js' {
  const base64: string;
  export default base64;
}
