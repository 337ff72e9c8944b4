import type { Statement } from 'better-sqlite3';
import type { DataSource, QueryRunner } from 'typeorm';
import type { Router, Runner } from '../adapter.js';
import { settled } from '../waiting/listen.js';
import { holdOpen } from './hold-open.js';
import { ENDS, followTransactions, OPENS, RunnerSession, release } from './typeorm-runner.js';

type SqliteRunner = QueryRunner & { getStmt(sql: string): Promise<Statement> };
type RunnerClass = new (driver: DataSource['driver']) => SqliteRunner;

/**
 * Makes query runners for better-sqlite3. TypeORM gives one runner to all callers, who then share
 * its transaction. Here each gets its own, and they take turns.
 *
 * @param isInOperation Whether the running code is inside `save()`, `transaction()` or the like.
 */
export function sqliteRunners(
  dataSource: DataSource,
  router: Router,
  isInOperation: () => boolean,
): DataSource['createQueryRunner'] {
  const { driver } = dataSource;
  const stock = () => driver.createQueryRunner('master') as SqliteRunner;
  /**
   * The runner whose transaction has no callback, as that of a migration. Nothing tells which code
   * belongs to it, so all the code outside managed transactions shares it, as with no manager.
   */
  let shared: { readonly runner: QueryRunner; readonly session: RunnerSession } | undefined;

  function create(): QueryRunner {
    const runner = new (stock().constructor as RunnerClass)(driver);
    const session = new RunnerSession(router);
    const { release: releaseAsUsual } = runner;
    const kept = () => session.kept ?? (router.hasTransaction ? undefined : shared?.session.kept);

    async function end(): Promise<void> {
      const owner = session.kept ? session : shared?.session;
      if (owner === shared?.session) shared = undefined;
      await owner?.endTransaction();
    }

    async function steer(sql: string, send: () => Promise<unknown>): Promise<unknown> {
      const opens = OPENS.test(sql) && !kept();
      const isManual = opens && !session.isManaged && !isInOperation();
      try {
        const found = await (opens ? session.keepForTransaction() : kept());
        if (isManual) shared = { runner, session };
        const result = await (found ? found.steer(sql, send) : send());
        if (found && ENDS.test(sql)) await end();
        return result;
      } catch (error) {
        if (opens || (ENDS.test(sql) && !isOpen())) await end();
        throw error;
      }
    }

    followTransactions(runner, session, steer, () => !session.isManaged);
    return Object.assign(runner, {
      manager: dataSource.createEntityManager(runner),
      getStmt: async (sql: string) => statementInTurn((await kept()) ?? router, sql, stock()),
      async release() {
        await releaseAsUsual.call(runner);
        if (session.isJoined) await release(session.kept);
        else if (shared?.runner !== runner) await session.endTransaction();
      },
    });
  }

  const isOpen = (): boolean => Reflect.get(driver, 'databaseConnection')?.inTransaction ?? false;

  return () => {
    if (shared && !isOpen() && Reflect.get(driver, 'databaseConnection')?.open !== true) {
      // The data source was destroyed in the middle of that transaction.
      void shared.session.endTransaction();
      shared = undefined;
    }
    return shared && !router.hasTransaction ? shared.runner : create();
  };
}

/**
 * TypeORM asks for a statement after its `beforeQuery` subscribers, and runs it at once. So the turn
 * lasts from here until that run, and no subscriber falls inside it.
 */
async function statementInTurn(runner: Runner<unknown>, sql: string, cache: SqliteRunner) {
  let changes: unknown;
  const changedRows = () => changes !== 0;
  const turn = await holdOpen((use) => runner.run({ sql, changedRows }, use));
  let statement: Statement;
  try {
    statement = await cache.getStmt(sql);
  } catch (error) {
    await settled(turn.fail(error));
    throw error;
  }
  const once =
    (name: 'all' | 'run') =>
    (...values: unknown[]) => {
      try {
        const result = statement[name](...values);
        changes = Reflect.get(result, 'changes');
        // If the statement ended the transaction, the next one reports that, or else the commit.
        void settled(turn.finish());
        return result;
      } catch (error) {
        void settled(turn.fail(error));
        throw error;
      }
    };
  return { reader: statement.reader, all: once('all'), run: once('run') };
}
