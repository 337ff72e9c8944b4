import {
  type AbortListener,
  type AbortSource,
  gatherSources,
  listenTo,
  NO_SOURCES,
} from './abort-sources.js';
import { currentLifetime, type Lifetime } from './lifetime.js';
import { ignore, NativePromise } from './promises.js';

/** All that can abort one call. Unlike `currentSignal()`, it costs no `AbortController`. */
export interface Cancellation {
  /** False if nothing can abort the call, as for most. */
  readonly canAbort: boolean;
  readonly aborted: boolean;
  readonly reason: unknown;
  /** True if it has aborted, and an aspect further out has rejected the call. Nobody waits then. */
  readonly isAbandoned: boolean;
  /** When a timeout aborts it, on the clock of `performance.now()`. `Infinity` if none does. */
  readonly endsAt: number;
  throwIfAborted(): void;
  /** Tells the listener of an abort that is yet to come. Returns the way to stop listening. */
  onAbort(listener: AbortListener): () => void;
  /** Waits, or rejects with the reason of an abort. It uses a timer even for 0 ms. */
  sleep(ms: number): Promise<void>;
}

/** What can abort the running code: its own signal, any among `args`, and `signal`. */
export function cancellationOf(
  args: readonly unknown[] = NO_SOURCES,
  signal?: AbortSignal,
): Cancellation {
  const lifetime = currentLifetime();
  const sources = gatherSources(args, signal, lifetime);
  return sources === NO_SOURCES ? NEVER : new AnyOf(sources, lifetime);
}

class AnyOf implements Cancellation {
  readonly #sources: readonly AbortSource[];
  readonly #lifetime: Lifetime | undefined;

  constructor(sources: readonly AbortSource[], lifetime: Lifetime | undefined) {
    this.#sources = sources;
    this.#lifetime = lifetime;
  }

  get canAbort(): boolean {
    return this.#sources.length > 0;
  }

  get aborted(): boolean {
    return this.#sources.some(isAborted);
  }

  get reason(): unknown {
    return this.#sources.find(isAborted)?.reason;
  }

  get isAbandoned(): boolean {
    return this.#lifetime?.isAbandoned ?? false;
  }

  get endsAt(): number {
    return this.#lifetime?.endsAt ?? Infinity;
  }

  throwIfAborted(): void {
    if (this.aborted) throw this.reason;
  }

  onAbort(listener: AbortListener): () => void {
    return this.canAbort ? listenTo(this.#sources, listener) : ignore;
  }

  sleep(ms: number): Promise<void> {
    return new NativePromise((resolve, reject) => {
      this.throwIfAborted();
      const timer = setTimeout(() => {
        stopListening();
        resolve();
      }, ms);
      const stopListening = this.onAbort((reason) => {
        clearTimeout(timer);
        reject(reason);
      });
    });
  }
}

const isAborted = (source: AbortSource) => source.aborted;
const NEVER = new AnyOf(NO_SOURCES, undefined);
