import { incompatible, noTransaction } from '../errors.js';
import type { Environment, TransactionalCall } from './call.js';
import { runInside } from './run-inside.js';
import { runNew } from './run-new.js';
import { runWithout } from './run-without.js';

/** Runs a call as its propagation says. */
export function propagate<Native>(
  environment: Environment<Native>,
  call: TransactionalCall,
): Promise<unknown> {
  const caller = environment.slot.current;
  const { place } = caller;
  const { where, body, options } = call;

  switch (options.propagation ?? 'required') {
    case 'required':
    case 'nested':
      return place
        ? runInside(environment, call, caller, place)
        : runNew(environment, call, caller);
    case 'requires-new':
      return runNew(environment, call, caller);
    case 'supports':
      if (place) return runInside(environment, call, caller, place);
      return runWithout(environment, where, caller, body);
    case 'not-supported':
      return runWithout(environment, where, caller, body);
    case 'mandatory':
      if (place) return runInside(environment, call, caller, place);
      return Promise.reject(noTransaction(where, 'propagation "mandatory"'));
    case 'never':
      if (!place) return runWithout(environment, where, caller, body);
      return Promise.reject(
        incompatible(
          where,
          `propagation "never" forbids a transaction, but the call comes from that of ` +
            `${place.transaction.root.where}. Call it outside, or use "not-supported".`,
        ),
      );
  }
}
