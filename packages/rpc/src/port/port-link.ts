import type { MessagePort } from 'node:worker_threads';
import { HeddleError } from '@heddle/core';
import { isPlainObject } from '@heddle/core/authoring';
import type { Listener, Reply, RpcRequest, Service } from '../transport.js';

const NO_PROVIDER: Reply = { failure: 'no-provider' };

/** What goes over the port. An answer with no message says that there is no provider. */
type Envelope =
  | ({ readonly heddle: 'call'; readonly id: number } & RpcRequest)
  | { readonly heddle: 'answer'; readonly id: number; readonly message?: string };

interface Waiter {
  readonly resolve: (reply: Reply) => void;
  readonly reject: (error: Error) => void;
  readonly timer: NodeJS.Timeout;
}

/** One end of a channel: the services that it serves, and the requests that await an answer. */
export class PortLink {
  readonly #port: MessagePort;
  readonly #keepsAlive: boolean;
  readonly #services = new Map<string, Service>();
  readonly #waiters = new Map<number, Waiter>();
  #lastId = 0;
  #isClosed = false;

  constructor(port: MessagePort, { keepsAlive }: { readonly keepsAlive: boolean }) {
    this.#port = port;
    this.#keepsAlive = keepsAlive;
    port.on('message', (data) => this.#receive(data));
    port.on('close', () => this.#abandon());
    // While a request waits, its timer keeps the thread alive.
    port.unref();
  }

  request(request: RpcRequest, timeoutMs: number): Promise<Reply> {
    if (this.#isClosed) return Promise.resolve(NO_PROVIDER);
    const id = ++this.#lastId;
    return new Promise((resolve, reject) => {
      this.#post({ heddle: 'call', id, ...request });
      const timer = setTimeout(() => this.#take(id)?.resolve({ failure: 'timeout' }), timeoutMs);
      this.#waiters.set(id, { resolve, reject, timer });
    });
  }

  serve(service: Service): Listener {
    const subject = `expose() of "${service.name}"`;
    if (this.#isClosed) {
      throw new HeddleError('HEDDLE_RPC_TRANSPORT_FAILED', `${subject}: the port is closed.`);
    }
    if (this.#services.has(service.name)) {
      throw new HeddleError(
        'HEDDLE_RPC_NAME_TAKEN',
        `${subject}: this port already serves that name. Close its provider, or take another name.`,
      );
    }
    this.#services.set(service.name, service);
    if (this.#keepsAlive) this.#port.ref();
    return {
      stop: async () => {
        this.#services.delete(service.name);
        if (this.#services.size === 0) this.#port.unref();
      },
    };
  }

  #receive(data: unknown): void {
    if (!isPlainObject(data) || typeof data.id !== 'number') return;
    const { heddle, id, message } = data;
    if (heddle === 'call') this.#deliver(id, data);
    if (heddle === 'answer') {
      this.#take(id)?.resolve(message === undefined ? NO_PROVIDER : textOf(message));
    }
  }

  #deliver(id: number, call: Readonly<Record<string, unknown>>): void {
    const service = this.#services.get(textOf(call.service));
    const method = textOf(call.method);
    if (!service?.methods.includes(method)) {
      this.#post({ heddle: 'answer', id });
      return;
    }
    const metadata: Record<string, string> = Object.create(null);
    for (const [name, value] of Object.entries(call.metadata ?? {})) metadata[name] = textOf(value);
    const request = { service: service.name, method, message: textOf(call.message), metadata };
    service.handle(request, (message) => this.#post({ heddle: 'answer', id, message }));
  }

  #abandon(): void {
    this.#isClosed = true;
    for (const id of this.#waiters.keys()) this.#take(id)?.reject(new Error('the port was closed'));
  }

  #take(id: number): Waiter | undefined {
    const waiter = this.#waiters.get(id);
    this.#waiters.delete(id);
    clearTimeout(waiter?.timer);
    return waiter;
  }

  #post(envelope: Envelope): void {
    this.#port.postMessage(envelope);
  }
}

/** Anything can be posted to a port. What is not text counts as empty, which is malformed. */
function textOf(value: unknown): string {
  return typeof value === 'string' ? value : '';
}
