import { createTransactionManager } from '@heddle/transaction';
import { afterAll, beforeAll, beforeEach, expect, onTestFinished } from 'vitest';
import { failureOf } from '../../src/conformance/checks.js';
import { clients } from './clients.js';
import { databases } from './databases.js';

/** One database for the enclosing suite, with a table `note` that is empty before each test. */
export function useDatabase(kind) {
  const database = { kind };
  beforeAll(async () => {
    Object.assign(database, await databases[kind]());
    await database.admin?.('CREATE TABLE note (id INT PRIMARY KEY)');
  });
  beforeEach(async () => {
    await (database.notes?.clear() ?? database.admin('DELETE FROM note'));
  });
  // MongoDB keeps the transaction of a cut connection for up to 90 seconds, and a drop waits for it.
  afterAll(() => database.drop(), 150_000);
  return database;
}

export const useClient = (database, clientName) => clients[clientName](database.kind, database);

/** A manager on that database for the enclosing suite. `rig.another()` makes one for one test. */
export function useRig(database, clientName) {
  const client = useClient(database, clientName);
  const rig = {
    client,
    admin: (sql) => database.admin(sql),
    /** What is committed. */
    notes: () => notesIn(database),
    async another(size, options, url) {
      const made = await open(size, options, url);
      onTestFinished(made.close);
      return made;
    },
  };

  async function open(size, options, url) {
    const opened = await client.open(size, url);
    const tx = createTransactionManager(opened.adapter, options);
    return {
      ...opened,
      tx,
      lazyInsert: (id) => client.insert(tx.client, id),
      insert: async (id) => void (await client.insert(tx.client, id)),
      query: async (sql) => client.query(tx.client, sql),
    };
  }

  beforeAll(async () => void Object.assign(rig, await open(6)));
  afterAll(() => rig.close());
  return rig;
}

export const notesIn = async (database) =>
  database.notes?.ids() ??
  (await database.admin('SELECT id FROM note ORDER BY id')).map(({ id }) => id);

/** Runs work in a transaction that then rolls back. */
export async function undone(tx, work) {
  const planned = new Error('planned');
  const body = async () => {
    await work();
    throw planned;
  };
  expect(await failureOf(tx.run(body))).toBe(planned);
}

export * from '../../src/conformance/checks.js';
