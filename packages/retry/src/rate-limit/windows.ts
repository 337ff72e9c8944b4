interface Window {
  readonly endsAt: number;
  calls: number;
}

/** Keeps the sweeps of a short window from becoming a busy timer. */
const MIN_SWEEP_MS = 1000;

/** Counts calls within the process. A key's window opens with its first call, as it does on Redis. */
export class Windows {
  readonly #limit: number;
  readonly #perMs: number;
  /** In the order in which they end. */
  readonly #open = new Map<string, Window>();
  readonly #onIdle: () => void;
  #willSweep = false;

  /** @param onIdle Called once the last window has ended. */
  constructor(limit: number, perMs: number, onIdle: () => void) {
    this.#limit = limit;
    this.#perMs = perMs;
    this.#onIdle = onIdle;
  }

  /** Counts a call. Gives 0 if it may run, and otherwise the milliseconds until the window ends. */
  take(key: string): number {
    const now = performance.now();
    const window = this.#open.get(key);
    if (window && window.endsAt > now) {
      if (window.calls >= this.#limit) return Math.ceil(window.endsAt - now);
      window.calls++;
      return 0;
    }
    this.#open.delete(key);
    this.#open.set(key, { endsAt: now + this.#perMs, calls: 1 });
    if (!this.#willSweep) this.#sweepIn(this.#perMs);
    return 0;
  }

  /** Takes back the call that was just counted. */
  giveBack(key: string): void {
    const window = this.#open.get(key);
    if (window && --window.calls === 0) this.#open.delete(key);
  }

  #sweepIn(ms: number): void {
    this.#willSweep = true;
    setTimeout(() => this.#sweep(), Math.max(ms, MIN_SWEEP_MS)).unref();
  }

  #sweep(): void {
    this.#willSweep = false;
    const now = performance.now();
    for (const [key, { endsAt }] of this.#open) {
      if (endsAt > now) {
        this.#sweepIn(endsAt - now);
        return;
      }
      this.#open.delete(key);
    }
    this.#onIdle();
  }
}
