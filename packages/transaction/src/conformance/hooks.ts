import assert from 'node:assert/strict';
import { boom, fail, failureOf, type It, ignore, NESTED, type Thrown } from './checks.js';
import type { Managed, Rig } from './rig.js';

const CONFLICTS = {
  postgres: { code: '40001' },
  mysql: { errno: 1213 },
  sqlite: { code: 'SQLITE_BUSY' },
};

const conflictFor = ({ subject: { dialect, notes } }: Rig) =>
  new Error('wrapped', {
    cause: typeof dialect === 'string' ? CONFLICTS[dialect] : notes?.conflict,
  });

export function hooks(rig: Rig, it: It): void {
  it('awaits hooks in order: before COMMIT inside the transaction, after it outside', async () => {
    const { tx } = rig;
    const seen: unknown[] = [];
    await tx.run(async () => {
      tx.afterCommit(async () => seen.push(['after', tx.inTransaction, await rig.notes()]));
      tx.afterCommit(() => seen.push('last'));
      tx.afterRollback(() => seen.push('never'));
      tx.beforeCommit(async () => {
        await rig.insert(1);
        tx.beforeCommit(() => seen.push(['before', tx.inTransaction]));
      });
    });
    assert.deepEqual(seen, [['before', true], ['after', false, [1]], 'last']);
  });

  it('never runs the commit hooks of a failed attempt or an undone savepoint', async () => {
    const { tx } = rig;
    const seen: unknown[] = [];
    const register = (name: string) => {
      for (const kind of ['beforeCommit', 'afterCommit', 'afterRollback'] as const) {
        tx[kind](() => seen.push(`${name} ${kind}`));
      }
    };
    let attempts = 0;
    const body = async () => {
      register(`attempt ${++attempts}`);
      await rig.insert(attempts);
      if (attempts === 1) throw conflictFor(rig);
      if (!rig.hasSavepoints) return;
      const undone = () => tx.run(() => register('savepoint'), NESTED).then(() => Promise.reject());
      await tx.run(undone, NESTED).catch(ignore);
    };
    await tx.run(body, { retries: 1 });
    assert.deepEqual(seen, [
      'attempt 1 afterRollback',
      'attempt 2 beforeCommit',
      'attempt 2 afterCommit',
      ...(rig.hasSavepoints ? ['savepoint afterRollback'] : []),
    ]);
    assert.deepEqual(await rig.notes(), [2]);
  });

  it('reports a failed afterCommit hook, runs the next, and reruns nothing', async () => {
    const reported: Thrown[] = [];
    const { tx, insert } = await rig.another(1, {
      onHookError: (error) => reported.push(error as Thrown),
    });
    const cause = conflictFor(rig);
    const body = async () => {
      await insert(1);
      tx.afterCommit(() => Promise.reject(cause));
      tx.afterCommit(() => insert(2));
      return 'done';
    };
    assert.equal(await tx.run(body, { retries: 3 }), 'done');
    assert.deepEqual(
      reported.map((error) => [error.code, error.cause, error.retryable]),
      [['HEDDLE_TRANSACTION_HOOK_FAILED', cause, false]],
    );
    assert.deepEqual(await rig.notes(), [1, 2]);
  });

  it('runs onBegin first in each attempt, and nothing else if it fails', async () => {
    const seen: string[] = [];
    const managed: Managed = await rig.another(1, {
      async onBegin() {
        await managed.insert(seen.push('onBegin'));
        if (seen.length > 4) fail();
      },
    });
    const body = async () => {
      await managed.tx.run(() => seen.push('body'));
      if (seen.length === 2) throw conflictFor(rig);
    };
    await managed.tx.run(body, { retries: 1 });
    assert.equal(await failureOf(managed.tx.run(body, { rollbackOn: () => false })), boom);
    assert.deepEqual(seen, ['onBegin', 'body', 'onBegin', 'body', 'onBegin']);
    assert.deepEqual(await rig.notes(), [3]);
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
    assert.deepEqual(runs, { outer: 3, inner: 3 });
  });
}
