// /checks/doubts.ts
//
// See /LICENSE for Copyright information

/** What a check's edit changes. That decides which places are safe for it. `own` is for users' checks. */
export type EditKind = 'word' | 'blank' | 'header' | 'own';

export interface Terms {
  /** Completes "It has no fix, because". */
  reason: string;
  /** The edits that it holds for, if not all. */
  against?: readonly EditKind[];
  /** When the finding is not reported at all. */
  hides?: 'always' | 'unless named';
  /** Set where no replacement is clear, so that `--unsafe-fixes` makes none either. */
  isFinal?: boolean;
  /** Set where the original's commands fix all the same, because they were given the file. */
  yieldsToOriginal?: boolean;
}

const NOT_OURS = { hides: 'unless named', yieldsToOriginal: true } as const;

/** Everything that can speak against an edit. Of several, the first one here is given as the reason. */
export const DOUBTS = {
  // Whose file?
  submodule: { reason: 'the file belongs to another repository', ...NOT_OURS },
  vendored: { reason: 'the file is vendored', ...NOT_OURS },
  generated: { reason: 'a program writes this text', ...NOT_OURS },
  editorFile: { reason: 'an editor or an engine writes the file', ...NOT_OURS },
  wordTable: { reason: 'the file is a table of words', ...NOT_OURS },
  licence: { reason: 'the file is a licence text', ...NOT_OURS },
  testData: { reason: 'the file is test data', hides: 'unless named' },
  binary: { reason: "git's attributes say that the file is binary", hides: 'always', isFinal: true },
  blanksAllowed: { reason: "git's attributes allow white space here", against: ['blank'], hides: 'always' },
  exactBytes: { reason: "git's attributes say that the file is not text" },
  mayBeVendored: { reason: 'the file may be vendored', yieldsToOriginal: true },
  mayBeGenerated: { reason: 'a program may write this text', yieldsToOriginal: true },
  mayBeTestData: { reason: 'the file may be test data', yieldsToOriginal: true },

  otherHolder: { reason: 'the file may belong to another holder', isFinal: true },
  otherLicence: { reason: 'the file may be under another licence', isFinal: true },
  licensedOutside: { reason: 'another file declares its licence', against: ['header'], hides: 'always' },
  folderLicence: { reason: 'its folder has another licence or holder', against: ['header'], isFinal: true },
  otherOrigin: { reason: 'the file says that it comes from elsewhere', isFinal: true },
  unchanged: { reason: 'git knows of no change to the file in this year', hides: 'always' },

  // What kind?
  guessedSyntax: {
    reason: "the file's syntax is a guess",
    against: ['word', 'blank', 'header'],
    yieldsToOriginal: true,
  },
  noCommentSyntax: { reason: 'it is not sure how this file writes a comment', isFinal: true },

  // What place?
  unclosed: { reason: 'it follows a string or a block that never closes' },
  content: { reason: 'this white space may be part of a value' },
  template: { reason: 'it may change what the template puts out' },
  example: { reason: 'it stands in code or in an example' },
  referenced: { reason: 'a link or other text may depend on these letters' },
  notProse: { reason: 'it is joined to something that is no prose' },
  boxed: { reason: 'it may move the right edge of a box' },
  breaksComment: { reason: 'the new text would break out of its comment or string', isFinal: true },

  nearNotice: { reason: 'the header has other words for the notice, which may be meant', isFinal: true },
  lateNotice: { reason: 'the file has the notice further down', isFinal: true },
  reorders: { reason: "the header's lines would have to be moved or wrapped anew", isFinal: true },

  // What word?
  notEnglish: { reason: 'the text around it may not be English' },
  spokenOf: { reason: 'it may be a name, or be quoted as it is' },
  contrasted: { reason: 'the text sets it against another spelling' },
  lowConfidence: { reason: 'it is not sure enough that the word is a typo', isFinal: true },
  noClearWord: { reason: 'no suggestion clearly leads', isFinal: true },
  weakEvidence: { reason: 'it may be meant as it is written' },
  lostWord: { reason: 'one of the two may stand for another word' },
  noReplacement: { reason: 'the check has no replacement that it could apply', isFinal: true },
} as const satisfies Record<string, Terms>;

export type Doubt = keyof typeof DOUBTS;
