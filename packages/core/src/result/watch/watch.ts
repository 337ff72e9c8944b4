import { whenSettled } from '../../context/promises.js';
import type { Within } from '../../context/storage.js';
import { captureContext } from '../../context/storage.js';
import { warn } from '../../errors/warn.js';
import type { MethodInfo } from '../../method/method-info.js';

/** Hears how one call ends. At most one of `returned`, `threw` and `dropped` is called, once. */
export interface Watch {
  /**
   * The call succeeded. `value` is the result, a promise's value, a generator's return value, an
   * Observable's last value, or the stream. `isLate` is false if the result was a plain value.
   */
  returned?(value: unknown, isLate: boolean): void;
  /** The call failed. The error goes on to the caller. */
  threw?(error: unknown): void;
  /** The caller gave up before any value came (`'cancelled'`), or the end cannot be seen. */
  dropped?(reason: 'cancelled' | 'unknown'): void;
  /**
   * Runs the method, and each piece of it that runs later: a generator's steps, a builder's run, a
   * subscription. Use it to set an async context. It must call `work` once, and return its result.
   */
  within?<Result>(work: () => Result): Result;
}

export function tellReturned(watch: Watch, method: MethodInfo, value: unknown, isLate: boolean) {
  try {
    watch.returned?.(value, isLate);
  } catch (error) {
    warnOfFault(method, error);
  }
}

export function tellThrew(watch: Watch, method: MethodInfo, error: unknown): void {
  try {
    watch.threw?.(error);
  } catch (fault) {
    warnOfFault(method, fault);
  }
}

/** The caller gets a new promise, so a rejection is unhandled exactly if the caller ignores it. */
export function watchOwnPromise(
  promise: Promise<unknown>,
  watch: Watch,
  method: MethodInfo,
): Promise<unknown> {
  return whenSettled(
    promise,
    (value) => {
      tellReturned(watch, method, value, true);
      return value;
    },
    (error) => {
      tellThrew(watch, method, error);
      throw error;
    },
  );
}

/** Reports the end of a call whose result ends later. Only the first report counts. */
export class Ending {
  #watch: Watch | undefined;
  readonly method: MethodInfo;
  /** Events come in the context of whoever caused them, which may be another request. */
  readonly #inCall = captureContext();
  readonly within: Within;

  constructor(watch: Watch, method: MethodInfo) {
    this.#watch = watch;
    this.method = method;
    this.within = (work) => (watch.within ? watch.within(work) : work());
  }

  readonly returned = (value: unknown) => this.#report((watch) => watch.returned?.(value, true));
  readonly threw = (error: unknown) => this.#report((watch) => watch.threw?.(error));
  readonly dropped = (reason: 'cancelled' | 'unknown') =>
    this.#report((watch) => watch.dropped?.(reason));

  #report(tell: (watch: Watch) => void): void {
    const watch = this.#watch;
    if (!watch) return;
    this.#watch = undefined;
    try {
      this.#inCall(() => tell(watch));
    } catch (error) {
      warnOfFault(this.method, error);
    }
  }
}

/** Bounds the memory for an object that many calls return, and that may never end. */
const MAX_ENDINGS = 64;

/** The calls that wait for one object to end. They share one set of listeners on it. */
export class Endings {
  readonly #all: Ending[] = [];

  add(ending: Ending): void {
    if (this.#all.length < MAX_ENDINGS) this.#all.push(ending);
    else ending.dropped('unknown');
  }

  /** Runs `work` in the context of every watch. The first to be added is innermost. */
  within<Result>(work: () => Result): Result {
    return this.#all.reduce((inner, ending) => () => ending.within(inner), work)();
  }

  end(tell: (ending: Ending) => void): void {
    for (const ending of this.#all.splice(0)) tell(ending);
  }
}

function warnOfFault({ label }: MethodInfo, cause: unknown): void {
  const message = `A watch on ${label} threw. The call is not affected.`;
  warn('HEDDLE_WATCH_FAILED', message, { cause });
}
