// Usage: npm run set-version -- 0.2.1
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { projectsIn, root } from './workspace.js';

const [version] = process.argv.slice(2);
if (!/^\d+\.\d+\.\d+(-[\w.]+)?$/.test(version ?? '')) {
  throw new Error(`Expected a version such as 0.2.1, but got ${JSON.stringify(version)}.`);
}

function rewrite(file, pattern) {
  writeFileSync(file, readFileSync(file, 'utf8').replace(pattern, version));
}

for (const dir of [root, ...projectsIn('packages').map((each) => each.dir)]) {
  rewrite(join(dir, 'package.json'), /(?<="version": ")[^"]+/);
}
rewrite(join(root, 'packages/core/src/method/tables.ts'), /(?<=VERSION = ')[^']+/);
