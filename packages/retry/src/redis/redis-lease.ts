// redis-semaphore takes, extends and frees the lock. This file only decides when. The library's own
// timer is off: if Redis is down it rejects with no handler, or waits past the end of the lease.
import { randomUUID } from 'node:crypto';
import { abandon } from '@heddle/core/authoring';
import { type LockOptions, Mutex } from 'redis-semaphore';
import type { Lease } from '../shared-store.js';
import type { Connection } from './connection.js';

type Client = ConstructorParameters<typeof Mutex>[0];

/** Shares of the lease: when it is renewed, and when a renewal that failed is tried again. */
const RENEW_AFTER = 1 / 3;
const RETRY_AFTER = 1 / 10;

export class RedisLease implements Lease {
  onLost: ((cause: unknown) => void) | undefined = undefined;
  readonly #connection: Connection;
  readonly #key: string;
  readonly #leaseMs: number;
  readonly #identifier = randomUUID();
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
      const mutex = this.#mutex(false, this.#leaseMs);
      if (!(await connection.ask(() => mutex.tryAcquire()))) return undefined;
      if (this.#leftMs <= 0) throw new Error('The lease had ended when Redis answered.');
    } catch (error) {
      // Redis may yet carry the command out, and nobody would hold that lock.
      if (wasSent) abandon(this.#free());
      throw error;
    }
    this.#isHeld = true;
    this.#renewIn(this.#leftMs * RENEW_AFTER);
    return this;
  }

  async release(keepMs: number): Promise<boolean> {
    if (!this.#isHeld) return false;
    this.#stop();
    const wasInTime = this.#leftMs > 0;
    try {
      return await this.#connection.ask(() =>
        keepMs > 0 ? this.#expireIn(Math.ceil(keepMs)) : this.#free(),
      );
    } catch (error) {
      if (wasInTime) throw error;
      return false;
    }
  }

  get #leftMs(): number {
    return this.#endsAt - performance.now();
  }

  #renewIn(ms: number): void {
    this.#renewal = setTimeout(() => this.#renew(), ms).unref();
  }

  async #renew(): Promise<void> {
    this.#expiry ??= setTimeout(() => this.#lose(), Math.max(this.#leftMs, 0)).unref();
    const sentAt = performance.now();
    let isOurs: boolean;
    try {
      isOurs = await this.#connection.ask(() => this.#expireIn(this.#leaseMs));
    } catch (error) {
      this.#lastFailure = error;
      if (this.#isHeld) this.#renewIn(this.#leaseMs * RETRY_AFTER);
      return;
    }
    if (!this.#isHeld) return;
    this.#lastFailure = undefined;
    if (!isOurs) return this.#lose();
    clearTimeout(this.#expiry);
    this.#expiry = undefined;
    this.#endsAt = sentAt + this.#leaseMs;
    this.#renewIn(this.#leftMs * RENEW_AFTER);
  }

  #lose(): void {
    this.#stop();
    this.onLost?.(this.#lastFailure);
  }

  #stop(): void {
    this.#isHeld = false;
    clearTimeout(this.#renewal);
    clearTimeout(this.#expiry);
  }

  /** Gives false, and changes nothing, if the lock is no longer ours. */
  #expireIn(ms: number): Promise<boolean> {
    return this.#mutex(true, ms).tryAcquire();
  }

  /** The same. */
  async #free(): Promise<boolean> {
    const listener = new ScriptListener(this.#connection.client as unknown as Client);
    await this.#mutex(true, this.#leaseMs, listener).release();
    return Number(await listener.reply) !== 0;
  }

  #mutex(isTaken: boolean, lockTimeout: number, client: object = this.#connection.client): Mutex {
    return new Mutex(client as Client, this.#key, {
      identifier: this.#identifier,
      acquiredExternally: isTaken || undefined,
      acquireAttemptsLimit: 1,
      retryInterval: 0,
      lockTimeout,
      refreshInterval: 0,
    } as LockOptions);
  }
}

/** The library drops the reply of its script for a release, which is the number of keys deleted. */
class ScriptListener {
  reply: Promise<unknown> | undefined = undefined;
  readonly #client: Client;

  constructor(client: Client) {
    this.#client = client;
  }

  eval(...args: Parameters<Client['eval']>): Promise<unknown> {
    this.reply = this.#client.eval(...args);
    return this.reply;
  }

  evalsha(...args: Parameters<Client['evalsha']>): Promise<unknown> {
    this.reply = this.#client.evalsha(...args);
    return this.reply;
  }
}
