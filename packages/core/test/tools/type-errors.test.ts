import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { binOf, node, scratchFolder } from '../support/processes.js';

const SOURCE = `
import { defineAspect } from '@heddle/core';
const tx = defineAspect({ name: 'tx', needsAsync: true, before() {} });
const byId = defineAspect<(id: string) => number>({ name: 'byId', before() {} });
export class Service {
  @tx sync() {}
  @byId parameters(id: number) { return id; }
  @byId result(id: string) { return id; }
}`;

it.each([
  ['standard', []],
  ['legacy', ['--experimentalDecorators']],
])('says in a sentence why a %s decorator does not fit', async (_mode, flags) => {
  const file = join(scratchFolder(), 'misfit.ts');
  writeFileSync(file, SOURCE);
  const strictly = '--ignoreConfig --noEmit --strict --target es2022 --module nodenext'.split(' ');
  const { message } = await node(binOf('typescript', 'bin/tsc'), ...strictly, ...flags, file).catch(
    (error) => error,
  );
  expect(message.split('\n').filter((line) => line.includes('error TS'))).toEqual([
    expect.stringContaining('needs a method that returns a promise: make the method async'),
    expect.stringContaining('written for methods with other parameters'),
    expect.stringContaining('written for methods with another return type'),
  ]);
});
