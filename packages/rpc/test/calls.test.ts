import { setTimeout } from 'node:timers/promises';
import { runInNewContext } from 'node:vm';
import { RemoteError, RpcError } from '@heddle/rpc';
import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { describeTransports, errorOf } from './support/transports.js';

const echo = (value) => value;

describeTransports('calls', (start) => {
  it('reach the listed methods of an instance, and no other', async () => {
    class Orders {
      #count = 0;
      place(amount) {
        this.#count += amount;
        return this.#count;
      }
      wipe() {
        this.#count = 0;
      }
    }
    const { remote } = await start(new Orders(), { provider: { methods: ['place'] } });
    expect(await remote.place(2)).toBe(2);
    await expect(remote.wipe()).rejects.toMatchObject({ code: 'HEDDLE_RPC_NO_PROVIDER' });
    expect(await remote.place(3)).toBe(5);
  });

  it('each get their own answer, in whatever order they end', async () => {
    const { remote } = await start({ slow: (n) => setTimeout(n % 13, n) });
    const numbers = Array.from({ length: 200 }, (_, n) => n);
    expect(await Promise.all(numbers.map((n) => remote.slow(n)))).toEqual(numbers);
  });

  it('pass the aspects of both sides', async () => {
    const mark = (name) => ({
      name,
      around: async ({ args, method }, proceed) =>
        `${await proceed([`${args[0]} >${name}`])} <${method.className}.${method.name}`,
    });
    const { remote } = await start(
      { echo },
      { stub: { aspects: mark('stub') }, provider: { aspects: mark('provider') } },
    );
    expect(await remote.echo('hi')).toBe('hi >stub >provider <Object.echo <orders.echo');
  });

  it('send the arguments as they were when the call was made', async () => {
    const { remote } = await start({ echo }, { stub: { token: async () => 'late' } });
    const order = { amount: 1 };
    const result = remote.echo(order);
    order.amount = 2;
    expect(await result).toEqual({ amount: 1 });
  });

  it.each(['place.>', '*', 'a b\r\nPUB c', 'größe'])('refuse the method name %j', async (name) => {
    const { remote } = await start({ echo });
    await expect(remote[name]()).rejects.toMatchObject({ code: 'HEDDLE_INVALID_ARGUMENT' });
  });
});

describeTransports('values', (start) => {
  it('round-trip if they are JSON', async () => {
    const { remote } = await start({ echo });
    const property = fc.asyncProperty(fc.jsonValue({ stringUnit: 'binary' }), async (value) => {
      expect(await remote.echo(value)).toEqual(value);
    });
    const examples = [
      [-0],
      [{ a: [1, -0, 'x', null], b: undefined }],
      ['\ud800'],
      [JSON.parse('{"__proto__":1}')],
    ];
    await fc.assert(property, { seed: 9, numRuns: 200, examples });
  });

  it('keep undefined apart from null, as an argument and as a result', async () => {
    const { remote } = await start({ echo, show: (...args) => args.map(String) });
    expect(await remote.show(undefined, null, 1, undefined)).toEqual([
      'undefined',
      'null',
      '1',
      'undefined',
    ]);
    expect([await remote.echo(), await remote.echo(null)]).toStrictEqual([undefined, null]);
  });

  it('may have a bare prototype, come from another realm, or share parts', async () => {
    const { remote } = await start({ echo });
    const bare = Object.assign(Object.create(Object.create(null)), { a: 1 });
    const sent = [bare, bare, runInNewContext('({ list: [1] })')];
    expect(await remote.echo(sent)).toStrictEqual([{ a: 1 }, { a: 1 }, { list: [1] }]);
  });

  const circular = {};
  circular.self = circular;
  it.each([
    [1n, ' is a BigInt'],
    [Number.NaN, ' is NaN'],
    [Number.NEGATIVE_INFINITY, ' is -Infinity'],
    [new Date(0), ' is an instance of Date'],
    [new Map(), ' is an instance of Map'],
    [Buffer.from('x'), ' is an instance of Buffer'],
    [new (class Money {})(), ' is an instance of Money'],
    [new (class Rows extends Array {})(), ' is an instance of Rows'],
    [{ toJSON: () => 1 }, ' is an object with a toJSON method'],
    [echo, ' is a function'],
    [Symbol('x'), ' is a symbol'],
    [[1, undefined], '[1] is undefined in an array'],
    [{ 'due\nat': new Set() }, '["due\\nat"] is an instance of Set'],
    [circular, '… is circular, or nested over 100 deep'],
  ])('are refused by name and place, in both directions (%#)', async (value, what) => {
    const take = vi.fn();
    const { remote } = await start({ take, give: () => ({ lines: [value] }) });
    const [sending, receiving] = [
      await errorOf(remote.take(0, { lines: [value] })),
      await errorOf(remote.give()),
    ];
    expect(sending.message).toContain('orders.take: args[1].lines[0]');
    expect(receiving.message).toContain('orders.give: the method ran, but result.lines[0]');
    for (const error of [sending, receiving]) {
      expect(error).toBeInstanceOf(RpcError);
      expect(error).toMatchObject({ code: 'HEDDLE_RPC_UNSENDABLE', retryable: false });
      expect(error.message).toContain(what);
    }
    expect(take).not.toHaveBeenCalled();
  });
});

describeTransports('errors', (start) => {
  const failingWith = async (thrown) =>
    errorOf((await start({ fail: () => Promise.reject(thrown) })).remote.fail());

  it('cross with name, message, code and status, and nothing else', async () => {
    const fields = { name: 'OutOfStock', code: 'E_STOCK', status: 409 };
    const thrown = Object.assign(new Error('two\r\nlines', { cause: 'hidden' }), fields, {
      sql: 'hidden',
      stack: 'hidden',
    });
    const error = await failingWith(thrown);
    expect(error).toBeInstanceOf(RemoteError);
    expect(error).not.toBeInstanceOf(RpcError);
    expect({ ...error }).toEqual({ ...fields, service: 'orders', method: 'fail' });
    expect([error.message, error.cause]).toEqual(['two\r\nlines', undefined]);
    expect(error.stack).not.toContain('hidden');
  });

  const silent = { name: 'Error', message: 'The method failed, and gave no message.' };
  it.each([
    ['a string', 'boom', { name: 'Error', message: 'boom' }],
    ['undefined', undefined, silent],
    [
      'an object with a getter that throws',
      {
        get message() {
          throw new Error('no');
        },
      },
      silent,
    ],
    ['an error with a numeric code', { message: 'dup', code: 11000, status: 1n }, { code: 11000 }],
    ['a huge message', new Error('x'.repeat(2e6)), { message: 'x'.repeat(8192) }],
    [
      'an error whose cause forbids a retry',
      new Error('x', { cause: { retryable: false } }),
      { retryable: false },
    ],
  ])('cross when %s is thrown', async (_, thrown, expected) => {
    expect(await failingWith(thrown)).toMatchObject(expected);
  });
});
