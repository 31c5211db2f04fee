// /src/settings/validate.ts
//
// See /LICENSE for Copyright information

import { type OutputUnit, type Schema, Validator } from '@cfworker/json-schema';
import type { CustomCheck } from '../../checks/own/custom.js';
import { nearestOrAll } from '../text/distance.js';
import { InputError, messageOf } from '../text/errors.js';
import { SETTINGS_SCHEMA } from './schema.js';
import type { Settings } from './settings.js';

/** These only say that something inside failed. */
const SUMMARY_KEYWORDS = new Set(['properties', 'items', 'additionalProperties', 'propertyNames']);

function keysOf(pointer: string): string[] {
  return pointer
    .split('/')
    .slice(1)
    .map((key) => decodeURI(key).replaceAll('~1', '/').replaceAll('~0', '~'));
}

function schemaAt(keys: readonly string[]): Schema {
  return keys.reduce<Schema>((schema, key) => {
    const own = schema.properties && Object.hasOwn(schema.properties, key) ? schema.properties[key] : undefined;
    return (own ?? schema.items ?? schema.additionalProperties) as Schema;
  }, SETTINGS_SCHEMA);
}

/** A known setting is often written one level too high or too low. */
function hintFor(keys: readonly string[]): string {
  const key = keys[keys.length - 1];
  const namesIn = (schema: Schema | boolean): string[] => Object.keys((schema as Schema).properties ?? {});
  const siblings = schemaAt(keys.slice(0, -1));
  const group = Object.entries(siblings.properties ?? {}).find(([, schema]) => namesIn(schema).includes(key))?.[0];
  if (group) return `it belongs under "${group}", as ${group}.${key}`;
  if (namesIn(SETTINGS_SCHEMA).includes(key)) return 'it belongs at the top level';
  return nearestOrAll(
    key,
    namesIn(siblings).filter((name) => name !== '$schema'),
    '"',
  );
}

/** JSON cannot hold a function, so these go round the schema. */
function validChecks(checks: unknown, origin: string): CustomCheck[] {
  if (
    Array.isArray(checks) &&
    checks.every((each) => typeof each?.name === 'string' && typeof each.inspect === 'function')
  )
    return checks;
  throw new InputError(
    `${origin}: "checks" must list objects with a name and an inspect function, which only a polysquare.config.* script can`,
  );
}

function describe({ keyword, instanceLocation, error }: OutputUnit): string {
  const keys = keysOf(instanceLocation);
  const place = keys.length > 0 ? `"${keys.join('.')}"` : 'the settings';
  if (keyword === 'false') {
    return `unknown setting ${place}; ${hintFor(keys)}`;
  }
  if (keyword === 'type') return `${place} must be of type ${[schemaAt(keys).type].flat().join(' or ')}`;
  if (keyword === 'enum') return `${place} must be ${schemaAt(keys).enum?.join(' or ')}`;
  if (keyword === 'pattern' || keyword === 'minLength') return `${place} must not be empty`;
  return `${place}: ${error.replace(/^Instance/, 'it')}`;
}

let validator: Validator | undefined;

/** `origin` names the file that the settings came from. */
export function validateSettings(value: unknown, origin: string): Settings {
  const checks = (value as { checks?: unknown } | null | undefined)?.checks;
  if (checks !== undefined)
    return {
      ...validateSettings({ ...(value as object), checks: undefined }, origin),
      checks: validChecks(checks, origin),
    };
  let settings: Settings;
  try {
    // The round trip drops keys whose value is undefined, as a script may leave them.
    settings = JSON.parse(JSON.stringify(value ?? {}));
  } catch (error) {
    throw new InputError(`${origin}: the settings are not plain data: ${messageOf(error)}`);
  }
  validator ??= new Validator(structuredClone(SETTINGS_SCHEMA), '7');
  const { errors } = validator.validate(settings);
  const fault = errors.find(({ keyword }) => !SUMMARY_KEYWORDS.has(keyword));
  if (fault) throw new InputError(`${origin}: ${describe(fault)}`);
  return settings;
}
