import { expect, it } from 'vitest';
import { codesOf, ENDED, failureOf, gate, NESTED, UNSUPPORTED } from '../support/rig.js';

const TIMEOUT = 'HEDDLE_TRANSACTION_TIMEOUT';

export function settings(rig) {
  it('refuses writes under readOnly, and only there', async () => {
    const error = await failureOf(rig.tx.run(() => rig.insert(1), { readOnly: true }));
    const isBeyondIt = rig.clientName === 'prisma' && rig.kind === 'mariadb';
    expect(error.code === UNSUPPORTED).toBe(isBeyondIt);
    expect(`${error.message} ${error.cause?.message}`).toMatch(/read.?only/i);
    await rig.tx.run(() => rig.insert(2));
    expect(await rig.notes()).toEqual([2]);
  });

  it('never changes an options object', async () => {
    const options = { isolation: 'serializable', timeoutMs: 20_000 };
    for (const id of [1, 2]) await rig.tx.run(() => rig.insert(id), options);
    expect(options).toStrictEqual({ isolation: 'serializable', timeoutMs: 20_000 });
  });

  if (rig.kind !== 'sqlite') {
    it.each([undefined, 'read-committed'])(
      'refuses a stricter call inside isolation %s',
      async (isolation) => {
        const body = async () => {
          await rig.tx.run(() => rig.insert(1), { isolation: 'read-committed' });
          return failureOf(rig.tx.run(() => rig.insert(2), { isolation: 'serializable' }));
        };
        expect((await rig.tx.run(body, { isolation })).code).toBe(
          'HEDDLE_TRANSACTION_INCOMPATIBLE',
        );
        expect(await rig.notes()).toEqual([1]);
      },
    );
  }

  it('times out a body that stalls, and refuses what it does later', async () => {
    const resume = gate();
    let rest;
    const body = () => {
      rest = rig
        .insert(1)
        .then(() => resume)
        .then(() => rig.insert(2));
      return rest;
    };
    expect((await failureOf(rig.tx.run(body, { timeoutMs: 100 }))).code).toBe(TIMEOUT);
    resume.open();
    await expect(rest).rejects.toThrow();
    expect(await rig.notes()).toEqual([]);
  });

  it('times out a body that keeps the thread', async () => {
    const body = async () => {
      await rig.insert(1);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 40);
    };
    expect((await failureOf(rig.tx.run(body, { timeoutMs: 20 }))).code).toBe(TIMEOUT);
    expect(await rig.notes()).toEqual([]);
  });

  it('undoes only the nested call that times out', async () => {
    const resume = gate();
    await rig.tx.run(async () => {
      let rest;
      const stall = () => {
        rest = resume.then(() => rig.insert(1));
        return rest;
      };
      expect((await failureOf(rig.tx.run(stall, { ...NESTED, timeoutMs: 10 }))).code).toBe(TIMEOUT);
      resume.open();
      expect(codesOf(await failureOf(rest))).toContain(ENDED);
      await rig.insert(2);
    });
    expect(await rig.notes()).toEqual([2]);
  });

  if (!rig.isPooled) {
    it('fails requires-new at once, as there is one connection', async () => {
      const call = rig.tx.run(() =>
        rig.tx.run(() => rig.insert(1), { propagation: 'requires-new' }),
      );
      await expect(call).rejects.toMatchObject({
        code: UNSUPPORTED,
        message: expect.stringContaining('only one'),
      });
    });
  }

  if (rig.kind === 'sqlite') {
    it('refuses writes once SQLite has rolled back by itself', async () => {
      const call = rig.tx.run(async () => {
        await rig.insert(1);
        await failureOf(rig.query('INSERT OR ROLLBACK INTO note VALUES (1)'));
        await rig.insert(2);
      });
      expect(codesOf(await failureOf(call))).toContain('HEDDLE_TRANSACTION_ROLLED_BACK');
      await rig.tx.run(() => rig.insert(3));
      expect(await rig.notes()).toEqual([3]);
    });
  }

  if (rig.kind !== 'mariadb') {
    it('passes on a COMMIT that is refused, and leaves the connection clean', async () => {
      await rig.admin('CREATE TABLE IF NOT EXISTS parent (id INT PRIMARY KEY)');
      await rig.admin(
        'CREATE TABLE IF NOT EXISTS child (id INT REFERENCES parent DEFERRABLE INITIALLY DEFERRED)',
      );
      const { tx, insert, query } = await rig.another(1);
      const error = await failureOf(
        tx.run(() => insert(1).then(() => query('INSERT INTO child VALUES (7)'))),
      );
      expect(error.message).toMatch(/foreign.?key/i);
      await tx.run(() => insert(2));
      expect(await rig.notes()).toEqual([2]);
    });
  }
}
