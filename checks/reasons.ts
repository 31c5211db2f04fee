// /checks/reasons.ts
//
// See /LICENSE for Copyright information

/** What a check's edit changes. That decides which places are safe for it. `own` and `rule` are for users' checks. */
export type EditKind = 'word' | 'blank' | 'header' | 'lineEnd' | 'own' | 'rule';

export interface ReasonInfo {
  /** Completes "It has no fix, because". */
  text: string;
  /** The edits that it holds for, if not all. */
  against?: readonly EditKind[];
  /** When the finding is not reported at all. */
  hides?: 'always' | 'unless named';
  /** Set where no replacement is clear, so that `--unsafe-fixes` makes none either. */
  isFinal?: boolean;
  /** The edits for which it is final, if only for some. */
  finalFor?: readonly EditKind[];
  /** Set where the original's commands fix all the same, because they were given the file. */
  yieldsToOriginal?: boolean;
  /** Set where the text may not be the project's to edit. No rename touches it, and other edits only if the file is named. */
  mayBeOthers?: boolean;
}

const NOT_OURS = { hides: 'unless named', yieldsToOriginal: true } as const;

/** Why a file is not checked, or a finding not reported. If the user names such a file, these keep it from being fixed. */
const SKIP_REASONS = {
  submodule: { text: 'the file belongs to another repository', ...NOT_OURS },
  vendored: { text: 'the file is vendored', ...NOT_OURS },
  generated: { text: 'a program writes this text', ...NOT_OURS },
  editorFile: { text: 'an editor or an engine writes the file', ...NOT_OURS },
  wordTable: { text: 'the file is a table of words', ...NOT_OURS },
  licence: { text: 'the file is a licence text', ...NOT_OURS },
  testData: { text: 'the file is test data', hides: 'unless named', finalFor: ['blank'] },
  binary: { text: "git's attributes say that the file is binary", hides: 'always', isFinal: true },
  link: { text: 'git has the file as a symbolic link', hides: 'always', isFinal: true },
  blanksAllowed: { text: "git's attributes allow white space here", against: ['blank'], hides: 'always' },
  licensedOutside: { text: 'another file declares its licence', against: ['header'], hides: 'always' },
  unchanged: { text: 'git knows of no change to the file in this year', hides: 'always' },
} as const satisfies Record<string, ReasonInfo>;

/** Why an edit is no safe fix. */
const UNSAFE_REASONS = {
  conflict: { text: 'the file has a merge conflict', isFinal: true },

  // Whose file?
  exactBytes: { text: "git's attributes say that the file is not text" },
  mayBeVendored: { text: 'the file may be vendored', yieldsToOriginal: true, mayBeOthers: true },
  mayBeGenerated: { text: 'a program may write this text', yieldsToOriginal: true, mayBeOthers: true },
  mayBeTestData: { text: 'the file may be test data', yieldsToOriginal: true, finalFor: ['blank'] },

  otherHolder: { text: 'the file may belong to another holder', isFinal: true },
  otherLicence: { text: 'the file may be under another licence', isFinal: true },
  folderLicence: { text: 'its folder has another licence or holder', against: ['header'], isFinal: true },
  otherOrigin: { text: 'the file says that it comes from elsewhere', isFinal: true },

  // What kind?
  guessedSyntax: {
    text: "the file's syntax is a guess",
    against: ['word', 'blank', 'header', 'rule'],
    yieldsToOriginal: true,
  },
  bareValue: { text: 'the whole file may be one value', yieldsToOriginal: true, finalFor: ['blank'] },
  noCommentSyntax: { text: 'it is not sure how this file writes a comment', isFinal: true },

  // What place?
  unclosed: { text: 'it follows a string or a block that never closes' },
  inString: { text: 'this white space may be part of a value', finalFor: ['blank'] },
  content: { text: 'this white space may be part of a value' },
  template: { text: 'it may change what the template puts out' },
  example: { text: 'it stands in code or in an example' },
  referenced: { text: 'a link or other text may depend on these letters' },
  notProse: { text: 'it is joined to something that is no prose' },
  notNamed: { text: 'it stands in code or data, and the rule has no `in` for that' },
  placeholder: { text: 'it stands in a placeholder of a string, or may make one' },
  encoded: { text: 'it would replace an entity, a separate accent or an invisible character' },
  boxed: { text: 'it may move the edge of a box or a column, or outgrow its underline' },
  breaksComment: { text: 'the new text would break out of its comment or string', isFinal: true },

  nearNotice: { text: 'the header has other words for the notice, which may be meant', isFinal: true },
  noHolder: { text: 'the notice has {holder}, and header.holder is not set', isFinal: true },
  lateNotice: { text: 'the file has the notice further down', isFinal: true },
  reorders: { text: "the header's lines would have to be moved or wrapped anew", isFinal: true },

  // What word?
  notEnglish: { text: 'the text around it may not be English' },
  spokenOf: { text: 'it may be a name, or be quoted as it is' },
  contrasted: { text: 'the text sets it against another spelling' },
  folderName: { text: 'a folder is never renamed', isFinal: true },
  lowConfidence: { text: 'it is not sure enough that the word is a typo', isFinal: true },
  noClearWord: { text: 'no suggestion clearly leads', isFinal: true },
  weakEvidence: { text: 'it may be meant as it is written' },
  realWord: { text: 'only its neighbours speak against the word' },
  lostWord: { text: 'one of the two may stand for another word', isFinal: true },
  overLines: { text: 'the two stand on different lines' },
  quotesMessage: { text: 'it quotes a message that stays as it is', isFinal: true },
  needsRename: { text: 'it must change in all its places at once, which --unsafe-fixes tries', isFinal: true },
  noReplacement: { text: 'the check has no replacement that it could apply', isFinal: true },
} as const satisfies Record<string, ReasonInfo>;

/** Where several hold, the user is told the first. */
export const REASONS = { ...SKIP_REASONS, ...UNSAFE_REASONS };

export type SkipReason = keyof typeof SKIP_REASONS;
export type UnsafeReason = keyof typeof UNSAFE_REASONS;
export type Reason = SkipReason | UnsafeReason;
