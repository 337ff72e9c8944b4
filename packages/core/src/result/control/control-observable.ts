import { isThenable, whenSettled, withResolvers } from '../../context/promises.js';
import { captureButSignal } from '../../context/signal.js';
import { captureContext } from '../../context/storage.js';
import { isThenableKind, kindOf } from '../kind-of.js';
import { createRelayed, type Observable, type Relay, withMembersOf } from '../observables.js';
import { AnyRun, type Controlled, Pending } from './run.js';

/**
 * Runs the policy for each subscription. The first attempt subscribes to the method's own result.
 * A retry calls the method again, since `from(promise)` would only repeat its old failure.
 *
 * @param source Absent if the method has not run.
 */
export function controlObservable(controlled: Controlled, shape: object, source?: Observable) {
  const inCall = captureButSignal();
  const kept = { source };
  const relayed = createRelayed(source ?? shape, (relay) => {
    const subscription = new ControlledSubscription(controlled, relay, kept);
    inCall(() => subscription.start());
  });
  return source ? withMembersOf(source, relayed) : relayed;
}

class ControlledSubscription {
  readonly #controlled: Controlled;
  readonly #relay: Relay;
  /** The method's result, which all subscriptions share. */
  readonly #kept: { source: Observable | undefined };
  readonly #inSubscriber = captureContext();
  /** The source runs under the policy's signal. The subscriber's own callbacks do not. */
  readonly #forSource = captureButSignal();
  readonly #run: AnyRun;
  #state: 'new' | 'listening' | 'completed' | 'failed' = 'new';
  #last: { readonly value: unknown } | undefined = undefined;

  constructor(controlled: Controlled, relay: Relay, kept: { source: Observable | undefined }) {
    this.#controlled = controlled;
    this.#relay = relay;
    this.#kept = kept;
    this.#run = new AnyRun(controlled.call, true, (args) => this.#attempt(args)).allowCancel();
  }

  start(): void {
    const { policy, call } = this.#controlled;
    // `firstValueFrom` leaves as soon as it has its value. That attempt has succeeded.
    this.#relay.onLeave = () => this.#run.cancel(this.#last);
    try {
      this.#answer(policy(call, this.#run));
    } catch (error) {
      this.#fail(error);
    }
  }

  #attempt(args: readonly unknown[] | undefined): unknown {
    const kept = this.#state === 'new' ? this.#kept.source : undefined;
    this.#state = 'failed';
    this.#last = undefined;
    const result = kept ?? this.#controlled.proceed(args);
    const kind = kindOf(result);
    if (isThenableKind(kind)) return new Pending(result as PromiseLike<unknown>);
    return kind === 'observable' || kind === 'subject'
      ? this.#listen(result as Observable)
      : result;
  }

  #listen(source: Observable): unknown {
    const { promise, resolve, reject } = withResolvers();
    let hasCompleted = false;
    this.#state = 'listening';
    this.#forSource(() =>
      this.#relay.listen(source, {
        next: (value) => {
          // A promise would adopt a thenable, and run it. The policy sees `undefined` for one.
          this.#last = { value: isThenable(value) ? undefined : value };
          this.#inSubscriber(() => this.#relay.next(value));
        },
        error: (error) => {
          this.#state = 'failed';
          reject(error);
        },
        complete: () => {
          this.#state = 'completed';
          hasCompleted = true;
          resolve(this.#last?.value);
        },
      }),
    );
    // `of(1)` completes before `subscribe` returns, and must still do so.
    return hasCompleted ? this.#last?.value : new Pending(promise);
  }

  /** Ends the subscription with what the policy gave: the source's own end, or a fallback. */
  #answer(answer: unknown): void {
    const relay = this.#relay;
    const kind = kindOf(answer);
    if (this.#state === 'completed' && Object.is(answer, this.#last?.value)) {
      this.#inSubscriber(() => relay.complete());
    } else if (isThenableKind(kind)) {
      const pending = answer as PromiseLike<unknown>;
      whenSettled(pending, this.#answer.bind(this), this.#fail.bind(this));
    } else if (kind === 'observable' || kind === 'subject') {
      this.#inSubscriber(() =>
        relay.listen(answer as Observable, {
          next: (value) => relay.next(value),
          error: (error) => relay.error(error),
          complete: () => relay.complete(),
        }),
      );
    } else {
      this.#inSubscriber(() => {
        relay.next(answer);
        relay.complete();
      });
    }
  }

  #fail(error: unknown): void {
    if (this.#state === 'listening' && !this.#run.signal?.aborted) {
      // A timeout cut the source short, and may have aborted a signal that the source holds.
      this.#kept.source = undefined;
      this.#run.cancel();
    }
    this.#inSubscriber(() => this.#relay.error(error));
  }
}
