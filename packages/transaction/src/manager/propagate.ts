import { incompatible, noTransaction } from '../errors.js';
import type { TransactionOptions } from '../options.js';
import { rejection } from '../waiting/listen.js';
import type { Environment, TransactionalCall } from './call.js';
import { depart } from './detach.js';
import { runInside } from './run-inside.js';
import { runNew } from './run-new.js';
import { runWithout } from './run-without.js';

/** Runs a call as its propagation says. */
export function propagate<Native>(
  environment: Environment<Native>,
  call: TransactionalCall,
): Promise<unknown> {
  // Not an async function: up to Node 22, each promise pays for the async context.
  try {
    return start(environment, call);
  } catch (error) {
    return rejection(error);
  }
}

function start<Native>(
  environment: Environment<Native>,
  call: TransactionalCall,
): Promise<unknown> {
  const { slot, defaults } = environment;
  const caller = slot.current;
  const { where, body, options } = call;
  const propagation = options.propagation ?? defaults.propagation ?? 'required';
  const begin = () => runNew(environment, withDefaults(call, defaults), caller);

  if (propagation === 'requires-new') return depart(caller, begin);
  if (propagation === 'not-supported') {
    return depart(caller, () => runWithout(environment, where, caller, body));
  }

  const place = caller.place ?? (caller.host?.claimsCalls ? caller.host.join() : undefined);
  if (!place) {
    if (propagation === 'mandatory') throw noTransaction(where, 'propagation "mandatory"');
    const needsNone = propagation === 'supports' || propagation === 'never';
    return needsNone ? runWithout(environment, where, caller, body) : begin();
  }
  if (propagation === 'never') {
    throw incompatible(
      where,
      `propagation "never" forbids a transaction, but the call comes from that of ` +
        `${place.transaction.root.where}. Call it outside, or use "not-supported".`,
    );
  }
  const inner = withDefaults(call, { propagation, rollbackOn: defaults.rollbackOn });
  return runInside(environment, inner, caller, place);
}

function withDefaults(call: TransactionalCall, defaults: TransactionOptions): TransactionalCall {
  const {
    propagation = defaults.propagation,
    isolation = defaults.isolation,
    readOnly = defaults.readOnly,
    timeoutMs = defaults.timeoutMs,
    rollbackOn = defaults.rollbackOn,
    retries = defaults.retries,
  } = call.options;
  const options = { propagation, isolation, readOnly, timeoutMs, rollbackOn, retries };
  return { where: call.where, body: call.body, method: call.method, options };
}
