import {
  type Aspect,
  type AspectOptions,
  checkOptions,
  defineAspect,
  type UnknownSignature,
} from '@heddle/core';
import { BulkheadFullError } from '../errors.js';
import { countRule } from '../rules.js';
import { type Scope, scoped, scopeRule } from '../scope.js';
import { signalsOf, throwIfAborted } from '../signals/call-signals.js';
import { Slots } from './slots.js';

/** The options of {@link bulkhead}. */
export interface BulkheadOptions extends AspectOptions {
  /** How many calls may run at once. */
  readonly limit: number;
  /** How many more may wait their turn. Default: 0. */
  readonly queue?: number | undefined;
  /**
   * Which calls share the limit: those of one `'method'`, on any instance; those of one
   * `'instance'`, to any method; or, if `'shared'`, all that this aspect sees. Default: `'method'`.
   */
  readonly scope?: Scope | undefined;
}

/**
 * Limits how many calls run at once. Others wait in order of arrival, or until their signal
 * aborts; when the queue is full too, they reject with a {@link BulkheadFullError}.
 */
export function bulkhead(options: BulkheadOptions): Aspect<UnknownSignature, true> {
  checkOptions('bulkhead()', options, {
    limit: { ...countRule(1), required: true },
    queue: countRule(0),
    scope: scopeRule,
    pointcut: true,
    order: true,
  });
  const { limit, queue = 0, scope = 'method', pointcut, order } = options;
  const compartments = scoped(scope, () => new Slots(limit));
  return defineAspect({
    name: 'bulkhead',
    pointcut,
    order,
    needsAsync: true,
    awaitThenables: true,
    perMethod() {
      const slotsOf = compartments();
      return {
        async around(call, proceed) {
          const signals = signalsOf(call.args);
          throwIfAborted(signals);
          const slots = slotsOf(call.target);
          if (!slots.tryTake()) {
            if (slots.waiting >= queue) throw new BulkheadFullError(call.method, limit, queue);
            // The call resumes here, in its own async context. Were it started by the call that
            // makes room, it would run with that caller's principal and transaction.
            await slots.wait(signals);
          }
          try {
            throwIfAborted(signals);
            return await proceed();
          } finally {
            slots.release();
          }
        },
      };
    },
  });
}
