// /test/unit/languages.test.ts
//
// See /LICENSE for Copyright information

import { describe, expect, it } from 'vitest';
import { Catalogue } from '../../src/languages/catalogue.js';
import { lines } from '../support/engine.js';
import { expectProse } from '../support/prose.js';

describe('source code', () => {
  it.each([
    ['a.c', `char c = '"'; // yes`, '#include <a//nope>', 'puts("/* nope \\" */"); /* yes */'],
    ['a.cpp', 'auto s = u8R"z(")" // nope)z"; // yes', "int n = 1'000'000; // yes"],
    ['a.m', 'id s = @"// nope"; // yes'],
    [
      'a.cs',
      'var a = @"\\"; // yes',
      'var b = @"""// nope"; // yes',
      'var c = $"{f("// nope")}{{"; // yes',
      'var d = """" """ // nope """";',
    ],
    ['a.java', 'var s = """', '  // nope " ', '  """; /** yes */'],
    [
      'a.kt',
      '/* yes /* yes */ yes */ val s = "${f("// nope")}"',
      'val r = """\\"""" // yes',
      "fun `it's // nope`() {}",
    ],
    ['a.scala', `val s = s"\${f("// nope")}"; val t = 'sym // yes`],
    ['a.groovy', "def p = ~/it's \\/* nope/ // yes", "def s = '''", '// nope', "'''"],
    ['a.swift', 'let a = #"\\"// nope"# // yes', 'let b = "\\(f("// nope"))" /* yes /* yes */ yes */'],
    ['a.dart', "var a = r'\\'; // yes", "var b = '${f('// nope')}'; /// yes"],
    ['a.go', 'var a = `', '// nope\\` // yes', '/*', 'int nope;', '*/', 'import "C"'],
    ['a.rs', `fn f<'a>(x: &'a str) -> &'a str { br##""# // nope"## } // yes`, "let c = '\\''; //! yes"],
    ['a.zig', 'const s =', '  \\\\ // nope', '; // yes'],
    [
      'a.js',
      'a = b / c; // yes',
      'if (a) /"[/]/.test(b); // yes',
      'x = a++ / 2; // yes',
      'y = `${/* yes */ `// nope`}`;',
    ],
    ['a.ts', 'const a = <T>b; // yes', 'const c = d! / 2; // yes'],
    [
      'a.tsx',
      'const f = <T,>(a: T) => a; // yes',
      `const e = <a b="// nope" /* yes */>it's // nope {/* yes */}<br /></a>; // yes`,
    ],
    [
      'a.vue',
      '<template><p>nope <!-- yes --></p></template>',
      '<script lang="ts">"// nope" // yes',
      '</script><style lang="scss">// yes',
      '</style>',
    ],
    ['a.svelte', '<script>/* yes */</script>', '<p on:click={() => a > b}>nope</p><!-- yes -->'],
    ['a.css', 'a { b: url(http://nope/*); } /* yes */ // nope'],
    ['a.scss', 'a { b: url(//nope); } // yes'],
    [
      'a.php',
      "it's // nope <?php // yes ?> # nope",
      '<?php #[Nope(nope)] # yes',
      "$a = <<<'E'",
      '  // nope',
      '  E; // yes',
    ],
    [
      'a.py',
      '"""yes"""',
      'a = """nope"""',
      'f(',
      '    """nope"""',
      ')',
      'def g():',
      '    "yes"',
      `b = f"{c["#"]} nope"  # yes`,
    ],
    [
      'a.rb',
      'a = %w[# nope] # yes',
      'b = <<~E # yes',
      '  # nope',
      'E',
      'c = d / 2 # yes',
      `e = /#'nope/ # yes`,
      'f = ?# # yes',
      '__END__',
      '# nope',
    ],
    [
      'a.pl',
      'my $n = $#a; # yes',
      's{#nope}{#nope}g; # yes',
      'print qq(# nope), <<"E";',
      '# nope',
      'E',
      '',
      '=head1 yes',
      '',
      '=cut',
      'm/#nope/;',
    ],
    ['a.lua', 's = [=[ ]] -- nope ]=] -- yes', '--[[ yes', 'yes ]] nope()'],
    ['a.r', 'a <- r"(" # nope)" # yes', "#' yes"],
    ['a.jl', "a = b' * c # yes", '#= yes #= yes =# yes =#', '"""', 'yes', '"""', 's = "$(f("# nope"))"'],
    [
      'a.sh',
      'echo ${a#nope} $((1 << 2)) "$(b "# nope")" # yes',
      "cat <<-'E' # yes",
      '\t# nope',
      '\tE',
      "echo $'\\'' \\# nope # yes",
    ],
    ['a.ps1', '<# yes #> $a = "`"# nope" # yes', "$b = @'", "it's # nope", "'@"],
    ['a.bat', '@REM yes', 'echo rem nope', ':: yes', 'remove nope'],
    ['a.hs', "{-# LANGUAGE Nope nope #-} f x' = x' |-- nope", "c = '\"' -- | yes"],
    ['a.ml', `let f = (*) (* yes (* yes *) yes *) {x|(* nope *)|x} '"' (* yes *)`],
    ['a.fs', `let a = @"\\" // yes`, "let f (x: 'a) = x (* yes *)"],
    ['a.erl', "f() -> [$%, '% nope']. % yes"],
    ['a.ex', '@doc """', 'yes', '"""', 'a = [?#, ~r/#nope/, "#{f("# nope")}"] # yes'],
    ['a.lisp', '(list #\\; #\\" "; nope") ; yes', '#| yes #| yes |# yes |#'],
    ['a.clj', '(defn f "yes" [] [\\; "; nope"]) ; yes'],
    ['a.sql', "SELECT $f$ -- nope $f$, 'a\\' -- yes", "SELECT 'it\\'s -- nope' /* yes */"],
    [
      'a.yml',
      'a: | # yes',
      '  # nope',
      '',
      '  # nope',
      '# yes',
      'b:',
      '  - c: >-',
      '      # nope',
      "    d: 'it''s # nope' # yes",
      "e: don't # yes",
    ],
    ['a.toml', `a = '\\' # yes`, 'b = """', '# nope""""', '# yes'],
    ['a.ini', '; yes', 'a = b;nope', '# yes'],
    ['CMakeLists.txt', 'set(A [=[ # nope ]=] \\# nope) # yes'],
    ['Makefile', 'a: # yes', '\techo "# nope" $$# nope'],
    ['Dockerfile.build', '# yes', 'RUN echo # nope', 'COPY <<E /a', '# nope', 'E'],
    ['a.tf', 'a = "${f("# nope")}" // yes', 'b = <<-E', '  # nope', '  E', '# yes'],
    ['a.proto', 'option a = "// nope"; // yes'],
    ['a.xml', '<a b="c">nope<![CDATA[<!-- nope -->]]></a><!-- yes -->'],
    ['run', '#!/usr/bin/env -S node --flag', '// yes', '# nope'],
    ['unknown.kind', '// yes', 'nope # nope'],
    ['config.h.in', '/* yes */ # nope'],
  ])('%s', (path, ...rows) => expectProse(path, lines(...rows)));

  it.each([
    ['a.js', 'a = "open // nope', '// yes'],
    ['a.c', '/* yes', 'int nope; // yes'],
    ['a.js', 'a = `open ${', '// yes'],
    ['a.sh', 'echo "stray', '# yes', 'echo "# nope"', '# yes'],
    ['a.rb', 'a = <<NEVER', '# yes'],
    ['a.py', 'f(', 'def g():', '    """yes"""'],
    ['a.jsx', 'a = <b>', '// yes'],
  ])('a mistake in %s stays on its line: %s', (path, ...rows) => expectProse(path, lines(...rows)));

  it("takes the user's language, with the longer mark first", () => {
    const catalogue = new Catalogue({
      reef: { extensions: ['.c'], line: ['%'], block: [['%{', '}%']], strings: [{ open: '<', close: '>' }] },
    });
    expectProse('a.c', lines('%{ yes', 'yes }% <% nope> // nope % yes'), catalogue);
  });

  it('knows at least 45 languages with comments', () => {
    expect(new Catalogue().languages.filter(({ rules }) => rules).length).toBeGreaterThanOrEqual(45);
  });
});

describe('doc comments', () => {
  it.each([
    [
      'a.js',
      '/**',
      ' * yes {@link nope}',
      ' * @param {{a: nope}} [nope=1] - yes',
      ' * @example',
      ' * nope',
      ' * @returns {nope} yes',
      ' */',
    ],
    ['a.java', '/** yes <code>nope</code> <pre>', ' * nope', ' * </pre> @throws nope yes */'],
    ['a.h', '/// \\param[in] nope yes', '/// \\code', '/// nope', '/// \\endcode', '/// yes'],
    ['a.php', '<?php /** @param nope $nope yes */'],
    [
      'a.py',
      '"""yes :func:`nope`.',
      '',
      ':param nope: yes',
      ':rtype: nope',
      '',
      '>>> nope',
      'nope',
      '',
      'yes::',
      '',
      '    nope',
      '"""',
    ],
    ['a.rs', '/// yes [yes](nope)', '/// ```', '/// nope', '/// ```', '/// yes `nope`'],
    ['a.go', '// yes:', '//', '//\tnope := f()', '//', '// yes', '//go:embed nope'],
    ['a.ts', '// eslint-disable-next-line nope, no-nope -- yes', '// biome-ignore lint/nope: yes'],
  ])('%s', (path, ...rows) => expectProse(path, lines(...rows)));
});

describe('documents', () => {
  it.each([
    [
      'a.md',
      '+++',
      'nope = 1',
      '+++',
      '# yes `nope` ``nope ` nope``',
      '',
      '[yes][nope] <http://nope> <b class="nope">yes</b>',
      '',
      '[nope]: nope "nope"',
    ],
    ['a.md', '1. yes', '', '   ```', '   nope', '   ```', '', '       nope', '', '> yes', '    yes', '>', '>     nope'],
    ['a.md', '| yes | `nope` |', '|-----|---|', '| ` yes | yes |', '| yes ` | \\`yes\\` |'],
    [
      'a.md',
      '<div id="nope">',
      'yes <code>nope</code>',
      '</div>',
      '',
      '<!-- yes -->',
      '',
      '$$',
      'nope',
      '$$',
      '{{ nope }} yes',
    ],
    ['a.md', '> ```', '> nope', '', 'yes'],
    [
      'a.rst',
      'yes',
      '===',
      '',
      '.. note:: yes ``nope``',
      '',
      '   yes',
      '',
      '.. _nope: nope',
      '',
      '.. math::',
      '',
      '   nope',
      '',
      '`yes <nope>`_ nope_ :ref:`yes <nope>`',
    ],
    [
      'a.html',
      '<title>yes</title><a title="a > nope">yes</a> a < yes',
      '<p><code>nope</p> yes',
      '<script type="text/template">// nope</script>',
      '<!-- yes',
      'yes',
    ],
    ['a.txt', 'yes ```nope``` yes'],
    ['requirements-dev.txt', 'nope==1', '# yes'],
  ])('%s: %s', (path, ...rows) => expectProse(path, lines(...rows)));
});
