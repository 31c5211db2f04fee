// /test/commands/rename-runs.test.ts
//
// Renames through each front end, within the limits of a run, and under failures.
//
// See /LICENSE for Copyright information

import { chmodSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, it, vi } from 'vitest';
import { openInEditor, PATIENCE } from '../support/editor.js';
import { lines } from '../support/engine.js';
import { Folder, LINT, ROOT } from '../support/folder.js';
import { corrected, treeOf, UNSAFE } from '../support/renames.js';
import { inTerminal } from '../support/terminal.js';

const MOVING = {
  'dock/LoadTreshold.java': lines('public class LoadTreshold {', '  LoadTreshold() {}', '}'),
  'dock/Crane.java': lines('class Crane { LoadTreshold limit; }'),
  'README.md': lines('Start with `LoadTreshold`.'),
};
const STAYING = {
  'a.py': lines('def load_treshold():', '    pass'),
  'b.py': lines('from a import load_treshold', 'load_treshold()'),
};
const mended = (files) => corrected(files, { reshold: 'hreshold' });
const rowsOf = ({ stdout }) =>
  stdout
    .trim()
    .split('\n')
    .map((row) => JSON.parse(row));

describe('the command', () => {
  it('lists a rename once, marks its findings as fixed, and can undo it', () => {
    const folder = new Folder(MOVING);
    const { status, stdout, stderr } = folder.lint(...UNSAFE);
    expect([status, stderr]).toEqual([0, 'Renamed LoadTreshold to LoadThreshold: 5 places in 3 files, exported\n']);
    expect(stdout.match(/FIXED$/gm)).toHaveLength(4);
    expect(treeOf(folder)).toEqual(mended(MOVING));
    expect(folder.lint('--undo').stderr).toBe('Restored 3 files.\n');
    expect(treeOf(folder)).toEqual(MOVING);
  });

  it('renames nothing with --fix alone, nor from standard input', () => {
    const folder = new Folder(STAYING);
    expect(folder.lint('--fix').status).toBe(1);
    expect(folder.run(LINT, [...UNSAFE, '--stdin-filename', 'a.py'], { input: STAYING['a.py'] }).stdout).toBe(
      STAYING['a.py'],
    );
    expect(treeOf(folder)).toEqual(STAYING);
  });

  it('keeps a header that names the moved file', () => {
    const header = lines('// /LoadTreshold.java', '//', '// Ours', '');
    const files = {
      'LoadTreshold.java': `${header}class LoadTreshold {}\n`,
      '.polysquarerc.json': '{ "header": { "notice": "Ours" } }\n',
    };
    const folder = new Folder(files);
    expect(folder.lint(...UNSAFE).status).toBe(0);
    expect(treeOf(folder)).toEqual(mended(files));
  });

  it.each(['.', 'dock'])('prints a patch that git applies in %s', (cwd) => {
    const files = {
      'dock/LoadTreshold.java': MOVING['dock/LoadTreshold.java'],
      'dock/Crane.java': MOVING['dock/Crane.java'],
      'dock/the treshold.md': '',
    };
    const folder = new Folder(files).commit();
    folder.write({ '../fix.patch': folder.run(LINT, ['--diff', '--unsafe-fixes'], { cwd }).stdout });
    expect(treeOf(folder)).toEqual(files);
    folder.git('-C', cwd, 'apply', folder.path('../fix.patch'));
    expect(treeOf(folder)).toEqual(mended(files));
  });

  it('stages the edits and the move', () => {
    const folder = new Folder({ 'a.txt': '' }).commit().write(MOVING);
    folder.git('add', '--all');
    folder.lint(...UNSAFE, '--staged');
    expect(folder.git('status', '--short')).toBe('A  README.md\nA  dock/Crane.java\nA  dock/LoadThreshold.java\n');
  });

  it('offers the rename in JSON, and never as a fix of one place', () => {
    const [first] = rowsOf(new Folder(STAYING).lint('--format=json', '--unsafe-fixes'));
    expect([first.fix, first.unsafeFix]).toEqual([undefined, undefined]);
    expect(first.rename).toMatchObject({
      kind: 'name',
      from: 'load_treshold',
      to: 'load_threshold',
      exported: true,
      moves: [],
    });
    expect(first.rename.edits).toHaveLength(3);
    expect(first.rename.edits[0]).toEqual({
      path: 'a.py',
      line: 1,
      column: 5,
      endLine: 1,
      endColumn: 18,
      text: 'load_threshold',
    });
  });

  it('offers it in SARIF as one fix, unless it moves a file', () => {
    const [staying, moving] = [STAYING, MOVING].map(
      (files) => JSON.parse(new Folder(files).lint('--format=sarif', '--unsafe-fixes').stdout).runs[0].results[0],
    );
    expect(
      staying.fixes[0].artifactChanges.map(({ artifactLocation, replacements }) => [
        artifactLocation.uri,
        replacements.length,
      ]),
    ).toEqual([
      ['a.py', 1],
      ['b.py', 2],
    ]);
    expect(moving.fixes).toBeUndefined();
    expect(moving.properties.rename.moves).toEqual([{ from: 'dock/LoadTreshold.java', to: 'dock/LoadThreshold.java' }]);
  });
});

describe('a rename is withheld', () => {
  it.each([
    ['b.py:1 has it, and this run does not cover it', () => ['a.py']],
    ['b.py:1 has it, and it is read-only', (folder) => chmodSync(folder.path('b.py'), 0o444)],
    ['b.py:1 is in the baseline', (folder) => void folder.lint('--update-baseline', 'b.py')],
    [
      'b.py:1 is in the baseline, or outside the chosen lines',
      (folder) => {
        folder.write({ 'a.py': '', 'b.py': 'from a import load_treshold\n' }).commit().write(STAYING);
        return ['--since', 'HEAD'];
      },
    ],
    [
      'b.py could not be searched',
      (folder) => {
        folder.commit().git('sparse-checkout', 'set', '--no-cone', '/a.py');
      },
    ],
  ])('where %s', (reason, prepare) => {
    const folder = new Folder(STAYING);
    const args = prepare(folder) ?? [];
    const before = treeOf(folder);
    const [finding] = rowsOf(folder.lint(...UNSAFE, '--format=json', ...args));
    expect(finding.noFixReason).toContain(reason);
    expect(treeOf(folder)).toEqual(before);
  });

  it('where the rest of the repository has the name', () => {
    const folder = new Folder({
      'dock/a.py': STAYING['a.py'],
      'dock/.polysquarerc.json': '{}\n',
      'b.py': 'load_treshold()\n',
    }).commit();
    expect(folder.run(LINT, UNSAFE, { cwd: 'dock' }).stderr).toContain(
      '../b.py:1 has it, and it lies outside the project',
    );
  });
});

describe('nothing is lost', () => {
  const failingAt = (folder, manner, step) =>
    folder.run(LINT, [...UNSAFE, '--no-cache'], {
      env: {
        FAILING_STEP: `${manner} ${step}`,
        NODE_OPTIONS: `--require ${path.join(ROOT, 'test/support/failing-step.cjs')}`,
        NODE_DISABLE_COMPILE_CACHE: '1',
      },
    });
  // The record, three files, the move, and the completion of the record.
  const STEPS = [1, 2, 3, 4, 5, 6];

  it.each(['fail', 'kill'].flatMap((manner) => STEPS.map((step) => [manner, step])))(
    'after a %s at step %i',
    (manner, step) => {
      const folder = new Folder(MOVING);
      const { status } = failingAt(folder, manner, step);
      // A record that cannot be written in its usual place goes to the other.
      expect(status).toBe(manner === 'kill' ? null : step === 1 ? 0 : 2);
      expect(folder.lint().stderr.includes('the last fix was interrupted')).toBe(step > 1);
      expect(folder.lint('--undo').status).toBe(0);
      expect(treeOf(folder)).toEqual(MOVING);
      expect(folder.lint().stderr).toBe('');
    },
  );

  it('in a run with one more step than there are', () => {
    expect(failingAt(new Folder(MOVING), 'kill', STEPS.length + 1).status).toBe(0);
  });

  it('if another fix follows the interrupted one', () => {
    const files = { ...MOVING, 'c.py': 'x = 1\n' };
    const folder = new Folder(files);
    failingAt(folder, 'kill', 5);
    folder.write({ 'c.py': 'x = 1 \n' }).lint('--fix');
    folder.lint('--undo');
    expect(treeOf(folder)).toEqual({ ...files, 'c.py': 'x = 1 \n' });
  });

  it('and no half of a rename is undone', () => {
    const folder = new Folder({ ...MOVING, 'c.py': 'x = 1 \n' });
    folder.lint(...UNSAFE);
    const { status, stderr } = folder.write({ 'README.md': 'Other text.\n' }).lint('--undo');
    expect([status, stderr]).toEqual([1, expect.stringContaining('it shares a rename with README.md')]);
    expect(treeOf(folder)).toEqual({ ...mended(MOVING), 'README.md': 'Other text.\n', 'c.py': 'x = 1 \n' });
  });

  it('and a record of version 1 still opens', () => {
    const folder = new Folder({ 'c.py': 'x = 1 \n' });
    folder.lint('--fix');
    const records = '../.local/state/polysquare-lint/undo';
    const entry = {
      file: folder.path('c.py'),
      before: btoa('old\n'),
      after: 'nia/NpkRxFwkPGhBR7I/yeHc/PJX0pmhxjIBam/NM/Q=',
    };
    folder.write({
      [`${records}/${readdirSync(folder.path(records))[0]}`]: lines(
        JSON.stringify({ version: 1, root: folder.root }),
        JSON.stringify(entry),
      ),
    });
    expect([folder.lint('--undo').status, folder.read('c.py')]).toEqual([0, 'old\n']);
  });
});

describe('the review', () => {
  it('renames with one key', async () => {
    const folder = new Folder(MOVING);
    const terminal = inTerminal(folder, ['--interactive']);
    expect(await terminal.sees('x abort')).toContain('The change reaches 5 places in 3 files, exported.');
    terminal.type('1');
    expect(await terminal.ended()).toContain('Changed 3 files, and left 0 findings.');
    expect(treeOf(folder)).toEqual(mended(MOVING));
  });

  it('gives the copies of a message the text that is typed', async () => {
    const files = { 'a.py': 'print("The load treshold was passed")\n', 'test_a.py': 'assert "load treshold" in out\n' };
    const folder = new Folder(files);
    const terminal = inTerminal(folder, ['--interactive']);
    await terminal.sees('x abort');
    terminal.type('rlimit\r');
    await terminal.ended();
    expect(treeOf(folder)).toEqual(corrected(files, { treshold: 'limit' }));
  });
});

describe('the editor', () => {
  const capabilities = {
    workspace: { workspaceEdit: { documentChanges: true, resourceOperations: ['rename'] } },
    textDocument: { codeAction: { disabledSupport: true, resolveSupport: { properties: ['edit'] } } },
  };
  const renameAmong = (actions) => actions.find(({ title }) => title.startsWith('Rename'));
  const linesIn = ({ documentChanges }) =>
    documentChanges.map(({ textDocument, edits, newUri }) =>
      newUri
        ? path.basename(newUri)
        : `${path.basename(textDocument.uri)} ${textDocument.version} ${edits.map(({ range }) => range.start.line)}`,
    );

  it('marks every use, and edits open and closed files as they are now', async () => {
    const folder = new Folder({ ...STAYING, 'c.py': 'load_treshold()\n' });
    const editor = await openInEditor(folder, STAYING['b.py'], { name: 'b.py', capabilities });
    await editor.shows('treshold', 'treshold');
    const uri = pathToFileURL(folder.path('a.py')).href;
    await editor.connection.sendNotification('textDocument/didOpen', {
      textDocument: { uri, languageId: 'python', version: 7, text: `\n\n${STAYING['a.py']}` },
    });
    await vi.waitFor(() => expect(editor.byUri.get(uri)).toBe(1), PATIENCE);
    expect(linesIn(renameAmong(await editor.actions()).edit).sort()).toEqual(['a.py 7 2', 'b.py 1 0,1', 'c.py null 0']);
  });

  it('plans an action that nobody asked for only when it is chosen, and moves the file last', async () => {
    const editor = await openInEditor(new Folder(MOVING), MOVING['dock/Crane.java'], {
      name: 'dock/Crane.java',
      languageId: 'java',
      capabilities,
    });
    const action = renameAmong(await editor.actions(undefined, 2));
    expect(action.edit).toBeUndefined();
    expect(linesIn((await editor.connection.sendRequest('codeAction/resolve', action)).edit).at(-1)).toBe(
      'LoadThreshold.java',
    );
  });

  it('says why a rename is withheld, and offers no move to an editor that cannot make one', async () => {
    const withheld = await openInEditor(new Folder({ 'b.py': '' }), 'crane.load_treshold()\n', {
      name: 'b.py',
      capabilities,
    });
    expect(renameAmong(await withheld.actions()).disabled.reason).toContain('b.py:1, and does not define it');
    const plain = await openInEditor(new Folder(MOVING), MOVING['dock/Crane.java'], {
      name: 'dock/Crane.java',
      languageId: 'java',
    });
    expect(renameAmong(await plain.actions())).toBeUndefined();
  });
});
