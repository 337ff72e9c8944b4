import { weave } from '@heddle/core';
import { connect, expose } from '@heddle/rpc';
import { traceContext, traced, traceMetadata } from '@heddle/telemetry';
import { expectTypeOf } from 'vitest';

const byId = traced<(id: number) => unknown>({ attributes: ({ args: [id] }) => ({ id }) });

@traced()
class Orders {
  @byId
  async find(_id: number) {}

  // @ts-expect-error: the attributes were written for other parameters
  @byId
  async search(_text: string) {}
}

expectTypeOf(weave(new Orders(), traced())).toEqualTypeOf<Orders>();
expose(new Orders(), { name: 'orders', methods: ['find'], context: [traceContext] });
connect<Orders>({ name: 'orders', metadata: traceMetadata, aspects: traced({ rpc: 'client' }) });

// @ts-expect-error: an attribute cannot be an object
traced({ attributes: { order: {} } });
