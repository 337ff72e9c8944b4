import { HeddleError } from '@heddle/core';
import type { Msg, NatsConnection } from 'nats';
import type { Listener, Service } from '../transport.js';
import { metadataOf, textOf } from './payload.js';

/** Registers a NATS service with an endpoint for each method, so permissions can tell them apart. */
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

  async function register() {
    const registered = await connection.services.add({ name, version });
    try {
      const group = registered.addGroup(`${prefix}.${name}`);
      for (const method of service.methods) {
        group.addEndpoint(method, (_, message) => deliver(connection, service, method, message));
      }
      // After the round trip the server has taken the subscriptions, or has refused one.
      await connection.flush();
      if (registered.isStopped) throw await registered.stopped;
      return registered;
    } catch (error) {
      registered.stop();
      throw error;
    }
  }

  const registered = await register().catch((cause) => {
    throw failure('could not subscribe', cause);
  });
  registered.stopped.then((cause) => {
    if (cause && !connection.isClosed() && !connection.isDraining()) {
      process.emitWarning(failure('has stopped serving', cause));
    }
  });
  return {
    async stop() {
      await registered.stop();
    },
    async flush() {
      if (connection.isClosed()) return;
      await connection.flush().catch((cause) => {
        throw failure('could not send its last responses', cause);
      });
    },
  };
}

function deliver(
  connection: NatsConnection,
  service: Service,
  method: string,
  delivered: Msg,
): void {
  const metadata = metadataOf(delivered);
  // With headers that cannot be read, the request is malformed, and must not run as anonymous.
  const message = metadata ? textOf(delivered) : '';
  const request = { service: service.name, method, message, metadata: metadata ?? {} };
  service.handle(request, (response) => {
    // The client would drop the response in silence.
    if (connection.isClosed()) throw new Error('The connection is closed.');
    // Errors go in the body alone: `respondError` throws if a message has a line break.
    delivered.respond(Buffer.from(response));
  });
}
