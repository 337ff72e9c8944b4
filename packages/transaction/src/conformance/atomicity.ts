import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { verdictOf } from '@heddle/core/authoring';
import {
  assertFails,
  boom,
  codesOf,
  ENDED,
  failureOf,
  gate,
  type It,
  ignore,
  NESTED,
  ROLLED_BACK,
  type Thrown,
} from './checks.js';
import type { Rig } from './rig.js';

export function atomicity(rig: Rig, it: It): void {
  const withSavepoints = rig.hasSavepoints ? it : ignore;
  const failAfter = (id: number) => async () => {
    await rig.insert(id);
    throw boom;
  };

  it('commits nothing if a joined call fails and is caught, and names the first error', async () => {
    const call = rig.tx.run(async () => {
      await rig.tx.run(failAfter(1)).catch(ignore);
      await rig.tx.run(() => Promise.reject(new Error('second'))).catch(ignore);
    });
    const error = await failureOf(call);
    assert.equal(error.code, ROLLED_BACK);
    assert.equal(error.cause, boom);
    assert.deepEqual(await rig.notes(), []);
  });

  it('tells the truth after a failed statement is caught', async () => {
    const call = rig.tx.run(async () => {
      await rig.insert(1);
      await rig.insert(1).catch(ignore);
    });
    const reason: Thrown | undefined = await call.then(
      () => undefined,
      (error) => error,
    );
    // Of another database, the suite knows only that the answer must match the rows.
    const isSpoilt = rig.hasSql ? rig.isPostgres : reason !== undefined;
    assert.deepEqual(
      [reason?.code, await rig.notes()],
      isSpoilt ? [ROLLED_BACK, []] : [undefined, [1]],
    );
  });

  withSavepoints('carries on after a statement fails in a nested call', async () => {
    await rig.tx.run(async () => {
      await rig.insert(1);
      await failureOf(rig.tx.run(() => rig.insert(1), NESTED));
      await rig.tx.run(() => rig.insert(1).catch(ignore), NESTED).catch(ignore);
      await rig.insert(2);
    });
    assert.deepEqual(await rig.notes(), [1, 2]);
  });

  for (const [name, work] of [
    ['a statement', () => rig.insert(2)],
    ['a joining call', () => rig.tx.run(() => rig.insert(2))],
    ['a nested call', () => rig.tx.run(() => rig.insert(2), NESTED)],
  ] as const) {
    it(`refuses ${name} that comes after the end`, async () => {
      const end = gate();
      let late: Promise<Thrown> | undefined;
      await rig.tx.run(async () => {
        late = failureOf(end.then(work));
        await rig.insert(1);
      });
      end.open();
      assert(codesOf(await late).includes(ENDED));
      assert.deepEqual(await rig.notes(), [1]);
    });
  }

  it('refuses the slow branch of a failed Promise.all', async () => {
    const end = gate();
    let slow: unknown;
    const call = rig.tx.run(() => {
      slow = end.then(() => rig.insert(2));
      return Promise.all([slow, failAfter(1)()]);
    });
    assert.equal(await failureOf(call), boom);
    end.open();
    await assertFails(slow, ENDED);
    assert.deepEqual(await rig.notes(), []);
  });

  for (const propagation of ['required', 'nested'] as const) {
    (propagation === 'nested' ? withSavepoints : it)(
      `never keeps half of an unawaited ${propagation} call`,
      async () => {
        const [halfway, end] = [gate(), gate()];
        let inner: Promise<Thrown> | undefined;
        const outer = rig.tx.run(async () => {
          const body = () =>
            rig
              .insert(1)
              .then(halfway.open)
              .then(() => end)
              .then(() => rig.insert(2));
          inner = failureOf(rig.tx.run(body, { propagation }));
          await halfway;
        });
        assert.equal((await failureOf(outer)).code, ROLLED_BACK);
        end.open();
        assert(codesOf(await inner).includes(ENDED));
        assert.deepEqual(await rig.notes(), []);
      },
    );
  }

  it('lets detached work outlive a transaction that fails', async () => {
    let background: unknown;
    const call = rig.tx.run(() => {
      background = rig.tx.detach(() => rig.tx.run(() => rig.insert(2)));
      return failAfter(1)();
    });
    await failureOf(call);
    await background;
    assert.deepEqual(await rig.notes(), [2]);
  });

  it('starts a lazy query outside the transaction that detaches it', async () => {
    const stored = gate<unknown>();
    const call = rig.tx.run(() => {
      const { isSynchronous } = rig.subject;
      // A synchronous statement cannot wait for the connection, so there a call waits for it.
      stored.open(
        rig.tx.detach(() =>
          isSynchronous ? rig.tx.run(() => rig.lazyInsert(2)) : rig.lazyInsert(2),
        ),
      );
      return failAfter(1)();
    });
    assert.equal(await failureOf(call), boom);
    await stored;
    assert.deepEqual(await rig.notes(), [2]);
  });

  it('forbids a rerun after the error of a joined call, but only inside the transaction', async () => {
    const error = new Error('first');
    let mayRepeatInside: boolean | undefined;
    const call = rig.tx.run(async () => {
      await failureOf(rig.tx.run(() => Promise.reject(error)));
      mayRepeatInside = verdictOf(error).mayRepeat;
    });
    const outer = await failureOf(call);
    assert.deepEqual(
      [mayRepeatInside, outer.code, verdictOf(outer).mayRepeat, Object.keys(error)],
      [false, ROLLED_BACK, true, []],
    );
  });

  it('queues parallel statements, with no warning', async () => {
    const warnings: Error[] = [];
    const listen = (warning: Error) => warnings.push(warning);
    process.on('warning', listen);
    await rig.tx.run(() => Promise.all([1, 2, 3, 4, 5].map(rig.insert)));
    await sleep(0);
    process.off('warning', listen);
    assert.deepEqual([warnings, await rig.notes()], [[], [1, 2, 3, 4, 5]]);
  });

  withSavepoints('keeps the rows of the nested siblings that succeed', async () => {
    const sibling = (id: number) => async () => {
      await rig.insert(id);
      await sleep(2);
      await rig.insert(id + 10);
      if (id % 2) throw boom;
    };
    await rig.tx.run(() =>
      Promise.allSettled([1, 2, 3, 4].map((id) => rig.tx.run(sibling(id), NESTED))),
    );
    assert.deepEqual(await rig.notes(), [2, 4, 12, 14]);
  });

  it('starts a lazy query that the body returns inside the transaction', async () => {
    const call = rig.tx.run(() => {
      rig.tx.beforeCommit(() => Promise.reject(boom));
      return rig.lazyInsert(1);
    });
    assert.equal(await failureOf(call), boom);
    assert.deepEqual(await rig.notes(), []);
  });

  it('keeps a failing transaction apart from another, and from a plain insert', async () => {
    const [written, fail] = [gate(), gate()];
    const a = rig.tx.run(() =>
      rig
        .insert(1)
        .then(written.open)
        .then(() => fail)
        .then(failAfter(4)),
    );
    await written;
    const b = rig.tx.run(() => rig.insert(2));
    const c = rig.subject.isSynchronous
      ? rig.tx.run(() => rig.insert(3), { propagation: 'supports' })
      : rig.insert(3);
    await sleep(10);
    fail.open();
    await Promise.all([failureOf(a), b, c]);
    assert.deepEqual(await rig.notes(), [2, 3]);
  });

  it('keeps the work if rollbackOn says so, and still rejects', async () => {
    const options = { rollbackOn: (error: unknown) => error !== boom };
    assert.equal(await failureOf(rig.tx.run(failAfter(1), options)), boom);
    await rig.tx.run(() => failureOf(rig.tx.run(failAfter(2), options)));
    await failureOf(
      rig.tx.run(() => rig.insert(3).then(() => Promise.reject(new Error())), options),
    );
    assert.deepEqual(await rig.notes(), [1, 2]);
  });
}
