// redis-semaphore takes the lock and sets its expiry. This file only decides when. The library's own
// timer is off: if Redis is down it rejects with no handler, or waits past the end of the lease.
//
// If a socket closes, ioredis sends a command again that Redis may have carried out. So a "no" from
// Redis may be the echo of our own "yes".
import { randomUUID } from 'node:crypto';
import { abandon } from '@heddle/core/authoring';
import { type LockOptions, Mutex } from 'redis-semaphore';
import type { Lease } from '../shared-store.js';
import type { Connection } from './connection.js';

type Client = ConstructorParameters<typeof Mutex>[0];

/** Shares of the lease: when it is renewed, and when a renewal that failed is tried again. */
const RENEW_AFTER = 1 / 3;
const RETRY_AFTER = 1 / 10;

/** Whether the installed redis-semaphore lets us name the holder. It sends no command. */
export function canLease(client: object): boolean {
  return new Mutex(client as Client, 'probe', { identifier: 'ours' }).identifier === 'ours';
}

export class RedisLease implements Lease {
  isLost = false;
  readonly #connection: Connection;
  readonly #key: string;
  readonly #leaseMs: number;
  readonly #identifier = randomUUID();
  readonly #listeners = new Set<(cause: unknown) => void>();
  #isHeld = false;
  /** Counted from when the command was sent, so it is never later than the end that Redis sees. */
  #endsAt = 0;
  #renewal: NodeJS.Timeout | undefined = undefined;
  #expiry: NodeJS.Timeout | undefined = undefined;
  #lastFailure: unknown = undefined;

  constructor(connection: Connection, key: string, leaseMs: number) {
    this.#connection = connection;
    this.#key = key;
    this.#leaseMs = leaseMs;
  }

  /** Gives `undefined` if another holds the lock. */
  async take(): Promise<Lease | undefined> {
    const connection = this.#connection;
    const wasSent = !connection.isDown;
    this.#endsAt = performance.now() + this.#leaseMs;
    try {
      const isOurs =
        (await connection.ask(() => this.#mutex(false, this.#leaseMs).tryAcquire())) ||
        (await connection.ask(() => this.#expireIn(this.#leaseMs)));
      if (!isOurs) return undefined;
      if (this.#leftMs <= 0) throw new Error('The lease had ended when Redis answered.');
    } catch (error) {
      // Redis may yet carry the command out, and nobody would hold that lock.
      if (wasSent) abandon(this.#expireIn(0));
      throw error;
    }
    this.#isHeld = true;
    this.#renewIn(this.#leftMs * RENEW_AFTER);
    return this;
  }

  onLost(listener: (cause: unknown) => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  async renew(): Promise<void> {
    if (!this.#isHeld) return;
    this.#expiry ??= setTimeout(() => this.#lose(), Math.max(this.#leftMs, 0)).unref();
    const sentAt = performance.now();
    let isOurs: boolean;
    try {
      isOurs = await this.#connection.ask(() => this.#expireIn(this.#leaseMs));
    } catch (error) {
      if (!this.#isHeld) return;
      this.#lastFailure = error;
      return this.#leftMs > 0 ? this.#renewIn(this.#leaseMs * RETRY_AFTER) : this.#lose();
    }
    if (!this.#isHeld) return;
    this.#lastFailure = undefined;
    if (!isOurs) return this.#lose();
    clearTimeout(this.#expiry);
    this.#expiry = undefined;
    this.#endsAt = sentAt + this.#leaseMs;
    this.#renewIn(this.#leftMs * RENEW_AFTER);
  }

  async release(keepMs: number): Promise<void> {
    if (!this.#isHeld) return;
    this.#stop();
    const connection = this.#connection;
    const { drops } = connection;
    const wasInTime = this.#leftMs > 0;
    try {
      const wasOurs = await connection.ask(() => this.#expireIn(Math.max(Math.ceil(keepMs), 0)));
      this.isLost = !wasOurs && !(wasInTime && connection.drops > drops);
    } catch (error) {
      if (wasInTime) throw error;
      this.isLost = true;
    }
  }

  get #leftMs(): number {
    return this.#endsAt - performance.now();
  }

  #renewIn(ms: number): void {
    clearTimeout(this.#renewal);
    this.#renewal = setTimeout(() => this.renew(), ms).unref();
  }

  #lose(): void {
    this.#stop();
    this.isLost = true;
    for (const listener of this.#listeners) listener(this.#lastFailure);
  }

  #stop(): void {
    this.#isHeld = false;
    clearTimeout(this.#renewal);
    clearTimeout(this.#expiry);
  }

  /**
   * Gives false, and changes nothing, if the lock is no longer ours. With 0, Redis deletes the lock.
   * The library's `release()` would do that too, but does not tell whose the lock was.
   */
  #expireIn(ms: number): Promise<boolean> {
    return this.#mutex(true, ms).tryAcquire();
  }

  #mutex(isTaken: boolean, lockTimeout: number): Mutex {
    return new Mutex(this.#connection.client as unknown as Client, this.#key, {
      identifier: this.#identifier,
      acquiredExternally: isTaken || undefined,
      acquireAttemptsLimit: 1,
      retryInterval: 0,
      lockTimeout,
      refreshInterval: 0,
    } as LockOptions);
  }
}
