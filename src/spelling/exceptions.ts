// /src/spelling/exceptions.ts
//
// The rules that stand before or after the model for typos. `npm run exceptions` measures each, and the manual has the figures.
//
// See /LICENSE for Copyright information

/** Each has the words in which `--explain-word` gives it. */
export const EXCEPTIONS = {
  // These keep a word from the model.
  fragment: 'it is a piece of a path, of a name in inline code, or of a word that is broken over two lines',
  nonWord: 'it stands in an address, an escape, a pattern or encoded data',
  listOfMisspellings: 'its file holds the settings or the words of a spell checker',
  translatedValue: 'it is the value of a translation',
  // These overrule the model, which has too few examples of them.
  dependency: 'the project declares a dependency of that name',
  namedTypo: 'the text names it as the typo that it corrects',
  translatedCopy: 'it stands in a translation, and other files have the same name or sentence',
  commonMisspelling: 'maintainers commonly correct it, so it is reported',
  wrongEnding: 'it has an ending that the word cannot take, and no public project uses it',
  // These make a fix unsafe, because the errors from which the model learns are never meant.
  variant: 'some writers prefer this spelling, or it is a rare word, so its fix is unsafe',
  replacedLetter:
    'it differs from the suggestion by a consonant that is seldom mistyped, no public project corrects it, and the suggestion fits no better, so its fix is unsafe',
} as const;

export type ExceptionName = keyof typeof EXCEPTIONS;
