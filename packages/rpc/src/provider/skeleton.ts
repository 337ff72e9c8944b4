import { HeddleError } from '@heddle/core';
import { cancellationOf, Lifetime, warn, withoutContext } from '@heddle/core/authoring';
import type { Metadata, RpcRequest, Service, Transport } from '../transport.js';
import { DEADLINE, readDeadline } from '../wire/deadline.js';
import { Unsendable } from '../wire/json.js';
import { type Invocation, readRequest } from '../wire/request.js';
import {
  Fault,
  INTERNAL_ERROR,
  INVALID_REQUEST,
  NO_ID,
  type RequestId,
  writeFault,
  writeResult,
  writeThrown,
} from '../wire/response.js';
import { excessOf, TooLarge } from '../wire/size.js';
import { disclose } from './disclose.js';
import { judged } from './judged.js';

/**
 * Runs a call in a context that it makes from the call's metadata, and returns what `next` does.
 * It refuses the call by throwing. Metadata is what the caller claims, and proves nothing.
 */
export type CallContext = (metadata: Metadata, next: () => Promise<unknown>) => unknown;

type Methods = Record<string, (...args: readonly unknown[]) => unknown>;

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

  handle(given: RpcRequest, respond: (message: string) => void): void {
    const { [DEADLINE]: deadline, ...metadata } = given.metadata;
    const request = { ...given, metadata: Object.setPrototypeOf(metadata, null) };
    const leftMs = readDeadline(deadline);
    if (leftMs !== undefined && leftMs <= 0) return;
    // A message arrives in the context in which its port or socket was opened.
    withoutContext(() => {
      if (leftMs === undefined) return this.#serve(request, respond);
      const lifetime = new Lifetime();
      lifetime.abortAfter(leftMs, () => callerLeft(request));
      return lifetime.run(() => this.#serve(request, respond, lifetime));
    });
  }

  async #serve(
    request: RpcRequest,
    respond: (message: string) => void,
    lifetime?: Lifetime,
  ): Promise<void> {
    this.#running++;
    const { id, args } = this.#read(request);
    const response =
      args instanceof Fault
        ? writeFault(id ?? NO_ID, request, args)
        : await this.#call(id ?? NO_ID, request, args, lifetime);
    lifetime?.end();
    try {
      // The caller has left, and must hear of its own timeout and not of what that did here.
      if (id !== undefined && !lifetime?.aborted) respond(this.#fit(id, request, response));
    } catch (cause) {
      const message = `${this.name}.${request.method}: the response could not be sent.`;
      warn('HEDDLE_RPC_TRANSPORT_FAILED', message, { cause });
    }
    if (--this.#running === 0) this.#onIdle?.();
  }

  #read({ method, message }: RpcRequest): Invocation {
    // Transports route by this list too, but what may be called must not rest on them alone.
    if (!this.methods.includes(method)) {
      const fault = new Fault(INVALID_REQUEST, 'HEDDLE_RPC_MALFORMED', 'the method is not served.');
      return { id: NO_ID, args: fault };
    }
    const excess = excessOf('the request', message, this.#transport.maxMessageBytes);
    if (!excess) return readRequest(message, method);
    return { id: NO_ID, args: new Fault(INVALID_REQUEST, 'HEDDLE_RPC_TOO_LARGE', excess) };
  }

  async #call(
    id: RequestId,
    request: RpcRequest,
    args: readonly unknown[],
    lifetime: Lifetime | undefined,
  ): Promise<string> {
    const invoke = () => {
      // A context that blocks the thread keeps the deadline's timer from firing.
      if (lifetime && performance.now() >= lifetime.endsAt) lifetime.abort(callerLeft(request));
      cancellationOf().throwIfAborted();
      return Reflect.apply(this.#target[request.method] as Methods[string], this.#target, args);
    };
    const outcome = await judged(() => this.#enter(0, request, invoke));
    if ('result' in outcome) {
      return resultResponse(id, request, outcome.result, this.#transport.maxMessageBytes);
    }
    return writeThrown(id, disclose(outcome.thrown, outcome.verdict, [request.metadata, ...args]));
  }

  #enter(depth: number, request: RpcRequest, invoke: () => unknown): unknown {
    const context = this.#contexts[depth];
    if (!context) return invoke();
    return runIn(context, request, async () => this.#enter(depth + 1, request, invoke));
  }

  #fit(id: RequestId, request: RpcRequest, response: string): string {
    const { maxMessageBytes } = this.#transport;
    const excess = excessOf('the method may have run, but the response', response, maxMessageBytes);
    if (!excess) return response;
    return writeFault(id, request, new Fault(INTERNAL_ERROR, 'HEDDLE_RPC_TOO_LARGE', excess));
  }
}

function callerLeft({ service, method }: RpcRequest): Error {
  return new DOMException(`${service}.${method}: the caller has stopped waiting.`, 'TimeoutError');
}

/** A context that returns nothing, as Koa's middleware does, must not pass for a call that succeeded. */
async function runIn(context: CallContext, request: RpcRequest, next: () => Promise<unknown>) {
  let outcome: Promise<unknown> | undefined;
  const returned = await context(request.metadata, () => {
    outcome = next();
    // It may reject before anything awaits it.
    outcome.catch(() => {});
    return outcome;
  });
  if (returned !== undefined) return returned;
  if (outcome) return outcome;
  throw new HeddleError(
    'HEDDLE_INVALID_OPTION',
    `${request.service}.${request.method}: a "context" function of the provider returned without ` +
      'calling next(). Return next(), or throw to refuse the call.',
  );
}

function resultResponse(
  id: RequestId,
  request: RpcRequest,
  result: unknown,
  maxBytes: number,
): string {
  try {
    return writeResult(id, result, maxBytes);
  } catch (error) {
    if (error instanceof TooLarge) {
      const problem = error.describe('the method ran, but its result');
      return writeFault(id, request, new Fault(INTERNAL_ERROR, 'HEDDLE_RPC_TOO_LARGE', problem));
    }
    const why =
      error instanceof Unsendable ? error.describe('result') : 'reading its result threw.';
    const fault = new Fault(INTERNAL_ERROR, 'HEDDLE_RPC_UNSENDABLE', `the method ran, but ${why}`);
    return writeFault(id, request, fault);
  }
}
