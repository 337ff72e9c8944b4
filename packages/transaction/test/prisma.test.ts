import { createTransactionManager } from '@heddle/transaction';
import { prismaAdapter } from '@heddle/transaction/prisma';
import { readReplicas } from '@prisma/extension-read-replicas';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { describeOn } from './support/databases.js';
import { prismaClientOn } from './support/prisma-client.js';
import {
  assertFails,
  boom,
  ENDED,
  fail,
  failureOf,
  gate,
  ignore,
  notesIn,
  ROLLED_BACK,
  UNKNOWN,
  undone,
  useDatabase,
} from './support/rig.js';

const create = (client, id) => client.note.create({ data: { id } });

for (const kind of ['postgres', 'sqlite']) {
  describeOn(kind, 'Prisma', () => {
    const database = useDatabase(kind);
    const notes = () => notesIn(database);
    async function connect() {
      const prisma = await prismaClientOn(database, 4);
      onTestFinished(() => prisma.$disconnect());
      return prisma;
    }
    async function setUp(extension = {}, order = 'before') {
      const prisma = await connect();
      const given = order === 'before' ? prisma.$extends(extension) : prisma;
      const tx = createTransactionManager(prismaAdapter(given), { acquireTimeoutMs: 2000 });
      return { prisma, tx, db: order === 'before' ? tx.client : tx.client.$extends(extension) };
    }

    it('runs a batch as a savepoint, whichever client made its members', async () => {
      const { tx, db, prisma } = await setUp();
      await tx.run(async () => {
        await create(db, 1);
        expect(await db.$transaction([db.note.findMany(), prisma.note.count()])).toEqual([
          [{ id: 1 }],
          1,
        ]);
        await failureOf(db.$transaction([create(db, 2), create(db, 1)]));
        await expect(db.$transaction([Promise.resolve()])).rejects.toThrow('not awaited');
      });
      expect(await notes()).toEqual([1]);
    });

    it('keeps a batch outside whole, and out of a transaction that fails meanwhile', async () => {
      const { tx, db } = await setUp();
      const [written, end] = [gate(), gate()];
      const failing = failureOf(
        tx.run(() =>
          create(db, 9)
            .then(written.open)
            .then(() => end)
            .then(fail),
        ),
      );
      await written;
      const batches = Promise.allSettled([
        db.$transaction([create(db, 1), create(db, 2)]),
        db.$transaction([create(db, 3), create(db, 3)]),
      ]);
      setTimeout(end.open, 20);
      await Promise.all([failing, batches]);
      expect(await notes()).toEqual([1, 2]);
    });

    it("lets a managed call join the bare client's $transaction", async () => {
      const { tx, db, prisma } = await setUp();
      await failureOf(prisma.$transaction(() => tx.run(() => create(db, 1)).then(fail)));
      expect(await notes()).toEqual([]);
    });

    it('refuses the handle of a savepoint that has ended', async () => {
      const { tx, db } = await setUp();
      await tx.run(async () => {
        let handle;
        await db.$transaction(async (own) => {
          handle = own;
        });
        expect((await failureOf(create(handle, 1))).code).toBe(ENDED);
      });
    });

    it.each([
      ['a managed transaction', (tx, work) => tx.run(work)],
      ['none', (_, work) => work()],
    ])('follows a $transaction on the handle of another, inside %s', async (_, around) => {
      const { tx, db } = await setUp();
      const hook = vi.fn();
      const inner = () => tx.run(() => create(db, 2).then(() => tx.afterCommit(hook))).then(fail);
      await around(tx, () =>
        db.$transaction(async (own) => {
          await create(own, 1);
          // Prisma 6 cannot nest on a handle.
          if (own.$transaction) expect(await failureOf(own.$transaction(inner))).toBe(boom);
        }),
      );
      expect([hook.mock.calls, await notes()]).toEqual([[], [1]]);
    });

    it('rejects if the engine answers COMMIT with an error, as that of Prisma 6.0 can', async () => {
      const prisma = await connect();
      const engine = prisma._engine;
      const real = engine.transaction.bind(engine);
      engine.transaction = async (action, ...rest) =>
        action === 'commit'
          ? { message: 'lost', ...(await real('rollback', ...rest)) }
          : real(action, ...rest);
      const tx = createTransactionManager(prismaAdapter(prisma));
      const error = await failureOf(tx.run(() => create(tx.client, 1)));
      expect([error.code, error.cause.message, await notes()]).toEqual([UNKNOWN, 'lost', []]);
    });

    // The shapes in which the Rust engine of Prisma 6 reports what the database said.
    it.each(
      kind === 'sqlite'
        ? [
            [{ code: 'P2010', meta: { code: '5' } }, 2],
            [{ code: 'P2010', meta: { code: '1' } }, 1],
          ]
        : [
            [{ code: 'P2010', meta: { code: '40P01' } }, 2],
            [
              {
                name: 'PrismaClientUnknownRequestError',
                message: 'PostgresError { code: "40001", …',
              },
              2,
            ],
            [{ name: 'Error', message: 'PostgresError { code: "40001", …' }, 1],
          ],
    )('runs a body that fails with %j %i times', async (error, runs) => {
      const { tx } = await setUp();
      const body = vi.fn(() => Promise.reject(error));
      await failureOf(tx.run(body, { retries: 1 }));
      expect(body).toHaveBeenCalledTimes(runs);
    });

    it('refuses the writes of the bare client inside a transaction, and lets it read', async () => {
      const { tx, prisma } = await setUp();
      createTransactionManager(prismaAdapter(prisma));
      const writes = [
        () => create(prisma, 1),
        () => prisma.$executeRawUnsafe('INSERT INTO note VALUES (2)'),
        () => prisma.$transaction([create(prisma, 3), create(prisma, 4)]),
        ...(kind === 'sqlite' ? [] : [() => prisma.$transaction((own) => create(own, 5))]),
      ];
      await tx.run(async () => {
        for (const write of writes) await assertFails(write(), 'HEDDLE_UNROUTED_CLIENT');
        if (kind !== 'sqlite') expect(await prisma.note.count()).toBe(0);
      });
      expect(await prisma.note.count()).toBe(0);
    });

    describe.each(['before', 'after'])('with an extension added %s the adapter', (order) => {
      /** `around` gets the client that the extension was added to, as most extensions do. */
      const onCreate = (around) => (client) =>
        client.$extends({
          query: {
            note: { create: ({ args, query }) => around(client, () => query(args), args.data.id) },
          },
        });
      const audited = onCreate(async (client, query, id) => {
        const result = await query();
        await client.note.createMany({ data: [{ id: id + 10 }] });
        return result;
      });

      it("keeps the extension's writes in the transaction", async () => {
        const { tx, db } = await setUp(audited, order);
        await undone(tx, () => create(db, 1));
        await tx.run(() => create(db, 2));
        await create(db, 3);
        expect(await notes()).toEqual([2, 3, 12, 13]);
      });

      it('keeps the work of model and client methods in the transaction', async () => {
        const methods = (client) =>
          client.$extends({
            model: { $allModels: { add: (id) => create(client, id) } },
            client: {
              $pair: (id) => client.$transaction([create(client, id), create(client, id + 1)]),
            },
          });
        const { tx, db } = await setUp(methods, order);
        await undone(tx, async () => {
          await db.note.add(1);
          await db.$pair(2);
          expect(await db.note.count()).toBe(3);
        });
        await db.note.add(4);
        expect(await notes()).toEqual([4]);
      });

      it('keeps all of an operation that nobody awaits', async () => {
        const { tx, db } = await setUp(audited, order);
        await tx.run(() => void create(db, 1).then());
        expect(await notes()).toEqual([1, 11]);
      });

      it('keeps none of an operation that fails after a write', async () => {
        const { tx, db } = await setUp(
          onCreate((_, query) => query().then(fail)),
          order,
        );
        const error = await failureOf(tx.run(() => create(db, 1).catch(ignore)));
        expect([error.code, error.cause, await notes()]).toEqual([ROLLED_BACK, boom, []]);
      });

      it('tells the truth if the extension hides an error', async () => {
        const { tx, db } = await setUp(
          onCreate((_, query) => query().catch(ignore)),
          order,
        );
        const [{ reason }] = await Promise.allSettled([
          tx.run(() => create(db, 1).then(() => create(db, 1))),
        ]);
        expect([reason?.code, await notes()]).toEqual(
          kind === 'postgres' ? [ROLLED_BACK, []] : [undefined, [1]],
        );
      });

      it('wraps each operation in a batch, as row-level security does', async () => {
        const secured = onCreate(async (client, query) => {
          const [[{ id }], result] = await client.$transaction([
            client.$queryRaw`SELECT max(id) AS id FROM note`,
            query(),
          ]);
          return { ...result, before: id && Number(id) };
        });
        const { tx, db } = await setUp(secured, order);
        await undone(tx, async () => {
          expect(await Promise.all([create(db, 1), create(db, 2)])).toEqual([
            { id: 1, before: null },
            { id: 2, before: 1 },
          ]);
          await db.$transaction([create(db, 3)]);
        });
        await create(db, 4);
        expect(await notes()).toEqual([4]);
      });

      it('reads from a replica only outside a transaction', async () => {
        const replica = (await connect()).$extends({
          query: { note: { count: async () => 'replica' } },
        });
        const { tx, db } = await setUp(readReplicas({ replicas: [replica] }), order);
        await undone(tx, async () => {
          await create(db, 1);
          expect([await db.note.count(), await db.$primary().note.count()]).toEqual([1, 1]);
        });
        expect(await db.note.count()).toBe('replica');
      });
    });
  });
}
