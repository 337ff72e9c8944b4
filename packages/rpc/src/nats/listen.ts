import { HeddleError } from '@heddle/core';
import { warn } from '@heddle/core/authoring';
import type { Listener, Service } from '../transport.js';
import type { NatsConnection, NatsMessage } from './connection.js';
import { discoveryOf, QUEUE } from './discovery.js';
import { metadataOf, textOf } from './payload.js';

/** Serves a NATS service with an endpoint for each method, so permissions can tell them apart. */
export async function listen(
  connection: NatsConnection,
  service: Service,
  prefix: string,
  version: string,
): Promise<Listener> {
  const { name } = service;
  const failure = (problem: string, cause: unknown) =>
    new HeddleError('HEDDLE_RPC_TRANSPORT_FAILED', `Provider "${name}" ${problem}: ${cause}`, {
      cause,
    });
  const subscriptions: ReturnType<NatsConnection['subscribe']>[] = [];
  let isServing = false;
  let refusal: Error | undefined;

  async function stop(): Promise<void> {
    isServing = false;
    // A subscription that is closed already has nothing to drain, and says so by rejecting.
    await Promise.allSettled(subscriptions.map((each) => each.drain()));
  }

  /** Half a service would pass for a whole one, so it stops when the server takes one subject. */
  function onRefused(error: Error): void {
    refusal ??= error;
    if (!isServing) return;
    stop();
    warn(failure('has stopped serving', error));
  }

  function subscribe(subject: string, handle: (message: NatsMessage) => void, queue?: string) {
    const callback = (error: Error | null, message: NatsMessage): undefined => {
      if (error) onRefused(error);
      else handle(message);
    };
    subscriptions.push(connection.subscribe(subject, { queue, callback }));
  }

  const endpoints = service.methods.map((method) => ({
    name: method,
    subject: `${prefix}.${name}.${method}`,
    num_requests: 0,
  }));
  try {
    for (const [subject, answer] of discoveryOf(name, version, endpoints)) {
      subscribe(subject, (message) => message.respond(Buffer.from(answer())));
    }
    for (const endpoint of endpoints) {
      const handle = (message: NatsMessage) => {
        endpoint.num_requests++;
        deliver(connection, service, endpoint.name, message);
      };
      subscribe(endpoint.subject, handle, QUEUE);
    }
    // After the round trip the server has taken the subscriptions, or has refused one.
    await connection.flush();
    if (refusal) throw refusal;
  } catch (cause) {
    stop();
    throw failure('could not subscribe', cause);
  }
  isServing = true;

  return {
    stop,
    async flush() {
      try {
        if (!connection.isClosed()) await connection.flush();
      } catch (cause) {
        throw failure('could not send its last responses', cause);
      }
    },
  };
}

function deliver(
  connection: NatsConnection,
  service: Service,
  method: string,
  delivered: NatsMessage,
): void {
  const metadata = metadataOf(delivered);
  // With headers that cannot be read, the request is malformed, and must not run as anonymous.
  const message = metadata ? textOf(delivered) : '';
  const request = { service: service.name, method, message, metadata: metadata ?? {} };
  service.handle(request, (response) => {
    // The client would drop the response in silence.
    if (connection.isClosed()) throw new Error('The connection is closed.');
    delivered.respond(Buffer.from(response));
  });
}
