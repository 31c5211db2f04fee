// /test/properties/fixes.test.ts
//
// See /LICENSE for Copyright information

import fc from 'fast-check';
import { expect, it } from 'vitest';
import { fixUntilStable } from '../../src/engine/fixes/fix-loop.js';
import { Catalogue } from '../../src/languages/catalogue.js';
import { scan } from '../../src/languages/scan.js';
import { Document } from '../../src/text/document.js';
import { applyEdits } from '../../src/text/edits.js';
import { decode, encode } from '../../src/text/encoding.js';
import { workspaceOf } from '../support/engine.js';
import { encodings, paths, SEEDED, texts, textsWithAnyLineEnds } from './arbitraries.js';

const WORKSPACES = { recommended: workspaceOf({}), polysquare: workspaceOf({}, { preset: 'polysquare' }) };
// A failure prints its inputs, and a workspace holds the whole dictionary.
const presets = fc.constantFrom(...Object.keys(WORKSPACES));
const catalogue = new Catalogue();

function lintAndFix(preset, path, text) {
  const workspace = WORKSPACES[preset];
  workspace.update(path, text);
  const findings = workspace.findingsIn(path);
  const result = fixUntilStable(workspace, [path], () => text).get(path)?.source ?? text;
  workspace.delete(path);
  return { findings, result };
}

it('any bytes are binary, or are read, checked and written back the same', () => {
  const property = fc.property(
    presets,
    paths,
    fc.uint8Array({ min: 7, maxLength: 60 }),
    encodings,
    (preset, path, body, { byteOrderMark }) => {
      const bytes = Uint8Array.from([...byteOrderMark, ...body]);
      const decoded = decode(bytes);
      if (!decoded) return;
      lintAndFix(preset, path, decoded.text);
      expect(encode(decoded)).toEqual(bytes);
    },
  );
  fc.assert(property, SEEDED);
});

it('a second fix changes nothing', () => {
  const property = fc.property(presets, paths, textsWithAnyLineEnds, (preset, path, text) => {
    const { result } = lintAndFix(preset, path, text);
    expect(lintAndFix(preset, path, result).result).toBe(result);
  });
  fc.assert(property, SEEDED);
});

it('encoding and line ends change no finding, and no byte outside the reported edits', () => {
  const lineEnds = fc.constantFrom('\n', '\r\n', '\r');
  const property = fc.property(presets, paths, texts, encodings, lineEnds, (preset, path, text, encoding, lineEnd) => {
    const bytes = encode({ text: text.replaceAll('\n', lineEnd), encoding });
    fc.pre(bytes !== undefined && text.includes('\n'));
    const decoded = decode(bytes);
    const { findings } = lintAndFix(preset, path, decoded.text);
    const withoutFixes = (all) =>
      all.map(({ fix, unsafeFix, ...rest }) => ({ ...rest, edits: [Boolean(fix), Boolean(unsafeFix)] }));
    expect(withoutFixes(findings)).toEqual(withoutFixes(lintAndFix(preset, path, text).findings));
    for (const { fix } of findings.filter((finding) => finding.fix)) {
      const rows = decoded.text.split(lineEnd);
      const head = [...rows.slice(0, fix.line - 1), rows[fix.line - 1].slice(0, fix.column - 1)].join(lineEnd);
      const tail = [rows[fix.endLine - 1].slice(fix.endColumn - 1), ...rows.slice(fix.endLine)].join(lineEnd);
      const piece = (part) => encode({ text: part, encoding: { ...decoded.encoding, byteOrderMark: [] } });
      const expected = Buffer.concat([Buffer.from(encoding.byteOrderMark), piece(head), piece(fix.text), piece(tail)]);
      expect(Buffer.from(encode({ ...decoded, text: applyEdits(decoded.text, [fix]).source }))).toEqual(expected);
    }
  });
  fc.assert(property, { ...SEEDED, numRuns: 600 });
});

/** The code as its tokens, and each closed string as it stands. */
function programOf(path, source) {
  const { text } = new Document(path, source);
  const tokens = [];
  let at = 0;
  for (const { kind, start, end } of scan(text, catalogue.detect(path, text)).regions) {
    tokens.push(...text.slice(at, start).split(/\s+/));
    if (kind === 'string') tokens.push(text.slice(start, end).replace(/\n$/, ''));
    at = end;
  }
  return [...tokens, ...text.slice(at).split(/\s+/)].filter(Boolean);
}

it('a default fix changes no code and no string', () => {
  const sources = paths.filter((path) => catalogue.detect(path, '').rules);
  const property = fc.property(sources, texts, (path, text) => {
    const source = `${text}\n`;
    expect(programOf(path, lintAndFix('recommended', path, source).result)).toEqual(programOf(path, source));
  });
  fc.assert(property, SEEDED);
});
