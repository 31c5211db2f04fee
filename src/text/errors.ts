// /src/text/errors.ts
//
// See /LICENSE for Copyright information

/** A fault in what the user gave us. Its message names the file or value and the cause. */
export class InputError extends Error {
  override name = 'InputError';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Something of the user's has passed its time limit. It would do so again on other files, so the run stops. */
export class TooSlowError extends InputError {}

/** The first line of a parser's message, without the headings that cosmiconfig puts before it. */
export function firstLineOf(message: string): string {
  return message.replace(/^(?:\w+ Error in .*:\n)+/, '').split('\n')[0];
}
