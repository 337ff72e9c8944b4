import { setTimeout as sleep } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { codesOf, ENDED, failureOf, gate, ignore, NESTED, ROLLED_BACK } from '../support/rig.js';

export function atomicity(rig) {
  const boom = new Error('boom');
  const failAfter = (id) => async () => {
    await rig.insert(id);
    throw boom;
  };

  it('commits nothing if a joined call fails and is caught, and names the first error', async () => {
    const call = rig.tx.run(async () => {
      await rig.tx.run(failAfter(1)).catch(ignore);
      await rig.tx.run(() => Promise.reject(new Error('second'))).catch(ignore);
    });
    const error = await failureOf(call);
    expect(error.code).toBe(ROLLED_BACK);
    expect(error.cause).toBe(boom);
    expect(await rig.notes()).toEqual([]);
  });

  it('tells the truth after a failed statement is caught', async () => {
    const call = rig.tx.run(async () => {
      await rig.insert(1);
      await rig.insert(1).catch(ignore);
    });
    const [{ reason }] = await Promise.allSettled([call]);
    expect([reason?.code, await rig.notes()]).toEqual(
      rig.isPostgres ? [ROLLED_BACK, []] : [undefined, [1]],
    );
  });

  it('carries on after a statement fails in a nested call', async () => {
    await rig.tx.run(async () => {
      await rig.insert(1);
      await failureOf(rig.tx.run(() => rig.insert(1), NESTED));
      await rig.tx.run(() => rig.insert(1).catch(ignore), NESTED).catch(ignore);
      await rig.insert(2);
    });
    expect(await rig.notes()).toEqual([1, 2]);
  });

  it.each([
    ['a statement', () => rig.insert(2)],
    ['a joining call', () => rig.tx.run(() => rig.insert(2))],
    ['a nested call', () => rig.tx.run(() => rig.insert(2), NESTED)],
  ])('refuses %s that comes after the end', async (_, work) => {
    const end = gate();
    let late;
    await rig.tx.run(async () => {
      late = failureOf(end.then(work));
      await rig.insert(1);
    });
    end.open();
    expect(codesOf(await late)).toContain(ENDED);
    expect(await rig.notes()).toEqual([1]);
  });

  it('refuses the slow branch of a failed Promise.all', async () => {
    const end = gate();
    let slow;
    const call = rig.tx.run(() => {
      slow = end.then(() => rig.insert(2));
      return Promise.all([slow, failAfter(1)()]);
    });
    expect(await failureOf(call)).toBe(boom);
    end.open();
    expect(codesOf(await failureOf(slow))).toContain(ENDED);
    expect(await rig.notes()).toEqual([]);
  });

  it.each(['required', 'nested'])(
    'never keeps half of an unawaited %s call',
    async (propagation) => {
      const [halfway, end] = [gate(), gate()];
      let inner;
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
      expect((await failureOf(outer)).code).toBe(ROLLED_BACK);
      end.open();
      expect(codesOf(await inner)).toContain(ENDED);
      expect(await rig.notes()).toEqual([]);
    },
  );

  it('lets detached work outlive a transaction that fails', async () => {
    let background;
    const call = rig.tx.run(() => {
      background = rig.tx.detach(() => rig.tx.run(() => rig.insert(2)));
      return failAfter(1)();
    });
    await failureOf(call);
    await background;
    expect(await rig.notes()).toEqual([2]);
  });

  it('queues parallel statements, with no warning', async () => {
    const warnings = [];
    const listen = (warning) => warnings.push(warning);
    process.on('warning', listen);
    await rig.tx.run(() => Promise.all([1, 2, 3, 4, 5].map(rig.insert)));
    await sleep(0);
    process.off('warning', listen);
    expect([warnings, await rig.notes()]).toEqual([[], [1, 2, 3, 4, 5]]);
  });

  it('keeps the rows of the nested siblings that succeed', async () => {
    const sibling = (id) => async () => {
      await rig.insert(id);
      await sleep(2);
      await rig.insert(id + 10);
      if (id % 2) throw boom;
    };
    await rig.tx.run(() =>
      Promise.allSettled([1, 2, 3, 4].map((id) => rig.tx.run(sibling(id), NESTED))),
    );
    expect(await rig.notes()).toEqual([2, 4, 12, 14]);
  });

  it('starts a lazy query that the body returns inside the transaction', async () => {
    const call = rig.tx.run(() => {
      rig.tx.beforeCommit(() => Promise.reject(boom));
      return rig.lazyInsert(1);
    });
    expect(await failureOf(call)).toBe(boom);
    expect(await rig.notes()).toEqual([]);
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
    const c = rig.isSynchronous
      ? rig.tx.run(() => rig.insert(3), { propagation: 'supports' })
      : rig.insert(3);
    await sleep(10);
    fail.open();
    await Promise.all([failureOf(a), b, c]);
    expect(await rig.notes()).toEqual([2, 3]);
  });

  it('keeps the work if rollbackOn says so, and still rejects', async () => {
    const options = { rollbackOn: (error) => error !== boom };
    expect(await failureOf(rig.tx.run(failAfter(1), options))).toBe(boom);
    await rig.tx.run(() => failureOf(rig.tx.run(failAfter(2), options)));
    await failureOf(
      rig.tx.run(() => rig.insert(3).then(() => Promise.reject(new Error())), options),
    );
    expect(await rig.notes()).toEqual([1, 2]);
  });
}
