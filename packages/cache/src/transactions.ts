import type { OptionRule } from '@heddle/core';
import { propertyAt } from '@heddle/core/authoring';

/** A manager of `@heddle/transaction`, which this package does not depend on. */
export interface Transactions {
  readonly inTransaction: boolean;
}

export const transactionRule: OptionRule = {
  expected: 'a transaction manager, or a function that gets one from the instance',
  accepts: (value) => typeof value === 'function' || isManager(value),
};

export function isManager(value: unknown): value is Transactions {
  return typeof propertyAt(value, 'inTransaction') === 'boolean';
}
