import { sharedWeakMap, withoutContext } from '@heddle/core/authoring';
import type { KeyvStore } from './keyv.js';

const RESEND_MS = 500;
/** With more keys than this, one eviction of everything takes their place. */
const MAX_KEYS = 1000;

/** What the mark of every key is named by. Any other mark is named by a digest. */
export const EVERY_KEY = 'all';

/** Sends an eviction, and tells whether the store has confirmed it. */
type Send = (mark: string) => Promise<boolean>;

/** The evictions that a store has not confirmed. They are sent again until it has. */
export class Debts {
  /** Each failure has a record of its own, so that an older success does not settle a newer one. */
  readonly #owed = new Map<string, { readonly send: Send }>();
  #isPaying = false;

  /** Caches with one prefix on one Keyv have the same entries, so they have the same debts. */
  static of(keyv: KeyvStore, prefix: string): Debts {
    const byKeyv = sharedWeakMap<KeyvStore, Map<string, Debts>>('cache.debts');
    const byPrefix = byKeyv.get(keyv) ?? new Map<string, Debts>();
    const debts = byPrefix.get(prefix) ?? new Debts();
    byKeyv.set(keyv, byPrefix.set(prefix, debts));
    return debts;
  }

  /** If so, what the store has under these marks may be out of date. */
  covers(marks: readonly string[]): boolean {
    const owed = this.#owed;
    return owed.size > 0 && (owed.has(EVERY_KEY) || marks.some((mark) => owed.has(mark)));
  }

  add(mark: string, send: Send): void {
    const isOfAll = mark === EVERY_KEY || this.#owed.size >= MAX_KEYS;
    if (isOfAll) this.#owed.clear();
    this.#owed.set(isOfAll ? EVERY_KEY : mark, { send });
    if (!this.#isPaying) withoutContext(() => this.#payLater());
  }

  #payLater(): void {
    this.#isPaying = true;
    setTimeout(() => this.#pay(), RESEND_MS).unref();
  }

  /** One at a time, so that requests do not pile up in the client of a silent store. */
  async #pay(): Promise<void> {
    for (const [mark, debt] of this.#owed) {
      if (!(await debt.send(mark))) break;
      if (this.#owed.get(mark) === debt) this.#owed.delete(mark);
    }
    this.#isPaying = false;
    if (this.#owed.size > 0) this.#payLater();
  }
}
