// /test/support/failing-step.cjs
//
// Loaded into the linter, it makes the Nth renaming of a file fail, or kills the process there.
//
// See /LICENSE for Copyright information

const fs = require('node:fs');

const [manner, step] = process.env.FAILING_STEP.split(' ');
const { rename, renameSync } = fs;
let count = 0;

function failure() {
  if (++count !== Number(step)) return undefined;
  if (manner === 'kill') process.kill(process.pid, 'SIGKILL');
  return Object.assign(new Error('the disk has failed'), { code: 'EIO' });
}

fs.rename = (from, to, done) => {
  const error = failure();
  return error ? done(error) : rename(from, to, done);
};
fs.renameSync = (from, to) => {
  const error = failure();
  if (error) throw error;
  renameSync(from, to);
};
