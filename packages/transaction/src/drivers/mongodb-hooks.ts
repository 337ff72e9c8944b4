import type { ClientSession, MongoClient } from 'mongodb';
import type { Statement } from '../adapter.js';
import { unsupported } from '../errors.js';
import { settled } from '../waiting/listen.js';
import { interceptMethods } from './intercept-methods.js';
import type { Cursor, MongoRoute, Options } from './mongodb-route.js';

interface Counts {
  readonly matchedCount?: number;
  readonly upsertedCount?: number;
  readonly deletedCount?: number;
}

const READ: Statement = { writes: false };
const WRITE: Statement = { writes: true };
const UPDATE: Statement = {
  writes: true,
  changedRows: (counts: Counts) => counts.matchedCount !== 0 || counts.upsertedCount !== 0,
};
const DELETE: Statement = {
  writes: true,
  changedRows: (counts: Counts) => counts.deletedCount !== 0,
};

/** Methods, what they are, and which argument their options are. The rest read through a cursor. */
type Table = readonly (readonly [names: string, statement: Statement, position: number])[];

const OF_COLLECTION: Table = [
  ['insertOne insertMany bulkWrite findOneAndDelete', WRITE, 1],
  ['findOneAndReplace findOneAndUpdate', WRITE, 2],
  ['updateOne updateMany replaceOne', UPDATE, 2],
  ['deleteOne deleteMany', DELETE, 1],
  ['drop dropIndexes', WRITE, 0],
  ['createIndex createIndexes dropIndex rename', WRITE, 1],
  ['count', READ, 1],
  ['distinct', READ, 2],
];
const OF_DATABASE: Table = [
  ['dropDatabase', WRITE, 0],
  ['command createCollection dropCollection', WRITE, 1],
  ['createIndex renameCollection', WRITE, 2],
];
const OF_CLIENT: Table = [['bulkWrite', WRITE, 1]];

const routes = new WeakMap<object, MongoRoute>();
const hooked = new WeakSet<object>();

/**
 * Sends the operations of a client to its route. The hooks are on the driver's classes, since the
 * program may hold collections already. They leave every other client alone.
 */
export function routeClient(client: MongoClient, route: MongoRoute): void {
  hookClassesOf(client);
  routes.set(client, route);
}

function hookClassesOf(client: MongoClient): void {
  const database = client.db('admin');
  if (hooked.has(Object.getPrototypeOf(database))) return;
  const collection = database.collection('sample');
  const cursors = [collection.find(), collection.aggregate(), database.runCursorCommand({})];
  const session = client.startSession();
  for (const cursor of cursors) void settled(cursor.close());
  void settled(session.endSession());
  if (!cursors.every((cursor) => 'fetchBatch' in cursor && 'cursorSession' in cursor)) {
    throw unsupported('MongoDB', 'this version of the driver is unknown. Use 6.10 or later.');
  }

  hooked.add(Object.getPrototypeOf(database));
  hookOperations(Object.getPrototypeOf(collection), OF_COLLECTION);
  hookOperations(Object.getPrototypeOf(database), OF_DATABASE);
  hookOperations(Object.getPrototypeOf(client), OF_CLIENT);
  hookBulks(Object.getPrototypeOf(collection));
  for (const cursor of cursors) hookCursors(Object.getPrototypeOf(cursor));
  hookSessions(Object.getPrototypeOf(session));
}

const clientOf = (holder: object): object => Reflect.get(holder, 'client') ?? holder;

function hookOperations(holder: object, table: Table, findClient = clientOf): void {
  for (const [names, statement, position] of table) {
    interceptMethods(holder, names.split(' '), (method, self, args, name) => {
      const route = routes.get(findClient(self));
      if (!route) return Reflect.apply(method, self, args);
      // In driver 7, `createIndex` takes the options of the command after those of the index.
      const at = name === 'createIndex' && args[position + 1] ? position + 1 : position;
      return route.operation(statement, args[at] as Options | undefined, (options) => {
        if (options) args[at] = options;
        return Reflect.apply(method, self, args);
      });
    });
  }
}

function hookBulks(collections: object): void {
  const names = ['initializeOrderedBulkOp', 'initializeUnorderedBulkOp'];
  interceptMethods(collections, names, (initialize, collection, args) => {
    const bulk: object = Reflect.apply(initialize, collection, args);
    const client = clientOf(collection);
    if (!routes.has(client)) return bulk;
    hookOperations(bulk, [['execute', WRITE, 0]], () => client);
    // The session may have been given here, and not to `execute`.
    interceptMethods(bulk, ['execute'], (execute, self, [options]) =>
      Reflect.apply(execute, self, [{ session: Object(args[0]).session, ...Object(options) }]),
    );
    return bulk;
  });
}

function hookCursors(cursors: object): void {
  interceptMethods<Cursor>(cursors, ['fetchBatch'], (fetchBatch, cursor, args) => {
    const fetch = () => Reflect.apply(fetchBatch, cursor, args);
    return routes.get(cursor.client)?.fetch(cursor, fetch) ?? fetch();
  });
}

function hookSessions(sessions: object): void {
  interceptMethods<ClientSession>(sessions, ['startTransaction'], (start, session, args) => {
    routes.get(clientOf(session))?.refuseStart();
    return Reflect.apply(start, session, args);
  });
  interceptMethods<ClientSession>(
    sessions,
    ['withTransaction'],
    (run, session, [body, ...rest]) => {
      const asUsual = (given: unknown) => Reflect.apply(run, session, [given, ...rest]);
      const route = typeof body === 'function' ? routes.get(clientOf(session)) : undefined;
      return route?.withTransaction(session, body as never, asUsual) ?? asUsual(body);
    },
  );
}
