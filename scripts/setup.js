// Installs the workspace with a pinned pnpm, so that Node and npm are all that a machine needs.
// Given a project's name, it installs only what that project needs to build and run.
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

if (!existsSync(stamp) || ![everything, wanted].includes(readFileSync(stamp, 'utf8'))) {
  // Building needs the drivers' types but not their native code, which can take minutes to compile.
  const scope = project
    ? ['--filter', 'heddle', '--filter', `${project}...`, '--ignore-scripts']
    : [];
  const pnpm = (...args) =>
    run('npx', ['--yes', PNPM, ...args], { shell: process.platform === 'win32' });
  pnpm(
    'install',
    '--frozen-lockfile',
    '--prod=false',
    '--config.confirm-modules-purge=false',
    ...scope,
  );
  if (!project) pnpm('rebuild', '--recursive', '--pending');
  writeFileSync(stamp, wanted);
}
