import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { currentSignal } from '@heddle/core';
import { connect, expose } from '@heddle/rpc';
import { createTransactionManager, transactional } from '@heddle/transaction';
import { expect, it, onTestFinished, vi } from 'vitest';
import { databases, describeOn } from '../../packages/transaction/test/support/databases.js';

describeOn('postgres', "a provider's transaction", () => {
  it('rolls back when its caller has left, though the method succeeds', async () => {
    const place = await databases.postgres();
    const { adapter, close } = place.driver(1);
    onTestFinished(() => close().then(place.drop));
    await place.admin('create table payment (id int)');
    const tx = createTransactionManager(adapter);
    const payments = {
      async pay(id, isSlow) {
        await tx.client.query('insert into payment values ($1)', [id]);
        if (!isSlow) return;
        const left = once(currentSignal(), 'abort');
        vi.advanceTimersByTime(10_000);
        await left;
      },
    };
    const name = randomUUID();
    const provider = await expose(payments, { name, methods: ['pay'], aspects: transactional(tx) });
    const remote = connect({ name });
    await remote.pay(1, false);

    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    onTestFinished(() => void vi.useRealTimers());
    await expect(remote.pay(2, true)).rejects.toMatchObject({ code: 'HEDDLE_RPC_TIMEOUT' });
    await provider.close();
    expect(await place.admin('select id from payment')).toEqual([{ id: 1 }]);
  });
});
