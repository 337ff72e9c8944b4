import { MessageChannel, type MessagePort } from 'node:worker_threads';
import { checkOptions, HeddleError } from '@heddle/core';
import { DEFAULT_MAX_MESSAGE_BYTES, messageBytesRule } from '../rules.js';
import type { Transport } from '../transport.js';
import { PortLink } from './port-link.js';

const LINK = Symbol.for('heddle.v1.rpc.link');
const EMBEDDED = Symbol.for('heddle.v1.rpc.embedded');

export interface PortTransportOptions {
  /** The size limit of a request or a response. Default: 1 048 576. */
  readonly maxMessageBytes?: number | undefined;
}

/**
 * A transport over one port of a `MessageChannel`, whose other port may be in a worker thread.
 * Either side can expose and connect. The port keeps its thread alive only while it serves.
 */
export function portTransport(port: MessagePort, options: PortTransportOptions = {}): Transport {
  checkOptions('portTransport()', options, { maxMessageBytes: messageBytesRule });
  const members = ['postMessage', 'on', 'start', 'unref'];
  if (!members.every((name) => typeof Object(port)[name] === 'function')) {
    throw new HeddleError(
      'HEDDLE_INVALID_ARGUMENT',
      'portTransport(): expected a MessagePort. To reach a worker, make a MessageChannel and ' +
        'transfer one of its ports.',
    );
  }
  // Of two links on a port, one would answer "no provider" to a call that the other runs.
  const holder: MessagePort & { [LINK]?: PortLink } = port;
  holder[LINK] ??= new PortLink(port, { keepsAlive: true });
  return transportOver(holder[LINK], holder[LINK], options.maxMessageBytes);
}

/** The default transport: one channel for the thread, shared by all copies of this package. */
export function embeddedTransport(): Transport {
  const shared: typeof globalThis & { [EMBEDDED]?: Transport } = globalThis;
  if (!shared[EMBEDDED]) {
    const { port1, port2 } = new MessageChannel();
    const options = { keepsAlive: false };
    shared[EMBEDDED] = transportOver(new PortLink(port1, options), new PortLink(port2, options));
  }
  return shared[EMBEDDED];
}

function transportOver(
  calling: PortLink,
  serving: PortLink,
  maxMessageBytes = DEFAULT_MAX_MESSAGE_BYTES,
): Transport {
  return {
    maxMessageBytes,
    request: (request, timeoutMs) => calling.request(request, timeoutMs),
    serve: async (service) => serving.serve(service),
  };
}
