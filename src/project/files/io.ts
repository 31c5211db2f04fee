// /src/project/files/io.ts
//
// See /LICENSE for Copyright information

import { existsSync, lstatSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { decode } from '../../text/encoding.js';
import { InputError, messageOf } from '../../text/errors.js';

export function codeOf(error: unknown): string | undefined {
  return error instanceof Error ? (error as NodeJS.ErrnoException).code : undefined;
}

/** The cause of a failure in plain words, without the system call and the path. */
export function causeOf(error: unknown): string {
  const errno = error instanceof Error ? (error as NodeJS.ErrnoException).errno : undefined;
  return (errno !== undefined && getSystemErrorMap().get(errno)?.[1]) || messageOf(error);
}

/** With forward slashes on every system. */
export function relativePath(folder: string, file: string): string {
  const isBelow = file.startsWith(folder) && file[folder.length] === path.sep;
  const relative = isBelow ? file.slice(folder.length + 1) : path.relative(folder, file);
  return path.sep === '/' ? relative : relative.replaceAll(path.sep, '/');
}

export function isOutside(relative: string): boolean {
  return relative === '..' || relative.startsWith('../') || path.isAbsolute(relative);
}

export function isInside(file: string, folder: string): boolean {
  return !isOutside(relativePath(folder, file));
}

/** The path in the letter case that the file system has, where it accepts any. */
function asStored(file: string): string {
  if (process.platform === 'linux') return file;
  try {
    const stored = realpathSync.native(file);
    return stored.toLowerCase().normalize() === file.toLowerCase().normalize() ? stored : file;
  } catch {
    return file;
  }
}

/** Follows the links among a path's folders. A link at its end stays, unless it leads to a folder. */
export function throughLinks(file: string): string {
  try {
    const isFolder = lstatSync(file, { throwIfNoEntry: false }) && statSync(file).isDirectory();
    return isFolder
      ? realpathSync.native(file)
      : path.join(realpathSync.native(path.dirname(file)), path.basename(file));
  } catch {
    return file;
  }
}

/** Sees through links among a path's folders where they would hide that it lies in the project. */
export function resolveIn(root: string, given: string): string {
  const file = asStored(given);
  if (!isOutside(relativePath(root, file))) return file;
  const real = throughLinks(file);
  return isOutside(relativePath(root, real)) ? file : real;
}

/** The folder and those above it, nearest first. */
export function ancestorsOf(folder: string): string[] {
  const parent = path.dirname(folder);
  return parent === folder ? [folder] : [folder, ...ancestorsOf(parent)];
}

/** Node gives a name that is not UTF-8 with U+FFFD in it, and no file answers to that. This finds the bytes of such a path. */
export function onDisk(file: string): string | Buffer {
  if (!file.includes('\ufffd') || lstatSync(file, { throwIfNoEntry: false })) return file;
  const folder = Buffer.from(onDisk(path.dirname(file)) as string);
  const names = existsSync(folder) ? readdirSync(folder, 'buffer') : [];
  const name = names.find((each) => each.toString() === path.basename(file));
  return name ? Buffer.concat([folder, Buffer.from(path.sep), name]) : file;
}

export function isFile(file: string): boolean {
  try {
    return statSync(file, { throwIfNoEntry: false })?.isFile() ?? false;
  } catch {
    return false;
  }
}

/** Reads a text file in any encoding that we know, or gives nothing if there is no such file. */
export function readTextIfAny(file: string): string | undefined {
  if (!isFile(file)) return undefined;
  let text: string | undefined;
  try {
    text = decode(readFileSync(file))?.text;
  } catch (error) {
    throw new InputError(`${file}: ${causeOf(error)}`);
  }
  if (text === undefined) throw new InputError(`${file}: it is not a text file`);
  return text;
}

export function readText(file: string): string {
  const text = readTextIfAny(file);
  if (text === undefined) throw new InputError(`${file}: no such file`);
  return text;
}

export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

/** The file that `require` would load in the file `from`, if there is one. Nothing is run. */
export function resolveModule(request: string, from: string): string | undefined {
  try {
    return createRequire(from).resolve(request);
  } catch {
    return undefined;
  }
}
