import { checkOptions } from '@heddle/core';
import type { TransactionAdapter } from '../adapter.js';
import { ConnectionSource } from '../connections/connection-source.js';
import { mysql } from '../dialects/mysql.js';
import { postgres } from '../dialects/postgres.js';
import { sqlite } from '../dialects/sqlite.js';
import { ended, invalidArgument, noTransaction } from '../errors.js';
import { durationRule, functionRule, readOptions, type TransactionOptions } from '../options.js';
import type { HookKind } from '../transaction/hooks.js';
import type { Environment } from './call.js';
import { ContextSlot, noteWork } from './context.js';
import { propagate } from './propagate.js';
import { createRouter } from './router.js';
import {
  RUN_CALL,
  type RunsCalls,
  type TransactionManager,
  type TransactionManagerOptions,
} from './transaction-manager.js';

const DIALECTS = { postgres, mysql, sqlite };

/** Makes the manager of one database. Managers know nothing of each other's transactions. */
export function createTransactionManager<Client, Native>(
  adapter: TransactionAdapter<Client, Native>,
  options: TransactionManagerOptions = {},
): TransactionManager<Client> {
  const subject = 'createTransactionManager()';
  assertAdapter(subject, adapter);
  checkOptions(subject, options, { acquireTimeoutMs: durationRule, onHookError: functionRule });
  const { acquireTimeoutMs = 10_000, onHookError = (error) => process.emitWarning(error) } =
    options;

  const slot = new ContextSlot<Native>();
  const source = new ConnectionSource(adapter, acquireTimeoutMs);
  const dialect = DIALECTS[adapter.dialect];
  const environment: Environment<Native> = { adapter, dialect, source, slot, onHookError };

  const register = (kind: HookKind) => (run: () => unknown) => {
    assertFunction(`tx.${kind}()`, run);
    const { place } = slot.current;
    if (!place) throw noTransaction(`tx.${kind}()`, 'a hook');
    if (!place.scope.isOpen) throw ended(place.scope.where);
    noteWork(place);
    place.transaction.hooks.push({ kind, scope: place.scope, run });
  };

  const manager: TransactionManager<Client> & RunsCalls = {
    client: adapter.createClient(createRouter(environment)),
    get inTransaction() {
      return slot.current.place?.scope.isOpen ?? false;
    },
    run<Result>(body: () => Result, given?: TransactionOptions) {
      const where = 'tx.run()';
      try {
        assertFunction(where, body);
        const options = given === undefined ? {} : readOptions(where, given);
        return propagate(environment, { where, options, body }) as Promise<Awaited<Result>>;
      } catch (error) {
        return Promise.reject(error);
      }
    },
    detach(work) {
      assertFunction('tx.detach()', work);
      return slot.run({}, work);
    },
    beforeCommit: register('beforeCommit'),
    afterCommit: register('afterCommit'),
    afterRollback: register('afterRollback'),
    [RUN_CALL]: (call) => propagate(environment, call),
  };
  return manager;
}

export function assertAdapter(where: string, adapter: TransactionAdapter<unknown>): void {
  if (
    typeof adapter?.connect !== 'function' ||
    typeof adapter.createClient !== 'function' ||
    !Object.hasOwn(DIALECTS, adapter.dialect)
  ) {
    throw invalidArgument(where, 'an adapter, such as pgAdapter(pool)', adapter);
  }
}

function assertFunction(where: string, value: unknown): void {
  if (typeof value !== 'function') throw invalidArgument(where, 'a function', value);
}
