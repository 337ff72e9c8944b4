import { execFile } from 'node:child_process';
import { setTimeout } from 'node:timers/promises';
import { promisify } from 'node:util';
import { currentPrincipal, ForbiddenError, runAs } from '@heddle/auth';
import { expect, it } from 'vitest';

it('keeps the principals of interleaved calls apart', async () => {
  const ids = Array.from({ length: 200 }, (_, index) => `user-${index}`);
  const seen = ids.map((id, index) =>
    runAs({ id }, async () => {
      await setTimeout((index * 7) % 11);
      return currentPrincipal().id;
    }),
  );
  expect(currentPrincipal()).toBeUndefined();
  expect(await Promise.all(seen)).toEqual(ids);
});

it('nests, drops the principal for undefined, and restores it after a throw', () => {
  runAs({ id: 'ann' }, () => {
    expect(runAs({ id: 'bob' }, currentPrincipal)).toEqual({ id: 'bob' });
    expect(runAs(undefined, currentPrincipal)).toBeUndefined();
    expect(() => runAs({ id: 'bob' }, () => JSON.parse('{'))).toThrow(SyntaxError);
    expect(currentPrincipal()).toEqual({ id: 'ann' });
  });
});

it.each([
  ['ann', 'it is not an object'],
  [null, 'it is not an object'],
  [Promise.resolve({ id: 'ann' }), 'it is a promise'],
  [{}, '"id" is empty or not a string'],
  [{ id: '' }, '"id" is empty or not a string'],
  [{ id: 'ann', roles: 'admin' }, '"roles" is not an array'],
  [{ id: 'ann', permissions: [1] }, '"permissions" is not an array'],
])('refuses %j as a principal', (principal, message) => {
  expect(() => runAs(principal, () => {})).toThrow(message);
});

it('tells a subclass of an error from its parent', () => {
  class Suspended extends ForbiddenError {}
  expect(new Suspended()).toBeInstanceOf(ForbiddenError);
  expect(new ForbiddenError()).not.toBeInstanceOf(Suspended);
});

it('shares the principal and the errors between the CommonJS and ESM builds', async () => {
  const script = `
    const cjs = require('@heddle/auth');
    const subpaths = [require('@heddle/auth/jwt').jwtVerifier, require('@heddle/auth/casl').caslPolicies];
    import('@heddle/auth').then((esm) => console.log(JSON.stringify([
      esm.runAs === cjs.runAs,
      esm.runAs({ id: 'ann' }, cjs.currentPrincipal),
      new cjs.ForbiddenError() instanceof esm.ForbiddenError,
      subpaths.map((each) => typeof each),
    ])));`;
  const cwd = new URL('..', import.meta.url);
  const { stdout } = await promisify(execFile)(process.execPath, ['-e', script], { cwd });
  expect(JSON.parse(stdout)).toEqual([false, { id: 'ann' }, true, ['function', 'function']]);
});
