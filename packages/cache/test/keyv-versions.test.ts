import { setTimeout as sleep } from 'node:timers/promises';
import { Keyv as Keyv5 } from 'keyv';
import { Keyv as Keyv6 } from 'keyv-6';
import { describe, expect, it, vi } from 'vitest';
import { counter, inStore, loader, recordWarnings } from './support/loader.js';

// Keyv 6 asks for Node 22, but what a cache uses of it also runs on Node 20.
describe.each([
  ['Keyv 5', Keyv5],
  ['Keyv 6', Keyv6],
])('on %s', (_name, Keyv) => {
  it.each(['save', 'clear'])('an entry is shared, and evicted by %s', async (write) => {
    const map = new Map();
    const [here, there] = [1, 2].map(() =>
      inStore({ store: new Keyv(map, { namespace: 'shop' }) }),
    );
    const [count, other] = [counter(here), counter(there)];
    await count(2);
    expect([await count(1), await other(1)]).toEqual([2, 2]);
    await loader(there)[write](1);
    expect([await count(1), await other(1)]).toEqual([3, 3]);
  });

  it("the Keyv's own `ttl` does not end the mark of an eviction", async () => {
    const cache = inStore({ store: new Keyv({ ttl: 1 }) });
    const count = counter(cache);
    await count();
    await loader(cache).clear();
    await sleep(20);
    expect(await count()).toBe(2);
  });

  it('an eviction that the adapter fails is not taken for done', async () => {
    const warnings = recordWarnings();
    const map = new Map();
    const cache = inStore({ store: new Keyv(map) });
    const count = counter(cache);
    await count();
    vi.spyOn(map, 'set').mockImplementationOnce(() => {
      throw new Error('reset');
    });
    await loader(cache).clear();
    expect(await count()).toBe(2);
    expect(warnings.at(-1).message).toContain('An eviction is sent again');
  });

  it('a damaged entry is replaced, and not quoted', async () => {
    const warnings = recordWarnings();
    const map = new Map();
    const count = counter(inStore({ store: new Keyv(map) }));
    await count();
    for (const key of map.keys()) map.set(key, 'a secret');
    await count();
    expect(await count()).toBe(await count());
    expect(warnings.filter(({ message }) => message.includes('secret'))).toEqual([]);
  });

  it('an adapter alone is refused', () => {
    expect(() => inStore({ store: new Keyv().store })).toThrow('must be a Keyv');
  });
});
