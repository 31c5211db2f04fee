// /src/settings/disk/hunspell.ts
//
// Runs Hunspell, compiled to WebAssembly, under a time limit.
//
// See /LICENSE for Copyright information

import type { Hunspell as Engine } from 'hunspell-wasm';
import type { DictionaryFiles } from '../../engine/profile.js';
import { importHunspell } from '../../project/files/es-modules.js';
import type { Hunspell } from '../../spelling/other-languages/speller.js';
import { InputError, messageOf, TooSlowError } from '../../text/errors.js';
import { lineEndAt, matchAt } from '../../text/lines.js';
import { withTimeLimit } from './guard.js';

/** A dictionary starts with this much time, and earns more with each word, up to the same amount. A usual lookup takes 0.1 ms. */
const ALLOWANCE_MS = 10_000;
const MS_PER_WORD = 3;
const MAX_SAMPLE = 20_000;

const MEAN_ROW_LENGTH = 12;
const STEM = /[^ \t\n/]+/y;

type Load = (affixes: Uint8Array, words: Uint8Array) => Engine;

/** By the path of the dictionary. An editor builds many linters, and an engine's memory is not collected. */
const engines = new Map<string, { files: DictionaryFiles; engine: Engine }>();

class GuardedHunspell implements Hunspell {
  private sample: string[] | undefined;
  private allowance: number;

  constructor(
    private readonly name: string,
    private readonly files: DictionaryFiles,
    private readonly load: Load,
    private readonly maxAllowance: number,
  ) {
    this.allowance = maxAllowance;
  }

  test(words: readonly string[]): boolean[] {
    if (words.length === 0) return [];
    const limit = this.allowance + words.length * MS_PER_WORD;
    const start = performance.now();
    try {
      return withTimeLimit(limit, `the dictionary ${this.name} is too slow`, () => {
        const engine = this.loaded();
        return words.map((word) => engine.testSpelling(word));
      });
    } catch (error) {
      // An engine that was stopped in the middle of a call is not fit to be used or freed.
      engines.delete(this.files.stem);
      throw error instanceof TooSlowError
        ? error
        : new InputError(`the dictionary ${this.name} cannot be used: ${messageOf(error)}`);
    } finally {
      this.allowance = Math.max(0, Math.min(this.maxAllowance, limit - (performance.now() - start)));
    }
  }

  stems(): readonly string[] {
    if (this.sample) return this.sample;
    const { words } = this.files;
    const step = Math.max(0, Math.floor(words.length / MAX_SAMPLE) - MEAN_ROW_LENGTH / 2);
    this.sample = [];
    for (let at = 0; at < words.length; at = lineEndAt(words, at + step) + 1) {
      const stem = matchAt(STEM, words, at)?.[0];
      if (stem) this.sample.push(this.bytesOf(stem).toString());
    }
    return this.sample;
  }

  /** Hunspell sizes its table by the count in the first line, and takes a wrong one for an empty file. */
  private loaded(): Engine {
    const { files } = this;
    const { stem, affixes, words } = files;
    const old = engines.get(stem);
    const isSame = old?.files.affixes === affixes && old.files.words === words;
    if (!isSame) old?.engine.dispose();
    const count = Math.ceil(words.length / MEAN_ROW_LENGTH) + 1;
    const engine = isSame ? old.engine : this.load(this.bytesOf(affixes), this.bytesOf(`${count}\n${words}\n`));
    engines.set(stem, { files, engine });
    return engine;
  }

  private bytesOf(text: string): Buffer {
    return Buffer.from(text, this.files.isRaw ? 'latin1' : 'utf8');
  }
}

/** Gives the function that opens a dictionary. A run that finds all its stamps never loads one. */
export async function startHunspell(
  allowance = ALLOWANCE_MS,
): Promise<(name: string, files: DictionaryFiles) => Hunspell> {
  const { Hunspell, getWasmModule } = await importHunspell();
  const module: unknown = await getWasmModule();
  // Its types ask for texts, but it only writes them to files of its own, for which bytes do as well.
  const load: Load = (affixes, words) => new Hunspell(module, affixes as never, words as never);
  return (name, files) => new GuardedHunspell(name, files, load, allowance);
}
