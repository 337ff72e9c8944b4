import assert from 'node:assert/strict';
import {
  assertFails,
  ENDED,
  failureOf,
  gate,
  INCOMPATIBLE,
  type It,
  ignore,
  NESTED,
  ROLLED_BACK,
  TIMEOUT,
  UNSUPPORTED,
} from './checks.js';
import type { Rig } from './rig.js';

export function settings(rig: Rig, it: It): void {
  it('refuses writes under readOnly, and only there', async () => {
    const error = await failureOf(rig.tx.run(() => rig.insert(1), { readOnly: true }));
    const isBeyondIt = rig.has('refuses-read-only');
    assert.equal(error.code === UNSUPPORTED, isBeyondIt);
    assert.match(`${error.message} ${error.cause?.message}`, /read.?only/i);
    await rig.tx.run(() => rig.insert(2));
    assert.deepEqual(await rig.notes(), [2]);
  });

  it('refuses the writes of a read-only call that joins, and of no other', async () => {
    const reader = (work: () => unknown) => rig.tx.run(work, { readOnly: true });
    await rig.tx.run(async () => {
      await reader(() => rig.hasSql && rig.query('SELECT abs(id) FROM note'));
      await reader(() => assertFails(rig.insert(1), INCOMPATIBLE));
      await reader(() => rig.tx.run(() => assertFails(rig.insert(2), INCOMPATIBLE)));
      await rig.insert(3);
    });
    assert.deepEqual(await rig.notes(), [3]);
  });

  if (rig.dialect.strictestIsolation !== 'serializable') {
    it('refuses an isolation that the database cannot give', async () => {
      await assertFails(
        rig.tx.run(() => rig.insert(1), { isolation: 'serializable' }),
        UNSUPPORTED,
      );
      assert.deepEqual(await rig.notes(), []);
    });
  }

  it('never changes an options object', async () => {
    const isolation = rig.dialect.strictestIsolation;
    const options = { isolation, timeoutMs: 20_000 };
    for (const id of [1, 2]) await rig.tx.run(() => rig.insert(id), options);
    assert.deepEqual(options, { isolation, timeoutMs: 20_000 });
  });

  if (rig.dialect.weakestIsolation !== 'serializable') {
    for (const isolation of [undefined, 'read-committed'] as const) {
      it(`refuses a stricter call inside isolation ${isolation}`, async () => {
        const body = async () => {
          await rig.tx.run(() => rig.insert(1), { isolation: 'read-committed' });
          return failureOf(rig.tx.run(() => rig.insert(2), { isolation: 'serializable' }));
        };
        assert.equal((await rig.tx.run(body, { isolation })).code, INCOMPATIBLE);
        assert.deepEqual(await rig.notes(), [1]);
      });
    }
  }

  it('times out a body that stalls, and refuses what it does later', async () => {
    const resume = gate();
    let rest: unknown;
    const body = () => {
      rest = rig
        .insert(1)
        .then(() => resume)
        .then(() => rig.insert(2));
      return rest;
    };
    assert.equal((await failureOf(rig.tx.run(body, { timeoutMs: 100 }))).code, TIMEOUT);
    resume.open();
    await failureOf(rest);
    assert.deepEqual(await rig.notes(), []);
  });

  it('times out a body that keeps the thread', async () => {
    const body = async () => {
      await rig.insert(1);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 40);
    };
    assert.equal((await failureOf(rig.tx.run(body, { timeoutMs: 20 }))).code, TIMEOUT);
    assert.deepEqual(await rig.notes(), []);
  });

  (rig.hasSavepoints ? it : ignore)('undoes only the nested call that times out', async () => {
    const resume = gate();
    await rig.tx.run(async () => {
      let rest: unknown;
      const stall = () => {
        rest = resume.then(() => rig.insert(1));
        return rest;
      };
      assert.equal(
        (await failureOf(rig.tx.run(stall, { ...NESTED, timeoutMs: 10 }))).code,
        TIMEOUT,
      );
      resume.open();
      await assertFails(rest, ENDED);
      await rig.insert(2);
    });
    assert.deepEqual(await rig.notes(), [2]);
  });

  if (!rig.subject.isPooled) {
    it('fails requires-new at once, as there is one connection', async () => {
      const call = rig.tx.run(() =>
        rig.tx.run(() => rig.insert(1), { propagation: 'requires-new' }),
      );
      const error = await failureOf(call);
      assert.equal(error.code, UNSUPPORTED);
      assert.match(error.message, /only one/);
    });
  }

  if (rig.subject.dialect === 'sqlite') {
    it('refuses writes once SQLite has rolled back by itself', async () => {
      const call = rig.tx.run(async () => {
        await rig.insert(1);
        await failureOf(rig.query('INSERT OR ROLLBACK INTO note VALUES (1)'));
        await rig.insert(2);
      });
      await assertFails(call, ROLLED_BACK);
      await rig.tx.run(() => rig.insert(3));
      assert.deepEqual(await rig.notes(), [3]);
    });
  }

  if (rig.hasSql && rig.subject.dialect !== 'mysql' && !rig.has('loses-connections')) {
    it('passes on a COMMIT that is refused, and leaves the connection clean', async () => {
      await rig.admin('CREATE TABLE IF NOT EXISTS parent (id INT PRIMARY KEY)');
      await rig.admin(
        'CREATE TABLE IF NOT EXISTS child (id INT REFERENCES parent DEFERRABLE INITIALLY DEFERRED)',
      );
      const { tx, insert, query } = await rig.another(1);
      const error = await failureOf(
        tx.run(() => insert(1).then(() => query('INSERT INTO child VALUES (7)'))),
      );
      assert.match(error.message, /foreign.?key/i);
      await tx.run(() => insert(2));
      assert.deepEqual(await rig.notes(), [2]);
    });
  }
}
