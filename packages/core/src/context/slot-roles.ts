// What a slot tells aspects that know nothing of the package that fills it.
import { currentEntries, type Entry } from './storage.js';

/** How a transaction, or a savepoint in it, has ended. */
export type TransactionOutcome = 'committed' | 'rolled back' | 'unknown';

/** A transaction that the running code is in. */
export interface OpenTransaction {
  /** Tells apart the transactions of different databases. */
  readonly manager: object;
  /** Whether a call that joined it failed with this error, so that it can only roll back. */
  isDoomedBy(error: unknown): boolean;
  /**
   * Tells the listener what became of the work that the running code does. It is awaited, outside
   * any transaction, and before the user's hooks.
   */
  onEnd(listener: (outcome: TransactionOutcome) => unknown): void;
}

export interface SlotOptions<Value> {
  /**
   * The value is part of who is calling, as a tenant is. A function picks the part that counts.
   * Default: `false`.
   */
  readonly identity?: boolean | ((value: Value) => unknown) | undefined;
  /** Gives the open transaction that the value stands for, if there is one. Default: none. */
  readonly transaction?: ((value: Value) => OpenTransaction | undefined) | undefined;
}

export interface SlotDescription extends SlotOptions<never> {
  readonly key: string | symbol;
}

/** Who is calling: the identity slots that are filled, in the order of their names. */
export function currentIdentity(): [name: string, value: unknown][] {
  const parts: [string, unknown][] = [];
  for (let entry = entries(); entry !== undefined; entry = entry.next) {
    const { key, identity } = entry.slot;
    const part = typeof identity === 'function' ? identity(entry.value as never) : entry.value;
    if (identity && part !== undefined) parts.push([String(key), part]);
  }
  return parts.sort(([one], [other]) => (one < other ? -1 : 1));
}

/** The transactions that the running code is in: at most one for each manager. */
export function openTransactions(): OpenTransaction[] {
  const found: OpenTransaction[] = [];
  for (let entry = entries(); entry !== undefined; entry = entry.next) {
    const open = entry.slot.transaction?.(entry.value as never);
    if (open) found.push(open);
  }
  return found;
}

const entries = () => currentEntries() as Entry<SlotDescription> | undefined;
