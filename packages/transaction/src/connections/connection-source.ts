import type { Cancellation } from '@heddle/core/authoring';
import type { BeginSettings, Connection, TransactionAdapter } from '../adapter.js';
import { unsupported, waitedTooLong } from '../errors.js';
import { listen } from '../waiting/listen.js';
import { Lease } from './lease.js';
import { Lock } from './lock.js';

/** A sole connection that is kept for one call, whose own work takes turns on `lock`. */
export interface Reservation {
  readonly lock: Lock;
  outer: Reservation | undefined;
  isOver: boolean;
}

/** What a caller already holds when it asks for a connection. */
export interface Holdings {
  /** The connection of the transaction that the caller is in, or has suspended. */
  readonly lease?: Lease | undefined;
  readonly reservation?: Reservation | undefined;
}

interface Begin {
  readonly settings: BeginSettings;
  /** Ends the wait. */
  readonly cancellation: Cancellation;
}

type Connect<Native> = TransactionAdapter<unknown, Native>['connect'];

/** By database, so that two managers on one database take turns as well. */
const locks = new WeakMap<object, Lock>();

/** Hands out an adapter's connections, and bounds the wait for them. */
export class ConnectionSource<Native> {
  readonly #adapter: TransactionAdapter<unknown, Native>;
  readonly #lock: Lock | undefined;
  readonly timeoutMs: number;
  /** Whether code that the manager leaves alone takes connections from the same pool. */
  sharesPool = false;

  constructor(adapter: TransactionAdapter<unknown, Native>, timeoutMs: number) {
    this.#adapter = adapter;
    this.timeoutMs = timeoutMs;
    const database = adapter.soleConnection;
    if (database && !locks.has(database)) locks.set(database, new Lock());
    this.#lock = database && locks.get(database);
  }

  /** Whether a sole connection is in the hands of another. Throws if waiting could never help. */
  isTaken(where: string, holdings: Holdings): boolean {
    return this.#lockFor(where, holdings)?.isHeld ?? false;
  }

  /** With `begin` it also begins a transaction, which is when some ORMs turn to their pool. */
  acquire(where: string, holdings: Holdings, begin?: Begin): Promise<Lease<Native>> {
    return new Promise((resolve, reject) => {
      const lock = this.#lockFor(where, holdings);
      let lease: Lease<Native> | undefined;
      let isLate = false;
      const giveUp = (reason: unknown) => {
        isLate = true;
        lease?.destroy();
        reject(reason);
      };
      const timer = setTimeout(() => giveUp(this.#timeout(where, holdings)), this.timeoutMs);
      const stopListening = begin?.cancellation.onAbort(giveUp);

      void (async () => {
        try {
          if (lock) await lock.take();
          do {
            lease?.destroy();
            lease = undefined;
            const watch = watchForLoss<Native>(lock);
            lease = watch.lease(await this.#adapter.connect(watch.onLost));
          } while (!isLate && this.#isLeftOpen(lease));
          if (isLate) return lease.release();
          if (begin) await lease.connection.begin(begin.settings);
          resolve(lease);
        } catch (error) {
          if (lease) lease.destroy();
          else lock?.give();
          reject(error);
        } finally {
          // Node keeps its list of such timers for the next one only if this one is not referenced.
          clearTimeout(timer.unref());
          stopListening?.();
        }
      })();
    });
  }

  /** Takes a connection as the library would with no manager. Its own pool decides on the wait. */
  async acquireThrough(connect: Connect<Native>): Promise<Lease<Native>> {
    this.sharesPool = true;
    const watch = watchForLoss<Native>(undefined);
    return watch.lease(await connect(watch.onLost));
  }

  /** Keeps a sole connection for as long as `work` runs. */
  async reserve<Result>(
    where: string,
    holdings: Holdings,
    work: (reservation: Reservation) => Promise<Result>,
  ): Promise<Result> {
    const lease = await this.acquire(where, holdings);
    const reservation: Reservation = {
      lock: new Lock(),
      outer: holdings.reservation,
      isOver: false,
    };
    try {
      return await work(reservation);
    } finally {
      reservation.isOver = true;
      // A poller starts each round from the one before, and must not keep all of them alive.
      reservation.outer = innermostOpen(reservation.outer);
      const release = () => lease.release();
      // A transaction that the work began and did not await still has the connection.
      if (reservation.lock.isHeld) listen(reservation.lock.take(), release, release);
      else release();
    }
  }

  /** To go on in somebody's abandoned transaction would commit their work. */
  #isLeftOpen({ connection }: Lease): boolean {
    return this.sharesPool && !this.#lock && connection.isInTransaction?.() === true;
  }

  #lockFor(where: string, { lease, reservation }: Holdings): Lock | undefined {
    if (!this.#lock) return undefined;
    if (lease?.isHeld) {
      throw unsupported(
        where,
        `this needs a second connection, but ${this.#adapter.name} has only one, which the ` +
          'suspended transaction holds. Use propagation "nested", or do the work in ' +
          'tx.afterCommit() or tx.afterRollback().',
      );
    }
    return innermostOpen(reservation)?.lock ?? this.#lock;
  }

  #timeout(where: string, { lease }: Holdings): Error {
    const advice = lease?.isHeld
      ? 'The caller holds another in a suspended transaction ("requires-new" or ' +
        '"not-supported"), so such callers can exhaust the pool and wait for each other. Make ' +
        'the pool larger than their number.'
      : 'All are in use, or the server does not answer.';
    return waitedTooLong(
      where,
      `${this.#adapter.name} gave no connection within acquireTimeoutMs (${this.timeoutMs} ms). ${advice}`,
    );
  }
}

/** A connection needs its listener before there is a lease to tell. */
function watchForLoss<Native>(lock: Lock | undefined) {
  let lease: Lease<Native> | undefined;
  return {
    onLost(error: unknown) {
      if (lease) lease.loss ??= { error };
    },
    lease(connection: Connection<Native>) {
      lease = new Lease(connection, lock);
      return lease;
    },
  };
}

function innermostOpen(reservation: Reservation | undefined): Reservation | undefined {
  let open = reservation;
  while (open?.isOver) open = open.outer;
  return open;
}
