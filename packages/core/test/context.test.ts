import { setTimeout as sleep } from 'node:timers/promises';
import { currentSignal, defineAspect, weave } from '@heddle/core';
import {
  bindContext,
  createSlot,
  currentIdentity,
  Lifetime,
  withoutContext,
} from '@heddle/core/authoring';
import { describe, expect, it } from 'vitest';
import { expectRefusal } from './support/aspects.js';

const tenant = createSlot('test.tenant', { identity: true });
const locale = createSlot('test.locale');

describe('a slot', () => {
  it('holds its value through waits, apart from other calls and other slots', async () => {
    const read = async () => [await sleep(1, tenant.get()), locale.get()];
    const reads = ['acme', 'globex'].map((name) => tenant.run(name, () => locale.run('de', read)));
    expect(await Promise.all(reads)).toEqual([
      ['acme', 'de'],
      ['globex', 'de'],
    ]);
    expect(tenant.get()).toBeUndefined();
  });

  it('is the same slot wherever its name is used', () => {
    expect(locale.run('de', () => createSlot('test.locale').get())).toBe('de');
  });

  it("counts for the caller's identity only if it says so", () => {
    const identity = tenant.run('acme', () => locale.run('de', currentIdentity));
    expect(identity).toEqual([['test.tenant', 'acme']]);
  });

  it.each([
    // biome-ignore lint/suspicious/noThenProperty: a query builder is a thenable.
    ['a query', () => ({ then: (resolve) => resolve(tenant.get()) }), (query) => query],
    [
      'a generator',
      async function* () {
        yield tenant.get();
      },
      async (rows) => (await rows.next()).value,
    ],
  ])('keeps its value for %s, whoever uses that', async (_title, make, use) => {
    const lazy = tenant.run('acme', make);
    expect(await tenant.run('globex', async () => await use(lazy))).toBe('acme');
  });

  it('is carried by bindContext, and dropped by withoutContext', () => {
    const read = tenant.run('acme', () => bindContext(() => tenant.get()));
    expect(tenant.run('globex', read)).toBe('acme');
    expect(tenant.run('acme', () => withoutContext(() => tenant.get()))).toBeUndefined();
  });

  it('needs a name to be part of an identity', () => {
    const create = () => createSlot(Symbol('tenant'), { identity: true });
    expectRefusal(create, 'HEDDLE_INVALID_ARGUMENT', /expected a name/);
  });
});

it("lets a third party's aspect end a call, and abort its signal", async () => {
  const reason = new Error('shut down');
  const stoppable = defineAspect({
    name: 'stoppable',
    around(call, proceed) {
      const lifetime = new Lifetime(call);
      lifetime.abortAfter(1, () => reason);
      return lifetime.race(lifetime.run(proceed));
    },
  });
  let signal;
  const body = async () => {
    signal = currentSignal();
    await sleep(60_000, undefined, { signal });
  };
  await expect(weave(body, stoppable)()).rejects.toBe(reason);
  expect(signal.reason).toBe(reason);
});
