// /src/settings/records.ts
//
// Reads parsed data of which the shape is not known.
//
// See /LICENSE for Copyright information

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function at(value: unknown, ...keys: string[]): unknown {
  return keys.reduce((inner, key) => (isRecord(inner) ? inner[key] : undefined), value);
}

export function itemsIn(value: unknown): unknown[] {
  return [value ?? []].flat();
}

export function textsIn(value: unknown): string[] {
  return itemsIn(value).filter((item) => typeof item === 'string');
}
