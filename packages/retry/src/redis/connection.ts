/** The part of an ioredis client, or of a cluster, that shows it to be one. */
export interface IoredisClient {
  readonly status: string;
  defineCommand(name: string, definition: { lua: string; numberOfKeys?: number }): unknown;
}

/** In these states ioredis would keep a command until Redis is back, or refuse it. */
const DOWN = new Set(['reconnecting', 'close', 'end']);

/** A client, and the limit on every wait for it. */
export class Connection {
  readonly client: IoredisClient;
  readonly #timeoutMs: number;

  constructor(client: IoredisClient, timeoutMs: number) {
    this.client = client;
    this.#timeoutMs = timeoutMs;
  }

  get isDown(): boolean {
    return DOWN.has(this.client.status);
  }

  /** Rejects at once if the connection is down, and after the limit if Redis is silent. */
  ask<Reply>(send: () => Promise<Reply>): Promise<Reply> {
    return new Promise((resolve, reject) => {
      if (this.isDown) {
        throw new Error(`The connection to Redis is down: its status is "${this.client.status}".`);
      }
      const reply = send();
      const giveUp = () => reject(new Error(`Redis did not answer within ${this.#timeoutMs} ms.`));
      // Timers run before sockets are read. If this process was busy, the reply may be there.
      const timer = setTimeout(() => setImmediate(giveUp), this.#timeoutMs);
      // Node keeps its list of such timers for the next one only if this one is not referenced.
      const end =
        <Outcome>(settle: (outcome: Outcome) => void) =>
        (outcome: Outcome) => {
          clearTimeout(timer.unref());
          settle(outcome);
        };
      reply.then(end(resolve), end(reject));
    });
  }
}
