import type { OptionRule } from '@heddle/core';
import { propertyAt, warn } from '@heddle/core/authoring';

/** The part of a Keyv that a cache uses. */
export interface KeyvStore {
  getMany(keys: string[]): Promise<readonly unknown[]>;
  set(key: string, value: string, ttlMs?: number): Promise<boolean>;
  delete(key: string): Promise<boolean>;
  on(event: 'error', listener: (error: unknown) => void): unknown;
}

export const keyvRule: OptionRule = {
  expected: 'a Keyv, such as createKeyv(url) of @keyv/redis',
  // An adapter alone has these methods too, but no hooks.
  accepts: (value) =>
    propertyAt(value, 'hooks') !== undefined &&
    ['getMany', 'set', 'delete', 'on'].every((key) => typeof propertyAt(value, key) === 'function'),
};

const QUIET_MS = 60_000;

/** A client may queue every request until its server is back. With this many unanswered, reads pause. */
const MAX_UNANSWERED = 100;
const PAUSE_MS = 1000;

const CONSEQUENCES = {
  read: 'Calls run as misses, and evictions may not arrive.',
  write: 'Results are not stored.',
  eviction: 'An eviction may be lost, so old entries may be served until "ttlMs" has passed.',
};
type Task = keyof typeof CONSEQUENCES;

/** When each Keyv was last warned of, for each task. All caches on one Keyv share this. */
const warnedAt = new WeakMap<KeyvStore, Map<Task, number>>();

/** A Keyv that cannot fail a call or hold it up for long. What goes wrong becomes a warning. */
export class Connection {
  readonly keyv: KeyvStore;
  readonly #timeoutMs: number;
  /** How many requests have been given up since the last reply. */
  #unanswered = 0;
  #pausedAt = 0;

  constructor(keyv: KeyvStore, timeoutMs: number) {
    this.keyv = keyv;
    this.#timeoutMs = timeoutMs;
    if (warnedAt.has(keyv)) return;
    warnedAt.set(keyv, new Map());
    // By default an adapter reports a failed read only in this way, and then gives a miss.
    keyv.on('error', (error) => this.report('read', error));
  }

  /** Gives the reply, or `undefined` if the store fails or is too slow. */
  ask<Reply>(task: Task, send: (keyv: KeyvStore) => Promise<Reply>): Promise<Reply | undefined> {
    return new Promise((resolve) => {
      if (task === 'read' && this.#isPaused()) return resolve(undefined);
      let hasEnded = false;
      const end = (reply?: Reply) => {
        hasEnded = true;
        // Node keeps its list of such timers for the next one only if this one is not referenced.
        clearTimeout(timer.unref());
        resolve(reply);
      };
      const fail = (error: unknown) => {
        if (!hasEnded) this.report(task, error);
        end();
      };
      const giveUp = () => {
        if (hasEnded) return;
        this.#unanswered++;
        this.#pausedAt = performance.now();
        fail(new Error(`It did not answer within ${this.#timeoutMs} ms.`));
      };
      // Timers run before sockets are read. If this process was busy, the reply may be there.
      const timer = setTimeout(() => setImmediate(giveUp), this.#timeoutMs);
      send(this.keyv).then((reply) => {
        this.#unanswered = 0;
        end(reply);
      }, fail);
    });
  }

  /** After each pause one read goes through, in case the earlier ones are never answered. */
  #isPaused(): boolean {
    if (this.#unanswered < MAX_UNANSWERED) return false;
    const now = performance.now();
    if (now < this.#pausedAt + PAUSE_MS) return true;
    this.#pausedAt = now;
    return false;
  }

  report(task: Task, cause: unknown): void {
    const times = warnedAt.get(this.keyv);
    const now = performance.now();
    if (now < (times?.get(task) ?? -Infinity) + QUIET_MS) return;
    times?.set(task, now);
    const reason = propertyAt(cause, 'message') || propertyAt(cause, 'code') || 'See the cause.';
    const message = `The store of a cache has failed. ${CONSEQUENCES[task]} The reason: ${reason}`;
    warn('HEDDLE_CACHE_STORE_FAILED', message, { cause });
  }
}
