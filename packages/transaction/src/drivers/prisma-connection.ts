import type { BeginSettings, Connection, TransactionAdapter } from '../adapter.js';
import { unsupported } from '../errors.js';
import { MAX_DELAY_MS } from '../options.js';
import { type Held, holdOpen } from './hold-open.js';

/** The part of a generated client that is the same for every schema. */
export interface PrismaSurface {
  $extends(extension: object): PrismaSurface;
  $transaction(body: unknown, options?: object): Promise<unknown>;
  $queryRawUnsafe(sql: string): Promise<object[]>;
  $executeRawUnsafe(sql: string): Promise<unknown>;
}

/** What a query extension is given. */
export interface Operation {
  readonly operation: string;
  readonly args: unknown;
  readonly __internalParams: { readonly transaction?: unknown };
  query(args: unknown, params?: object): Promise<unknown>;
}

/** Runs an operation on one connection. */
export type Send = (operation: Operation) => Promise<unknown>;

const LEVELS = {
  'read-uncommitted': 'ReadUncommitted',
  'read-committed': 'ReadCommitted',
  'repeatable-read': 'RepeatableRead',
  serializable: 'Serializable',
};

/** Answers any operation with Prisma's handle on the transaction that it was sent in. */
export const REVEAL_TRANSACTION = {
  query: { $allOperations: async (operation: Operation) => operation.__internalParams.transaction },
};

/** An interactive transaction. Prisma takes the connection at `begin`, and gives it back itself. */
export function prismaConnection(
  prisma: PrismaSurface,
  revealing: PrismaSurface,
  dialect: TransactionAdapter<unknown>['dialect'],
): Connection<Send> {
  let opening: Promise<Held<PrismaSurface>> | undefined;
  let transaction: unknown;
  let running: Promise<unknown> | undefined;
  let isQueryOnly = false;

  const send: Send = ({ query, args, __internalParams }) => {
    running = Promise.resolve(query(args, { ...__internalParams, transaction }));
    return running;
  };

  // A promise of Prisma's takes its transaction late, which is how `$transaction([…])` works.
  const within = <Result>(lazy: Promise<Result>): Promise<Result> =>
    Reflect.get(lazy, 'requestTransaction').call(lazy, transaction);
  const execute = (sql: string) => within(prisma.$executeRawUnsafe(sql));

  async function end(how: (held: Held<PrismaSurface>) => Promise<unknown>): Promise<void> {
    const pending = opening;
    opening = undefined;
    const held = await pending;
    if (!held) return;
    // One operation can be many statements, and those after a ROLLBACK would commit by themselves.
    await running?.catch(() => {});
    if (isQueryOnly) await execute('PRAGMA query_only = OFF');
    await how(held);
  }
  const rollback = () => end((held) => held.fail(new Error('Rolled back')));

  return {
    native: send,
    async begin(settings) {
      const options = transactionOptions(settings, dialect);
      opening = holdOpen((callback) => revealing.$transaction(callback, options));
      transaction = await (await opening).value.$executeRawUnsafe('');
      if (!transaction) throw unsupported('prismaAdapter()', 'this version of Prisma is unknown.');
      if (!settings.readOnly) return;
      isQueryOnly = dialect === 'sqlite';
      await execute(isQueryOnly ? 'PRAGMA query_only = ON' : 'SET TRANSACTION READ ONLY');
    },
    commit: () =>
      end((held) => held.finish()).catch(async (error: unknown) => {
        // SQLite stays in a transaction whose COMMIT it refused, and Prisma leaves it so.
        if (dialect === 'sqlite') await prisma.$executeRawUnsafe('ROLLBACK').catch(() => {});
        throw error;
      }),
    rollback,
    query: (sql) =>
      /^(?:SELECT|SHOW)/.test(sql)
        ? within(prisma.$queryRawUnsafe(sql))
        : execute(sql).then(() => []),
    release() {},
    destroy: rollback,
  };
}

/** A new object each time: some versions of Prisma write into it. */
function transactionOptions({ isolation, readOnly }: BeginSettings, dialect: string): object {
  if (readOnly && dialect === 'mysql') {
    throw unsupported('prismaAdapter()', 'Prisma cannot begin a read-only transaction on MySQL.');
  }
  return {
    // The manager keeps the time.
    maxWait: MAX_DELAY_MS,
    timeout: MAX_DELAY_MS,
    // SQLite is always serializable, which satisfies every isolation.
    isolationLevel: isolation && dialect !== 'sqlite' ? LEVELS[isolation] : undefined,
  };
}
