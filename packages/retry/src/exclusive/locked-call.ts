import {
  Hold,
  holdUntilRead,
  Lifetime,
  linkedArguments,
  type OpenTransaction,
  whenDone,
  whenSettled,
} from '@heddle/core/authoring';
import { LockLostError } from '../errors.js';
import type { Lease } from '../shared-store.js';
import type { Contender } from './contender.js';
import { Holder, undoingOnFailure } from './holder.js';
import type { Keeper, Tenure } from './keeper.js';
import type { Lock } from './lock.js';

/** One call under a lock, from its wait until its body has ended. */
export class LockedCall {
  readonly #contender: Contender;
  readonly #lock: Lock;
  readonly #holder: Holder;

  constructor(lock: Lock, contender: Contender) {
    this.#contender = contender;
    this.#lock = lock;
    const caller = Hold.on<Holder>(lock)?.terms.value ?? lock;
    this.#holder = new Holder(this.#belowTransactions(caller));
  }

  attempt(): unknown {
    const contender = this.#contender;
    const obtain = () =>
      whenDone(this.#holder.obtain(contender), (tenure) => {
        contender.cancellation.throwIfAborted();
        if (tenure.lease?.isLost) throw this.#loss();
        return tenure;
      });
    return whenDone(
      undoingOnFailure(obtain, () => this.#holder.letGo()),
      (tenure) => (tenure.lease ? this.#runLeased(tenure, tenure.lease) : this.#run(tenure)),
    );
  }

  /** Each open transaction holds the lock too, so that the next holder sees what it commits. */
  #belowTransactions(keeper: Keeper): Keeper {
    const others = this.#contender.transactions.filter(({ id }) => !keeper.outlasts(id));
    const outermost = others.at(-1);
    if (!outermost) return keeper;
    const known = others.map(({ id }) => keeper.transactions.get(id)).find(Boolean);
    return this.#belowTransactions(known ?? this.#holderFor(outermost, keeper));
  }

  #holderFor(open: OpenTransaction, above: Keeper): Holder {
    const holder = new Holder(above, open.id);
    open.confirm(() => this.#confirm(holder.tenure?.lease));
    open.onEnd(() => holder.letGo(), { freesLock: true });
    return holder;
  }

  #run(tenure: Tenure, args?: readonly unknown[]): unknown {
    const { call, run, times } = this.#contender;
    const { lease } = tenure;
    const hold = new Hold({
      method: call.method,
      taker: times,
      resource: this.#lock,
      value: this.#holder,
      isLock: true,
      confirm: lease && (() => this.#confirm(lease)),
      onEnd: () => this.#holder.letGo(),
    });
    const end = () => {
      tenure.leastMs = Math.max(tenure.leastMs, times.holdAtLeastMs);
      return hold.end();
    };
    // A builder or an Observable is dropped at once, and takes the lock again when it runs.
    let hasStarted = false;
    const handlers = {
      returned(result: unknown) {
        const given = holdUntilRead(hold, call, result);
        return whenDone(end(), () => given);
      },
      threw: (error: unknown) =>
        whenDone(end(), () => {
          throw error;
        }),
      dropped: () => (hasStarted ? end() : hold.end()),
    };
    const answer = hold.run(() => run.attempt(handlers, args));
    hasStarted = true;
    return answer;
  }

  /** Ends as the method does, or as soon as the lease is lost. A caller's abort does not end it. */
  async #runLeased(tenure: Tenure, lease: Lease): Promise<unknown> {
    const { call } = this.#contender;
    const lifetime = new Lifetime(call);
    const stopListening = lease.onLost((cause) => lifetime.abort(this.#loss(cause)));
    try {
      const args = linkedArguments(call.args, lifetime);
      const answer = lifetime.run(async () => this.#run(tenure, args));
      const result = await whenSettled(lifetime.race(answer), undefined, (reason) => {
        if (lease.isLost) throw reason;
        return answer;
      });
      // A call that has committed must not look like one that has not.
      if (lease.isLost && !lifetime.hasCommitted) throw this.#loss();
      return result;
    } finally {
      stopListening();
    }
  }

  async #confirm(lease: Lease | undefined): Promise<void> {
    await lease?.renew();
    if (lease?.isLost) throw this.#loss();
  }

  #loss(cause?: unknown): LockLostError {
    return new LockLostError(this.#contender.call.method, this.#contender.key, cause);
  }
}
