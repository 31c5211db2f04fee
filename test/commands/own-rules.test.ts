// /test/commands/own-rules.test.ts
//
// See /LICENSE for Copyright information

import { describe, expect, it } from 'vitest';
import { openInEditor } from '../support/editor.js';
import { findingsOf, fixed, lines } from '../support/engine.js';
import { Folder, LINT, settingsFile } from '../support/folder.js';

const RULE = { name: 'team/buoy', match: '\\bfloat(s?)\\b', message: 'Write buoy', replace: 'buoy$1' };
const SOURCE = lines('# The floats drift, see `float`.', 'a = float("one float")');
const withRule = (more) => ({ rules: [{ ...RULE, ...more }], whitelist: [RULE.name] });

describe('a rule', () => {
  it.each([
    ['comments', ['1:7', '1:26']],
    ['prose', ['1:7']],
    ['strings', ['2:16']],
    ['code', ['2:5']],
    [undefined, ['1:7', '1:26', '2:5', '2:16']],
  ])('in %s reports at %j', (place, places) => {
    const found = findingsOf({ 'a.py': SOURCE }, withRule({ in: place }));
    expect(found.map(({ line, column }) => `${line}:${column}`)).toEqual(places);
  });

  it('fixes code and strings only if it names that place', () => {
    expect(fixed('a.py', SOURCE, withRule()).split('\n')).toEqual([
      expect.stringContaining('The buoys'),
      SOURCE.split('\n')[1],
      '',
    ]);
    expect(fixed('a.py', SOURCE, withRule({ in: 'strings' }))).toContain('float("one buoy")');
  });

  it.each([
    ['a.c', '/* A float. */\n', { in: 'comments', replace: '*/' }],
    ['a.py', 'a = "A float."\n', { in: 'strings', replace: '"' }],
    ['a.py', '# A float.\n', { replace: 'red float' }],
    ['a.md', 'See https://sea.test/float/a for more.\n', {}],
    ['a.go', '//go:embed float.txt\n', {}],
    ['vendor/a.py', '# A float.\n', {}],
  ])('does not fix %s with %j by %j', (path, text, more) => {
    expect([findingsOf({ [path]: text }, withRule(more)).length, fixed(path, text, withRule(more))]).toEqual([1, text]);
  });

  it('obeys overrides, directives, blocked text, the blacklist and the baseline', () => {
    const text = '# A float.\n';
    const folder = new Folder({
      ...settingsFile({ blockRegexps: ['red \\w+'], overrides: [{ files: ['sea'], rules: [RULE] }] }),
      'a.py': text,
      'sea/a.py': text,
      'sea/b.py': `# suppress(team/buoy)\n${text}# A red float.\n`,
    });
    expect([folder.places(), folder.places('--blacklist', 'team/*')]).toEqual([['sea/a.py:1'], []]);
    expect(folder.lint('--checks').stdout).toContain(' * team/buoy\n');
    expect(folder.lint('--explain', 'team/buoy').stdout).toContain(RULE.match);
    folder.lint('--update-baseline');
    expect(folder.places()).toEqual([]);
  });

  it.each([
    [{ match: '(' }, 'is not valid'],
    [{ name: 'file/phrase' }, 'named file/phrase already'],
    [{ name: 'a b' }, 'group/name'],
    [{ match: '(a+)+b' }, 'took more than'],
  ])('with %j is an error', (more, message) => {
    const folder = new Folder({ ...settingsFile({ rules: [{ ...RULE, ...more }] }), 'a.py': `# ${'a'.repeat(60)}\n` });
    expect(folder.lint()).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  });
});

describe('a check in a settings script', () => {
  const SCRIPT = "import own from './tools/own.mjs';\nexport default { exclude: ['*.mjs'], checks: [own] };\n";
  const OWN =
    "import { message } from './text.mjs';\nexport default { name: 'team/own', inspect: () => [{ start: 0, end: 1, message }] };\n";
  const saying = (message) => ({ 'tools/text.mjs': `export const message = '${message}';\n` });
  const files = { 'polysquare.config.mjs': SCRIPT, 'tools/own.mjs': OWN, ...saying('First'), 'a.py': 'x = 1\n' };

  it('is followed through the files that it imports, by stamps and by the editor', async () => {
    const folder = new Folder(files);
    const editor = await openInEditor(folder, 'x = 1\n');
    await editor.shows('First');
    expect(folder.lint().stdout).toBe('a.py:1:1 [team/own] First\n');
    folder.write(saying('Other'));
    expect(folder.lint().stdout).toBe('a.py:1:1 [team/own] Other\n');
    await editor.shows('Other');
  });

  it('that throws is named in every run, and the other checks still report', () => {
    const failing = "export default { name: 'team/own', inspect() { throw new Error('aground'); } };\n";
    const folder = new Folder({ ...files, 'tools/own.mjs': failing, 'a.py': 'x = 1 \n' });
    for (const _run of ['first', 'stamped'])
      expect(folder.lint()).toEqual({
        status: 2,
        stdout: expect.stringContaining('Trailing whitespace'),
        stderr: 'error: a.py: the check team/own failed: aground\n',
      });
  });

  it('may print, and is followed through the data that it reads', () => {
    const own = `import { readFileSync } from 'node:fs';
      const message = () => readFileSync(new URL('text.cfg', import.meta.url), 'utf8').trim();
      export default { name: 'team/own', inspect: () => [console.log('seen') ?? { start: 0, end: 1, message: message() }] };`;
    const folder = new Folder({ ...files, 'tools/own.mjs': own, 'tools/text.cfg': 'First\n', 'a.py': 'x = 1 \n' });
    expect(folder.run(LINT, ['--fix', 'a.py'], { timeout: 60_000 }).status).toBe(1);
    folder.lint('a.py');
    expect(folder.write({ 'tools/text.cfg': 'Other\n' }).lint('a.py').stdout).toBe('a.py:1:1 [team/own] Other\n');
  });

  it('whose fix has no text is named', () => {
    const own = OWN.replace('message }]', 'message, fix: { start: 0, end: 1 } }]');
    expect(new Folder({ ...files, 'tools/own.mjs': own }).lint().stderr).toContain(
      'team/own gave a fix without a text',
    );
  });

  it('does not run with --no-scripts', () => expect(new Folder(files).places('--no-scripts')).toEqual([]));
});
