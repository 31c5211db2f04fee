// /src/text/units.ts
//
// See /LICENSE for Copyright information

const PIECE_LENGTH = 2 ** 13;
/** Up to this length, a loop is quicker than the calls to native code. */
const SHORT_LENGTH = 60;
const ENCODER = new TextEncoder();
const BYTES = new Uint8Array(PIECE_LENGTH);

/** Gives the UTF-16 units of a text as an array, over which a loop runs about twice as fast as with `charCodeAt`. */
export class UnitBuffer {
  private text = '';
  private units = new Uint16Array(PIECE_LENGTH);

  /** The array may be longer than the text, and holds until another text is asked for. */
  of(text: string): Uint16Array {
    if (text !== this.text) this.fill(text);
    // An equal text is compared letter by letter, and the very same one is not.
    this.text = text;
    return this.units;
  }

  private fill(text: string): void {
    if (text.length > this.units.length) this.units = new Uint16Array(Math.ceil(text.length * 1.25));
    const { units } = this;
    for (let start = 0; start < text.length; start += PIECE_LENGTH) {
      const piece = text.slice(start, start + PIECE_LENGTH);
      if (piece.length > SHORT_LENGTH && encodesAsAscii(piece)) units.set(BYTES.subarray(0, piece.length), start);
      else for (let at = 0; at < piece.length; at++) units[start + at] = piece.charCodeAt(at);
    }
  }
}

function encodesAsAscii(piece: string): boolean {
  const { read, written } = ENCODER.encodeInto(piece, BYTES);
  return read === piece.length && written === read;
}
