import { randomUUID } from 'node:crypto';
import { weave } from '@heddle/core';
import { logged } from '@heddle/logging';
import { connect, expose } from '@heddle/rpc';
import { traced } from '@heddle/telemetry';
import { createTransactionManager } from '@heddle/transaction';
import Database from 'better-sqlite3';
import { sql } from 'drizzle-orm';
import knex from 'knex';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { capture } from '../../packages/logging/test/support/capture.js';
import { createSdk } from '../../packages/telemetry/test/support/sdk.js';
import {
  databases,
  describeOn,
  POSTGRES_URL,
} from '../../packages/transaction/test/support/databases.js';
import { mongoClients } from '../../packages/transaction/test/support/mongo-clients.js';
import { dataSourceOn, sequelizeOn } from '../../packages/transaction/test/support/orms.js';
import { prismaClientOn } from '../../packages/transaction/test/support/prisma-client.js';

const TAKEN = { email: "o'hara - ann@example.org", diagnosis: 'asthma', age: 73519 };
const DATA = /hara|ann@example|asthma|73519|bob@example|seventy/;

const TABLE = `create table patient (
  email varchar(60) primary key,
  diagnosis varchar(60) not null,
  age integer,
  constraint is_born check (age >= 0)
)`;

/** Each row, and the words of its error that an operator needs. */
const REFUSED = [
  ['a duplicate', TAKEN, /unique|duplicate|validation error/i],
  ['a null', { ...TAKEN, email: 'bob@example.org', diagnosis: null }, /null/i],
  ['a failed check', { ...TAKEN, email: 'bob@example.org', age: -73519 }, /is_born/],
  ['a wrong type', { ...TAKEN, email: 'bob@example.org', age: 'seventy' }, /integer/],
];

const insertOn = (kind) =>
  `insert into patient values (${kind === 'postgres' ? '$1, $2, $3' : '?, ?, ?'})`;

function closing(client, close) {
  onTestFinished(async () => void (await close(client)));
  return client;
}

const openDriver = (place) =>
  place.kind === 'sqlite'
    ? closing(new Database(place.file), (it) => it.close())
    : closing(place.driver(1), (it) => it.close()).pool;

/** Each inserts a row in the way of one client. */
const WRITERS = {
  'the driver'(place, row) {
    const [driver, values] = [openDriver(place), Object.values(row)];
    if (place.kind === 'sqlite') return driver.prepare(insertOn(place.kind)).run(values);
    return driver.query(insertOn(place.kind), values);
  },
  async Drizzle(place, { email, diagnosis, age }) {
    const entry = { sqlite: 'better-sqlite3', postgres: 'node-postgres', mariadb: 'mysql2' };
    const { drizzle } = await import(`drizzle-orm/${entry[place.kind]}`);
    const db = drizzle({ client: openDriver(place) });
    const insert = sql`insert into patient values (${email}, ${diagnosis}, ${age})`;
    return db.run ? db.run(insert) : db.execute(insert);
  },
  async knex(place, row) {
    const options = {
      sqlite: { client: 'better-sqlite3', connection: { filename: place.file } },
      postgres: { client: 'pg', connection: { connectionString: POSTGRES_URL, ...place.settings } },
      mariadb: { client: 'mysql2', connection: place.url },
    }[place.kind];
    const db = closing(knex({ ...options, useNullAsDefault: true }), (it) => it.destroy());
    return db('patient').insert(row);
  },
  async TypeORM(place, row) {
    const source = closing(await dataSourceOn(place, 1), (it) => it.destroy());
    return source.query(insertOn(place.kind), Object.values(row));
  },
  async Prisma(place, row) {
    const prisma = closing(await prismaClientOn(place, 1), (it) => it.$disconnect());
    return prisma.$executeRawUnsafe(insertOn(place.kind), ...Object.values(row));
  },
  async Sequelize(place, row) {
    const sequelize = closing(await sequelizeOn(place, 1), (it) => it.close());
    const columns = { email: { type: 'TEXT', primaryKey: true }, diagnosis: 'TEXT', age: 'TEXT' };
    const options = { tableName: 'patient', timestamps: false };
    return sequelize.define('patient', columns, options).create(row);
  },
};

/** What leaves by each exit when a remote method throws this error. */
async function exitsOf(error, options = {}) {
  const { logger, texts } = capture();
  const sdk = createSdk();
  const aspects = [logged({ logger, ...options }), traced(sdk.providers)];
  const name = randomUUID();
  const save = () => Promise.reject(error);
  const provider = await expose(weave({ save }, aspects), { name, methods: ['save'] });
  const { message } = await connect({ name })
    .save()
    .catch((thrown) => thrown);
  await provider.close();
  const [{ status, events }] = sdk.spans();
  return { log: texts[0], span: JSON.stringify({ status, events }), remote: message };
}

for (const kind of ['postgres', 'mariadb', 'sqlite']) {
  describeOn(kind, "a database error's copy of the row", () => {
    let place;
    beforeAll(async () => {
      place = { kind, ...(await databases[kind]()) };
      await place.admin(TABLE);
      await place.admin(`insert into patient values ('o''hara - ann@example.org', 'none', 1)`);
    });
    afterAll(() => place.drop());

    const errorOf = async (writer, row) => {
      const error = await (async () => WRITERS[writer](place, row))().catch((thrown) => thrown);
      expect(error).toBeInstanceOf(Error);
      return error;
    };
    // Sequelize has no driver for SQLite here, and SQLite takes a value of any type.
    const isTried = (writer, title) =>
      kind !== 'sqlite' || (writer !== 'Sequelize' && title !== 'a wrong type');
    const cases = Object.keys(WRITERS).flatMap((writer) =>
      REFUSED.filter(([title]) => isTried(writer, title)).map((each) => [writer, ...each]),
    );

    it.each(cases)('leaves by no exit: %s, %s', async (writer, _, row, reason) => {
      const error = await errorOf(writer, row);
      const wrapped = new Error(`Not saved: ${error.message} ${error.detail}`, { cause: error });
      for (const thrown of [error, wrapped]) {
        const { log, span, remote } = await exitsOf(thrown);
        for (const text of [log, span, remote]) expect(text).not.toMatch(DATA);
        expect(log).toMatch(reason);
      }
    });

    it('leaves by no exit when Prisma itself refuses the row', async () => {
      const prisma = closing(await prismaClientOn(place, 1), (it) => it.$disconnect());
      const error = await prisma.note.create({ data: { id: 1, ...TAKEN } }).catch((it) => it);
      expect(error.message).toMatch(DATA);
      for (const text of Object.values(await exitsOf(error))) {
        expect(text).not.toMatch(DATA);
        expect(text).toContain('Unknown argument');
      }
    });

    if (kind === 'sqlite') return;
    it('is logged if its field is named in keep', async () => {
      const keep = [kind === 'postgres' ? 'detail' : 'sql'];
      const { log } = await exitsOf(await errorOf('the driver', TAKEN), { keep });
      expect(log).toContain('ann@example.org');
    });
  });
}

it('leaves the same fields of any other error alone', async () => {
  const error = Object.assign(new Error('Bad value: "x"'), { detail: 'Ask Ann', value: 7 });
  const { log, remote } = await exitsOf(error);
  expect(JSON.parse(log).err).toMatchObject({ detail: 'Ask Ann', value: 7 });
  expect(remote).toBe(error.message);
});

describeOn('mongodb', "a database error's copy of the document", () => {
  it.each([
    ['a duplicate', (patients) => patients.insertOne({ ...TAKEN }), /E11000/],
    ['a duplicate among many', (patients) => patients.insertMany([{ ...TAKEN }]), /E11000/],
    ['a failed check', (patients) => patients.insertOne({ age: -73519 }), /failed validation/],
  ])('leaves by no exit: %s', async (_, write, reason) => {
    const place = closing(await databases.mongodb(), (it) => it.drop());
    const { adapter } = closing(mongoClients.mongodb('mongodb', place).open(1), (it) => it.close());
    const patients = await createTransactionManager(adapter)
      .client.db(place.name)
      .createCollection('patient', { validator: { age: { $gte: 0 } } });
    await patients.createIndex({ email: 1 }, { unique: true });
    await patients.insertOne({ ...TAKEN });
    const { log, span, remote } = await exitsOf(await write(patients).catch((thrown) => thrown));
    for (const text of [log, span, remote]) expect(text).not.toMatch(DATA);
    expect(log).toMatch(reason);
  });
});
