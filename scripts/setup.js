// Installs the workspace with a pinned pnpm, so that Node and npm are all that a machine needs.
// Given a project's name, it installs only what that project needs to build and run.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNPM, root, run } from './workspace.js';

const [project] = process.argv.slice(2);
const stamp = join(root, 'node_modules', '.installed');
const lock = createHash('sha256')
  .update(readFileSync(join(root, 'pnpm-lock.yaml')))
  .digest('hex');
const everything = `${lock} ${process.version}`;
const wanted = project ? `${everything} ${project}` : everything;

const INSTALL = [
  'install',
  '--frozen-lockfile',
  '--prod=false',
  '--config.confirm-modules-purge=false',
];
const options = { cwd: root, stdio: 'inherit', shell: process.platform === 'win32' };
const succeeds = (...args) => spawnSync('npx', ['--yes', PNPM, ...args], options).status === 0;

/** Building needs the drivers' types but not their native code, which can take minutes to compile. */
function installWithoutNativeCode(...filters) {
  run('npx', ['--yes', PNPM, ...INSTALL, '--ignore-scripts', ...filters], options);
}

if (!existsSync(stamp) || ![everything, wanted].includes(readFileSync(stamp, 'utf8'))) {
  if (project) {
    installWithoutNativeCode('--filter', 'heddle', '--filter', `${project}...`);
    writeFileSync(stamp, wanted);
  } else if (succeeds(...INSTALL) && succeeds('rebuild', '--recursive', '--pending')) {
    writeFileSync(stamp, wanted);
  } else {
    // See sqlite-suites.js. With no stamp, the next command tries again.
    console.log('Installing again, without the native code of better-sqlite3.');
    installWithoutNativeCode();
  }
}
