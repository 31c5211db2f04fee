// /src/ownership/file-kinds.ts
//
// See /LICENSE for Copyright information

import type { Reason } from '../../checks/reasons.js';
import type { Language } from '../languages/syntax.js';
import { wordsOf } from '../text/lines.js';
import { isBundledLibrary, isExported, isGenerated } from './generated.js';

/** Each item of a list is a pattern for one whole name. */
function folders(list: string, flags = 'i'): RegExp {
  return new RegExp(`(?:^|/)(?:${wordsOf(list).join('|')})/`, flags);
}

function files(list: string, flags = ''): RegExp {
  return new RegExp(`(?:^|/)(?:${wordsOf(list).join('|')})$`, flags);
}

/** `src/androidTest`, `src/testFixtures`, `Tides.UnitTests` and `TidesTests` are among them. */
const TESTS = String.raw`(?:^|/)(?:_*(?:[Tt]est(?:s|ing|suite|that|cases)?|[Ss]pecs?|e2e|x?t|regress(?:ion)?)_*|[^/]*(?:[._-][Tt]|[a-z]T)est(?:s|ing)?|src/(?:test[A-Z]\w*|it))/`;
const IN_TESTS = new RegExp(TESTS);

function belowTests(list: string): RegExp {
  return new RegExp(`${TESTS}(?:[^/]+/)*?_*(?:${wordsOf(list).join('|')})_*/`);
}

/** The patterns are for a name without its last extension. A test that is named after its subject matches none. */
function namedAmongTests(list: string): RegExp {
  const noTest = String.raw`(?!test[_-]|[^/]*(?:[._-](?:test|spec)|Test|Spec)s?\.\w+$)`;
  return new RegExp(String.raw`${TESTS}(?:[^/]+/)*?${noTest}(?:${wordsOf(list).join('|')})\.\w+$`);
}

/** What a path tells by itself. The first row that matches decides. */
const BY_PATH: readonly (readonly [Reason, RegExp])[] = [
  [
    'vendored',
    folders(String.raw`[_.]?vendor(?:s|ed)? _?(?:third|3rd)[_-]?party bower_components jspm_packages web_modules Godeps
      Pods Carthage [^/]+\.(?:xc)?framework(?=/(?:Versions|Headers|Modules|[^/]+/[^/]+\.framework)/) (?:site|dist)-packages \.?venv \.yarn \.mvn/wrapper gradle/wrapper wwwroot/lib (?:renv|packrat)/lib\w*`),
  ],
  [
    'vendored',
    files(String.raw`gradlew(?:\.bat)? mvnw(?:\.cmd)? config\.(?:guess|sub|rpath) ltmain\.sh install-sh depcomp
      aclocal\.m4 m4/(?:ax_\w+|libtool|lt\w+|lt~obsolete|pkg)\.m4 ppport\.h renv/activate\.R`),
  ],
  [
    'generated',
    folders(
      String.raw`_*(?:auto-?)?generated_* _site _build \.idea [^/]+\.(?:docset|doccarchive|xcassets|xcodeproj|xcworkspace|egg-info)`,
    ),
  ],
  [
    'generated',
    files(String.raw`[^/]+\.(?:[Dd]esigner\.(?:cs|vb)|(?:g|g\.i)\.cs|(?:g|freezed)\.dart|pb\.(?:go|gw\.go|cc|h|swift))
      [^/]+[._-](?:generated|gen)\.\w+ zz_generated[^/]* [^/]+_pb2(?:_grpc)?\.pyi? [^/]+[.-](?:min|bundle|compressed)\.[cm]?(?:js|css)`),
  ],
  [
    'testData',
    folders(`_*(?:test[_-]?)?fixtures?_* _*test[_-]?(?:data|files|resources|assets|inputs|outputs|vectors)_*
      _*snap(?:shot)?s_* golden(?:s|[_-]?files)? expected (?:[\\w-]+[_-])?corp(?:us|ora) cassettes baselines inst/extdata`),
  ],
  ['testData', files(String.raw`[^/]+\.(?:approved|verified|received|golden|expected|snap)\.\w+`)],
  [
    'testData',
    namedAmongTests(String.raw`[^/]+[._-](?:expect(?:ed)?|golden|actual|wanted)(?:[._-](?:out(?:put)?|results?))?
      (?:expected|golden)(?:[._-][^/]*|[A-Z][^/]*)? [^/]+\.(?:out(?:put)?|exp|want|ref|gold|result)`),
  ],
  ['testData', belowTests(String.raw`expect(?:ed|ations?)[\w-]* [\w-]+[_-]expected gold`)],
  ['testData', belowTests('[Rr]esources res [Aa]ssets [Dd]ata files inputs? outputs? snapshot baseline')],
  [
    'mayBeTestData',
    belowTests(
      String.raw`(?:test[_-]?)?cases [^/]+\.t ui compile-fail samples? examples? templates? projects? roots? sources? sites?`,
    ),
  ],
  [
    'mayBeTestData',
    namedAmongTests(String.raw`(?:[^/]+[._-])?(?:in|out|input|output|result|before|after|fixed|formatted|want|ref)\d*`),
  ],
  ['mayBeTestData', belowTests('results? refs? references? out want actual before after')],
  ['mayBeVendored', folders('externa?l?s? deps subprojects')],
  // Further down, this name is that of a package about dependencies.
  ['mayBeVendored', /^(?:[^/]+\/)?dependencies\/[^/]+\//i],
  ['mayBeGenerated', folders('dist gen versioned_docs apidocs javadoc')],
];

/** `LICENSE-MIT`, `COPYING.LESSER`, `LICENSES/0BSD.txt` and `GPL-3.0.txt`. */
const LICENCE_NAME =
  /(?:^|\/)(?:(?:[\w-]+[-_]|[\w.-]+\d\.)?(?:un)?licen[cs]es?|copying\d?|copyright|notice|patents|[al]?gpl(?:v?\d)?|ofl)(?:[-_.][\w.-]*)?$|(?:^|\/)licen[cs]es\/[^/]+$/i;
const LICENCE_TEXT = /\b(?:copyright|licen[cs]e|permission|warranty|patent)/i;
/** A program that a test gives to a compiler or a linter says in its comments what that must report. */
const EXPECTATION =
  /(?:\/\/|#|;)(?:~\S{0,9})? ?(?:ERROR\b ?["\w]|CHECK(?:-[A-Z]+)?:|RUN:|expected-(?:error|warning)|want ["`]|errorcheck|\{ dg-)/;
/** Such a folder has the input of tests, or only tools for them. */
const FOR_TESTS = /(?:^|\/)tests?[_-][^/]+\//;
const STYLE_SHEET = /\.(?:s?css|sass|less|styl)$/;
const ABOUT_ITS_FOLDER = /(?:^|\/)(?:readme|contributing)[^/]*$/i;

export function isAmongTests(path: string): boolean {
  return IN_TESTS.test(path);
}

export function isTest(path: string): boolean {
  return isAmongTests(path) || /(?:^|[/._-])(?:test|spec)s?[._-][^/]*$|[a-z](?:Test|Spec)s?\.\w+$/.test(path);
}

/** Whether the path alone shows a file to be vendored, generated or test data. A folder's path ends in a slash. */
export function reasonFromPath(path: string): Reason | undefined {
  return BY_PATH.find((row) => row[1].test(path))?.[0];
}

function isLicence(path: string, text: string, { rules, prose }: Language): boolean {
  // A page about licences is the project's own, unlike a text in capitals or without markup.
  const isVerbatim = prose === undefined || prose === 'text' || /(?:^|\/)[A-Z]{3}[^/]*$/.test(path);
  const isProgram = rules !== undefined && /\.[a-z]+$/.test(path);
  return LICENCE_NAME.test(path) && isVerbatim && !isProgram && LICENCE_TEXT.test(text);
}

/** Beside the tests, all that is no program is their input or their expected output. */
function testDataReason(path: string, text: string, { rules, prose, data, isGuess }: Language): Reason | undefined {
  if (ABOUT_ITS_FOLDER.test(path)) return undefined;
  if (!isAmongTests(path)) return (data || prose) && FOR_TESTS.test(path) ? 'mayBeTestData' : undefined;
  if (rules === undefined && (prose === undefined || prose === 'text')) return 'testData';
  return data || isGuess || prose || STYLE_SHEET.test(path) || EXPECTATION.test(text) ? 'mayBeTestData' : undefined;
}

/** What a file's path and content say against editing it anywhere. */
export function reasonsForFile(path: string, text: string, language: Language): Reason[] {
  const reasons: (Reason | false | undefined)[] = [
    reasonFromPath(path),
    testDataReason(path, text, language),
    language.isSnapshot && 'testData',
    isLicence(path, text, language) && 'licence',
    isGenerated(text, language) && 'generated',
    isExported(path, text) && 'mayBeGenerated',
    isBundledLibrary(text) && 'mayBeVendored',
    language.isGuess && 'guessedSyntax',
  ];
  return reasons.filter((reason) => typeof reason === 'string');
}
