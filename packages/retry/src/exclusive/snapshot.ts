import { HeddleError } from '@heddle/core';
import { whenDone } from '@heddle/core/authoring';
import { describePlace } from '../describe.js';
import type { Contender } from './contender.js';

/** Throws or rejects if the contender is in a transaction that cannot see the last holder's work. */
export function refuseSnapshot({ call, transactions }: Contender): unknown {
  const refuse = (view: string) => {
    if (view !== 'snapshot') return;
    const error = new HeddleError(
      'HEDDLE_LOCK_AFTER_SNAPSHOT',
      `${describePlace('exclusive', call.method)}: the open transaction already reads from a ` +
        "snapshot, which may lack the last holder's writes, so this call did not run. Take the " +
        'lock before the transaction begins, or before its first statement. Or give the ' +
        'transaction the isolation "read-committed".',
    );
    throw Object.assign(error, { retryable: false });
  };
  return transactions.reduce<unknown>(
    (earlier, open) => whenDone(earlier, () => whenDone(open.view(), refuse)),
    undefined,
  );
}
