import { type Call, HeddleError, type OptionRule } from '@heddle/core';
import {
  describeType,
  type OpenTransaction,
  openTransactions,
  propertyAt,
} from '@heddle/core/authoring';

/** A manager of `@heddle/transaction`, which this package does not depend on. */
export interface Manager {
  readonly inTransaction: boolean;
}

export type ManagerSource = Manager | ((target: never) => Manager);

export const transactionRule: OptionRule = {
  expected: 'a transaction manager, or a function that gets one from the instance',
  accepts: (value) => typeof value === 'function' || isManager(value),
};

/** The open transactions that may hold the cache's data: all, unless `source` names a manager. */
export function transactionsOf(
  { target, method }: Call,
  source: ManagerSource | undefined,
): OpenTransaction[] {
  if (source === undefined) return openTransactions();
  const manager = typeof source === 'function' ? source(target as never) : source;
  if (isManager(manager)) return openTransactions().filter((open) => open.manager === manager);
  throw new HeddleError(
    'HEDDLE_INVALID_OPTION',
    `cached(): "transaction" must return a transaction manager, but for ${method.label} it ` +
      `returned ${describeType(manager)}.`,
  );
}

function isManager(value: unknown): value is Manager {
  return typeof propertyAt(value, 'inTransaction') === 'boolean';
}
