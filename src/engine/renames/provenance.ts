// /src/engine/renames/provenance.ts
//
// Tells whether the modules, types and functions around a name are the project's own or a library's.
//
// See /LICENSE for Copyright information

import type { TypeDeclaration } from '../../languages/names/declarations.js';
import { sourcesOfVariable } from '../../languages/names/imports.js';
import { isDefinition, type Role } from '../../languages/names/roles.js';
import { bareName } from '../../spelling/tokens/names.js';
import type { Corpus } from './corpus.js';
import type { SearchedFile } from './searched-file.js';

export interface Ancestry {
  /** The names of a type's bases that the project defines, at any remove. */
  own: ReadonlySet<string>;
  /** A base that it does not define. */
  foreign?: string;
}

const RELATIVE = /^(?:\.|[@~]\/|#|(?:crate|self|super)\b)/;
const MANIFEST = /(?:^|\/)(?:package\.json|composer\.json|Cargo\.toml|go\.mod)$/;
const PACKAGE_NAME = /^module (\S+)|^name = "([^"]+)"|^\s{0,4}"name": ?"([^"]+)"|"(\w[\w\\]*?)\\+": ?["[]/gm;
/** The standard libraries have these, and call no method of theirs by a name that looks misspelled. */
const PLAIN_BASE =
  /(?:Error|Exception|Warning)$|^(?:object|Object|ABC|Generic|Protocol|(?:Int|Str)?Enum|NamedTuple|Serializable|Cloneable|(?:Auto)?Closeable|Comparable|Runnable|Iterable|Iterator|Countable|IDisposable|IEnumerable|IEquatable|EventEmitter)$/;
const OWN_OBJECT = /^(?:self|this|cls|super|Self|base|parent|static)$/;

export class Provenance {
  private readonly definitions = new Map<string, [SearchedFile, Role][]>();
  private project: { segments: Set<string>; packages: string[] } | undefined;

  constructor(private readonly corpus: Corpus) {}

  /** A module is ours if it is relative, starts with one of our packages, or consists of our folders and files. */
  isOwnModule(module: string): boolean {
    if (RELATIVE.test(module)) return true;
    this.project ??= this.readProject();
    const { segments, packages } = this.project;
    const parts = bareName(module).split(/[./\\:]+/);
    const written = module.split(/[./\\:]+/);
    // A type's own members and nested types follow its name.
    const firstType = written.findIndex((part) => /^[A-Z]/.test(part));
    const path = parts.slice(0, firstType < 0 ? undefined : firstType + 1).filter(Boolean);
    return (
      packages.some((name) => `${parts.join('/')}/`.startsWith(`${name}/`)) || path.every((part) => segments.has(part))
    );
  }

  /** The dependency from which a file imports a name, if it does. */
  dependencyOf(name: string, file: SearchedFile): string | undefined {
    const modules = file.imports.filter(({ names }) => names.includes(name)).map(({ module }) => module);
    return modules.some((module) => this.isOwnModule(module)) ? undefined : modules[0];
  }

  /** The dependency that an object comes from, as far as its file shows that. `names` are those of `a.b.c`. */
  dependencyBehind(names: readonly string[], file: SearchedFile): string | undefined {
    const [first, second] = names;
    const variable = OWN_OBJECT.test(first ?? '') ? second : first;
    if (variable === undefined) return undefined;
    const direct = variable === first ? this.dependencyOf(first, file) : undefined;
    // A container such as `List` or `Option` is a library's, but what it holds need not be.
    const sources = names.at(-1) === variable ? sourcesOfVariable(variable, file.text) : [];
    const isOurs = (source: string): boolean => /^[A-Z]/.test(source) && this.defines(source, file);
    const dependency = sources.map((source) => this.dependencyOf(source, file)).find(Boolean);
    return direct ?? (dependency && !sources.some(isOurs) ? dependency : undefined);
  }

  /** Whether the project defines a function or a type of this name, in the family of the file. */
  defines(name: string, file: SearchedFile): boolean {
    return this.dependencyOf(name, file) === undefined && this.definitionsOf(name, file).length > 0;
  }

  ancestryOf(type: TypeDeclaration | undefined, file: SearchedFile): Ancestry {
    const own = new Set<string>();
    let foreign: string | undefined;
    const visit = ({ bases }: TypeDeclaration, from: SearchedFile): void => {
      for (const path of bases) {
        const name = path[path.length - 1];
        if (own.has(name)) continue;
        const found = this.dependencyOf(path[0], from) ? [] : this.definitionsOf(name, from);
        // `class Handler(library.Handler)` does not extend itself.
        const types = found.filter(
          ([, role]) => role.kind === 'type' && !role.type?.bases.some((base) => base.at(-1) === name),
        );
        if (types.length > 0) own.add(name);
        else if (!PLAIN_BASE.test(name)) foreign ??= name;
        for (const [next, role] of types) if (role.type) visit(role.type, next);
      }
    };
    if (type) visit(type, file);
    return { own, foreign };
  }

  private definitionsOf(name: string, { family }: SearchedFile): [SearchedFile, Role][] {
    const key = `${family} ${name}`;
    const known = this.definitions.get(key);
    if (known) return known;
    // Parsing every file that uses the name would take long, so only the lines that could define it are looked at.
    const mayDefine = new RegExp(
      String.raw`\b(?:class|interface|struct|trait|enum|record|type|module|def|fn|func|function|const|let|var)\b[^\n=]*\b${name}\b|\b${name}\b[^\n;]*\)[^\n;]*\s*(?:\{|=>)`,
    );
    const found = [...this.corpus.filesWith(name, family)]
      .filter((file) => mayDefine.test(file.text))
      .flatMap((file) => file.referencesTo(name))
      .flatMap(({ file, role }): [SearchedFile, Role][] =>
        role && isDefinition(role) && (role.level !== 'local' || role.kind === 'type' || role.kind === 'function')
          ? [[file, role]]
          : [],
      );
    this.definitions.set(key, found);
    return found;
  }

  private readProject(): { segments: Set<string>; packages: string[] } {
    const { corpus } = this;
    const manifests = corpus.paths.filter((path) => MANIFEST.test(path)).map((path) => corpus.file(path)?.text ?? '');
    return {
      segments: new Set(corpus.paths.flatMap((path) => bareName(path).split(/[./]/))),
      packages: manifests
        .flatMap((text) => [...text.matchAll(PACKAGE_NAME)])
        .map((match) => bareName(match.slice(1).join('')).replace(/[./\\]+/g, '/')),
    };
  }
}
