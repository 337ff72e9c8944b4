import { weave } from '@heddle/core';
import { retry } from '@heddle/retry';
import { createTransactionManager, transactional } from '@heddle/transaction';
import { typeormAdapter } from '@heddle/transaction/typeorm';
import { MongoServerError } from 'mongodb';
import { Schema } from 'mongoose';
import { DataTypes } from 'sequelize';
import { EntitySchema } from 'typeorm';
import { describe, expect, it, onTestFinished } from 'vitest';
import { describeOn } from './support/databases.js';
import { dataSourceOn } from './support/orms.js';
import { NESTED, useDatabase, useRig } from './support/rig.js';

const again = retry({ attempts: 3, delay: 0 });

/** The ways in which a body runs again. */
const WAYS = [
  ['retries', (tx, body) => tx.run(body, { retries: 2 })],
  ['retry()', (tx, body) => weave(body, [again, transactional(tx)])()],
  [
    'retry() of a nested call',
    (tx, body) => tx.run(weave(body, [again, transactional(tx, NESTED)])),
  ],
];

/** Does the work, and then loses a race, twice. */
function losingTwice(work, conflict = { code: '40001' }) {
  let attempts = 0;
  return async () => {
    await work();
    if (++attempts < 3) throw new Error('lost', { cause: conflict });
  };
}

describeOn('postgres', 'a rerun', () => {
  const database = useDatabase('postgres');

  describe.each(WAYS)('by %s', (_, rerun) => {
    const rig = useRig(database, 'sequelize');

    it("starts from Sequelize's instances as they were before the call", async () => {
      const { INTEGER, JSONB, TEXT } = DataTypes;
      const columns = { status: TEXT, total: INTEGER, tags: JSONB };
      const Order = rig.tx.client.define('order', columns, { version: true, paranoid: true });
      await Order.sync({ force: true });
      const [paid, gone] = await Order.bulkCreate([{ total: 100, tags: ['a'] }, { total: 1 }]);
      const fresh = Order.build({ status: 'new' });
      paid.status = 'paid';

      const body = losingTwice(async () => {
        paid.tags.push('b');
        paid.changed('tags', true);
        paid.total -= 10;
        await paid.save();
        await gone.destroy();
        await fresh.save();
      });
      await rerun(rig.tx, body);
      expect(await Order.findAll({ order: ['id'], raw: true })).toMatchObject([
        { status: 'paid', total: 90, tags: ['a', 'b'], version: 1 },
        { status: 'new', id: fresh.id },
      ]);
    });

    it("starts from TypeORM's entities with their ids and versions", async () => {
      const id = { type: 'int', primary: true, generated: true };
      const entities = [
        new EntitySchema({
          name: 'cart',
          columns: { id, version: { type: 'int', version: true } },
          relations: {
            lines: { type: 'one-to-many', target: 'line', inverseSide: 'cart', cascade: true },
          },
        }),
        new EntitySchema({
          name: 'line',
          columns: { id },
          relations: { cart: { type: 'many-to-one', target: 'cart' } },
        }),
      ];
      await database.admin('DROP TABLE IF EXISTS line, cart');
      const source = await dataSourceOn(database, 2, { entities, synchronize: true });
      onTestFinished(() => source.destroy());
      const tx = createTransactionManager(typeormAdapter(source));
      const carts = source.getRepository('cart');
      const [gone, fresh] = [await carts.save({}), { lines: [{}] }];

      const seen = [];
      const body = losingTwice(async () => {
        seen.push([fresh.id, fresh.version, fresh.lines[0].id]);
        await carts.remove(gone);
        await carts.save(fresh);
      });
      await rerun(tx, body);
      expect(seen.flat()).toEqual(Array(9).fill(undefined));
      expect(await carts.find({ relations: { lines: true } })).toEqual([
        { id: fresh.id, version: 1, lines: [{ id: fresh.lines[0].id }] },
      ]);
    });
  });
});

describeOn('mongodb', 'a rerun', () => {
  const rig = useRig(useDatabase('mongodb'), 'mongoose');
  const conflict = new MongoServerError({ errorLabels: ['TransientTransactionError'] });
  const schema = new Schema(
    {
      status: String,
      total: Number,
      visits: Number,
      tags: [String],
      lines: [{ count: Number }],
      address: { city: String },
      prices: { type: Map, of: Number },
    },
    { optimisticConcurrency: true },
  );

  it.each([
    ['its default retries', (tx, body) => tx.run(body)],
    ['retry()', (tx, body) => weave(body, [again, transactional(tx, { retries: 0 })])()],
  ])("by %s starts from Mongoose's documents as they were before the call", async (name, rerun) => {
    const Order = rig.tx.client.model(name.replace(/\W/g, ''), schema);
    await Order.init();
    const first = { total: 100, visits: 0, tags: ['a'], lines: [{ count: 1 }], prices: { tea: 1 } };
    await Order.create([{ ...first, status: 'open' }, { status: 'gone' }], { ordered: true });
    const [paid, gone] = await Order.find().sort('_id');
    const [fresh, many] = [new Order({ status: 'new' }), new Order({ status: 'many' })];
    const [line] = paid.lines;
    paid.status = 'paid';
    paid.tags.push('b');

    const body = async () => {
      line.count++;
      paid.total -= 10;
      paid.$inc('visits', 1);
      paid.tags.push('c');
      paid.address.city = 'Oslo';
      paid.prices.set('tea', paid.prices.get('tea') + 1);
      await paid.save();
      await gone.deleteOne();
      await fresh.save();
      await Order.bulkSave([many]);
    };
    await rerun(rig.tx, losingTwice(body, conflict));
    expect(await Order.find().sort('_id').lean()).toMatchObject([
      {
        status: 'paid',
        total: 90,
        visits: 1,
        tags: ['a', 'b', 'c'],
        lines: [{ count: 2 }],
        address: { city: 'Oslo' },
        prices: { tea: 2 },
        __v: 1,
      },
      { status: 'new' },
      { status: 'many' },
    ]);
  });
});
