// Both ends run in the contestant's process, on a connection each, so the cost of both is counted.
import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';

// The harness warms up by time, which here is a few hundred calls: too few to compile the client.
const WARM_UP_CALLS = 4000;

const orderOf = (lines) => ({
  customer: 'ann@example.com',
  lines: Array.from({ length: lines }, (_, n) => ({ sku: `tea-${n}`, quantity: 2, cents: 450 })),
});

/** `link` serves `orders` on one connection, and returns its `place` as called through the other. */
async function contestant(link, { lines, calls, atOnce, settings }) {
  const { connect } = await import('nats');
  const open = () => connect({ servers: process.env.HEDDLE_NATS_URL, ...settings });
  const [serving, calling] = [await open(), await open()];
  const order = orderOf(lines);
  let placed = 0;
  const orders = { place: async (received) => ({ ...received, id: ++placed }) };
  const place = await link(orders, { serving, calling, prefix: `bench-${randomUUID()}` });

  async function callInTurn() {
    let result;
    for (let call = 0; call < calls / atOnce; call++) result = await place(order);
    return result;
  }
  const run = () => Promise.all(Array.from({ length: atOnce }, callInTurn));
  while (placed < WARM_UP_CALLS) await run();
  placed = 0;
  return {
    calls,
    run,
    verify(runs, results) {
      assert.equal(placed, runs * calls);
      assert.equal(new Set(results.map(({ id }) => id)).size, atOnce);
      for (const { id, ...rest } of results) assert.deepEqual(rest, order);
    },
    close: () => Promise.all([serving.close(), calling.close()]),
  };
}

async function heddle(orders, { serving, calling, prefix }) {
  const { connect, expose } = await import('@heddle/rpc');
  const { natsTransport } = await import('@heddle/rpc/nats');
  const on = (connection) => ({ name: 'orders', transport: natsTransport(connection, { prefix }) });
  await expose(orders, { ...on(serving), methods: ['place'] });
  const remote = connect(on(calling));
  return (order) => remote.place(order);
}

/** The same JSON on a plain subscription, with no checks and no handling of errors. */
async function bare(orders, { serving, calling, prefix }) {
  const subject = `${prefix}.orders.place`;
  serving.subscribe(subject, {
    queue: 'q',
    async callback(_, message) {
      const { id, params } = JSON.parse(message.string());
      message.respond(
        JSON.stringify({ jsonrpc: '2.0', id, result: await orders.place(...params) }),
      );
    },
  });
  await serving.flush();
  let id = 0;
  return async (order) => {
    const request = JSON.stringify({ jsonrpc: '2.0', id: ++id, method: 'place', params: [order] });
    const reply = await calling.request(subject, request, { timeout: 10_000 });
    return JSON.parse(reply.string()).result;
  };
}

const rpcCase = (id, title, load) => ({
  id,
  title,
  needs: 'HEDDLE_NATS_URL',
  waitsForSocket: true,
  contestants: {
    Heddle: () => contestant(heddle, load),
    'bare NATS': () => contestant(bare, load),
  },
  targets: [{ of: 'Heddle', against: 'bare NATS', atMost: 1 / 0.85 }],
});

const busy = { lines: 3, calls: 200, atOnce: 50 };

export default [
  rpcCase('rpc-serial', 'Remote calls, one at a time', { lines: 3, calls: 20, atOnce: 1 }),
  rpcCase('rpc-concurrent', 'Remote calls, 50 at a time', busy),
  rpcCase('rpc-untraced', 'Remote calls, 50 at a time, with noAsyncTraces', {
    ...busy,
    settings: { noAsyncTraces: true },
  }),
  rpcCase('rpc-large', 'Remote calls of 9 kB each way', { lines: 200, calls: 20, atOnce: 10 }),
];
