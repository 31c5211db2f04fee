// /test/unit/word-lines.test.ts
//
// See /LICENSE for Copyright information

import { describe, expect, it } from 'vitest';
import { REASONS } from '../../checks/reasons.js';
import { findingsOf, fixed, lines } from '../support/engine.js';

const reasonsIn = (path, text) => findingsOf({ [path]: text }).map(({ noFixReason }) => noFixReason);

describe('a word in a box', () => {
  const TEXT = 'We measure the heigth of the water.';

  it.each([
    ['a.c', `/${'*'.repeat(41)}/`, `/* ${TEXT}   */`],
    ['a.c', `/${'*'.repeat(41)}`, ` * ${TEXT}   *`, ' */'],
    ['a.py', `# ${TEXT} #`, '#'.repeat(39)],
    ['a.sh', `#\t${TEXT}\t#`, '#'.repeat(49)],
  ])('is reported and left: %s %j', (path, ...rows) => {
    expect(reasonsIn(path, lines(...rows))).toEqual([REASONS.boxed.text]);
  });

  it.each([
    ['a.c', `/* ${TEXT} */`, '/* It is low. */'],
    ['a.md', `| ${TEXT} |`, `|${'-'.repeat(37)}|`],
  ])('is fixed where no edge must line up: %s %j', (path, ...rows) => {
    expect(fixed(path, lines(...rows))).toContain('height');
  });

  it('is fixed where the new text is known to be as long', () => {
    const text = lines('# The colour is red. #', '#'.repeat(22));
    const settings = (text) => ({ phrases: { 'is red': text } });
    expect(fixed('a.py', text, settings('is tan'))).toContain('is tan');
    expect(fixed('a.py', text, settings('is green'))).toBe(text);
  });
});

describe('a word beside its right spelling', () => {
  it.each([
    'We changed hieght to height in the report.',
    'It is height, not hieght, in all of the reports.',
    'In the report: hieght -> height.',
    'The key hieght of the old report is now called height.',
    'We have replaced hieght\nwith `height` in the report.',
  ])('is left: %j', (text) => expect(fixed('a.md', `${text}\n`)).toBe(`${text}\n`));

  it.each(['The hieght of the water is the height of the mark.', 'We changed the hieght of the mark.'])(
    'is fixed where nothing sets the two against each other: %j',
    (text) => expect(fixed('a.md', `${text}\n`)).not.toContain('hieght'),
  );
});
