import {
  type Aspect,
  type AspectOptions,
  type Call,
  defineAspect,
  type Traits,
  type UnknownSignature,
} from '@heddle/core';
import { createSlot } from '@heddle/core/authoring';
import { invalidArgument } from './errors.js';
import {
  RUN_CALL,
  type RunsCalls,
  type TransactionManager,
} from './manager/transaction-manager.js';
import { readOptions, type TransactionOptions } from './options.js';

export interface TransactionalOptions extends TransactionOptions, AspectOptions {}

/** A manager, or a function that finds one on the object whose method is called. */
export type ManagerSource<Target> = TransactionManager | ((target: Target) => TransactionManager);

/**
 * Runs each call as `manager.run()` would. On a method it replaces the `transactional` of the class, if
 * both have the same manager.
 *
 * @param manager The manager, or `(self: OrderService) => self.tx`, which is asked on every call.
 */
export function transactional<Target>(
  manager: ManagerSource<Target>,
  options: TransactionalOptions = {},
): Aspect<UnknownSignature, true> {
  if (typeof manager !== 'function' && !isManager(manager)) {
    const expected = 'a transaction manager, or a function that returns one';
    throw invalidArgument('transactional()', expected, manager);
  }
  const settings = readOptions('transactional()', options, { pointcut: true, order: true });
  const begin = settings.propagation === 'requires-new' ? oncePerCall(settings) : undefined;

  return defineAspect({
    name: 'transactional',
    pointcut: options.pointcut,
    order: options.order,
    needsAsync: true,
    answers: false,
    transaction: traitOf(settings),
    overrides: true,
    overrideKey: manager,
    perMethod(method) {
      const where = `${method.label} (transactional)`;
      return {
        around(advised, proceed) {
          const { target } = advised;
          const call = { where, options: settings, body: proceed, origin: advised, method };
          if (begin) Object.assign(call, begin(advised, proceed));
          if (typeof manager !== 'function') return manager[RUN_CALL](call);
          const found = manager(target as Target);
          if (isManager(found)) return found[RUN_CALL](call);
          throw invalidArgument(where, 'its function to return a transaction manager', found);
        },
      };
    },
  });
}

/**
 * An override has the aspect of its parent's method, and `super` leads to it again. A second
 * transaction there would commit apart from the first, or wait for its locks, so that call joins.
 */
function oncePerCall(settings: TransactionOptions) {
  const running = createSlot<Call>(Symbol('requires-new'));
  const joining: TransactionOptions = { ...settings, propagation: 'required' };
  return (call: Call, proceed: () => unknown) => ({
    options: isSuperCall(call, running.get()) ? joining : settings,
    body: () => running.run(call, proceed),
  });
}

function isSuperCall({ target, method }: Call, caller: Call | undefined): boolean {
  return (
    caller !== undefined &&
    caller.target === target &&
    caller.method.key === method.key &&
    Object.prototype.isPrototypeOf.call(method.owner, caller.method.owner as object)
  );
}

function traitOf({ propagation, readOnly }: TransactionOptions): Traits['transaction'] {
  if (propagation === 'never' || propagation === 'not-supported') return 'anywhere';
  return readOnly ? 'opens-read-only' : 'opens';
}

function isManager(value: unknown): value is RunsCalls {
  return typeof value === 'object' && value !== null && RUN_CALL in value;
}
