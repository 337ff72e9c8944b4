import { randomUUID } from 'node:crypto';
import { setTimeout } from 'node:timers/promises';
import { weave } from '@heddle/core';
import { connect, expose } from '@heddle/rpc';
import { natsTransport } from '@heddle/rpc/nats';
import { traceContext, traced, traceMetadata } from '@heddle/telemetry';
import { context, propagation, SpanKind } from '@opentelemetry/api';
import {
  ATTR_RPC_METHOD,
  ATTR_RPC_SYSTEM_NAME,
  METRIC_RPC_CLIENT_CALL_DURATION,
  METRIC_RPC_SERVER_CALL_DURATION,
  RPC_SYSTEM_NAME_VALUE_JSONRPC,
} from '@opentelemetry/semantic-conventions/incubating';
import { connect as connectToNats } from 'nats';
import { describe, expect, it, onTestFinished } from 'vitest';
import { startSdk } from './support/sdk.js';

const url = process.env.HEDDLE_NATS_URL;

class OrderService {
  async place(id) {
    await this.save(id);
  }
  @traced({ attributes: ({ args }) => ({ id: args[0] }) })
  async save(id) {
    await setTimeout(id % 5);
  }
  fail() {
    throw Object.assign(new Error('no tea'), { code: 'E_STOCK' });
  }
  tenant() {
    return propagation.getActiveBaggage()?.getEntry('tenant')?.value;
  }
}

async function overNats() {
  const connection = await connectToNats({ servers: url });
  onTestFinished(() => connection.close());
  return natsTransport(connection, { prefix: `heddle-test-${randomUUID()}` });
}

function suite(open) {
  async function start(metadata = traceMetadata) {
    const sdk = startSdk();
    const shared = { name: 'orders', transport: await open() };
    const provider = await expose(new OrderService(), {
      ...shared,
      methods: ['place', 'fail', 'tenant'],
      context: traceContext,
      aspects: traced({ rpc: 'server', name: 'orders' }),
    });
    onTestFinished(() => provider.close());
    return { ...sdk, remote: connect({ ...shared, metadata, aspects: traced({ rpc: 'client' }) }) };
  }

  it('is one trace from caller to provider, for each of many calls', async () => {
    const { remote, spans, parentOf } = await start();
    const checkout = weave(
      { run: (id) => remote.place(id) },
      traced({ attributes: ({ args }) => ({ id: args[0] }) }),
    );
    await Promise.all(Array.from({ length: 20 }, (_, id) => checkout.run(id)));

    const leaves = spans().filter(({ name }) => name === 'OrderService.save');
    expect(leaves).toHaveLength(20);
    for (const leaf of leaves) {
      const server = parentOf(leaf);
      const client = parentOf(server);
      expect(server).toMatchObject({
        name: 'orders/place',
        kind: SpanKind.SERVER,
        parentSpanContext: { isRemote: true },
      });
      expect(client).toMatchObject({ name: 'orders/place', kind: SpanKind.CLIENT });
      expect(parentOf(client).attributes.id).toBe(leaf.attributes.id);
      expect(parentOf(client).spanContext().traceId).toBe(leaf.spanContext().traceId);
    }
  });

  it("is measured on both sides under the conventions' names", async () => {
    const { remote, metric } = await start();
    await expect(remote.fail()).rejects.toThrow('no tea');
    const attributes = {
      [ATTR_RPC_SYSTEM_NAME]: RPC_SYSTEM_NAME_VALUE_JSONRPC,
      [ATTR_RPC_METHOD]: 'orders/fail',
      'error.type': 'E_STOCK',
    };
    for (const name of [METRIC_RPC_CLIENT_CALL_DURATION, METRIC_RPC_SERVER_CALL_DURATION]) {
      expect(await metric(name)).toMatchObject({
        descriptor: { unit: 's' },
        dataPoints: [{ attributes, value: { count: 1 } }],
      });
    }
    const { dataPoints } = await metric('heddle.errors');
    expect(dataPoints.map((point) => point.attributes['heddle.call.role'])).toEqual([
      'server',
      'client',
    ]);
  });

  it('starts a new trace if the context that came is malformed', async () => {
    const { remote, paths } = await start(() => ({ traceparent: 'junk' }));
    await remote.tenant();
    expect(paths()).toEqual(['orders/tenant', 'orders/tenant']);
  });

  it('carries baggage, and goes without any that no header can hold', async () => {
    const { remote } = await start();
    const under = (baggage) =>
      context.with(propagation.extract(context.active(), { baggage }), () => remote.tenant());
    expect(await under('tenant=caf%C3%A9')).toBe('café');
    expect(await under('tenant=acme;note=é')).toBeUndefined();
  });

  const fail = () => {
    throw new URIError('URI malformed');
  };
  it.each([
    [
      'writes a name that metadata cannot have',
      { inject: (_, carrier, setter) => setter.set(carrier, 'ot-baggage-user.id', 'ann') },
    ],
    ['throws as it writes', { inject: fail }],
    ['throws as it reads', { extract: fail }],
  ])('goes through if the propagator %s', async (_, faulty) => {
    const { remote, paths } = await start();
    propagation.disable();
    propagation.setGlobalPropagator({ inject() {}, extract: (active) => active, ...faulty });
    await remote.tenant();
    expect(paths()).toEqual(['orders/tenant', 'orders/tenant']);
  });
}

describe('a remote call over a MessagePort', () => suite(() => undefined));
describe.skipIf(!url)('a remote call over NATS (set HEDDLE_NATS_URL)', () => suite(overNats));
