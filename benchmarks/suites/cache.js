import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';

const TTL_MS = 600_000;
const MAX = 1000;
const YEAR = 1971;
const NUMBERS = Array.from({ length: 100 }, (_, id) => id);
const STRINGS = NUMBERS.map((id) => `album-${id}`);

/** A class whose `find` counts its runs. `advise` puts a cache around it, in place. */
async function albums(advise, { isAsync }) {
  const state = { loads: 0 };
  const load = (id) => {
    state.loads++;
    return { id, title: `Album ${id}`, year: YEAR, tags: ['folk', 'live'] };
  };
  class Albums {
    find(id) {
      return load(id);
    }
  }
  class AsyncAlbums {
    async find(id) {
      return load(id);
    }
  }
  const Class = isAsync ? AsyncAlbums : Albums;
  const close = await advise(Class);
  return { Class, state, close };
}

function hits(advise, { isAsync = false, instances = 1, ids = NUMBERS, options } = {}) {
  return async () => {
    const { Class, state, close } = await albums(advise, { isAsync });
    const services = Array.from({ length: instances }, (_, id) =>
      Object.assign(new Class(), { id }),
    );
    const find = options
      ? (service, id) => service.find(id, options)
      : (service, id) => service.find(id);
    return {
      calls: ids.length * instances,
      run: isAsync
        ? async () => {
            let sum = 0;
            for (const service of services)
              for (const id of ids) sum += (await find(service, id)).year;
            return sum;
          }
        : () => {
            let sum = 0;
            for (const service of services) for (const id of ids) sum += find(service, id).year;
            return sum;
          },
      async verify(_runs, sum) {
        for (const id of ids) assert.equal((await find(services[0], id)).id, id);
        assert.equal(sum, instances * ids.length * YEAR);
        assert.equal(state.loads, instances * ids.length, 'each album is loaded once');
      },
      close,
    };
  };
}

async function weaveCached(Class, options) {
  const { weaveInPlace } = await import('@heddle/core');
  const { cached } = await import('@heddle/cache');
  weaveInPlace(Class, cached({ ttlMs: TTL_MS, ...options }));
}

const lruByHand = (keyOf, settings) => async (Class) => {
  const { LRUCache } = await import('lru-cache');
  const entries = new LRUCache({ max: MAX, ttl: TTL_MS, ...settings });
  const { find } = Class.prototype;
  Class.prototype.find = function (id, options) {
    const key = keyOf(this, id, options);
    const hit = entries.get(key);
    if (hit !== undefined) return hit;
    const result = find.call(this, id, options);
    entries.set(key, result);
    return result;
  };
};

/** Both contestants give every caller the very object. */
function inMemory(id, title, keyOf, shape) {
  return {
    id,
    title,
    contestants: {
      Heddle: hits((Class) => weaveCached(Class, { max: MAX, copy: false }), shape),
      'lru-cache by hand': hits(lruByHand(keyOf), shape),
      // As Heddle does. By default, lru-cache sees no entry expire until a timer has run.
      'lru-cache, reading the clock': hits(lruByHand(keyOf, { ttlResolution: 0 }), shape),
    },
    targets: [{ of: 'Heddle', against: 'lru-cache by hand', atMost: 2 }],
  };
}

const onKeyv = (advise) =>
  hits(
    async (Class) => {
      const { createKeyv } = await import('@keyv/redis');
      const store = createKeyv(process.env.HEDDLE_REDIS_URL, {
        namespace: `bench-${randomUUID()}`,
      });
      await advise(Class, store);
      return () => store.clear().then(() => store.disconnect());
    },
    { isAsync: true },
  );

function keyvByHand(Class, store) {
  const { find } = Class.prototype;
  Class.prototype.find = async function (id) {
    const key = `albums:${id}`;
    const hit = await store.get(key);
    if (hit !== undefined) return hit;
    const album = await find.call(this, id);
    await store.set(key, album, TTL_MS);
    return album;
  };
}

/** Hits with the default options: each caller has entries of its own, and gets a copy. */
const asPrincipal = (protect) => async () => {
  const { currentPrincipal, runAs } = await import('@heddle/auth');
  const principal = { id: 'ann', roles: ['staff'] };
  let loads = 0;
  const find = await protect(async function find(id) {
    loads++;
    const by = currentPrincipal().id;
    const stock = { cents: 1200, currency: 'EUR', inStock: true, tracks: 10 };
    return { id, by, title: `Album ${id}`, artist: 'Joni', label: 'Reprise', year: YEAR, ...stock };
  }, currentPrincipal);
  return {
    calls: NUMBERS.length,
    run: () =>
      runAs(principal, async () => {
        let sum = 0;
        for (const id of NUMBERS) sum += (await find(id)).year;
        return sum;
      }),
    async verify(_runs, sum) {
      assert.deepEqual([sum, loads], [NUMBERS.length * YEAR, NUMBERS.length]);
      const findAs = (who) => runAs(who, () => find(1));
      assert.notEqual(await findAs(principal), await findAs(principal));
      assert.equal((await findAs({ id: 'bob' })).by, 'bob');
    },
  };
};

async function cachedByDefault(find) {
  const { weave } = await import('@heddle/core');
  const { cached } = await import('@heddle/cache');
  return weave(find, cached({ ttlMs: TTL_MS }));
}

async function clonedByHand(find, currentPrincipal) {
  const { LRUCache } = await import('lru-cache');
  const entries = new LRUCache({ max: MAX, ttl: TTL_MS });
  return async (id) => {
    const key = `${currentPrincipal().id}:${id}`;
    const hit = entries.get(key);
    if (hit !== undefined) return structuredClone(hit);
    const album = await find(id);
    entries.set(key, structuredClone(album));
    return album;
  };
}

export default [
  {
    id: 'cache-hit-principal',
    title: 'A cache hit on an async method, with a principal and a copy of ten fields',
    contestants: {
      Heddle: asPrincipal(cachedByDefault),
      'lru-cache and structuredClone': asPrincipal(clonedByHand),
    },
    targets: [{ of: 'Heddle', against: 'lru-cache and structuredClone', atMost: 1.5 }],
  },
  inMemory('cache-hit', 'A cache hit on a sync method, by one number', (_self, id) => id),
  inMemory('cache-hit-string', 'A cache hit on a sync method, by one string', (_self, id) => id, {
    ids: STRINGS,
  }),
  inMemory('cache-hit-async', 'A cache hit on an async method, by one number', (_self, id) => id, {
    isAsync: true,
  }),
  inMemory(
    'cache-hit-object',
    'A cache hit by a number and an object',
    (_self, id, options) => JSON.stringify([id, options]),
    { options: { locale: 'en', withTracks: true } },
  ),
  inMemory(
    'cache-hit-instances',
    'A cache hit among five instances',
    (self, id) => `${self.id}:${id}`,
    { instances: 5 },
  ),
  {
    id: 'cache-redis',
    title: 'A cache hit on Redis',
    needs: 'HEDDLE_REDIS_URL',
    warmUpMs: 6000,
    waitsForSocket: true,
    contestants: {
      Heddle: onKeyv((Class, store) =>
        weaveCached(Class, { store, scope: 'shared', storeTimeoutMs: 10_000 }),
      ),
      'Keyv by hand': onKeyv(keyvByHand),
    },
    targets: [{ of: 'Heddle', against: 'Keyv by hand', atMost: 1.25 }],
  },
];
