import type { Router, Session, Statement } from '../adapter.js';
import type { Lease } from '../connections/lease.js';
import { busy, unsupported } from '../errors.js';
import type { Environment } from './call.js';
import { noteWork, type Place } from './context.js';

const WHERE = 'tx.client';

export function createRouter<Native>({ slot, source }: Environment<Native>): Router<Native> {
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
      return source.acquire(WHERE, context).then(async (lease) => {
        try {
          return await work(lease.connection.native);
        } finally {
          giveBack(lease);
        }
      });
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
