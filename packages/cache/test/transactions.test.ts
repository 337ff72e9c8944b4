import { evicts } from '@heddle/cache';
import { weave } from '@heddle/core';
import { createTransactionManager, transactional } from '@heddle/transaction';
import { sqliteAdapter } from '@heddle/transaction/sqlite';
import { createTestManager } from '@heddle/transaction/testing';
import Database from 'better-sqlite3';
import { describe, expect, it } from 'vitest';
import { BOTH_KINDS, counter, loader } from './support/loader.js';

const undo = () => Promise.reject(new Error('undo'));
const rolledBack = (pending) => expect(pending).rejects.toThrow('undo');

describe.each(BOTH_KINDS)('with a transaction manager, %s', (_where, create) => {
  function setUp() {
    const tx = createTransactionManager(sqliteAdapter(new Database(':memory:')));
    tx.client.exec("CREATE TABLE album (title TEXT); INSERT INTO album VALUES ('old')");
    const write = (title) => tx.client.prepare('UPDATE album SET title = ?').run(title);
    const cache = create({ transaction: (self) => self.tx });
    class Albums {
      tx = tx;
      loads = 0;
      @cache async title(_id) {
        this.loads++;
        return tx.client.prepare('SELECT title FROM album').pluck().get();
      }
      @transactional(tx) @evicts(cache, { key: ({ args }) => args[0] }) async rename(_id, title) {
        write(title);
      }
    }
    return { tx, write, albums: new Albums() };
  }

  it('an eviction waits for the commit, and its transaction sees its own write', async () => {
    const { tx, albums } = setUp();
    await albums.title(1);
    await tx.run(async () => {
      await albums.rename(1, 'new');
      expect(await albums.title(1)).toBe('new');
      expect(await tx.detach(() => albums.title(1))).toBe('old');
    });
    expect(await albums.title(1)).toBe('new');
  });

  it('a rollback evicts nothing, and holds nothing back', async () => {
    const { tx, albums } = setUp();
    await albums.title(1);
    await rolledBack(tx.run(() => albums.rename(1, 'new').then(undo)));
    expect([await tx.run(() => albums.title(1)), albums.loads]).toEqual(['old', 1]);
  });

  it('a value is stored by the commit', async () => {
    const { tx, albums } = setUp();
    await tx.run(() => albums.title(1));
    expect([await albums.title(1), albums.loads]).toEqual(['old', 1]);
  });

  it.each(['required', 'nested'])(
    'a value is not stored if %s work is undone',
    async (propagation) => {
      const { tx, write, albums } = setUp();
      const work = async () => {
        write('uncommitted');
        expect(await albums.title(1)).toBe('uncommitted');
        await undo();
      };
      const attempt = () => rolledBack(tx.run(work, { propagation }));
      await (propagation === 'nested' ? tx.run(attempt) : attempt());
      expect(await albums.title(1)).toBe('old');
    },
  );

  it('a value that its own transaction then changes is not stored', async () => {
    const seen = [];
    const { tx, albums } = setUp();
    await tx.run(async () => {
      await albums.title(1);
      tx.afterCommit(async () => seen.push(await albums.title(1)));
      await albums.rename(1, 'new');
    });
    expect([...seen, await albums.title(1)]).toEqual(['new', 'new']);
  });

  it('no other call joins a load in a transaction', async () => {
    const { tx } = setUp();
    const { find, runs, started } = loader(create({ transaction: tx }));
    const inside = rolledBack(tx.run(() => find(1).then(undo)));
    await started(1);
    const outside = find(1);
    await started(2);
    runs[0].resolve('uncommitted');
    runs[1].resolve('committed');
    await inside;
    expect([await outside, await find(1)]).toEqual(['committed', 'committed']);
  });

  it('an eviction happens if the outcome of the transaction is unknown', async () => {
    const cutAtCommit = () => Promise.reject(new Error('socket hang up'));
    const nothing = async () => [];
    const connection = { begin: nothing, commit: cutAtCommit, rollback: nothing, destroy: nothing };
    const transaction = createTransactionManager({
      name: 'a server that never confirms',
      dialect: 'postgres',
      connect: async () => connection,
      createClient: () => undefined,
    });
    const cache = create({ transaction });
    const count = counter(cache);
    await count();
    await expect(transaction.run(() => loader(cache).clear())).rejects.toMatchObject({
      code: 'HEDDLE_TRANSACTION_OUTCOME_UNKNOWN',
    });
    expect(await count()).toBe(2);
  });
});

describe.each(BOTH_KINDS)('with no set-up, %s', (_where, create) => {
  it('a load in a transaction that rolls back is not stored', async () => {
    const tx = createTestManager();
    const count = counter(create());
    await rolledBack(tx.run(() => count().then(undo)));
    expect([await tx.run(count), await count()]).toEqual([2, 2]);
  });

  it('a load in the transactions of two managers needs both to commit', async () => {
    const [outer, inner] = [createTestManager(), createTestManager()];
    const count = counter(create());
    await rolledBack(outer.run(() => inner.run(count).then(undo)));
    expect([await outer.run(() => inner.run(count)), await count()]).toEqual([2, 2]);
  });

  it('`transaction` makes the transactions of other managers not count', async () => {
    const count = counter(create({ transaction: createTestManager() }));
    await rolledBack(createTestManager().run(() => count().then(undo)));
    expect(await count()).toBe(1);
  });

  it('a write that no rollback undoes is evicted', async () => {
    const cache = create();
    const count = counter(cache);
    await count();
    await rolledBack(createTestManager().run(() => loader(cache).clear().then(undo)));
    expect(await count()).toBe(2);
  });

  it.each([false, true])(
    'evicts may stand above its own transaction (named: %s)',
    async (named) => {
      const tx = createTestManager();
      const cache = create({ transaction: named ? tx : undefined });
      let title = 'old';
      const find = weave(async function find() {
        return title;
      }, cache);
      const seen = [];
      const rename = weave(async () => {
        title = 'new';
        seen.push(await find());
        tx.afterCommit(async () => seen.push(await find()));
      }, [evicts(cache), transactional(tx, { propagation: 'requires-new' })]);
      await find();
      await rolledBack(tx.run(() => rename().then(undo)));
      expect([...seen, await find()]).toEqual(['new', 'new', 'new']);
    },
  );
});
