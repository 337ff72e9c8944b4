import { isPlainObject } from '@heddle/core/authoring';
import type { Router } from '../adapter.js';
import { unsupported } from '../errors.js';
import { overlay } from './overlay.js';

/** Methods of the database, and of what `listen` and the extensions return. */
const LOCKING = [
  'describeQuery',
  'refreshArrayTypes',
  'listen',
  'unlisten',
  'unsubscribe',
  'refresh',
];
const TABLES_OF_FUNCTIONS = ['parsers', 'serializers', 'Module', 'ENV'];

/**
 * Some methods of PGlite, and those of its extensions, wait for PGlite's own lock. Inside a
 * transaction, which holds that lock, they would wait for ever.
 */
export function refuseLockingMembers<Database extends object>(
  database: Database,
  router: Pick<Router, 'hasTransaction'>,
): Database {
  function outsideOnly(name: string, method: CallableFunction, target: unknown) {
    return (...args: unknown[]): unknown => {
      if (router.hasTransaction) return refuse(name);
      const result: unknown = Reflect.apply(method, target, args);
      return SUBSCRIBES.test(name) ? guardSubscription(result) : result;
    };
  }

  function guard<Target extends object>(target: Target, names: string[], prefix = ''): Target {
    const members = names.flatMap((name) => {
      const method: unknown = Reflect.get(target, name);
      return typeof method === 'function'
        ? [[name, outsideOnly(prefix + name, method, target)]]
        : [];
    });
    return overlay(target, Object.fromEntries(members));
  }

  async function guardSubscription(pending: unknown): Promise<unknown> {
    const result = await pending;
    if (typeof result === 'function') return outsideOnly('unlisten', result, undefined);
    return isPlainObject(result) ? guard(result, LOCKING) : result;
  }

  // An extension adds its namespace while the database starts, which may be after this runs.
  const namespaces = new WeakMap<object, object>();
  return new Proxy(guard(database, LOCKING), {
    get(target, key) {
      const value: unknown = Reflect.get(target, key);
      if (!isPlainObject(value) || TABLES_OF_FUNCTIONS.includes(String(key))) return value;
      if (!namespaces.has(value))
        namespaces.set(value, guard(value, Object.keys(value), `${String(key)}.`));
      return namespaces.get(value);
    },
  });
}

const SUBSCRIBES = /^(?:listen|\w+\.(?:query|changes|incrementalQuery))$/;

async function refuse(name: string): Promise<never> {
  throw unsupported(
    'tx.client',
    `PGlite cannot ${name}() inside a transaction. Call it before, or in tx.afterCommit().`,
  );
}
