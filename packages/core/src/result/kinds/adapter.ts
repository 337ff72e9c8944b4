import type { MethodInfo } from '../../method/method-info.js';
import type { Watch } from '../watch/watch.js';

/** Checks what one call gives, before the caller sees it. */
export interface Checker {
  /** Throws to withhold the value. If `canWait`, it may return a promise that rejects instead. */
  check(value: unknown, canWait: boolean): unknown;
  /** Must throw. `what` is a result whose values cannot be shown to `check`: `'a stream'`. */
  refuse(what: string): never;
}

/** A checker, and the way to check a value that a result holds, whatever the kind of that value. */
export interface Inspection extends Checker {
  pass(value: unknown, canWait: boolean): unknown;
  /** Like `pass`, for a value that must be given on as it is. */
  passAsIs(value: unknown): unknown;
}

/** A call whose end somebody wants to hear. */
export interface Watched {
  readonly watch: Watch;
  readonly method: MethodInfo;
  /** Begins another watch, for a result that can run many times. */
  again(): Watch | undefined;
}

/** What Heddle can do with one kind of result. Each operation returns what the caller is to get. */
export interface Adapter<Result> {
  /** What it is, such as `'a stream'`, if using it changes it or runs its work again. */
  unshareable(result: Result): string | undefined;
  /** Reports how the result ends. It starts nothing, and changes no outcome. */
  watch(result: Result, watched: Watched): unknown;
  /** Lets no value come out of the result unchecked. */
  check(result: Result, inspection: Inspection, canWait: boolean): unknown;
  /** Has the work that the result does later run in the present async context. */
  bind(result: Result): unknown;
}
