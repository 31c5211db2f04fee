// /src/languages/markup/tex-listings.ts
//
// See /LICENSE for Copyright information

import { allMatches } from '../../text/lines.js';

/** How the packages minted, listings, fancyvrb, tcolorbox and piton declare an environment. */
const DECLARATION =
  /\\(?:newminted\s*\[|(?:lstnewenvironment|(?:Define|Custom|Recustom)VerbatimEnvironment|NewPitonEnvironment|(?:re)?newtcblisting|(?:New|Renew|Declare|Provide)TCBListing)\s*(?:\[[^\]]{0,300}\]\s*)?\{)([\w-]{1,80})/g;
/** An ordinary environment whose definition starts a listing. */
const WRAPPER =
  /\\(?:(?:re)?newenvironment|(?:New|Renew|Declare)DocumentEnvironment)\s*\{([\w-]{1,80})\*?\}(?:(?!\n[ \t]*\n|environment\s*\{|\\begin\{document)[\s\S]){0,600}?(?:\\(?:[Vv]erbatim(?:Environment)?|alltt|obeyspaces)\b|\\begin\{alltt\})/g;

/** The names of the environments that a TeX file declares to be kept letter for letter. */
export function declaredListings(text: string): string[] {
  return [DECLARATION, WRAPPER].flatMap((pattern) => allMatches(pattern, text).map((match) => match[1]));
}
