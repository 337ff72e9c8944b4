import { AsyncResource } from 'node:async_hooks';
import { HeddleError } from '@heddle/core';
import type { Metadata, RpcRequest, Service, Transport } from '../transport.js';
import { Unsendable } from '../wire/json.js';
import { type Invocation, readRequest } from '../wire/request.js';
import {
  Fault,
  INTERNAL_ERROR,
  INVALID_REQUEST,
  type RequestId,
  writeFault,
  writeResult,
  writeThrown,
} from '../wire/response.js';
import { excessOf } from '../wire/size.js';

/**
 * Runs a call in a context that it makes from the call's metadata, and returns what `next` does.
 * It refuses the call by throwing. Metadata is what the caller claims, and proves nothing.
 */
export type CallContext = (metadata: Metadata, next: () => Promise<unknown>) => unknown;

type Methods = Record<string, (...args: readonly unknown[]) => unknown>;

// A message arrives in the async context in which its port or socket was opened. If that was during
// a request, every call would inherit that request's principal, transaction and span.
const root = new AsyncResource('HeddleRpc');
const createScope = () => new AsyncResource('HeddleRpcCall');

/** The provider's side of a call: it turns one request into a call of the target, and a response. */
export class Skeleton implements Service {
  readonly #target: Methods;
  readonly #contexts: readonly CallContext[];
  readonly #transport: Transport;
  #running = 0;
  #onIdle: (() => void) | undefined;

  constructor(
    readonly name: string,
    readonly methods: readonly string[],
    target: object,
    contexts: readonly CallContext[],
    transport: Transport,
  ) {
    this.#target = target as Methods;
    this.#contexts = contexts;
    this.#transport = transport;
  }

  get running(): number {
    return this.#running;
  }

  whenIdle(): Promise<void> {
    return new Promise((resolve) => {
      if (this.#running === 0) resolve();
      else this.#onIdle = resolve;
    });
  }

  handle(request: RpcRequest, respond: (message: string) => void): void {
    root.runInAsyncScope(createScope).runInAsyncScope(this.#serve, this, request, respond);
  }

  async #serve(request: RpcRequest, respond: (message: string) => void): Promise<void> {
    this.#running++;
    const { id, args } = this.#read(request);
    let response: string;
    try {
      response =
        args instanceof Fault
          ? writeFault(id ?? null, request, args)
          : resultResponse(id ?? null, request, await this.#enter(0, request, args));
    } catch (error) {
      response = writeThrown(id ?? null, error);
    }
    try {
      if (id !== undefined) respond(this.#fit(id, request, response));
    } catch (cause) {
      const message = `${this.name}.${request.method}: the response could not be sent.`;
      process.emitWarning(new HeddleError('HEDDLE_RPC_TRANSPORT_FAILED', message, { cause }));
    }
    if (--this.#running === 0) this.#onIdle?.();
  }

  #read({ method, message }: RpcRequest): Invocation {
    // Transports route by this list too, but what may be called must not rest on them alone.
    if (!this.methods.includes(method)) {
      const fault = new Fault(INVALID_REQUEST, 'HEDDLE_RPC_MALFORMED', 'the method is not served.');
      return { id: null, args: fault };
    }
    const excess = excessOf('the request', message, this.#transport.maxMessageBytes);
    if (!excess) return readRequest(message, method);
    return { id: null, args: new Fault(INVALID_REQUEST, 'HEDDLE_RPC_TOO_LARGE', excess) };
  }

  #enter(depth: number, request: RpcRequest, args: readonly unknown[]): unknown {
    const context = this.#contexts[depth];
    if (context)
      return context(request.metadata, async () => this.#enter(depth + 1, request, args));
    return Reflect.apply(this.#target[request.method] as Methods[string], this.#target, args);
  }

  #fit(id: RequestId, request: RpcRequest, response: string): string {
    const { maxMessageBytes } = this.#transport;
    const excess = excessOf('the method may have run, but the response', response, maxMessageBytes);
    if (!excess) return response;
    return writeFault(id, request, new Fault(INTERNAL_ERROR, 'HEDDLE_RPC_TOO_LARGE', excess));
  }
}

function resultResponse(id: RequestId, request: RpcRequest, result: unknown): string {
  try {
    return writeResult(id, result);
  } catch (error) {
    const why =
      error instanceof Unsendable ? error.describe('result') : 'reading its result threw.';
    const fault = new Fault(INTERNAL_ERROR, 'HEDDLE_RPC_UNSENDABLE', `the method ran, but ${why}`);
    return writeFault(id, request, fault);
  }
}
