import { AsyncResource } from 'node:async_hooks';
import type { Readable } from 'node:stream';
import { finished } from 'node:stream/promises';
import type { DataSource, QueryRunner, ReplicationMode } from 'typeorm';
import type { Router, Runner, Session } from '../adapter.js';

type RunnerClass = new (driver: DataSource['driver'], mode: ReplicationMode) => QueryRunner;

/**
 * One of TypeORM's own query runners, on a connection from the router.
 *
 * @param unwrap Gives the connection in the form that the runner expects.
 */
export function routedRunner(
  dataSource: DataSource,
  router: Router,
  isPooled: boolean,
  unwrap: (native: unknown) => unknown,
): QueryRunner {
  const { driver } = dataSource;
  // For SQLite the driver hands out one runner to all, so only its class is of use.
  const runner = new (driver.createQueryRunner('master').constructor as RunnerClass)(
    driver,
    'master',
  );
  const { query, stream, release, commitTransaction, rollbackTransaction } = runner;
  const isJoined = router.hasTransaction;
  const borrow = AsyncResource.bind(() => router.borrow());
  let session: Promise<Session> | undefined;

  function keep(): Promise<Session> {
    session ??= borrow();
    return session;
  }

  // Users of SQLite need not release a runner, so it keeps the connection only in a transaction.
  const route = (): Promise<Runner<unknown>> | Router =>
    isPooled || runner.isTransactionActive ? keep() : router;

  async function giveBack(): Promise<void> {
    const held = session;
    session = undefined;
    (await held?.catch(() => undefined))?.release();
  }

  const ending = (end: () => Promise<void>) => async () => {
    await end.call(runner);
    if (!isPooled && !runner.isTransactionActive) await giveBack();
  };

  const members: Partial<QueryRunner> = {
    // This keeps save() and remove() from beginning a transaction of their own.
    isTransactionActive: isJoined,
    manager: dataSource.createEntityManager(runner),
    async query(sql: string, ...rest: unknown[]) {
      const send = () => Reflect.apply(query, runner, [sql, ...rest]);
      return runner.isReleased ? send() : (await route()).run({ sql }, send);
    },
    stream: (sql, ...rest) =>
      new Promise((resolve, reject) => {
        const read = async () => {
          const rows = await stream.call(runner, sql, ...rest);
          // Rows come in the socket's context, where a listener's statements would commit alone.
          rows.emit = AsyncResource.bind(rows.emit);
          resolve(rows);
          await finished(rows as Readable);
        };
        Promise.resolve(route())
          .then((target) => target.run({ sql, streams: true }, read))
          .catch(reject);
      }),
    commitTransaction: ending(commitTransaction),
    rollbackTransaction: ending(rollbackTransaction),
    async release() {
      await release.call(runner);
      await giveBack();
    },
  };
  if (isPooled) members.connect = async () => unwrap((await keep()).native);
  return Object.assign(runner, members);
}
