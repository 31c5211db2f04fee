// /src/lsp/commands.ts
//
// What the server and its clients exchange beside the standard protocol. The VS Code extension imports this too.
//
// See /LICENSE for Copyright information

export const FIX_ALL = 'source.fixAll.polysquare';

/** These take a document's URI, and one word or more. */
export const ADD_WORD = 'polysquare.addToDictionary';
export const ADD_PERSONAL_WORD = 'polysquare.addToPersonalDictionary';
/** It takes a document's URI, and the check, line and column of a finding. */
export const ADD_TO_BASELINE = 'polysquare.addToBaseline';
/** It publishes the findings of all files in the editor's folders, and answers with a `WorkspaceResult`. */
export const CHECK_FOLDERS = 'polysquare.checkFolders';

export interface WorkspaceResult {
  findings: number;
  files: number;
  errors: string[];
}

/** A notification with a `Status`, for a client that sets `wantsStatus` in its initialization options. */
export const STATUS = 'polysquare/status';

export interface Status {
  /** Why a project's settings cannot be used. */
  error?: string;
  /** The file that the error names. */
  uri?: string;
  /** Set while a large project is read, and its files have only the findings that need no other file. */
  isLoading?: boolean;
}
