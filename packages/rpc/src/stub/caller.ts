import { HeddleError, type InvocationHandler, type MethodInfo } from '@heddle/core';
import {
  cancellationOf,
  Lifetime,
  markThrown,
  mayHaveArrived,
  readServiceError,
} from '@heddle/core/authoring';
import { type Address, RpcError } from '../errors.js';
import { nameRule } from '../rules.js';
import type { Reply, RpcRequest, Transport } from '../transport.js';
import { DEADLINE, writeDeadline } from '../wire/deadline.js';
import { Unsendable } from '../wire/json.js';
import { writeRequest } from '../wire/request.js';
import { readResponse } from '../wire/response.js';
import { excessOf, TooLarge } from '../wire/size.js';
import { gatherMetadata, type MetadataSource } from './metadata.js';

interface Settings {
  readonly service: string;
  readonly transport: Transport;
  readonly timeoutMs: number;
  readonly idempotent: ReadonlySet<string>;
  readonly sources: readonly MetadataSource[];
}

/** The handler behind a stub: it turns a call into one request, and the reply into its outcome. */
export class Caller implements InvocationHandler<object> {
  readonly #settings: Settings;
  #lastId = 0;

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  async invoke(_stub: object, { name: method }: MethodInfo, args: readonly unknown[]) {
    const { service, timeoutMs, sources } = this.#settings;
    const address = { service, method };
    const id = ++this.#lastId;
    // Written before the first await, after which the caller may have changed its arguments.
    const message = this.#write(id, address, args);
    const cancellation = cancellationOf();
    const given = sources.length > 0 ? await gatherMetadata(sources, address) : undefined;
    cancellation.throwIfAborted();
    const leftMs = Math.max(Math.min(timeoutMs, cancellation.endsAt - performance.now()), 0);
    const metadata = { ...given, [DEADLINE]: writeDeadline(leftMs) };

    const exchange = this.#exchange(id, { service, method, message, metadata });
    return cancellation.canAbort ? this.#unlessAborted(exchange, method) : exchange;
  }

  async #exchange(id: number, request: RpcRequest): Promise<unknown> {
    const { transport, timeoutMs } = this.#settings;
    const address = { service: request.service, method: request.method };
    let reply: Reply;
    try {
      reply = await transport.request(request, timeoutMs);
    } catch (cause) {
      const problem = `the transport failed (${cause instanceof Error ? cause.message : 'see the cause'}).`;
      throw this.#inDoubt('HEDDLE_RPC_TRANSPORT_FAILED', address, problem, { cause });
    }
    if (typeof reply !== 'string') throw this.#explain(reply, address);
    try {
      const what = 'the method may have run, but the response';
      const excess = excessOf(what, reply, transport.maxMessageBytes);
      if (excess) throw new RpcError('HEDDLE_RPC_TOO_LARGE', address, excess);
      return readResponse(reply, id, address);
    } catch (error) {
      const { status } = readServiceError(error);
      const mayHaveRun = error instanceof RpcError || (status && mayHaveArrived(error));
      throw mayHaveRun ? this.#sent(error, request.method) : error;
    }
  }

  #unlessAborted(exchange: Promise<unknown>, method: string): Promise<unknown> {
    const lifetime = new Lifetime();
    lifetime.onAbort((reason) => this.#sent(reason, method));
    return lifetime.race(exchange);
  }

  /** Keeps `retry` from running a method twice, unless it is `idempotent`. */
  #sent<Thrown>(thrown: Thrown, method: string): Thrown {
    return this.#settings.idempotent.has(method) ? thrown : markThrown(thrown, 'sent');
  }

  #write(id: number, address: Address, args: readonly unknown[]): string {
    const { service, method } = address;
    if (!nameRule.accepts(method)) {
      throw new HeddleError(
        'HEDDLE_INVALID_ARGUMENT',
        `${service}: the name of a remote method must be ${nameRule.expected}, but got ` +
          `${JSON.stringify(method.slice(0, 130))}.`,
      );
    }
    const { maxMessageBytes } = this.#settings.transport;
    let message: string;
    try {
      message = writeRequest(id, method, args, maxMessageBytes);
    } catch (error) {
      if (error instanceof TooLarge) {
        throw new RpcError('HEDDLE_RPC_TOO_LARGE', address, error.describe('the request'));
      }
      if (!(error instanceof Unsendable)) throw error;
      throw new RpcError('HEDDLE_RPC_UNSENDABLE', address, error.describe('args'));
    }
    const excess = excessOf('the request', message, maxMessageBytes);
    if (excess) throw new RpcError('HEDDLE_RPC_TOO_LARGE', address, excess);
    return message;
  }

  #explain({ failure }: Exclude<Reply, string>, address: Address): RpcError {
    const { timeoutMs, transport } = this.#settings;
    switch (failure) {
      case 'no-provider': {
        const problem = 'there is no provider. Is one running, and does it list this method?';
        return new RpcError('HEDDLE_RPC_NO_PROVIDER', address, problem, { retryable: true });
      }
      case 'too-large': {
        const problem = `the request and its metadata are over ${transport.maxMessageBytes} bytes.`;
        return new RpcError('HEDDLE_RPC_TOO_LARGE', address, problem);
      }
      default:
        return this.#inDoubt('HEDDLE_RPC_TIMEOUT', address, `no response within ${timeoutMs} ms.`);
    }
  }

  #inDoubt(code: RpcError['code'], address: Address, problem: string, options = {}): RpcError {
    const retryable = this.#settings.idempotent.has(address.method);
    const message = `${problem} The method may have run.`;
    return this.#sent(
      new RpcError(code, address, message, { ...options, retryable }),
      address.method,
    );
  }
}
