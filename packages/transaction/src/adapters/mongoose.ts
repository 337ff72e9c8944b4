import type { MongoClient } from 'mongodb';
import type { TransactionAdapter } from '../adapter.js';
import { mongodb } from '../dialects/mongodb.js';
import { interceptMethods } from '../drivers/intercept-methods.js';
import { connectTo, type MongoLine } from '../drivers/mongodb-connection.js';
import { routeClient } from '../drivers/mongodb-hooks.js';
import { MongoRoute } from '../drivers/mongodb-route.js';
import { routeOnce } from '../drivers/route-once.js';
import { Entities } from '../entities/entities.js';
import { type Document, rootOf, watchDocuments } from '../entities/mongoose-documents.js';
import { invalidArgument, unsupported } from '../errors.js';

const WHERE = 'mongooseAdapter()';

/** The members of a Mongoose connection that the adapter uses. */
interface Internals {
  readonly base: { readonly Model: { readonly prototype: object } };
  /** Missing until the connection is opened. */
  readonly client?: MongoClient | null;
  asPromise(): Promise<unknown>;
  on(event: 'connected', listener: () => void): unknown;
}

interface Managed {
  readonly route: MongoRoute;
  readonly entities: Entities;
}

/** By client, which the connections of `useDb()` share. */
const managed = new WeakMap<object, Managed>();
const hooked = new WeakSet<object>();

/**
 * Transactions for a Mongoose connection, on a replica set. `tx.client` is the connection itself: the
 * manager gives each operation of its models the caller's session. It need not be open yet.
 */
export function mongooseAdapter<
  Connection extends { readonly getClient: unknown; readonly model: unknown },
>(connection: Connection): TransactionAdapter<Connection> {
  if (typeof connection?.getClient !== 'function' || typeof connection.model !== 'function') {
    throw invalidArgument(WHERE, 'a Mongoose connection, such as mongoose.connection', connection);
  }
  const given = connection as unknown as Internals;
  let own: Managed | undefined;

  /** Each `openUri()` makes a new client. */
  function routedClient(): MongoClient | undefined {
    const { client } = given;
    if (!client || !own || managed.get(client) === own) return client ?? undefined;
    routeOnce(WHERE, "connection's client", client);
    routeClient(client, own.route);
    managed.set(client, own);
    return client;
  }

  const adapter: TransactionAdapter<Connection, MongoLine> = {
    name: 'Mongoose',
    dialect: mongodb,
    async connect() {
      if (!given.client) await given.asPromise();
      const client = routedClient();
      if (!client) throw unsupported(WHERE, 'the connection is not open. Call connect() first.');
      return await connectTo(client);
    },
    createClient(router) {
      routeOnce(WHERE, 'connection', given);
      own = { route: new MongoRoute(router), entities: new Entities(router) };
      hookModels(given.base.Model);
      routedClient();
      given.on('connected', routedClient);
      return connection;
    },
    onBegin: () => own?.route.offerSession(),
  };
  return adapter;
}

function managerOf(model: object): Managed | undefined {
  const client = (model as { readonly db?: Internals }).db?.client;
  return client ? managed.get(client) : undefined;
}

function hookModels(Model: Internals['base']['Model']): void {
  if (hooked.has(Model)) return;
  hooked.add(Model);
  // It creates the collection and its indexes, which a transaction cannot do, and must not undo.
  interceptMethods(Model, ['init'], (init, model, args) => {
    const start = () => Reflect.apply(init, model, args);
    return managerOf(model)?.route.router.detach(start) ?? start();
  });
  // With its middleware, a save can write many times.
  interceptMethods(Model.prototype, ['save', '$save'], (save, document, args) => {
    const router = managerOf(document.constructor)?.route.router;
    if (!router?.hasTransaction) return Reflect.apply(save, document, args);
    return router.enclose('save()', () => {
      // Mongoose does not hand this option on to the driver.
      if (Object(args[0]).session === null) router.refuseWrite('`session: null`', {});
      return Reflect.apply(save, document, args);
    });
  });
  // Hooks hand `$session()` on to their own queries, where null would mean "outside".
  const documents: object = Object.getPrototypeOf(Model.prototype);
  interceptMethods<Document>(documents, ['$session'], (method, document, args) => {
    const own: unknown = Reflect.apply(method, document, args);
    const root = own || args.length > 0 ? undefined : rootOf(document);
    return (root && managerOf(root.constructor)?.route.session) ?? own;
  });
  watchDocuments(Model, (model) => managerOf(model)?.entities);
}
