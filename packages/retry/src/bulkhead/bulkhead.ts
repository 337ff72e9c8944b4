import { type AspectOptions, checkOptions, control, defineAspect, type Run } from '@heddle/core';
import type { Cancellation } from '@heddle/core/authoring';
import { cancellationOf, countRule } from '@heddle/core/authoring';
import { BulkheadFullError } from '../errors.js';
import type { LateAspect } from '../late-aspect.js';
import { type Scope, scoped, scopeRule } from '../scope.js';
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
export function bulkhead(options: BulkheadOptions): LateAspect {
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
    answers: false,
    transaction: 'anywhere',
    needsAsync: true,
    perMethod(method) {
      const slotsOf = compartments(method);
      return {
        around: control((call, run) => {
          const cancellation = cancellationOf(call.args, run.signal);
          cancellation.throwIfAborted();
          const slots = slotsOf(call.target);
          if (slots.tryTake()) return attemptInSlot(run, slots);
          if (slots.waiting >= queue) throw new BulkheadFullError(call.method, limit, queue);
          return attemptInTurn(run, slots, cancellation);
        }),
      };
    },
  }) as LateAspect;
}

async function attemptInTurn(run: Run, slots: Slots, cancellation: Cancellation): Promise<unknown> {
  // The call resumes here, in its own async context. If the call that makes room started it, it
  // would run with that caller's principal and transaction.
  await slots.wait(cancellation);
  if (!cancellation.aborted) return attemptInSlot(run, slots);
  slots.release();
  return cancellation.throwIfAborted();
}

function attemptInSlot(run: Run, slots: Slots): unknown {
  return run.attempt({
    returned(result) {
      slots.release();
      return result;
    },
    threw(error) {
      slots.release();
      throw error;
    },
    dropped: () => slots.release(),
  });
}
