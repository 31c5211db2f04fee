// /test/commands/data-files.test.ts
//
// See /LICENSE for Copyright information

import { describe, expect, it } from 'vitest';
import { Catalogue } from '../../src/languages/catalogue.js';
import { isEditorFile } from '../../src/ownership/editor-files.js';
import { isWordTable } from '../../src/ownership/word-tables.js';
import { lines } from '../support/engine.js';
import { Folder, STYLE, settingsFile } from '../support/folder.js';

const XML = '<?xml version="1.0" encoding="UTF-8"?>';
const SCENE = lines('%YAML 1.1', '%TAG !u! tag:unity3d.com,2011:', '--- !u!29 &1', 'Lamp:', '  m_Tag: ');
const WORDS = [...'bcdfghlmnprstvw'].flatMap((first) =>
  ['ane', 'elk', 'imp', 'olt', 'usk', 'arn', 'eft', 'isp'].map((rest) => first + rest),
);
const table = (row: (word: string, at: number) => string, count = 30): string =>
  lines(...WORDS.slice(0, count).map(row));

describe('files that an editor writes', () => {
  it.each([
    ['Levels/Cave.unity', SCENE],
    ['lamp.png.meta', lines('fileFormatVersion: 2', 'guid: 77aa')],
    ['lamp.png.import', lines('[remap]', '', 'importer="texture"')],
    ['cave.tscn', ''],
    ['Config/DefaultInput.ini', lines('', '[/Script/Engine.InputSettings]')],
    ['Lamp.vcxproj.filters', XML],
    ['resource.h', lines('//{{NO_DEPENDENCIES}}')],
    ['dialog.ui', lines(XML, '<ui version="4.0">')],
    ['Model/contents', lines(XML, '<model type="com.apple.IDECoreDataModeler.DataModel">')],
    ['walls.tsx', lines(XML, '<tileset version="1.9" name="walls" tilewidth="16">')],
    ['board.sch', lines('EESchema Schematic File Version 4')],
    ['main.dfm', lines('object Main: TMain', '  Left = 0')],
  ])('%s is one', (path, text) => expect(isEditorFile(path, text)).toBe(true));

  it.each([
    ['notes.meta', lines('Notes on the lamp.')],
    ['unity.md', lines('A scene starts like this:', '', SCENE)],
    ['lamp_de.ts', lines(XML, '<!DOCTYPE TS>', '<TS version="2.1">')],
    ['Strings.resx', lines(XML, '<root>')],
    ['Lamp.csproj', lines('<Project Sdk="Microsoft.NET.Sdk">')],
    ['Lamp.scala', lines('object Lamp:', '  val lit = true')],
    ['lamp.gd', lines('extends Node')],
  ])('%s is none', (path, text) => expect(isEditorFile(path, text)).toBe(false));
});

describe('word tables', () => {
  const isTable = (path: string, text: string): boolean => isWordTable(text, new Catalogue().detect(path, text));

  it.each([
    ['plain.txt', table((word) => word)],
    ['ranks.txt', `# The commonest words, with their share of the text\n${table((word, at) => `${at} ${word} 0.5`)}`],
    ['pairs.txt', table((word) => `${word}->${word}e, ${word}s`)],
    ['tags.txt', table((word) => `${word} NN VB JJ`)],
    ['triples.txt', table((word) => `${word} of the 12`)],
    ['stop.txt', lines(WORDS.join(', '))],
    ['en.dic', `30\n${table((word) => `${word}/SM`)}`],
    ['scores.tsv', table((word) => `${word}\t-2`)],
    ['pairs.md', `# Pairs\n\n| Wrong | Right |\n|---|---|\n${table((word) => `| ${word} | ${word}e |`)}`],
    ['pairs.json', `{\n${table((word) => `  "${word}": "${word}e",`, 120)}}\n`],
  ])('%s is one', (path, text) => expect(isTable(path, text)).toBe(true));

  it.each([
    ['short.txt', table((word) => word, 8)],
    ['glossary.txt', table((word) => `${word}: a part of the lamp`)],
    ['contents.md', table((word) => `- [${word}](${word}.md)`)],
    ['tools.md', table((word) => `- \`${word}\``)],
    ['parts.xyz', table((word) => `${word}: Integer;`)],
    ['id.pub', lines(`ssh-rsa ${WORDS.join('/')}`)],
    ['steps.txt', table((word) => `Clean ${word}`)],
    ['mixed.md', table((word, at) => (at % 4 === 0 ? 'These are the parts that we keep in stock.' : `- ${word}`))],
    ['settings.yml', table((word) => `${word}: true`)],
    ['names.py', table((word) => `${word} = 1`, 120)],
    ['DICTIONARY', table((word) => word)],
  ])('%s is none', (path, text) => expect(isTable(path, text)).toBe(false));
});

describe('a run', () => {
  const files = { 'Cave.unity': SCENE, 'words.txt': `${table((word) => word)}definately \n` };

  it('passes over both kinds, and checks a named file without fixing it', () => {
    const folder = new Folder(files);
    expect(folder.places()).toEqual([]);
    expect(folder.places('--fix', 'Cave.unity', 'words.txt')).toEqual(
      expect.arrayContaining(['Cave.unity:5', 'words.txt:31']),
    );
    expect([folder.read('Cave.unity'), folder.read('words.txt')]).toEqual(Object.values(files));
  });

  it("checks them in the original's preset and with its command", () => {
    const folder = new Folder({
      ...files,
      ...settingsFile({ preset: 'polysquare', whitelist: ['file/trailing_whitespace'] }),
    });
    expect(folder.places()).toEqual(['Cave.unity:5', 'words.txt:31']);
    expect(folder.run(STYLE, ['Cave.unity', '--whitelist', 'file/trailing_whitespace']).status).toBe(1);
  });
});
