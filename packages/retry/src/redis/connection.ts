import { replyWithin } from '@heddle/core/authoring';

/** The part of an ioredis client, or of a cluster, that shows it to be one. */
export interface IoredisClient {
  readonly status: string;
  defineCommand(name: string, definition: { lua: string; numberOfKeys?: number }): unknown;
  on(event: string, listener: () => void): unknown;
}

/** In these states ioredis would keep a command until Redis is back, or refuse it. */
const DOWN = new Set(['reconnecting', 'close', 'end']);

/** All stores on one client share one set of listeners. */
const drops = new WeakMap<IoredisClient, number>();

/** A client, and the limit on every wait for it. */
export class Connection {
  readonly client: IoredisClient;
  readonly #timeoutMs: number;

  constructor(client: IoredisClient, timeoutMs: number) {
    this.client = client;
    this.#timeoutMs = timeoutMs;
    if (drops.has(client)) return;
    drops.set(client, 0);
    // A cluster tells of the loss of one of its sockets by the second event.
    for (const event of ['close', '-node'])
      client.on(event, () => drops.set(client, this.drops + 1));
  }

  get isDown(): boolean {
    return DOWN.has(this.client.status);
  }

  /** How often a socket has closed. Each time, ioredis sends the unanswered commands again. */
  get drops(): number {
    return drops.get(this.client) ?? 0;
  }

  /** Throws at once if the connection is down, and rejects after the limit if Redis is silent. */
  ask<Reply>(send: () => Promise<Reply>): Promise<Reply> {
    if (this.isDown) {
      throw new Error(`The connection to Redis is down: its status is "${this.client.status}".`);
    }
    const giveUp = () => new Error(`Redis did not answer within ${this.#timeoutMs} ms.`);
    return replyWithin(this.#timeoutMs, send(), giveUp);
  }
}
