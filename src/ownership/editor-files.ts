// /src/ownership/editor-files.ts
//
// Files that an editor or an engine saves. It writes them again on each save, so a fix would be lost.
//
// See /LICENSE for Copyright information

import { wordsOf } from '../text/lines.js';

/** Names that only one program uses. Translations and resource strings are left out, because people write their text. */
const EXTENSIONS = new Set(
  [
    'asmdef asmref inputactions shadergraph shadersubgraph', // Unity
    'tscn tres escn godot', // Godot
    'uproject uplugin yyp', // Unreal, GameMaker
    'pbxproj xcscheme xcworkspacedata xcsettings xctestplan storyboard xib', // Xcode
    'sln vcproj vcxproj vcxitems vdproj edmx dbml dotsettings', // Visual Studio
    'dproj groupproj cbproj', // Delphi
    'iml cproject classpath rproj sublime-workspace', // JetBrains, Eclipse, RStudio, Sublime Text
    'kicad_pcb kicad_sch kicad_mod kicad_sym kicad_pro kicad_prl kicad_wks prjpcb', // KiCad, Altium
    'uvproj uvprojx uvopt uvoptx ewp ewd eww mxproject xci lvproj', // Keil, IAR, STM32Cube, Vivado, LabVIEW
    'drawio excalidraw gltf', // Drawings and models
  ].flatMap(wordsOf),
);

const NAMES =
  /(?:^|\/)(?:[^/]+\.(?:\w+proj|vcxitems|pro)\.(?:filters|user)|export_presets\.cfg|(?:fp|sym)-lib-table|ProjectSettings\/\w+\.(?:asset|json)|nbproject\/[^/]+\.xml)$/;

/** How a file starts whose extension other programs use too. */
const OPENINGS = [
  // Unity, Cocos and GameMaker
  String.raw`%YAML 1\.1\s+%TAG !u! tag:unity3d\.com|fileFormatVersion: \d+\s+guid: |m_EditorVersion: `,
  String.raw`\{\s*(?:"ver": "[\d.]+",\s*"(?:uuid|importer)"|"\$GM\w+":|"resourceType": ?"GM)`,
  // Godot and Unreal
  String.raw`\[gd_(?:scene|resource) |\[remap\]\s+(?:importer|path)=|uid://\w+\s*$`,
  String.raw`\[/Script/\w+\.\w+\]|Begin (?:Map|Object Class=)`,
  // Xcode and Visual Studio
  String.raw`// !\$\*UTF8\*\$!|Microsoft (?:Visual Studio Solution|Developer Studio Workspace) File`,
  String.raw`# Microsoft Developer Studio |//\{\{NO_DEPENDENCIES\}\}|// ?Microsoft (?:Visual C\+\+|Developer Studio) generated `,
  // The forms of Delphi and Lazarus, Eclipse's preferences, and Mathematica's notebooks
  String.raw`(?:object|inherited) \w+: T\w+\n +[\w.]+ = |eclipse\.preferences\.version=`,
  String.raw`\(\* Content-type: application/(?:vnd\.wolfram\.)?mathematica`,
  // Circuits: KiCad, LTspice, Gerber, drill files and STM32Cube
  String.raw`\(kicad_\w+\s|\((?:module|footprint) \S+\s+\((?:layer|version) |EESchema[ -]|PCBNEW-`,
  String.raw`Version 4\n(?:SHEET|SymbolType) |G04 .*\*\n|%(?:TF\.|FS[LT]A)|M48\n|#MicroXplorer `,
  // Models and drawings: STEP, DXF, Blender, Maya, FBX, PostScript and rich text
  String.raw`ISO-10303-21;|0\nSECTION\n|# Blender (?:v?\d|MTL)|//Maya ASCII |; FBX \d|%!PS-Adobe-\d\.\d EPSF|\{\\rtf1`,
];

/** The root elements of such files in XML. */
const XML_ROOTS = [
  String.raw`ui version=|!DOCTYPE (?:UI|QtCreatorProject|eagle)\b|glade-interface|wxFormBuilder_Project|Form version=`,
  String.raw`(?:document|archive|model) type="com\.apple\.|VisualStudioProject\b|SettingsFile xmlns`,
  String.raw`projectDescription>|CodeBlocks_project_file|CONFIG>\s*<(?:ProjectOptions|ProjectSession|Package)\b`,
  String.raw`(?:map|tileset) [^>]*\btilewidth=|mxfile\b|COLLADA\b|eagle version=`,
];

const SIGNATURE = new RegExp(
  String.raw`^\s{0,9}(?:${OPENINGS.join('|')}|(?:<\?xml[^>]*>\s*)?<(?:${XML_ROOTS.join('|')}))`,
);
const SIGNATURE_LENGTH = 400;

export function isEditorFile(path: string, text: string): boolean {
  const extension = /\.([\w-]+)$/.exec(path)?.[1].toLowerCase() ?? '';
  return EXTENSIONS.has(extension) || NAMES.test(path) || SIGNATURE.test(text.slice(0, SIGNATURE_LENGTH));
}
