import { createHash } from 'node:crypto';
import { runAs } from '@heddle/auth';
import { cached, evicts } from '@heddle/cache';
import { createWeaver, weave, weaveInPlace } from '@heddle/core';
import fc from 'fast-check';
import { Keyv } from 'keyv';
import { describe, expect, it, vi } from 'vitest';
import { loader, recordWarnings } from './support/loader.js';

const returning = (value, options) => {
  const body = vi.fn(() => value);
  const find = weave(
    async function find(..._args) {
      return body();
    },
    cached({ store: new Keyv(), per: 'everyone', ...options }),
  );
  return { find, body };
};

describe('a value', () => {
  it('comes back equal', async () => {
    const data = fc.anything({
      key: fc.constantFrom('a', '$', 'v', '__proto__', 'toJSON', '1', ''),
      withBigInt: true,
      withDate: true,
      withMap: true,
      withSet: true,
      withNullPrototype: true,
      stringUnit: 'binary',
    });
    const property = fc.asyncProperty(data, async (value) => {
      const { find, body } = returning(value);
      await find();
      expect(await find()).toStrictEqual(value);
      expect(body).toHaveBeenCalledOnce();
    });
    const examples = [
      [{ 1: 0, $: 'Date' }],
      [':base64:YQ=='],
      [JSON.parse('{"__proto__":{"$":1}}')],
    ];
    await fc.assert(property, { seed: 20, numRuns: 300, examples });
  });

  it.each([
    ['result.rows[0] is an instance of Money', { rows: [new (class Money {})()] }],
    ['result.format is a function', { format() {} }],
    ['result is an instance of Error', new Error('as a value')],
  ])('is refused if %s', async (reason, value) => {
    const { find } = returning(value);
    for (const call of [find(), find()]) {
      await expect(call).rejects.toMatchObject({
        code: 'HEDDLE_UNCACHEABLE_VALUE',
        message: expect.stringContaining(reason),
      });
    }
  });
});

describe('the format of version 1', () => {
  // The digest of `[7,{"a":1,"b":"é"}]`.
  const DIGEST = 'sAwaSO268PE2xg0obleg4udR-0n6Pgs-qhYJMDQk4BQ';
  const ARGS = [7, { a: 1, b: 'é' }];
  const FOR_ALL = { per: 'everyone', scope: 'shared', pointcut: '*' };
  const digestOf = (json) => createHash('sha256').update(json).digest('base64url');
  const VALUE = {
    text: 'a"',
    numbers: [1.5, -0, Number.NaN, 10n],
    nothing: [null, undefined],
    at: new Date(86_400_000),
    bytes: [Buffer.from('hi'), new Uint8Array([1])],
    lists: [new Map([[1, true]]), new Set(['a'])],
    odd: [{ $: 1 }, Object.create(null)],
  };
  const DATA =
    '{"text":"a\\"","numbers":[1.5,{"$":"number","v":"-0"},{"$":"number","v":"NaN"},' +
    '{"$":"bigint","v":"10"}],"nothing":[null,{"$":"undefined"}],"at":{"$":"Date","v":86400000},' +
    '"bytes":[{"$":"Buffer","v":"aGk="},{"$":"Uint8Array","v":"AQ=="}],' +
    '"lists":[{"$":"Map","v":[[1,true]]},{"$":"Set","v":["a"]}],' +
    '"odd":[{"$":"Object","v":{"$":1}},{"$":"bare","v":{}}]}';
  const ENTRY = `heddle:v1:cache:"albums":entry:"find":${DIGEST}`;
  const MARKS = ['all', DIGEST].map((end) => `heddle:v1:cache:"albums":mark:${end}`);
  const open = () => {
    // As Redis's adapter has it. Without `getMany`, Keyv reads each key by itself.
    const map = Object.assign(new Map(), { getMany: (keys) => keys.map((key) => map.get(key)) });
    return { map, store: new Keyv(map, { useKeyPrefix: false }) };
  };

  it('is written', async () => {
    const { map, store } = open();
    await returning(VALUE, { store, name: 'albums' }).find(...ARGS);
    expect([[...map.keys()], await store.get(ENTRY)]).toEqual([[ENTRY], `,,${DATA}`]);
  });

  it('takes the digest of JSON with sorted keys', async () => {
    const text = fc.string({
      unit: fc.constantFrom(...'aZ9 é"\\\n\u{1f600}', '\ud800'),
      maxLength: 20,
    });
    const fields = fc.dictionary(text, text, { maxKeys: 20, size: 'max', noNullPrototype: true });
    const property = fc.asyncProperty(fields, async (value) => {
      const { map, store } = open();
      await returning(1, { store, name: 'albums' }).find(value);
      const json = JSON.stringify([value], Object.keys(value).sort());
      const written = JSON.stringify([value]);
      const order = written === json ? '' : `:${digestOf(`[["order",${written}]]`)}`;
      expect([...map.keys()]).toEqual([ENTRY.replace(DIGEST, digestOf(json) + order)]);
    });
    await fc.assert(property, { seed: 20, numRuns: 100 });
  });

  it('adds one part for the caller, the scope and the module', async () => {
    const { map, store } = open();
    const cache = cached({ store, name: 'albums', scope: () => 'acme' });
    const weaver = createWeaver(cache);
    const find = weaver.weaveFunction(async function find(..._args) {}, {
      module: 'src/albums.js',
    });
    await find(...ARGS);
    await runAs({ roles: ['staff'], id: 'ann' }, () => find(...ARGS));
    const parts = ['[]', '[["heddle.principal",{"id":"ann","roles":["staff"]}]]'].map(
      (caller) => `[["caller",${caller}],["scope",["acme"]],["module","src/albums.js"]]`,
    );
    expect([...map.keys()]).toEqual(parts.map((json) => `${ENTRY}:${digestOf(json)}`));
  });

  it('is written by evictions', async () => {
    const { map, store } = open();
    const { save, clear } = loader(cached({ store, name: 'albums', ...FOR_ALL }));
    await Promise.all([clear(), save(7)]);
    const marks = MARKS.map((key) => key.replace(DIGEST, digestOf('[7]')));
    const [all, one] = marks.map((key) => JSON.parse(map.get(key)));
    expect(all).toEqual({ value: expect.stringMatching(/^[\da-f-]{36}$/) });
    expect(one.expires - Date.now()).toBeGreaterThan(90_000);
  });

  it('names an unnamed cache by its ttlMs, and its method by the class', async () => {
    const { map, store } = open();
    const { find, runs, started } = loader(cached({ store, ttlMs: 5000, ...FOR_ALL }));
    const call = find(...ARGS);
    await started(1);
    runs[0].resolve(1);
    await call;
    expect([...map.keys()]).toEqual([`heddle:v1:cache:5000:entry:"Albums.find":${DIGEST}`]);
  });

  it('names a static method, and the subclass that a call is on', async () => {
    const { map, store } = open();
    class Albums {
      async find() {}
      static async count() {}
    }
    class Singles extends Albums {}
    weaveInPlace(Albums, cached({ store, name: 'albums', ...FOR_ALL }));
    await new Singles().find(...ARGS);
    await Albums.count(...ARGS);
    await Singles.count(...ARGS);
    expect([...map.keys()]).toEqual(
      ['find of Singles', 'static count', 'static count of Singles'].map((method) =>
        ENTRY.replace('find', method),
      ),
    );
  });

  it('names a class that was woven, if it inherits the method', async () => {
    const { map, store } = open();
    class Albums {
      async find() {}
    }
    class Singles extends Albums {}
    await weave(new Singles(), cached({ store, name: 'albums', ...FOR_ALL })).find(...ARGS);
    expect([...map.keys()]).toEqual([ENTRY.replace('find', 'find of Singles')]);
  });

  it('replaces an entry that Keyv cannot read, and does not quote it', async () => {
    const warnings = recordWarnings();
    const { map, store } = open();
    map.set(ENTRY, 'a secret');
    const { find, body } = returning('loaded', { store, name: 'albums' });
    for (const _call of [1, 2, 3]) expect(await find(...ARGS)).toBe('loaded');
    expect(body).toHaveBeenCalledTimes(2);
    expect(warnings).toMatchObject([{ message: expect.stringMatching(/is damaged\.$/) }]);
  });

  it('serves nothing past a mark that Keyv cannot read, until an eviction', async () => {
    recordWarnings();
    const { map, store } = open();
    const { find, body } = returning('loaded', { store, name: 'albums' });
    await store.set(ENTRY, ',,"old"');
    map.set(MARKS[0], 'damaged');
    expect([await find(...ARGS), await find(...ARGS)]).toEqual(['loaded', 'loaded']);
    await weave(
      async () => {},
      evicts(cached({ store, name: 'albums', ...FOR_ALL }), { all: true }),
    )();
    await find(...ARGS);
    await find(...ARGS);
    expect(body).toHaveBeenCalledTimes(3);
  });

  it.each([
    [`A,B,${DATA}`, VALUE, 0],
    [`A,,${DATA}`, 'loaded', 0],
    [`,B,${DATA}`, 'loaded', 0],
    [{ another: 'shape' }, 'loaded', 0],
    ['A,B,{"cut', 'loaded', 1],
    ['A,B,{"$":"Later"}', 'loaded', 1],
  ])('is read, case %#', async (entry, expected, warningCount) => {
    const warnings = recordWarnings();
    const { store } = open();
    await Promise.all([
      store.set(ENTRY, entry),
      store.set(MARKS[0], 'A'),
      store.set(MARKS[1], 'B'),
    ]);
    const { find } = returning('loaded', { store, name: 'albums' });
    expect(await find(...ARGS)).toStrictEqual(expected);
    expect(warnings).toHaveLength(warningCount);
  });
});
