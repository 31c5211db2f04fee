// /test/unit/more-languages.test.ts
//
// The languages of the recommended preset, and strings inside strings.
//
// See /LICENSE for Copyright information

import { describe, expect, it } from 'vitest';
import { Catalogue } from '../../src/languages/catalogue.js';
import { findingsOf, fixed, lines, only, workspaceOf } from '../support/engine.js';
import { expectProse } from '../support/prose.js';

describe('comments', () => {
  it.each([
    ['a.f90', "print *, 'it''s ! nope' ! yes", '!$omp nope', '!DIR$ nope', '!> yes', '#if !nope'],
    ['a.f90', 'a = "nope &', '  ! nope', '  &! nope" ! yes'],
    ['a.f', 'C yes', '* yes', 'c$omp nope', '      call nope(a, ! yes', '     ! nope)', '     &'],
    ['a.f', "      real a /'nope", "     1! nope'/ ! yes", "   10 format(7H!'nope ) ! yes"],
    ['a.F', '*> \\verbatim', '*> yes', '*> \\endverbatim', '      subroutine nope'],
    ['a.f', 'module a ! yes', 'contains', 'character nope'],
    ['a.cbl', '000100* yes', '      / yes', "000300     DISPLAY 'it''s *> nope' *> yes", "       AUTHOR. O'nope."],
    ['a.cob', 'PROCEDURE DIVISION. *> yes', 'COMPUTE a = b', '      * nope'],
    ['a.pas', "{ yes } (* yes *) {$I nope} a := '{ nope }''//'; // yes", "b := '''", '  { nope }', "  ''';"],
    ['a.pp', 'unit a;', '{ yes }'],
    ['a.adb', `A := Character'('"'); -- yes`, 'B := "-- nope """; -- yes', '--# nope'],
    ['a.vhd', "if clk'event and a = '\"' then -- yes", '/* yes */ -- synthesis translate_off nope'],
    ['a.asm', '; yes', 'db \';nope\', "a\\" ; yes', 'lda #nope', 'mov ax, a // nope', 'COMMENT ~ yes', 'yes ~ nope'],
    ['a.S', '/* yes */', '# define nope', '# yes', 'mov r0, #nope @ yes', 'cli; nope // yes', '.type a, @nope'],
    ['a.s', 'addi $t0, $t0, 1  # yes', 'li $t1, 2 #yes it is', '.ascii "# nope"'],
    ['a.vim', '" yes', 'let a = "nope" " yes', "let b = 'a \" nope'", 'nnoremap a "nope', 'normal! "nope'],
    ['a.vim', 'let a = "nope', '  \\ nope"', 'let b =<< trim END', '  " nope', 'END', 'lua << EOF', '" nope', 'EOF'],
    ['.vimrc', 'vim9script', '# yes', 'var a = [ # yes', '  "nope" .. a#nope]'],
    ['a.lean', "/-- yes /- yes -/ yes -/ def a' := '\"' -- yes", 'def b := s!"{f "-- nope"}" ++ r#"" -- nope"#'],
  ])('%s: %s', (path, ...rows) => expectProse(path, lines(...rows)));

  it.each([
    ['a.f', ': square dup * ;', '\\ a word of Forth'],
    ['a.f', '+incdir+rtl', 'rtl/top.v'],
    ['a.pp', 'class lamp {', '}'],
    ['a.inc', '<?php', '{$a}'],
    ['a.s', 'square <- function(a) a * a'],
  ])('%s is of another language: %s', (path, ...rows) => {
    expect(new Catalogue().detect(path, lines(...rows)).name).not.toMatch(/Fortran|Pascal|Assembly/);
  });

  it("are not read in the original's preset, whatever an editor calls the file", () => {
    const text = lines('! We mesure the lamp.', 'end');
    const workspace = workspaceOf({}, { preset: 'polysquare', ...only('file/spelling_error') });
    workspace.languageNames.set('a.f90', 'fortran');
    workspace.update('a.f90', text);
    expect(workspace.findingsIn('a.f90')).toEqual([]);
    expect(findingsOf({ 'a.f90': text }).map(({ word }) => word)).toEqual(['mesure']);
  });

  it.each([
    ['a.lean', '/-- info: we recieve the lamp -/', '#guard_msgs in'],
    ['a.cbl', `${'      * We recieve the lamp here.'.padEnd(72)}LMP00010`],
    ['a.resx', '<root>', '<!--', '  Microsoft ResX Schema ', '  We recieve the lamp here.', '-->', '</root>'],
  ])('keep their letters in %s', (path, ...rows) => expect(fixed(path, lines(...rows))).toBe(lines(...rows)));

  it('take a doubled quote in a string for an apostrophe', () => {
    expect(findingsOf({ 'a.pas': lines("a := 'The lamp doesn''t burn and isn''t lit';") })).toEqual([]);
  });
});

describe('headers', () => {
  const settings = { header: { layout: 'plain', notice: 'Copyright The Lamp Works' } };

  it.each([
    ['a.f', '      program a', '! Copyright The Lamp Works'],
    ['a.cbl', '       IDENTIFICATION DIVISION.', '      *> Copyright The Lamp Works'],
    ['a.pas', 'unit a;', '(*\n   Copyright The Lamp Works\n*)'],
    ['a.vim', 'set number', '" Copyright The Lamp Works'],
    ['a.lean', 'import A', '/-\n Copyright The Lamp Works\n-/'],
  ])('%s gets one that is then accepted', (path, code, header) => {
    const text = fixed(path, lines(code), settings);
    expect(text).toBe(lines(header, '', code));
    expect(findingsOf({ [path]: text }, settings)).toEqual([]);
  });

  it('assembly that shows no comment mark needs none', () => {
    expect(findingsOf({ 'a.s': lines('  ret') }, settings)).toEqual([]);
  });
});

/** In each sample, the blank after "keep" is content, and that after "drop" is not. */
describe('blanks', () => {
  it.each([
    ['a.f', "      data a /'keep ", "     1b'/ ! drop ", '   10 format(20Hkeep ', '     1b)', 'c drop '],
    ['a.cbl', "       01 A VALUE 'keep ", "      -    'b'. *> drop "],
    ['a.vim', 'nnoremap a :keep ', 'au BufRead * normal! akeep ', '%s/a/keep ', '" map drop ', 'let a = drop '],
    ['a.nix', "a = ''", "  ''${ ''' $${ keep ", "  ${f ''", '    keep ', "  ''} keep ", "''; b'' = drop "],
    ['a.sh', 'a="${b:-"keep ', '"} keep ', '" drop ', 'c="`d "keep ', '"`" drop '],
    ['a.py', 'a = f"""{b:#x} {g("""', 'keep ', '""")} {{ keep ', '""" or drop '],
    ['a.cs', 'a = $"""{G("""', 'keep ', '""")}""" + drop '],
    ['a.scala', 'val a = s"""$${ ${g("""', 'keep ', '""")}""" + drop '],
    ['a.jl', 'a = """$(g("""', 'keep ', '"""))""" * raw"""$(""" * drop '],
    ['a.ex', 'a = """', '#{g("""', 'keep ', '""")}', '""" <> drop '],
    ['a.fish', 'echo "$(echo "keep ', '")" drop '],
    ['a.tcl', 'puts "[join "keep ', '"]" drop '],
    ['a.tf', 'a = "$${" # drop ', 'b = <<E', 'keep ', 'E'],
    ['a.mk', 'define a', 'define b', 'endef', '\techo keep ', 'endef', '# drop '],
    ['a.tex', '\\lstnewenvironment{shell}{}{}', '\\begin{shell}', 'keep ', '\\end{shell}', 'We drop '],
    ['a.tex', '\\newminted[out]{text}{}', '\\begin{out*}{a}', 'keep ', '\\end{out*}', 'We drop '],
    ['a.tex', '\\newenvironment{log}{\\small\\verbatim}{\\endverbatim}', '\\begin{log}', 'keep ', '\\end{log}'],
    ['a.tex', '\\newenvironment{aside}{\\small}{}', '\\begin{aside}', 'We drop ', '\\end{aside}'],
    ['a.sty', '\\DefineVerbatimEnvironment{out}{Verbatim}{}', '\\begin{out}', 'keep ', '\\end{out}', '% drop '],
  ])('%s: %s', (path, ...rows) => {
    const text = lines(...rows);
    expect(fixed(path, text, only('file/trailing_whitespace'))).toBe(text.replaceAll('drop \n', 'drop\n'));
  });
});
