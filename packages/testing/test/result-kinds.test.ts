import { control, onSettled } from '@heddle/core';
import { checkAspect } from '@heddle/testing';
import { describe, expect, it } from 'vitest';

const KINDS = ['members', 'subclasses', 'builders', 'observables', 'streams', 'callbacks'];
const around = (advice) => () => ({ name: 'candidate', around: advice });
const withResult = (use) => around((_call, proceed) => use(proceed()));
const brokenBy = (make) =>
  checkAspect(make, { kinds: true }).then(
    () => [],
    (error) => error.violations.map(({ rule }) => rule),
  );

const twice = (_call, run) =>
  run.attempt({
    threw(error) {
      const { kind, mayRepeat } = run.verdictOf(error);
      if (kind === 'failed' && mayRepeat) return run.attempt({});
      throw error;
    },
  });

describe('checkAspect with kinds', () => {
  it.each([
    ['passes results on', around((_call, proceed) => proceed())],
    ['watches', around(onSettled(() => ({ returned() {}, threw() {} })))],
    ['controls', () => ({ name: 'candidate', transaction: 'outside', around: control(twice) })],
  ])('passes an aspect that %s', async (_title, make) => {
    const { passed, skipped } = await checkAspect(make, { kinds: true });
    expect(passed).toEqual(expect.arrayContaining(KINDS));
    expect(skipped).toEqual([]);
  });

  const adopts = withResult((it) => (it?.then ? Promise.resolve(it).then((value) => value) : it));
  const peeks = (use) => withResult((it) => [use(it), it][1]);
  const repeats = around((_call, proceed) => {
    const result = proceed();
    const isForeign = result?.then && !(result instanceof Promise);
    if (isForeign) Promise.resolve(result).catch(() => void proceed());
    return result;
  });

  it.each([
    ['adopts every thenable', adopts, ['members', 'subclasses', 'builders', 'rejections']],
    ['subscribes', peeks((it) => it?.subscribe?.({ next() {} })), ['observables']],
    ['reads a stream', peeks((it) => it?.pipe && it.on('data', () => {})), ['streams']],
    ["handles a stream's errors", peeks((it) => it?.pipe && it.on('error', () => {})), ['streams']],
    ['runs a thenable, and repeats the call', repeats, ['builders', 'callbacks']],
  ])('finds an aspect that %s, but only when asked', async (_title, make, rules) => {
    expect(await brokenBy(make)).toEqual(rules);
    expect((await checkAspect(make)).skipped).toEqual([]);
  });

  it('skips the kinds of sync methods for an aspect that needs async ones', async () => {
    const make = () => ({
      name: 'late',
      needsAsync: true,
      around: control((_, run) => run.attempt({})),
    });
    const { skipped } = await checkAspect(make, { kinds: true, except: ['members'] });
    expect(skipped).toEqual(['sync', 'members', 'streams', 'callbacks']);
  });
});
