import { createTransactionManager } from '@heddle/transaction';
import { afterAll, beforeAll, beforeEach, onTestFinished } from 'vitest';
import { clients } from './clients.js';
import { databases } from './databases.js';

/** One database for the enclosing suite, with a table `note` that is empty before each test. */
export function useDatabase(kind) {
  const database = { kind };
  beforeAll(async () => {
    Object.assign(database, await databases[kind]());
    await database.admin('CREATE TABLE note (id INT PRIMARY KEY)');
  });
  beforeEach(() => database.admin('DELETE FROM note'));
  afterAll(() => database.drop());
  return database;
}

/** A manager on that database for the enclosing suite. `rig.another()` makes one for one test. */
export function useRig(database, clientName) {
  const { kind } = database;
  const rig = {
    kind,
    clientName,
    isPooled: kind === 'postgres' || kind === 'mariadb',
    isPostgres: kind === 'postgres' || kind === 'pglite',
    isSynchronous: kind === 'sqlite' && ['driver', 'drizzle'].includes(clientName),
    admin: (sql) => database.admin(sql),
    /** What is committed. */
    notes: async () => (await rig.admin('SELECT id FROM note ORDER BY id')).map(({ id }) => id),
    async another(size, options, alter) {
      const made = await open(size, options, alter);
      onTestFinished(made.close);
      return made;
    },
  };
  let client;

  async function open(size, options, alter = (adapter) => adapter) {
    const opened = await client.open(size);
    const tx = createTransactionManager(alter(opened.adapter), options);
    return {
      ...opened,
      tx,
      lazyInsert: (id) => client.insert(tx.client, id),
      insert: async (id) => void (await client.insert(tx.client, id)),
      query: async (sql) => client.query(tx.client, sql),
    };
  }

  beforeAll(async () => {
    client = await clients[clientName](kind, database);
    Object.assign(rig, await open(6));
  });
  afterAll(async () => {
    await rig.close();
    client.remove?.();
  });
  return rig;
}

/** What a promise rejects with. */
export const failureOf = (promise) =>
  promise.then(
    () => Promise.reject(new Error('Expected a rejection')),
    (error) => error,
  );

/** The codes of an error and its causes. ORMs wrap the errors that they meet. */
export const codesOf = (error) => (error ? [error.code, ...codesOf(error.cause)] : []);

/** A promise that resolves when `open` is called. */
export function gate() {
  let open;
  const opened = new Promise((resolve) => {
    open = resolve;
  });
  return Object.assign(opened, { open });
}

export const ignore = () => {};
export const NESTED = { propagation: 'nested' };
export const ROLLED_BACK = 'HEDDLE_TRANSACTION_ROLLED_BACK';
export const ENDED = 'HEDDLE_TRANSACTION_ENDED';
export const UNSUPPORTED = 'HEDDLE_TRANSACTION_UNSUPPORTED';
export const UNKNOWN = 'HEDDLE_TRANSACTION_OUTCOME_UNKNOWN';
