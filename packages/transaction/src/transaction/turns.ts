import { Queue } from '@heddle/core/authoring';
import { ended, waitedTooLong } from '../errors.js';
import type { Scope } from './scope.js';

interface Waiter {
  resolve(): void;
  reject(error: unknown): void;
}

/**
 * Gives a transaction's connection to one statement at a time. Savepoints are a stack, and rolling
 * one back undoes whatever ran since, whoever sent it: so only the innermost scope is served.
 */
export class Turns {
  readonly #root: Scope;
  readonly #patienceMs: number;
  #innermost: Scope;
  /** Holds no empty line. Most transactions never need it. */
  #lines: Map<Scope, Queue<Waiter>> | undefined;
  #use: 'idle' | 'statement' | 'stream' = 'idle';
  #stall: NodeJS.Timeout | undefined;

  constructor(root: Scope, patienceMs: number) {
    this.#root = root;
    this.#innermost = root;
    this.#patienceMs = patienceMs;
  }

  get isBusy(): boolean {
    return this.#use !== 'idle';
  }

  get isStreaming(): boolean {
    return this.#use === 'stream';
  }

  isFreeFor(scope: Scope): boolean {
    return this.#use === 'idle' && this.#innermost === scope;
  }

  /** Returns nothing if the turn is had at once. */
  take(scope: Scope): Promise<void> | undefined {
    if (!this.isFreeFor(scope)) return this.#wait(scope);
    this.#occupy();
    return undefined;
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

  /** Takes a scope whose parent has the turn. */
  enter(scope: Scope): void {
    this.#innermost = scope;
  }

  /** Makes `scope` the innermost again, and refuses what waited in the scopes inside it. */
  returnTo(scope: Scope): void {
    if (this.#innermost === scope || !this.#innermost.isWithin(scope)) return;
    this.#innermost = scope;
    for (const each of this.#lines?.keys() ?? []) {
      if (!scope.isWithin(each)) this.#dismiss(each, () => ended(each.where));
    }
    this.#serve();
  }

  /** Refuses what waits in one scope, or in all. */
  refuse(reason: () => unknown, scope?: Scope): void {
    for (const each of this.#lines?.keys() ?? []) {
      if (!scope || each === scope) this.#dismiss(each, reason);
    }
    this.#watch();
  }

  #wait(scope: Scope): Promise<void> {
    return new Promise((resolve, reject) => {
      if (!this.#innermost.isWithin(scope)) throw ended(scope.where);
      this.#lines ??= new Map();
      const line = this.#lines.get(scope) ?? new Queue();
      this.#lines.set(scope, line);
      line.add({ resolve, reject });
      this.#watch();
    });
  }

  #dismiss(scope: Scope, reason: () => unknown): void {
    for (let next = this.#nextIn(scope); next; next = this.#nextIn(scope)) next.reject(reason());
  }

  #nextIn(scope: Scope): Waiter | undefined {
    const line = this.#lines?.get(scope);
    const next = line?.shift();
    if (line?.size === 0) this.#lines?.delete(scope);
    return next;
  }

  #serve(): void {
    if (!this.#lines) return;
    const next = this.#use === 'idle' ? this.#nextIn(this.#innermost) : undefined;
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
    if (this.#use !== 'statement' && this.#lines?.size) {
      this.#stall ??= setTimeout(() => this.refuse(() => this.#stalled()), this.#patienceMs);
    } else if (this.#stall) {
      clearTimeout(this.#stall);
      this.#stall = undefined;
    }
  }

  #stalled(): Error {
    const holder = this.isStreaming
      ? 'an open stream. Read it to its end, or close it, before the next statement.'
      : `the nested call ${this.#innermost.where}, which sent nothing in that time. A ` +
        'nested call must not wait for statements of the transaction around it.';
    return waitedTooLong(
      this.#root.where,
      `work waited for acquireTimeoutMs (${this.#patienceMs} ms) behind ${holder}`,
    );
  }
}
