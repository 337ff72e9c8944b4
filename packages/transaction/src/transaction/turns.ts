import { ended, waitedTooLong } from '../errors.js';
import { Queue } from '../waiting/queue.js';
import type { Scope } from './scope.js';

interface Waiter {
  resolve(): void;
  reject(error: unknown): void;
}

interface Line {
  readonly scope: Scope;
  readonly waiting: Queue<Waiter>;
}

/**
 * Gives a transaction's connection to one statement at a time. Savepoints are a stack, and rolling
 * one back undoes whatever ran since, whoever sent it: so only the innermost scope is served.
 */
export class Turns {
  /** Outermost first. */
  readonly #lines: Line[];
  readonly #root: Scope;
  readonly #patienceMs: number;
  #use: 'idle' | 'statement' | 'stream' = 'idle';
  #stall: NodeJS.Timeout | undefined;

  constructor(root: Scope, patienceMs: number) {
    this.#root = root;
    this.#lines = [{ scope: root, waiting: new Queue() }];
    this.#patienceMs = patienceMs;
  }

  get isBusy(): boolean {
    return this.#use !== 'idle';
  }

  get isStreaming(): boolean {
    return this.#use === 'stream';
  }

  isFreeFor(scope: Scope): boolean {
    return this.#use === 'idle' && this.#lines.at(-1)?.scope === scope;
  }

  /** Returns nothing if the turn is had at once. */
  take(scope: Scope): Promise<void> | undefined {
    if (this.isFreeFor(scope)) return void this.#occupy();
    return new Promise((resolve, reject) => {
      const line = this.#lines.find((each) => each.scope === scope);
      if (!line) throw ended(scope.where);
      line.waiting.push({ resolve, reject });
      this.#watch();
    });
  }

  /** The present turn lasts for as long as the user pleases. */
  markStreaming(): void {
    this.#use = 'stream';
    this.#watch();
  }

  give(): void {
    this.#use = 'idle';
    this.#serve();
  }

  enter(scope: Scope): void {
    this.#lines.push({ scope, waiting: new Queue() });
  }

  /** Makes `scope` the innermost again, and refuses what waited in the scopes inside it. */
  returnTo(scope: Scope): void {
    if (this.#lines.at(-1)?.scope === scope) return;
    const index = this.#lines.findIndex((line) => line.scope === scope);
    if (index < 0) return;
    for (const line of this.#lines.splice(index + 1)) refuse(line, () => ended(line.scope.where));
    this.#serve();
  }

  /** Refuses what waits in one scope, or in all. */
  refuse(reason: () => unknown, scope?: Scope): void {
    for (const line of this.#lines) if (!scope || line.scope === scope) refuse(line, reason);
    this.#watch();
  }

  #serve(): void {
    const next = this.#use === 'idle' ? this.#lines.at(-1)?.waiting.shift() : undefined;
    if (next) this.#occupy();
    else this.#watch();
    next?.resolve();
  }

  #occupy(): void {
    this.#use = 'statement';
    this.#watch();
  }

  /** A wait behind a statement ends by itself. A wait behind the user's code may be a deadlock. */
  #watch(): void {
    if (this.#use !== 'statement' && this.#lines.some(hasWaiters)) {
      this.#stall ??= setTimeout(() => this.refuse(() => this.#stalled()), this.#patienceMs);
    } else if (this.#stall) {
      clearTimeout(this.#stall);
      this.#stall = undefined;
    }
  }

  #stalled(): Error {
    const holder = this.isStreaming
      ? 'an open stream. Read it to its end, or close it, before the next statement.'
      : `the nested call ${this.#lines.at(-1)?.scope.where}, which sent nothing in that time. A ` +
        'nested call must not wait for statements of the transaction around it.';
    return waitedTooLong(
      this.#root.where,
      `work waited for acquireTimeoutMs (${this.#patienceMs} ms) behind ${holder}`,
    );
  }
}

function hasWaiters({ waiting }: Line): boolean {
  return !waiting.isEmpty;
}

function refuse({ waiting }: Line, reason: () => unknown): void {
  while (!waiting.isEmpty) waiting.shift()?.reject(reason());
}
