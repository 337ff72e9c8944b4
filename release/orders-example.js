import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../scripts/workspace.js';

const example = join(root, 'examples/orders');
const { dependencies } = JSON.parse(readFileSync(join(example, 'package.json'), 'utf8'));

/** What the example needs besides Heddle, as arguments for `npm install`. */
export const ORDERS_DEPENDENCIES = Object.entries({ ...dependencies, '@types/node': '20' })
  .filter(([name]) => !name.startsWith('@heddle/'))
  .map(([name, range]) => `${name}@${range}`);

/** Compiles and runs the example in a project that has Heddle installed, in each module system. */
export function runOrders(scratch, rename = (source) => source) {
  for (const type of ['module', 'commonjs']) {
    scratch.write(`${type}/package.json`, { type });
    for (const name of readdirSync(join(example, 'src'))) {
      scratch.write(`${type}/${name}`, rename(readFileSync(join(example, 'src', name), 'utf8')));
    }
    // PGlite's own declarations need types that it does not ship.
    scratch.compile(type, { importHelpers: true, skipLibCheck: true });
    const output = scratch.run(process.execPath, [`${type}/main.js`]);
    assert.match(
      output,
      /orders: 2, stock: 5.*logged > authorize > retry > timeout > transactional/s,
    );
  }
  const bundler = { module: 'preserve', moduleResolution: 'bundler', noEmit: true };
  scratch.compile('module', { ...bundler, skipLibCheck: true });
}

/** Loads entry points by `import` and by `require`, and checks their declarations in full. */
export function loadAll(scratch, specifiers) {
  const source = specifiers
    .map((it, index) => `export * as entry${index} from '${it}';\n`)
    .join('');
  for (const extension of ['mts', 'cts']) scratch.write(`entries/all.${extension}`, source);
  scratch.compile('entries', { skipLibCheck: false });
  for (const extension of ['mjs', 'cjs'])
    scratch.run(process.execPath, [`entries/all.${extension}`]);
}
