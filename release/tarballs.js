import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { PNPM, projectsIn, root } from '../scripts/workspace.js';
import { loadAll, ORDERS_DEPENDENCIES, runOrders } from './orders-example.js';
import { Scratch } from './scratch.js';

const tool = (name) => join(root, 'release/node_modules/.bin', name);

export function checkTarballs() {
  const scratch = new Scratch();
  const packages = projectsIn('packages');
  const tarballs = packages.map(({ dir }, index) => {
    const tarball = join(scratch.dir, `${index}.tgz`);
    // pnpm, unlike npm, turns `workspace:` ranges into versions as it packs.
    scratch.run('npx', ['--yes', PNPM, 'pack', '--out', tarball], { cwd: dir });
    scratch.run(tool('publint'), ['--strict', tarball]);
    scratch.run(tool('attw'), [tarball]);
    return tarball;
  });

  scratch.install(...tarballs, '@types/node@20');
  const drivers = packages.flatMap(({ manifest }) =>
    Object.keys(manifest.peerDependenciesMeta ?? {}),
  );
  const pulledIn = drivers.filter((name) => existsSync(join(scratch.dir, 'node_modules', name)));
  assert.deepEqual(pulledIn, [], 'Drivers were installed that nobody asked for.');
  loadAll(
    scratch,
    packages.map(({ manifest }) => manifest.name),
  );

  scratch.install(...ORDERS_DEPENDENCIES);
  runOrders(scratch);
  return `${tarballs.length} packages are clean, load without ${drivers.length} drivers, and run the example`;
}
