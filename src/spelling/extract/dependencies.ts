// /src/spelling/extract/dependencies.ts
//
// Reads the names of the dependencies that a manifest declares.
//
// See /LICENSE for Copyright information

import { allMatches } from '../../text/lines.js';
import { bareName } from '../tokens/names.js';

/** For each kind of manifest: its name, the parts that list dependencies, and one name in such a part. */
const MANIFESTS: readonly [file: RegExp, lists: RegExp, name: RegExp][] = [
  [/^(?:package|composer|bower)\.json$/, /"(?:\w*[dD]ependencies|require(?:-dev)?)":\s*\{[^{}]*/g, /"([^"\s]+)"\s*:/g],
  [
    /^(?:Cargo\.toml|pyproject\.toml|Pipfile)$/,
    /^\[[^\n]*(?:dependencies|packages)\]\n(?:[^[\n].*\n?|\n)*/gm,
    /^([\w-]+)/gm,
  ],
  [/^(?:pyproject\.toml|setup\.py)$/, /(?:dependencies|requires) ?= ?\[(?:"[^"]*"|'[^']*'|[^\]"'])*/g, /["']([\w-]+)/g],
  [/^requirements[\w-]*\.(?:txt|in)$/, /[\s\S]+/g, /^(\w[\w-]*)/gm],
  [/^go\.mod$/, /[\s\S]+/g, /(\S+) v\d/g],
  [/^Gemfile$|\.gemspec$/, /[\s\S]+/g, /(?:\bgem|_dependency)[ (]["']([\w-]+)/g],
  [/^pom\.xml$/, /<dependency>[\s\S]*?<\/dependency>/g, /<artifactId>([\w-]+)/g],
  [/\.gradle(?:\.kts)?$/, /[\s\S]+/g, /["'][\w.-]+:([\w-]+)[:"']/g],
  [/\.(?:csproj|props)$/, /[\s\S]+/g, /<Package\w+ Include="([\w.-]+)/g],
];

/** The bare form of each part of each name, as `@scope/name` and `Company.Name` have two. */
export function dependenciesIn(path: string, text: string): string[] {
  const file = path.slice(path.lastIndexOf('/') + 1);
  return MANIFESTS.filter(([pattern]) => pattern.test(file))
    .flatMap(([, lists, name]) => allMatches(lists, text).flatMap(([list]) => allMatches(name, list)))
    .flatMap(([, name]) => name.match(/[\w-]+/g) ?? [])
    .map(bareName);
}
