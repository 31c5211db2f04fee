// /src/cli/standalone.ts
//
// The entry of the executable. One file serves as all four commands, by the name under which it is started.
//
// See /LICENSE for Copyright information

import path from 'node:path';
import { main } from './main.js';
import { COMMANDS, type CommandName, LINT } from './options.js';

const name = path
  .basename(process.argv0)
  .toLowerCase()
  .replace(/\.exe$/, '');
void main(Object.hasOwn(COMMANDS, name) ? (name as CommandName) : LINT);
