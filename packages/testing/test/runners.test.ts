// The built package, in processes of its own, where no test runner stands between it and Node.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { beforeAll, describe, expect, it } from 'vitest';

const cwd = fileURLToPath(new URL('..', import.meta.url));
const node = (...args) => spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
const run = (source) => node('--input-type=module', '--eval', source);

beforeAll(() => {
  const { status, stdout, stderr } = node('../../scripts/build.js', '@heddle/testing');
  expect(status, stdout + stderr).toBe(0);
});

describe('the built package', () => {
  it('catches a stray rejection under node:test, which would otherwise fail the test', () => {
    const { status, stdout } = run(`
      import { rejects } from 'node:assert';
      import { test } from 'node:test';
      import { checkAspect } from '@heddle/testing';
      const stray = () => ({ name: 'stray', before() { Promise.reject(new Error('lost')); } });
      test('stray', () => rejects(checkAspect(stray), /rejections: .*lost/));
    `);
    expect({ status, stdout }).toEqual({ status: 0, stdout: expect.stringContaining('pass 1') });
  });

  it('lets the rejection of other code end the process, even during a check', () => {
    const { status, stderr } = run(`
      import { checkAspect } from '@heddle/testing';
      const check = checkAspect(() => ({ name: 'sound', before() {} }));
      Promise.reject(new Error('not the aspect'));
      await check;
    `);
    expect({ status, stderr }).toEqual({
      status: 1,
      stderr: expect.stringContaining('not the aspect'),
    });
  });

  it('shares mocks and their order between its ESM and CommonJS copies', () => {
    const { stdout } = run(`
      import { createRequire } from 'node:module';
      import * as esm from '@heddle/testing';
      const cjs = createRequire(import.meta.url)('@heddle/testing');
      const [a, b] = [esm.mock(), cjs.mock()];
      cjs.when(a).one(esm.anything()).thenReturn('stubbed');
      const answer = a.one(1);
      b.two();
      const order = esm.inOrder();
      order.verify(a).one(1);
      order.verify(b).two();
      console.log(answer, esm.mock === cjs.mock);
    `);
    expect(stdout).toBe('stubbed false\n');
  });
});
