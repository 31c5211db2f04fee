// /src/text/encoding.ts
//
// See /LICENSE for Copyright information

export interface Encoding {
  /**
   * `legacy` stands for any single-byte encoding. It is read as Windows-1252, which loses no byte. `mixed` is UTF-8 with
   * stray bytes, each of which is read as a lone surrogate from U+DC80 on, like Python's `surrogateescape`.
   */
  name: 'utf-8' | 'mixed' | 'utf-16le' | 'utf-16be' | 'legacy';
  byteOrderMark: readonly number[];
}

export interface Decoded {
  text: string;
  encoding: Encoding;
}

const MARKED: readonly Encoding[] = [
  { name: 'utf-8', byteOrderMark: [0xef, 0xbb, 0xbf] },
  { name: 'utf-16le', byteOrderMark: [0xff, 0xfe] },
  { name: 'utf-16be', byteOrderMark: [0xfe, 0xff] },
];
const WINDOWS_1252_FROM_128 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const LEGACY_UNITS = Uint16Array.from({ length: 256 }, (_, byte) =>
  byte >= 128 && byte < 160 ? WINDOWS_1252_FROM_128.charCodeAt(byte - 128) : byte,
);
/** How much of a file decides whether it is text. Git looks at the same amount. */
export const SAMPLE_BYTES = 8000;
const STRICT_UTF8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

const STRAY_BASE = 0xdc00;
const STRAY = /(?<![\ud800-\udbff])([\udc80-\udcff])/;
/** In a text with one unit for each byte: a valid sequence of UTF-8, or else a stray byte. */
const SEQUENCE_OR_STRAY =
  /[\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|[\xe1-\xec\xee\xef][\x80-\xbf]|(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf])[\x80-\xbf]|[\x80-\xff]/g;
/** Legacy text has a few valid sequences by chance. */
const MAX_STRAYS_PER_SEQUENCE = 5;

/** Reads a stray byte as Windows-1252 does. Any other text stays. */
export function strayAsLetter(text: string): string {
  return STRAY.test(text) ? String.fromCharCode(LEGACY_UNITS[text.charCodeAt(0) - STRAY_BASE]) : text;
}

function fromUnits(units: Uint16Array): string {
  const pieces: string[] = [];
  for (let at = 0; at < units.length; at += 8192) {
    pieces.push(String.fromCharCode(...units.subarray(at, at + 8192)));
  }
  return pieces.join('');
}

function looksBinary(text: string): boolean {
  const sample = text.slice(0, SAMPLE_BYTES);
  const controls = sample.match(/[\x01-\x06\x0e-\x19\x1c-\x1f]/g)?.length ?? 0;
  return sample.includes('\0') || sample.startsWith('%PDF-') || controls > sample.length / 50;
}

/** Without a mark, UTF-16 shows in the zero byte beside each ASCII character. */
function guessUtf16(sample: Uint8Array): Encoding['name'] | undefined {
  const zeros = [0, 0];
  sample.forEach((byte, at) => {
    if (byte === 0) zeros[at % 2]++;
  });
  const hasLineEnd = sample.includes(10) || sample.includes(13);
  if (!hasLineEnd || Math.max(...zeros) < sample.length * 0.35) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

/** Gives nothing if too little of it is UTF-8. */
function decodeMixed(bytes: Uint8Array): string | undefined {
  let [sequences, strays] = [0, 0];
  const text = fromUnits(new Uint16Array(bytes)).replace(SEQUENCE_OR_STRAY, (run: string, at: number) => {
    if (run.length === 1) strays++;
    else sequences++;
    return run.length > 1
      ? STRICT_UTF8.decode(bytes.subarray(at, at + run.length))
      : String.fromCharCode(STRAY_BASE + bytes[at]);
  });
  return strays <= sequences * MAX_STRAYS_PER_SEQUENCE ? text : undefined;
}

function encodeMixed(text: string): Uint8Array {
  const encoder = new TextEncoder();
  const bytes = new Uint8Array(text.length * 3);
  let length = 0;
  for (const [at, piece] of text.split(STRAY).entries()) {
    if (at % 2 === 1) bytes[length++] = piece.charCodeAt(0) - STRAY_BASE;
    else length += encoder.encodeInto(piece, bytes.subarray(length)).written;
  }
  return bytes.subarray(0, length);
}

function decodeAs(name: Encoding['name'], bytes: Uint8Array): string | undefined {
  if (name === 'legacy') return fromUnits(new Uint16Array(bytes).map((byte) => LEGACY_UNITS[byte]));
  if (bytes.length % 2 === 1) return undefined;
  // TextDecoder would replace a lone surrogate, and a fix would then change its bytes.
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const units = new Uint16Array(bytes.length / 2);
  return fromUnits(units.map((_, at) => view.getUint16(at * 2, name === 'utf-16le')));
}

/** Gives nothing for binary data. `encode` turns the result back into the same bytes. */
export function decode(bytes: Uint8Array): Decoded | undefined {
  const marked = MARKED.find(({ byteOrderMark }) => byteOrderMark.every((byte, at) => bytes[at] === byte));
  const byteOrderMark = marked?.byteOrderMark ?? [];
  const body = bytes.subarray(byteOrderMark.length);
  const sample = body.subarray(0, SAMPLE_BYTES);
  let name = marked?.name ?? (sample.includes(0) ? guessUtf16(sample) : 'utf-8');
  if (name === 'utf-8') {
    try {
      const text = STRICT_UTF8.decode(body);
      return marked && sample.includes(0) ? undefined : { text, encoding: { name, byteOrderMark } };
    } catch {
      name = 'legacy';
    }
  }
  const text = name && decodeAs(name, body);
  if (!name || text === undefined || looksBinary(text)) return undefined;
  const mixed = name === 'legacy' ? decodeMixed(body) : undefined;
  return { text: mixed ?? text, encoding: { name: mixed ? 'mixed' : name, byteOrderMark } };
}

function encodeAs(name: Encoding['name'], text: string): Uint8Array | undefined {
  if (name === 'utf-8') return new TextEncoder().encode(text);
  if (name === 'mixed') return encodeMixed(text);
  if (name === 'legacy') {
    const bytes = new Uint8Array(text.length);
    for (let at = 0; at < text.length; at++) {
      const unit = text.charCodeAt(at);
      const byte = unit < 128 ? unit : LEGACY_UNITS.indexOf(unit);
      if (byte < 0) return undefined;
      bytes[at] = byte;
    }
    return bytes;
  }
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let at = 0; at < text.length; at++) view.setUint16(at * 2, text.charCodeAt(at), name === 'utf-16le');
  return new Uint8Array(view.buffer);
}

/** Gives nothing if the encoding lacks one of the characters. */
export function encode({ text, encoding }: Decoded): Uint8Array | undefined {
  const body = encodeAs(encoding.name, text);
  if (!body) return undefined;
  const bytes = new Uint8Array(encoding.byteOrderMark.length + body.length);
  bytes.set(encoding.byteOrderMark);
  bytes.set(body, encoding.byteOrderMark.length);
  return bytes;
}
