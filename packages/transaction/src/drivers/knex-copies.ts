import { interceptMethods } from './intercept-methods.js';

interface Client {
  readonly pool?: object | undefined;
}

/** For each routed pool, the prototype of its clients. */
const routedPrototypes = new WeakMap<object, object>();
const watched = new WeakSet<object>();

/**
 * `withUserParams()` copies a client, and Knex keeps no list of the copies. They share its pool and
 * its stock class. So that class gives a copy of a routed pool the routed class, at its next use.
 */
export function adoptOlderCopies({ pool }: Client, stock: object, routed: object): void {
  if (pool) routedPrototypes.set(pool, routed);
  if (watched.has(stock)) return;
  watched.add(stock);
  interceptMethods<Client>(
    stock,
    ['acquireConnection', 'transaction'],
    (method, client, args, name) => {
      const isStock = Object.getPrototypeOf(client) === stock;
      const prototype = isStock && client.pool && routedPrototypes.get(client.pool);
      if (!prototype) return Reflect.apply(method, client, args);
      return Reflect.apply(
        Reflect.get(prototype, name),
        Object.setPrototypeOf(client, prototype),
        args,
      );
    },
  );
}
