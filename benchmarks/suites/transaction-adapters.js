// Each adapter against its library's own transaction. A call is a transaction of two inserts.
import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';

const ROUNDS = 8;
const uniqueName = () => `heddle_bench_${randomUUID().replaceAll('-', '')}`;

/** The table is not logged, so no wait for the disk hides the cost of the client. */
async function openPostgres() {
  const { default: postgres } = await import('postgres');
  const { postgresAdapter } = await import('@heddle/transaction/postgres');
  const schema = uniqueName();
  const sql = postgres(process.env.HEDDLE_POSTGRES_URL, {
    connection: { search_path: schema },
    onnotice() {},
  });
  await sql.unsafe(`CREATE SCHEMA ${schema}; CREATE UNLOGGED TABLE entry (amount INT)`);
  return {
    sql,
    adapter: postgresAdapter(sql),
    count: async () => (await sql`SELECT count(*)::int FROM entry`)[0].count,
    close: () => sql.unsafe(`DROP SCHEMA ${schema} CASCADE`).then(() => sql.end()),
  };
}

/** The commit waits for no journal, for the same reason. */
const MONGO_OPTIONS = { w: 1 };
/** What the adapter asks for. */
const SNAPSHOT = { readConcern: { level: 'snapshot' } };

/** Each gives an `adapter`, the library's `own` transaction, and an `insert` that takes its handle. */
const LIBRARIES = {
  async 'postgres.js'() {
    const opened = await openPostgres();
    return {
      ...opened,
      own: (work) => opened.sql.begin(work),
      insert: (sql, amount) => sql`INSERT INTO entry VALUES (${amount})`,
    };
  },

  async 'Drizzle on postgres.js'() {
    const { drizzleAdapter } = await import('@heddle/transaction/drizzle');
    const { drizzle } = await import('drizzle-orm/postgres-js');
    const { integer, pgTable } = await import('drizzle-orm/pg-core');
    const opened = await openPostgres();
    const entry = pgTable('entry', { amount: integer('amount') });
    const database = drizzle(opened.sql);
    return {
      ...opened,
      adapter: drizzleAdapter(opened.adapter, (client) => drizzle(client)),
      own: (work) => database.transaction(work),
      insert: (db, amount) => db.insert(entry).values({ amount }),
    };
  },

  async MongoDB() {
    const { MongoClient } = await import('mongodb');
    const { mongodbAdapter } = await import('@heddle/transaction/mongodb');
    const client = new MongoClient(process.env.HEDDLE_MONGODB_URL, MONGO_OPTIONS);
    const database = client.db(uniqueName());
    const entries = await database.createCollection('entry');
    return {
      adapter: mongodbAdapter(client),
      own: (work) => client.withSession((session) => session.withTransaction(work, SNAPSHOT)),
      insert: (session, amount) =>
        entries.insertOne({ amount }, session === client ? undefined : { session }),
      count: () => entries.countDocuments(),
      close: () => database.dropDatabase().then(() => client.close()),
    };
  },

  async Mongoose() {
    const { default: mongoose } = await import('mongoose');
    const { mongooseAdapter } = await import('@heddle/transaction/mongoose');
    const options = { ...MONGO_OPTIONS, dbName: uniqueName() };
    const connection = mongoose.createConnection(process.env.HEDDLE_MONGODB_URL, options);
    const Entry = connection.model('entry', new mongoose.Schema({ amount: Number }));
    await Entry.init();
    return {
      adapter: mongooseAdapter(connection),
      own: (work) => connection.transaction(work, SNAPSHOT),
      insert: (session, amount) =>
        new Entry({ amount }).save(session === connection ? undefined : { session }),
      count: () => Entry.countDocuments(),
      close: () => connection.dropDatabase().then(() => connection.close()),
    };
  },
};

async function withHeddle({ adapter }, book) {
  const { weave } = await import('@heddle/core');
  const { createTransactionManager, transactional } = await import('@heddle/transaction');
  const tx = createTransactionManager(adapter);
  return weave(async (amount) => book(tx.client, amount), transactional(tx));
}

/** With no manager made, the adapter has changed nothing. */
function withOwn({ own }, book) {
  return (amount) => own((handle) => book(handle, amount));
}

const contestant = (library, wrap) => async () => {
  const opened = await LIBRARIES[library]();
  const book = await wrap(opened, async (handle, amount) => {
    await opened.insert(handle, amount);
    await opened.insert(handle, -amount);
    if (amount === 0) throw new Error('planned');
  });
  // The two inserts are in one transaction.
  await assert.rejects(book(0), /planned/);
  return {
    calls: ROUNDS,
    async run() {
      for (let amount = 1; amount <= ROUNDS; amount++) await book(amount);
    },
    verify: async (runs) => assert.equal(await opened.count(), 2 * runs * ROUNDS),
    close: opened.close,
  };
};

const race = (id, library, needs) => ({
  id: `transaction-${id}`,
  title: `A transaction of two inserts through ${library}`,
  needs,
  warmUpMs: 6000,
  waitsForSocket: true,
  contestants: {
    Heddle: contestant(library, withHeddle),
    'its own transaction': contestant(library, withOwn),
  },
  targets: [{ of: 'Heddle', against: 'its own transaction', atMost: 1.2 }],
});

export default [
  race('postgres-js', 'postgres.js', 'HEDDLE_POSTGRES_URL'),
  race('drizzle-postgres-js', 'Drizzle on postgres.js', 'HEDDLE_POSTGRES_URL'),
  race('mongodb', 'MongoDB', 'HEDDLE_MONGODB_URL'),
  race('mongoose', 'Mongoose', 'HEDDLE_MONGODB_URL'),
];
