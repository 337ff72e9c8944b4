// Calling `then` on a builder or a Promise subclass has an effect, so a watcher may not do it. The
// watcher sees what the caller does instead. The object is put back as it was once it has ended.

import { rethrow, same, start, whenSettled } from '../../context/promises.js';
import type { Callable, Key } from '../../method/members.js';
import { isPromiseKind, kindOf } from '../kind-of.js';
import { watchStream } from '../streams.js';
import { intercept } from './intercept.js';
import { Ending, Endings } from './watch.js';

const watched = new WeakMap<object, ThenableWatcher>();

/** Reports the first run of a thenable, or of a builder that the caller derives from it. */
export function watchThenable(thenable: object, ending: Ending): void {
  if (isBare(thenable)) {
    ending.dropped('unknown');
    return;
  }
  const known = watched.get(thenable);
  const watcher = known ?? new ThenableWatcher(ending);
  watcher.endings.add(ending);
  if (!known && !watcher.follow(thenable)) watcher.end((each) => each.dropped('unknown'));
}

/** An object literal with `then` alone is no query, and nothing says that it will be awaited. */
function isBare(thenable: object): boolean {
  return (
    Object.getPrototypeOf(thenable) === Object.prototype && Reflect.ownKeys(thenable).length === 1
  );
}

class ThenableWatcher {
  readonly endings = new Endings();
  readonly #undo: (() => void)[] = [];
  /** Reports to all the endings at once. */
  readonly #ending: Ending;
  #isInMethod = false;

  constructor({ method }: Ending) {
    this.#ending = new Ending(
      {
        returned: (value) => this.end((each) => each.returned(value)),
        threw: (error) => this.end((each) => each.threw(error)),
        dropped: (reason) => this.end((each) => each.dropped(reason)),
      },
      method,
    );
  }

  /** Returns false if the thenable is frozen. */
  follow(thenable: object): boolean {
    const undo = intercept(thenable, (key, original, self, args) =>
      this.#onCall(
        key,
        (...given) => original.apply(self, given),
        self as PromiseLike<unknown>,
        args,
      ),
    );
    if (!undo) return false;
    watched.set(thenable, this);
    this.#undo.push(undo, () => watched.delete(thenable));
    return true;
  }

  end(tell: (ending: Ending) => void): void {
    for (const undo of this.#undo.splice(0)) undo();
    this.endings.end(tell);
  }

  #onCall(key: Key, method: Callable, self: PromiseLike<unknown>, args: unknown[]): unknown {
    if (key === 'then') return this.#onThen(method, args);
    // The library is calling its own methods.
    if (this.#isInMethod) return method(...args);
    // Some libraries do not call `then` from these two.
    if (key === 'catch' || key === 'finally') return start(self)[key](args[0] as () => void);

    const result = this.#inMethod(() => method(...args));
    const kind = kindOf(result);
    const { returned, threw } = this.#ending;
    if (isPromiseKind(kind)) whenSettled(result as Promise<unknown>, returned, threw);
    else if (kind === 'stream') watchStream(result as object, this.#ending);
    else if (kind === 'builder' || kind === 'promise subclass') {
      if (!watched.has(result as object)) this.follow(result as object);
    }
    return result;
  }

  #onThen(then: Callable, [resolved, rejected, ...rest]: unknown[]): unknown {
    const after =
      (report: Callable, handler: unknown, fallback: Callable) => (outcome: unknown) => {
        report(outcome);
        return typeof handler === 'function' ? handler(outcome) : fallback(outcome);
      };
    const { returned, threw } = this.#ending;
    const handlers = [after(returned, resolved, same), after(threw, rejected, rethrow)];
    try {
      return this.#inMethod(() => then(...handlers, ...rest));
    } catch (error) {
      threw(error);
      throw error;
    }
  }

  #inMethod(work: () => unknown): unknown {
    if (this.#isInMethod) return work();
    this.#isInMethod = true;
    try {
      return this.endings.within(work);
    } finally {
      this.#isInMethod = false;
    }
  }
}
