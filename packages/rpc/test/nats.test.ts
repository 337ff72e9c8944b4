import { fork } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { retry } from '@heddle/retry';
import { canFailOver, connect, expose } from '@heddle/rpc';
import { listProviders, natsTransport } from '@heddle/rpc/nats';
import { headers } from 'nats';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { expectFault } from './support/expect-fault.js';
import { deferred, openConnection, uniqueName, url } from './support/transports.js';

async function serve(target, { transport: settings, ...options } = {}) {
  const [connection, client, prefix] = [
    await openConnection(),
    await openConnection(),
    uniqueName(),
  ];
  const transport = natsTransport(connection, { prefix, ...settings });
  const methods = Object.keys(target);
  const provider = await expose(target, { name: 'orders', methods, transport, ...options });
  return { connection, client, prefix, provider };
}

describe.skipIf(!url)('a plain NATS client (set HEDDLE_NATS_URL)', () => {
  const request = (more) => JSON.stringify({ jsonrpc: '2.0', id: 'a', method: 'place', ...more });

  it.each([
    [['tea', 2], { result: ['tea', 2] }],
    [{ item: 'tea' }, { result: [{ item: 'tea' }] }],
    [undefined, { error: { code: -32000, message: 'no\nitem', data: { name: 'RangeError' } } }],
  ])('calls with the params %j', async (params, outcome) => {
    const place = async (...args) =>
      args.length > 0 ? args : Promise.reject(new RangeError('no\nitem'));
    const { client, prefix } = await serve({ place });
    const reply = await client.request(`${prefix}.orders.place`, request({ params }), {
      timeout: 10_000,
    });
    expect(reply.json()).toEqual({ jsonrpc: '2.0', id: 'a', ...outcome });
  });

  it('sends metadata as headers, in any letter case', async () => {
    const { client, prefix } = await serve({ place() {} }, { context: (metadata) => metadata });
    const sent = headers();
    sent.append('Authorization', 'Bearer one');
    sent.append('authorization', 'Bearer two');
    const reply = await client.request(`${prefix}.orders.place`, request(), {
      headers: sent,
      timeout: 10_000,
    });
    expect(reply.json().result).toEqual({ authorization: 'Bearer one, Bearer two' });
  });

  it('gets no response to a notification', async () => {
    const place = vi.fn();
    const { client, prefix } = await serve({ place });
    const inbox = client.subscribe(`${prefix}.inbox`);
    for (const id of [undefined, 'second']) {
      client.publish(`${prefix}.orders.place`, request({ id }), { reply: `${prefix}.inbox` });
    }
    const { value: first } = await inbox[Symbol.asyncIterator]().next();
    expect(first.json()).toEqual({ jsonrpc: '2.0', id: 'second', result: null, undefined: true });
    expect(place).toHaveBeenCalledTimes(2);
  });

  it.each([
    ['text that is not UTF-8', Buffer.from(request({ params: ['é'] }), 'latin1'), undefined],
    [
      'headers that cannot be read',
      request(),
      { encode: () => Buffer.from('NATS/1.0\r\na b: c\r\n\r\n') },
    ],
  ])('is told of %s', async (_, body, headers) => {
    const place = vi.fn();
    const { client, prefix } = await serve({ place });
    const reply = await client.request(`${prefix}.orders.place`, body, {
      headers,
      timeout: 10_000,
    });
    expect(reply.json().error.code).toBe(-32700);
    expect(place).not.toHaveBeenCalled();
  });
});

describe.skipIf(!url)('the NATS transport (set HEDDLE_NATS_URL)', () => {
  it('lists the providers of a service under its prefix', async () => {
    const name = uniqueName();
    const { client, prefix, provider } = await serve(
      { place() {}, find() {} },
      { name, transport: { version: '1.4.0' } },
    );
    await serve({ other() {} }, { name });
    await expect
      .poll(() => listProviders(client, name, { prefix, waitMs: 300 }), { timeout: 20_000 })
      .toEqual([{ id: expect.any(String), version: '1.4.0', methods: ['place', 'find'] }]);
    await provider.close();
    expect(await listProviders(client, name, { prefix, waitMs: 100 })).toEqual([]);
    expect(await listProviders(client, uniqueName(), { waitMs: 600_000 })).toEqual([]);
  });

  it("holds to the server's size limit, which counts headers too", async () => {
    const transport = { maxMessageBytes: 256 * 2 ** 20 };
    const { client, prefix } = await serve(
      { fill: (size) => 'x'.repeat(size), take() {} },
      { transport },
    );
    const limit = client.info.max_payload;
    const remote = connect({
      name: 'orders',
      transport: natsTransport(client, { prefix, ...transport }),
      token: 'x'.repeat(500),
    });
    await expectFault(remote.fill(limit), 'HEDDLE_RPC_TOO_LARGE', 'fill');
    await expectFault(remote.take('x'.repeat(limit - 100)), 'HEDDLE_RPC_TOO_LARGE', 'take');
    expect(await remote.fill(1)).toBe('x');
  });

  it('has sent its last response when close() resolves', async () => {
    const started = deferred();
    const place = () => {
      started.resolve();
      return setTimeout(50, 'done');
    };
    const { client, connection, prefix, provider } = await serve({ place });
    const result = connect({
      name: 'orders',
      transport: natsTransport(client, { prefix }),
    }).place();
    await started.promise;
    await provider.close();
    await connection.close();
    expect(await result).toBe('done');
  });

  it('warns of a response that a closed connection cannot send, and still closes', async () => {
    const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    const { client, connection, prefix, provider } = await serve({
      place: () => connection.close(),
    });
    client.publish(`${prefix}.orders.place`, '{"jsonrpc":"2.0","id":1,"method":"place"}', {
      reply: `${prefix}.inbox`,
    });
    await connection.closed();
    await provider.close();
    expect(warn.mock.calls).toMatchObject([[{ code: 'HEDDLE_RPC_TRANSPORT_FAILED' }]]);
  });

  it('refuses a closed connection and bad settings', async () => {
    const connection = await openConnection();
    expect(() => natsTransport(Promise.resolve(connection))).toThrow('Await connect() first');
    expect(() => natsTransport(connection, { prefix: 'a.*' })).toThrow('"prefix" must be');
    expect(() => natsTransport(connection, { version: 'one' })).toThrow('"version" must be');
    await expect(listProviders(connection, '')).rejects.toThrow('the name of a service must be');

    await connection.close();
    const options = { name: 'orders', transport: natsTransport(connection) };
    const failed = { code: 'HEDDLE_RPC_TRANSPORT_FAILED' };
    await expect(expose({ place() {} }, { ...options, methods: ['place'] })).rejects.toMatchObject(
      failed,
    );
    await expect(connect(options).place()).rejects.toMatchObject(failed);
    await expect(listProviders(connection, 'orders')).rejects.toMatchObject(failed);
  });
});

describe.skipIf(!url)('three provider processes (set HEDDLE_NATS_URL)', () => {
  async function spawnProvider(prefix) {
    const child = fork(new URL('support/provider.js', import.meta.url), [prefix], { execArgv: [] });
    onTestFinished(() => void child.kill());
    await once(child, 'message');
    return child;
  }

  it('share the calls, and lose no idempotent one when one is killed under load', async () => {
    const [prefix, connection, onRetry] = [uniqueName(), await openConnection(), vi.fn()];
    const children = await Promise.all([1, 2, 3].map(() => spawnProvider(prefix)));
    const [victim, ...survivors] = children;
    const pidsOf = (list) => new Set(list.map(({ pid }) => pid));
    const expectProviders = (count) =>
      expect
        .poll(() => listProviders(connection, 'stock', { prefix, waitMs: 300 }), {
          timeout: 15_000,
        })
        .toHaveLength(count);
    const stock = connect({
      name: 'stock',
      transport: natsTransport(connection, { prefix }),
      timeoutMs: 1000,
      idempotent: ['count'],
      aspects: retry({ attempts: 10, delay: 1, retryOn: canFailOver, onRetry }),
    });
    const items = Array.from({ length: 600 }, (_, item) => item);
    const countAll = () =>
      Promise.all(items.map((item) => setTimeout(item / 2).then(() => stock.count(item))));

    await expectProviders(3);
    expect(pidsOf(await countAll())).toEqual(pidsOf(children));

    // The victim says when it holds a call, so that it surely dies with one.
    onRetry.mockClear();
    victim.send('stall');
    const underLoad = countAll();
    await once(victim, 'message');
    victim.kill('SIGKILL');
    expect((await underLoad).map(({ item }) => item)).toEqual(items);
    expect(onRetry).toHaveBeenCalled();

    await expectProviders(2);
    expect(pidsOf(await countAll())).toEqual(pidsOf(survivors));
  }, 60_000);
});
