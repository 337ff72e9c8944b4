import { PGlite } from '@electric-sql/pglite';
import { type Principal, runAs } from '@heddle/auth';
import { defineAspect, explain, weave } from '@heddle/core';
import { createTransactionManager } from '@heddle/transaction';
import { pgliteAdapter } from '@heddle/transaction/pglite';
import { OrderService } from './order-service.js';
import { OrderStore, SCHEMA } from './order-store.js';
import { Payments } from './payments.js';

// An aspect of our own, for objects that carry no decorators.
const narrated = defineAspect({
  name: 'narrated',
  pointcut: ['OrderStore.insert*', 'OrderStore.take*', 'Payments.charge'],
  afterReturning: ({ method, args }) => console.log(`  ${method.name}(${args.join(', ')})`),
  afterThrowing: ({ method, args }) => console.log(`  ${method.name}(${args.join(', ')}) threw`),
});

async function main(): Promise<void> {
  const db = new PGlite();
  await db.exec(SCHEMA);
  const tx = createTransactionManager(pgliteAdapter(db));
  const store = weave(new OrderStore(tx.client), narrated);
  const payments = weave(new Payments(), narrated);
  const orders = new OrderService(tx, store, payments);

  async function order(title: string, principal: Principal, quantity: number): Promise<void> {
    console.log(`\n${title}`);
    // `logged` reports a failure, so there is nothing more to do about one here.
    await runAs(principal, () => orders.place('yarn', quantity)).catch(() => {});
    console.log('Database:', await store.summary());
  }

  const clerk = { id: 'ann', roles: ['clerk'] };
  await order('1. A clerk places an order.', clerk, 2);
  await order('2. A guest is denied before anything runs.', { id: 'bob' }, 1);
  payments.next = 'is busy';
  await order('3. The gateway fails once: a rollback, then a fresh transaction.', clerk, 3);
  await order('4. The stock runs out: the order row is rolled back.', clerk, 50);
  payments.next = 'hangs';
  await order('5. The gateway hangs: the call times out, and is rolled back.', clerk, 1);

  console.log('\nWhat runs around each method, outermost first:');
  const rows = [orders, store, payments].flatMap((woven) => explain(woven));
  console.table(rows.map(({ method, aspects }) => ({ method, aspects: aspects.join(' > ') })));
  await db.close();
}

main();
