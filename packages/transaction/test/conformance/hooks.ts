import { expect, it } from 'vitest';
import { failureOf, ignore, NESTED } from '../support/rig.js';

export const conflictFor = ({ isPostgres, kind }) =>
  new Error('wrapped', {
    cause: isPostgres
      ? { code: '40001' }
      : kind === 'sqlite'
        ? { code: 'SQLITE_BUSY' }
        : { errno: 1213 },
  });

export function hooks(rig) {
  it('awaits hooks in order: before COMMIT inside the transaction, after it outside', async () => {
    const { tx } = rig;
    const seen = [];
    await tx.run(async () => {
      tx.afterCommit(async () => seen.push(['after', tx.inTransaction, await rig.notes()]));
      tx.afterCommit(() => seen.push('last'));
      tx.afterRollback(() => seen.push('never'));
      tx.beforeCommit(async () => {
        await rig.insert(1);
        tx.beforeCommit(() => seen.push(['before', tx.inTransaction]));
      });
    });
    expect(seen).toEqual([['before', true], ['after', false, [1]], 'last']);
  });

  it('never runs the commit hooks of a failed attempt or an undone savepoint', async () => {
    const { tx } = rig;
    const seen = [];
    const register = (name) => {
      for (const kind of ['beforeCommit', 'afterCommit', 'afterRollback']) {
        tx[kind](() => seen.push(`${name} ${kind}`));
      }
    };
    let attempts = 0;
    const body = async () => {
      register(`attempt ${++attempts}`);
      await rig.insert(attempts);
      if (attempts === 1) throw conflictFor(rig);
      const undone = () => tx.run(() => register('savepoint'), NESTED).then(() => Promise.reject());
      await tx.run(undone, NESTED).catch(ignore);
    };
    await tx.run(body, { retries: 1 });
    expect(seen).toEqual([
      'attempt 1 afterRollback',
      'attempt 2 beforeCommit',
      'attempt 2 afterCommit',
      'savepoint afterRollback',
    ]);
    expect(await rig.notes()).toEqual([2]);
  });

  it('reports a failed afterCommit hook, runs the next, and reruns nothing', async () => {
    const reported = [];
    const { tx, insert } = await rig.another(1, { onHookError: (error) => reported.push(error) });
    const cause = conflictFor(rig);
    const body = async () => {
      await insert(1);
      tx.afterCommit(() => Promise.reject(cause));
      tx.afterCommit(() => insert(2));
      return 'done';
    };
    expect(await tx.run(body, { retries: 3 })).toBe('done');
    expect(reported).toMatchObject([
      { code: 'HEDDLE_TRANSACTION_HOOK_FAILED', cause, retryable: false },
    ]);
    expect(await rig.notes()).toEqual([1, 2]);
  });

  it('reruns only where the transaction began, and only as often as asked', async () => {
    const runs = { outer: 0, inner: 0 };
    const inner = () => {
      runs.inner++;
      throw conflictFor(rig);
    };
    const outer = () => {
      runs.outer++;
      return rig.tx.run(inner, { retries: 5 }).catch(ignore);
    };
    await failureOf(rig.tx.run(outer, { retries: 2 }));
    expect(runs).toEqual({ outer: 3, inner: 3 });
  });
}
