import type { Router, Session, Statement } from '../adapter.js';
import type { Lease } from '../connections/lease.js';
import { findControl } from '../dialects/dialect.js';
import { busy, unsupported } from '../errors.js';
import type { Environment } from './call.js';
import { noteWork, type Place } from './context.js';

const WHERE = 'tx.client';

export function createRouter<Native>(environment: Environment<Native>): Router<Native> {
  const { adapter, dialect, slot, source } = environment;
  // As in pg's own pool: an error comes ahead of the news of what it did to the connection.
  const doubtsAfterFailure = adapter.dialect === 'postgres' && !adapter.soleConnection;

  async function runAlone<Result>(
    lease: Lease<Native>,
    { sql = '' }: Statement,
    work: (native: Native) => PromiseLike<Result>,
  ): Promise<Result> {
    try {
      const result = await work(lease.connection.native);
      if (!lease.connection.isInTransaction?.() || !findControl(dialect, sql)) return result;
      throw unsupported(WHERE, 'a lone statement cannot leave a transaction open. Use tx.run().');
    } catch (error) {
      if (doubtsAfterFailure) lease.destroy();
      throw error;
    } finally {
      giveBack(lease);
    }
  }

  function transactionSession(home: Place<Native>): Session<Native> {
    return {
      native: home.transaction.lease.connection.native,
      run(statement, work) {
        // Used inside a savepoint that was opened later, it must not queue behind that savepoint.
        const { place } = slot.current;
        return runAt(place?.transaction === home.transaction ? place : home, statement, work);
      },
      release() {},
      destroy() {},
    };
  }

  return {
    get hasTransaction() {
      return slot.current.place !== undefined;
    },

    run(statement, work) {
      const context = slot.current;
      if (context.place) return runAt(context.place, statement, work);
      return source.acquire(WHERE, context).then((lease) => runAlone(lease, statement, work));
    },

    runSync(statement, work) {
      const context = slot.current;
      const { place } = context;
      if (place) {
        noteWork(place);
        return place.transaction.channel.runSync(place.scope, statement, work);
      }
      if (!source.isTaken(WHERE, context)) return work();
      throw busy(
        'another call',
        'Put the statement in tx.run() or a transactional method, which waits its turn. With ' +
          'propagation "supports" it does so without beginning a transaction.',
      );
    },

    async borrow() {
      const context = slot.current;
      if (!context.place) return ownSession(await source.acquire(WHERE, context));
      context.place.transaction.channel.admit(context.place.scope);
      return transactionSession(context.place);
    },
  };
}

function runAt<Native, Result>(
  place: Place<Native>,
  statement: Statement,
  work: (native: Native) => PromiseLike<Result>,
): Promise<Result> {
  noteWork(place);
  return place.transaction.channel.run(place.scope, statement, work);
}

function ownSession<Native>(lease: Lease<Native>): Session<Native> {
  const { native } = lease.connection;
  return {
    native,
    async run(_statement, work) {
      if (lease.isHeld) return work(native);
      throw unsupported(WHERE, 'this connection was released. Borrow another.');
    },
    release: () => giveBack(lease),
    destroy: () => lease.destroy(),
  };
}

/** A transaction that the user left open must not become the next borrower's. */
function giveBack(lease: Lease): void {
  if (lease.isHeld && lease.connection.isInTransaction?.()) lease.destroy();
  else lease.release();
}
