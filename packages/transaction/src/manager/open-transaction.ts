import { type OpenTransaction, type TransactionView, whenSettled } from '@heddle/core/authoring';
import type { TransactionAdapter } from '../adapter.js';
import type { Isolation } from '../options.js';
import type { Hook } from '../transaction/hooks.js';
import type { Transaction } from '../transaction/transaction.js';
import type { Context, Host, Place } from './context.js';
import { departuresFrom } from './detach.js';
import { addHookAt } from './run-hooks.js';

type Database = Pick<TransactionAdapter<unknown>, 'dialect'>;

/** How other aspects see the transaction that some code is in, if it is in one. */
export function openTransactionIn(
  { place, host }: Context,
  manager: object,
  database: Database,
): OpenTransaction | undefined {
  if (!(place ? place.scope.isOpen : host?.isOpen)) return undefined;
  // A library's own transaction is joined only once an aspect needs something of it.
  let joined = place;
  const here = () => {
    joined ??= (host as Host).join();
    return joined;
  };
  return {
    manager,
    get id() {
      return here().transaction.root;
    },
    get departures() {
      return departuresFrom(here().transaction);
    },
    isDoomedBy: (error) => place?.scope.isDoomedBy(error) ?? false,
    view: () => viewAt(here(), database),
    noteLostWait(error) {
      here().transaction.lostWait = error;
    },
    confirm: (check) => addHookAt(here(), 'confirm', check),
    onEnd: (listener, options) =>
      addHookAt(here(), options?.freesLock ? 'unlock' : 'onEnd', listener as Hook['run']),
  };
}

/** What the server has said, or is about to say, of each transaction that named no isolation. */
const views = new WeakMap<Transaction, TransactionView | Promise<TransactionView>>();

function viewAt({ transaction, scope }: Place, { dialect }: Database) {
  const { channel, settings } = transaction;
  if (!channel.hasStatements) return 'latest';
  // SQLite has one writer at a time. So nothing is committed beside a transaction that may write.
  if (dialect === 'sqlite') return settings.readOnly ? 'snapshot' : 'latest';
  if (settings.isolation) return viewUnder(settings.isolation);

  const remember = (isolation: Isolation) => {
    views.set(transaction, viewUnder(isolation));
    return viewUnder(isolation);
  };
  const forget = (error: unknown) => {
    views.delete(transaction);
    throw error;
  };
  const view =
    views.get(transaction) ?? whenSettled(transaction.isolation(scope), remember, forget);
  views.set(transaction, view);
  return view;
}

function viewUnder(isolation: Isolation): TransactionView {
  if (isolation === 'read-uncommitted') return 'uncommitted';
  return isolation === 'read-committed' ? 'latest' : 'snapshot';
}
