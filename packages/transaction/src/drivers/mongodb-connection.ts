import { setTimeout as sleep } from 'node:timers/promises';
import { abandon } from '@heddle/core/authoring';
import type { ClientSession, MongoClient } from 'mongodb';
import type { Connection } from '../adapter.js';
import { isUnconfirmed } from '../dialects/mongodb.js';
import { unsupported } from '../errors.js';
import { settled, settlesWithin } from '../waiting/listen.js';

/** As long as the driver's `withTransaction` tries. In a managed call, `commitTimeoutMs` comes first. */
const RESEND_FOR_MS = 120_000;
const RESEND_PAUSE_MS = 50;
const MAX_TIME_EXPIRED = 50;
/** How long a running operation may hold up the abort of its transaction. */
const GRACE_MS = 1000;

/** One session. */
export interface MongoLine {
  /** For looking at. Operations go through `send`. */
  readonly session: ClientSession;
  send<Result>(operation: (session: ClientSession) => Promise<Result>): Promise<Result>;
}

interface Topology {
  readonly description: { readonly servers: ReadonlyMap<string, { readonly type: string }> };
}

interface Transaction {
  readonly state: string;
  transition(state: string): void;
}

export const transactionOf = (session: ClientSession): Transaction =>
  Reflect.get(session, 'transaction');
const topologyOf = (client: MongoClient): Topology | undefined => Reflect.get(client, 'topology');

export async function connectTo(client: MongoClient): Promise<Connection<MongoLine>> {
  if (!topologyOf(client)) await client.connect();
  const [server] = topologyOf(client)?.description.servers.values() ?? [];
  if (server?.type === 'Standalone') {
    throw unsupported(
      'MongoDB',
      'this server is standalone, and has no transactions. Run it as a replica set; one node will do.',
    );
  }
  const session = client.startSession();
  return connectionOn(session, () => session.endSession());
}

/** @param end Gives the session up. */
export function connectionOn(
  session: ClientSession,
  end: () => Promise<void>,
): Connection<MongoLine> {
  let running: Promise<unknown> | undefined;
  let isDestroyed = false;

  async function rollback(): Promise<void> {
    // The driver sends no abort if the first operation has had no answer. The server may have run
    // it all the same, and every rerun would then conflict with that write for a minute.
    const transaction = transactionOf(session);
    if (running && transaction.state === 'STARTING_TRANSACTION')
      transaction.transition('TRANSACTION_IN_PROGRESS');
    if (session.inTransaction()) await session.abortTransaction();
  }

  return {
    native: {
      session,
      send(operation) {
        const result = operation(session);
        running = result;
        return result;
      },
    },
    async begin() {
      // The client's write concern holds, and else the server's, which is "majority".
      session.startTransaction({ readConcern: { level: 'snapshot' }, readPreference: 'primary' });
    },
    /** The server answers a second COMMIT with the outcome of the first. */
    async commit() {
      for (const endsAt = performance.now() + RESEND_FOR_MS; ; await sleep(RESEND_PAUSE_MS)) {
        try {
          return await session.commitTransaction();
        } catch (error) {
          const mayResend =
            isUnconfirmed(error as Error) && Object(error).code !== MAX_TIME_EXPIRED;
          if (!mayResend || isDestroyed || performance.now() > endsAt) throw error;
        }
      }
    },
    rollback,
    query: () => Promise.reject(unsupported('MongoDB', 'it takes no SQL.')),
    release: () => abandon(end()),
    async destroy() {
      isDestroyed = true;
      // An abort that overtook the first operation would leave that operation's transaction open.
      if (running) await settlesWithin(running, GRACE_MS);
      const aborting = rollback();
      // An operation can be many commands. Sent with no transaction, the rest would commit.
      session.inTransaction = () => true;
      await settled(aborting);
      await end();
    },
  };
}
