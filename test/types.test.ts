import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { projectsIn, root } from '../scripts/workspace.js';

const files = projectsIn('packages')
  .map(({ dir }) => join(dir, 'test/types'))
  .filter(existsSync)
  .flatMap((folder) => readdirSync(folder).map((file) => join(folder, file)));

it.each([
  ['standard decorators', files, []],
  [
    'experimentalDecorators',
    files.filter((file) => file.endsWith('.both.ts')),
    ['--experimentalDecorators'],
  ],
])(
  'passes the type tests of the built packages with %s',
  (_mode, inputs, flags) => {
    const strictly =
      '--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext --target es2022 --types node';
    const tsc = [join(root, 'node_modules/typescript/bin/tsc'), ...strictly.split(' '), ...flags];
    const { stdout, status } = spawnSync(process.execPath, [...tsc, ...inputs], {
      encoding: 'utf8',
    });
    expect(inputs).not.toEqual([]);
    expect({ stdout, status }).toEqual({ stdout: '', status: 0 });
  },
  120_000,
);
