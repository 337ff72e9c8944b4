// Three actors take random steps, each in or out of a transaction. A load can be paused after its
// query, so that it ends after the steps of others. Every read is held against the database.
import { randomUUID } from 'node:crypto';
import { currentPrincipal, runAs } from '@heddle/auth';
import { cached, evicts } from '@heddle/cache';
import { weave } from '@heddle/core';
import { bindContext, createSlot } from '@heddle/core/authoring';
import { createKeyv } from '@keyv/redis';
import fc from 'fast-check';
import { describe, expect, it, onTestFinished } from 'vitest';
import { DATABASES } from './databases.js';

const { HEDDLE_REDIS_URL } = process.env;
const UNDO = new Error('undo');

const step = fc.record({
  kind: fc.constantFrom(
    ...['read', 'read', 'read', 'slowRead', 'save', 'saveAny'],
    ...['begin', 'begin', 'commit', 'rollBack'],
  ),
  actor: fc.nat(2),
  id: fc.nat(1),
  principal: fc.constantFrom(undefined, undefined, { id: 'ann' }, { id: 'ann', roles: ['admin'] }),
  isolation: fc.constantFrom(undefined, undefined, 'repeatable-read'),
});

/** What a load is to do after its query. */
const afterQuery = createSlot(Symbol('after the query'));
let lastVersion = 0;

function serviceOf({ read, write }, cache) {
  const plain = {
    async find(id) {
      const version = await read(id);
      await afterQuery.get()();
      return { version, by: currentPrincipal() };
    },
    save: async (id, version) => write(id, version),
    saveAny: async (id, version) => write(id, version),
  };
  return weave(plain, [
    cache,
    evicts(cache, { pointcut: 'save', key: ({ args }) => args[0] }),
    evicts(cache, { pointcut: 'saveAny', all: true }),
  ]);
}

/** Plays the steps, and returns how many reads the cache has answered. */
async function play(database, caches, steps) {
  const { tx, read } = database;
  const services = caches.map((cache) => serviceOf(database, cache));
  const actors = [0, 1, 2].map((at) => ({ service: services[at % services.length] }));
  let hits = 0;

  const inContext = ({ open }, work) => (open ? open.within(work) : work());
  const find = (actor, { id, principal }, pause) =>
    inContext(actor, async () => {
      // An actor must see its own write. Otherwise it may see the last commit, or its snapshot.
      const allowed = actor.open?.written.has(id) ? [] : [await tx.detach(() => read(id))];
      allowed.push(await read(id));
      let hasLoaded = false;
      const noteLoad = () => {
        hasLoaded = true;
        return pause?.();
      };
      const row = await runAs(principal, () =>
        afterQuery.run(noteLoad, () => actor.service.find(id)),
      );
      if (!hasLoaded) hits++;
      expect(row.by).toEqual(principal);
      expect(allowed).toContain(row.version);
      row.version = 'changed by a caller';
    });
  const write = async (actor, { kind, id }) => {
    // It would wait for the row, or lose to a commit that is newer than its snapshot.
    if (actors.some((other) => other !== actor && other.open?.written.has(id))) return;
    if (actor.open?.outdated.has(id)) return;
    await inContext(actor, () => actor.service[kind](id, ++lastVersion));
    actor.open?.written.add(id);
    for (const other of actors) if (other !== actor) other.open?.outdated.add(id);
  };
  const end = async (actor, how) => {
    const { open } = actor;
    actor.open = undefined;
    open?.[how](UNDO);
    await open?.outcome.catch((error) => expect(error).toBe(UNDO));
    for (const id of open?.written ?? []) for (const other of actors) other.open?.outdated.add(id);
  };
  const moves = {
    async read(actor, given) {
      // A shared load that is paused would hold this one up. So it gets to end meanwhile.
      const joined = setTimeout(() => actors.map((other) => other.paused?.resume()), 50);
      await find(actor, given).finally(() => clearTimeout(joined));
    },
    slowRead: (actor, given) =>
      new Promise((resolve, reject) => {
        if (actors.some((other) => other.paused?.id === given.id)) return resolve();
        const pause = () =>
          new Promise((resume) => {
            actor.paused = { resume, done, id: given.id };
            resolve();
          });
        const done = find(actor, given, pause);
        done.then(resolve, reject);
      }),
    save: write,
    saveAny: write,
    begin: (actor, { isolation }) =>
      new Promise((begun) => {
        if (actor.open) return begun();
        const body = () =>
          new Promise((commit, rollBack) => {
            const within = bindContext((work) => work());
            actor.open = {
              commit,
              rollBack,
              within,
              outcome,
              written: new Set(),
              outdated: new Set(),
            };
            begun();
          });
        const outcome = tx.run(body, { isolation });
      }),
    commit: (actor) => end(actor, 'commit'),
    rollBack: (actor) => end(actor, 'rollBack'),
  };
  const resume = async (actor) => {
    const { paused } = actor;
    actor.paused = undefined;
    paused?.resume();
    await paused?.done;
  };

  try {
    for (const given of steps) {
      await resume(actors[given.actor]);
      await moves[given.kind](actors[given.actor], given);
    }
    for (const actor of actors) await resume(actor);
  } finally {
    for (const actor of actors) await end(actor, 'rollBack');
  }
  return hits;
}

for (const { name, isThere, open } of DATABASES) {
  describe.skipIf(!isThere)(`on ${name}, no call gets what the database would not give it`, () => {
    async function check(createCaches) {
      const database = await open();
      let hits = 0;
      const steps = fc.array(step, { minLength: 30, maxLength: 60 });
      const property = fc.asyncProperty(steps, fc.boolean(), async (plan, namesManager) => {
        const options = { pointcut: 'find', transaction: namesManager ? database.tx : undefined };
        hits += await play(database, createCaches(options), plan);
      });
      await fc.assert(property, { seed: 29, numRuns: 40, endOnFailure: true });
      expect(hits).toBeGreaterThan(20);
    }

    it('in memory', { timeout: 120_000 }, () => check((options) => [cached(options)]));

    it.skipIf(!HEDDLE_REDIS_URL)('on Redis (set HEDDLE_REDIS_URL)', { timeout: 120_000 }, () => {
      const namespace = `test-${randomUUID()}`;
      const stores = [1, 2].map(() => createKeyv(HEDDLE_REDIS_URL, { namespace }));
      onTestFinished(async () => {
        await stores[0].clear();
        await Promise.all(stores.map((store) => store.disconnect()));
      });
      return check((options) => {
        const shared = { ...options, name: randomUUID(), scope: 'shared', storeTimeoutMs: 20_000 };
        return stores.map((store) => cached({ ...shared, store }));
      });
    });
  });
}
